// Options are parsed once for a call, into one of these, which then runs over the cells.
import { isBlank, isDate, isErrorText, type Cell, type Host, type Value } from './cells';
import type { Format } from '../formats/format';
import { isProbablyNotJd } from '../formats/likely';
import { getJulianDateFormat } from '../formats/table';
import { aboutValue, refuse } from '../messages/refuse';
import { formatNeeded, withLikelySlip } from './hints';
import { timeOptionIn, type Options } from './options';
import { readDateOrRefusal, readDate, readOldStyle, readDateCell, type DateContext } from './read-date';
import { readParts, readTimeCells } from './read-parts';
import { momentOn, readDateAndTime } from './read-time';
import { readJulian, type JulianReading } from './read-julian';
import { findOccurrence } from './occurrence';
import { readReferenceDay, readYear } from './read-year';
import { Refusal, attempt } from '../messages/refusal';
import type { DayOrder } from '../text/day-order';
import { writeIso } from '../text/write';
import { BRITISH, DEFAULT_LATEST_YEAR, GREGORIAN, JULIAN, toDayNumber, type Calendar } from '../time/calendar';
import { createClockTime } from '../time/clock';
import { normalizeMoment, type Moment } from '../time/moment';
import { moveWithoutLeapDays } from '../time/no-leap';
import { createScale } from '../time/scales';
import { createDateWriter, type DateResult } from './write-date';
import { julianWriter } from './write-julian';

type OrderOfRange = () => DayOrder | undefined;

export function createDateContext(options: Options, host: Host, orderOfRange: OrderOfRange): DateContext {
  return {
    calendar: options.calendar,
    order: options.order,
    zone: options.zone,
    timeUnit: options.timeUnit,
    shortYear: options.shortYear ?? false,
    ladyDay: options.ladyDay ?? false,
    wholeDay: options.format?.wholeDay ?? false,
    host,
    orderOfRange,
  };
}

/** A cell as a message quotes it. */
export function showCell(cell: Cell, host: Host): string {
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  if (!isDate(cell)) return String(cell ?? '');
  const shown = attempt(() => {
    const { day, ms } = readDateCell(cell, host.cellZone());
    return writeIso(createClockTime(day, ms), GREGORIAN);
  });
  return shown instanceof Refusal ? 'date cell' : shown.replace('T', ' ').replace(/(?: 00:00:00)?\.000Z$|Z$/, '');
}

function failure(error: unknown, cells: readonly Cell[], host: Host): Refusal {
  if (!(error instanceof Refusal)) throw error;
  return aboutValue(cells.map((cell) => showCell(cell, host)).join(', '), error);
}

/** One date a cell, to its Julian value. */
export function createToJulianConverter(
  options: Options,
  host: Host,
  orderOfRange: OrderOfRange,
): (cell: Cell) => Value | Refusal {
  const context = createDateContext(options, host, orderOfRange);
  const write = julianWriter(options);
  return (cell) => {
    if (isBlank(cell)) return '';
    if (isErrorText(cell)) return cell;
    try {
      const clock = readDateOrRefusal(cell, context);
      return clock instanceof Refusal ? failure(clock, [cell], host) : write(clock);
    } catch (error) {
      return failure(error, [cell], host);
    }
  };
}

/**
 * A date and a time, or year, month, day and so on, to a Julian value.
 * A row is blank when the values at `blankWhen` all are.
 */
export function createPartsToJulianConverter(
  options: Options,
  host: Host,
  orderOfRange: OrderOfRange,
  blankWhen: readonly number[],
): (cells: readonly Cell[]) => Value | Refusal {
  const context = createDateContext(options, host, orderOfRange);
  const write = julianWriter(options);
  return (cells) => {
    const passedOn = cells.find(isErrorText);
    if (passedOn) return passedOn;
    if (blankWhen.every((index) => isBlank(cells[index]))) return '';
    try {
      return write(cells.length === 2 ? readDateAndTime(cells[0], cells[1], context) : readParts(cells, context));
    } catch (error) {
      return failure(error, cells, host);
    }
  };
}

/** An Old Style date is read in the Julian calendar, but a British record's year starts on 1 January from 1752 on. */
function readOldRecord(cell: Cell, context: DateContext & { calendar: Calendar }, named: Calendar): Moment {
  if (!context.ladyDay || named !== BRITISH) return readOldStyle(cell, context);
  const isFrom1752 = (ladyDay: boolean, month: number, day: number): boolean => {
    const moment = attempt(() => readOldStyle(cell, { ...context, ladyDay }));
    return !(moment instanceof Refusal) && moment.day >= toDayNumber(JULIAN, 1752, month, day);
  };
  return readOldStyle(cell, { ...context, ladyDay: !isFrom1752(false, 1, 1) && !isFrom1752(true, 3, 25) });
}

