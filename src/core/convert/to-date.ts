// The converter from Julian values to ordinary dates. It is created once for a call, and then runs on each cell. A
// "moment" is a Julian day number and the milliseconds into that day. Every value is read as a moment, then written as
// a date.
// The "named format" is the one in the call's options. Without one, a value is an astronomical Julian Date, or text
// that names its own format, such as `MJD 57533`. The format `old style` is an ordinary date in the Julian calendar.
// With the options `nearest`, `on or before` and `on or after`, the year cell holds a whole "reference date", and the
// result is that "occurrence" of the code's day. options.ts explains each option.
import type { Format } from '../formats/format';
import { SAMPLE_YEAR, isProbablyNotJd } from '../formats/likely';
import { getJulianDateFormat } from '../formats/table';
import { Refusal, aboutValue, attempt } from '../messages/refusal';
import { refuse } from '../messages/refuse';
import { GREGORIAN, JULIAN } from '../time/calendar';
import { normalizeMoment, type Moment } from '../time/moment';
import { moveWithoutLeapDays } from '../time/no-leap';
import { createScale } from '../time/scales';
import { isBlank, isDate, isErrorText, type Cell, type Host } from './cells';
import { createDateContext, type OrderOfRange } from './date-context';
import { findOccurrence } from './occurrence';
import { findTimeShiftingOption, type Occurrence, type Options } from './options';
import { addOtherFormats, refuseUnnamedNumber } from './other-formats';
import { readDate } from './read-date';
import { readJulian, type JulianReading } from './read-julian';
import { readOldRecord } from './read-old-record';
import { readTimeCells } from './read-parts';
import { toMomentInScale } from './read-time';
import { readReferenceDay, readYear } from './read-year';
import { nameRefusedCells } from './show-cell';
import { createDateWriter, type DateResult } from './write-date';

/** One cell with a whole time, or the cells of an hour, a minute and perhaps a second. */
type TimeCells = readonly Cell[];

/**
 * Converts one Julian value, with the year and the time that are given beside it.
 * `time` is undefined if the call has no time argument, which is not the same as a blank time.
 * It returns a refusal for a bad value, gives a blank for a blank, and passes on an error that is already in a cell.
 */
export type ToDateConverter = (cell: Cell, year?: Cell, time?: TimeCells) => DateResult | Refusal;

/**
 * Creates the converter for one call. The last two arguments say whether the day or the month comes first in text such
 * as `03/04/2016`: `orderOfValues` for `old style` dates, and `orderOfReferenceDates` for reference dates.
 */