/**
 * One Julian value a cell, with its year and its time if it has them, to a date.
 * `time` is one cell, or hour, minute and perhaps second. It is undefined where no time stands beside the values.
 */
export function createToDateConverter(
  options: Options,
  host: Host,
  orderOfRange: OrderOfRange,
  orderOfReferenceDates: OrderOfRange = () => undefined,
): (cell: Cell, year?: Cell, time?: readonly Cell[]) => DateResult | Refusal {
  const {
    format: named,
    calendar = GREGORIAN,
    rollover,
    codeStart: at,
    refusalIfNoTime: needsTime,
    occurrence,
  } = options;
  const context = createDateContext(options, host, orderOfRange);
  const oldStyle = named?.readsDates && { ...context, calendar: JULIAN };
  const write = createDateWriter(options, host);
  const writeUnshifted = createDateWriter({ result: options.result, calendar, scale: createScale('UT') }, host);

  function read(cell: Cell, year: number | undefined): JulianReading {
    if (oldStyle && named) return { moment: readOldRecord(cell, oldStyle, calendar), format: named };
    if (typeof cell === 'number' || typeof cell === 'string') return readJulian(cell, options, year);
    throw isDate(cell) ? refuse().alreadyDate(true) : refuse().notAValue();
  }

  function withTime(cell: Cell, { day, ms }: Moment, format: Format, time: readonly Cell[]): DateResult {
    const midnight = normalizeMoment(day, Math.round(ms));
    const hasOwnTime = format.includesTime || midnight.ms !== 0;
    if (time.every(isBlank)) return hasOwnTime ? write({ day, ms }, format, true) : writeUnshifted({ day, ms }, format);
    if (hasOwnTime || (oldStyle && readDate(cell, oldStyle).ms !== 0)) throw refuse().timeGivenTwice();
    const moment = momentOn(midnight.day, readTimeCells(time, context), options.scale ?? format.scale);
    return write(calendar.noLeap ? { day: moveWithoutLeapDays(day, moment.day), ms: moment.ms } : moment, format, true);
  }

  function convert(cell: Cell, year: number | undefined, time?: readonly Cell[]): DateResult | Refusal {
    if (typeof cell === 'number' && Number.isFinite(cell)) {
      // Whole columns take these two ways, so one builds no reading and the other throws nothing.
      if (!named && isProbablyNotJd(cell)) {
        return aboutValue(String(cell), formatNeeded(cell, options, cell, time?.[0]));
      }
      if (time === undefined && !oldStyle && !at) {
        const format = named ?? getJulianDateFormat();
        const moment = format.read(cell, calendar, year, rollover);
        return moment ? write(moment, format) : '';
      }
    }
    const { moment, format } = read(cell, year);
    if (time !== undefined) return moment ? withTime(cell, moment, format, time) : '';
    const timeOption = format.wholeDay ? timeOptionIn(options) : undefined;
    if (timeOption) throw refuse().labelTakesNoZone(format.word, timeOption);
    return moment ? write(moment, format) : '';
  }

  const referenceContext = { ...context, wholeDay: true, orderOfRange: orderOfReferenceDates };

  function convertNearDate(cell: Cell, referenceDate: Cell, time?: readonly Cell[]): DateResult {
    if (!named || !occurrence) return '';
    const readCode = (year: number): Moment | undefined => read(cell, year).moment;
    if (isBlank(referenceDate) && attempt(() => readCode(DEFAULT_LATEST_YEAR)) === undefined) return '';
    const referenceDay = readReferenceDay(referenceDate, referenceContext);
    const moment = findOccurrence(readCode, {
      format: named,
      occurrence,
      referenceDay,
      calendar,
      rollover: rollover ?? false,
    });
    if (!moment) return '';
    return time ? withTime(cell, moment, named, time) : write(moment, named);
  }

  return (cell, year, time) => {
    if (isBlank(cell)) return '';
    if (isErrorText(cell)) return cell;
    if (isErrorText(year)) return year;
    const passedOn = time?.find(isErrorText);
    if (passedOn) return passedOn;
    if (needsTime && time === undefined) return needsTime;
    try {
      if (occurrence) return convertNearDate(cell, year, time);
      return convert(cell, year === undefined ? year : readYear(year, named, context), time);
    } catch (error) {
      return failure(
        withLikelySlip(error, cell, year, options),
        !time || time.every(isBlank) ? [cell] : [cell, ...time],
        host,
      );
    }
  };
}