export function createToDateConverter(
  options: Options,
  host: Host,
  orderOfValues: OrderOfRange,
  orderOfReferenceDates: OrderOfRange = () => undefined,
): ToDateConverter {
  const {
    format: namedFormat,
    calendar = GREGORIAN,
    rollover = false,
    codeStart,
    occurrence,
    refusalIfNoTime,
  } = options;
  const context = createDateContext(options, host, orderOfValues);
  const referenceContext = { ...context, wholeDay: true, orderOfRange: orderOfReferenceDates };
  const isOldStyle = namedFormat?.isOldStyle === true;
  // `old style` reads a number as a date, and the option `at 7` reads it as text.
  const readsNumbersDirectly = !isOldStyle && !codeStart;
  const timeShiftingOption = findTimeShiftingOption(options);
  const writeDate = createDateWriter(options, host);
  // This one leaves out the zone, the time scale and the position of a star.
  const writeDateUnshifted = createDateWriter({ result: options.result, calendar, scale: createScale('UT') }, host);

  /** Reads a value as a moment, and says in which format. The moment is undefined for a code that means "no date". */
  function readCell(cell: Cell, year: number | undefined): JulianReading {
    if (namedFormat && isOldStyle) return { moment: readOldRecord(cell, context, calendar), format: namedFormat };
    if (typeof cell === 'number' || typeof cell === 'string') return readJulian(cell, options, year);
    // A date cell is no Julian value. Someone who names the Julian calendar probably wants `old style`.
    throw isDate(cell) ? refuse().alreadyDate(calendar === JULIAN) : refuse().notAValue();
  }

  /** Writes the day of a moment with the time from other cells. A value that has a time of its own refuses another. */
  function writeWithTime(cell: Cell, moment: Moment, format: Format, time: TimeCells): DateResult {
    const rounded = normalizeMoment(moment.day, Math.round(moment.ms));
    // Midnight counts as a time only in a format that always has one, such as YYDDDHHMM.
    const valueHasTime = format.includesTime || rounded.ms !== 0;
    const hasExplicitTime = true;
    if (time.every(isBlank)) {
      // A day whose time is unknown must not be moved to another day by a zone or a time scale.
      return valueHasTime ? writeDate(moment, format, hasExplicitTime) : writeDateUnshifted(moment, format);
    }
    if (valueHasTime) throw refuse().timeGivenTwice();
    // The moment of an Old Style date has lost its time, so the cell is read again.
    if (isOldStyle && readDate(cell, { ...context, calendar: JULIAN }).ms !== 0) throw refuse().timeGivenTwice();

    const timed = toMomentInScale(rounded.day, readTimeCells(time, context), options.scale ?? format.scale);
    // An offset in the time may have moved the day onto 29 February, which a calendar of 365 days lacks.
    const day = calendar.noLeap ? moveWithoutLeapDays(moment.day, timed.day) : timed.day;
    return writeDate({ day, ms: timed.ms }, format, hasExplicitTime);
  }

  /** Converts a value whose year, if it has one beside it, has been read. A refusal may be returned or thrown. */
  function convertWithYear(cell: Cell, year: number | undefined, time: TimeCells | undefined): DateResult | Refusal {
    // Whole columns are numbers, so these two shortcuts do the work of `readCell` faster.
    if (typeof cell === 'number' && Number.isFinite(cell)) {
      if (!namedFormat && isProbablyNotJd(cell)) {
        // The refusal is returned, because throwing it for every row would be slow.
        return aboutValue(String(cell), refuseUnnamedNumber(cell, options, cell, time?.[0]));
      }
      if (time === undefined && readsNumbersDirectly) {
        const format = namedFormat ?? getJulianDateFormat();
        const moment = format.read(cell, calendar, year, rollover);
        return moment ? writeDate(moment, format) : '';
      }
    }

    const { moment, format } = readCell(cell, year);
    // A zone or a time scale applies to the separate time, so this comes before the test for a whole day below.
    if (time !== undefined) return moment ? writeWithTime(cell, moment, format, time) : '';
    // The options were checked against the named format, but text such as `2024-060` names a format of its own.
    if (format.wholeDay && timeShiftingOption) throw refuse().labelTakesNoZone(format.word, timeShiftingOption);
    return moment ? writeDate(moment, format) : '';
  }

  /** Finds the moment of a code for an option such as `nearest`. Returns undefined if the code means "no date". */
  function readNearDate(cell: Cell, referenceDate: Cell, format: Format, occurrence: Occurrence): Moment | undefined {
    const readCode = (year: number): Moment | undefined => readCell(cell, year).moment;
    // A row with the code 0 needs no reference date. That code means "no date" in any year, so a sample year will do.
    const isUnusedRow = isBlank(referenceDate) && attempt(() => readCode(SAMPLE_YEAR)) === undefined;
    if (isUnusedRow) return undefined;
    const referenceDay = readReferenceDay(referenceDate, referenceContext);
    return findOccurrence(readCode, { format, occurrence, referenceDay, calendar, rollover });
  }

  /** Converts a value that is not blank. `yearCell` holds its year or its reference date. */
  function convert(cell: Cell, yearCell: Cell, time: TimeCells | undefined): DateResult | Refusal {
    if (namedFormat && occurrence) {
      const moment = readNearDate(cell, yearCell, namedFormat, occurrence);
      if (!moment) return '';
      return time ? writeWithTime(cell, moment, namedFormat, time) : writeDate(moment, namedFormat);
    }
    const year = yearCell === undefined ? undefined : readYear(yearCell, namedFormat, context);
    return convertWithYear(cell, year, time);
  }

  return (cell, year, time) => {
    if (isBlank(cell)) return '';
    // An error such as #N/A in any argument is passed on, as the built-in functions do.
    if (isErrorText(cell)) return cell;
    if (isErrorText(year)) return year;
    const errorInTime = time?.find(isErrorText);
    if (errorInTime) return errorInTime;
    // Some options, such as `hhmm`, are valid only with a time beside the value.
    if (refusalIfNoTime && time === undefined) return refusalIfNoTime;
    try {
      return convert(cell, year, time);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const hasTime = time !== undefined && !time.every(isBlank);
      // The message gets the refused cells, and any other formats that the value may be in.
      return nameRefusedCells(hasTime ? [cell, ...time] : [cell], addOtherFormats(error, cell, year, options), host);
    }
  };
}
