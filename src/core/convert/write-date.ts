// Turns a moment into the result of GREGORIANDATE: a date cell, ISO text, words, a serial number, or six numbers. A
// "moment" is a Julian day number and the milliseconds into that day, as the Julian value gives them. It becomes a
// "clock time", which is what a clock in the chosen zone shows, and whose flag `leap` marks second 60. On the way, two
// things that astronomers apply are undone: the travel time of a star's light, and a time scale such as TT. A serial
// number is how a spreadsheet stores a date: the days since 1899-12-30.
import type { Format } from '../formats/format';
import { refuse } from '../messages/refuse';
import { splitTime, writeDayInWords, writeInWords, writeIso, writeIsoDay } from '../text/write';
import { GREGORIAN, checkDay, isJulianOn, toCalendarDate, type Calendar } from '../time/calendar';
import { combineDayAndTime, utcToClock, type ClockTime } from '../time/clock';
import { utcDayLength } from '../time/leap-seconds';
import { centreToEarth } from '../time/light-time';
import { MS_PER_DAY, MS_PER_SECOND, toSerial, toUnixMs, type Moment } from '../time/moment';
import { moveWithoutLeapDays } from '../time/no-leap';
import { isAtomic, toUtc } from '../time/scales';
import { offsetForClock } from '../time/zone';
import type { Host, Value } from './cells';
import type { Options, ResultKind } from './options';

/** One value, or the six numbers from year to second that the option `parts` gives. */
export type DateResult = Value | number[];

/**
 * Writes a moment that was read in the given format. `hasExplicitTime` says that the input gave a time of day, so that
 * midnight is shown as a time, and second 60 is kept as a leap second.
 */
export type DateWriter = (moment: Moment, format: Format, hasExplicitTime?: boolean) => DateResult;

type ResultWriter = (clock: ClockTime, calendar: Calendar, omitsTime: boolean, host: Host) => DateResult;

/**
 * The Julian day numbers of 1583-01-01 and 9999-12-31.
 * A date cell is known to hold only the days between them safely.
 */
const FIRST_DATE_CELL_DAY = 2_299_239;
const LAST_DATE_CELL_DAY = 5_373_484;
/** A day number this far from 0 is far outside the supported years, where no zone or time scale can be looked up. */
const UNREACHABLE_DAYS = 1e8;
const TENTH_OF_A_SECOND_MS = 100;

function writeIsoResult(clock: ClockTime, calendar: Calendar, omitsTime: boolean): string {
  return omitsTime ? writeIsoDay(clock.day, calendar) : writeIso(clock, calendar);
}

function writeWordsResult(clock: ClockTime, calendar: Calendar, omitsTime: boolean): string {
  return omitsTime ? writeDayInWords(clock.day, calendar) : writeInWords(clock, calendar);
}

function fitsInDateCell({ day, leap }: ClockTime, calendar: Calendar): boolean {
  return day >= FIRST_DATE_CELL_DAY && day <= LAST_DATE_CELL_DAY && !leap && !isJulianOn(calendar, day);
}

/**
 * Returns the `Date` that the spreadsheet will show as this clock time, or ISO text if no date cell can show it. For a
 * time that the spreadsheet's zone skips, it returns the serial number.
 */
function writeDateCellResult(clock: ClockTime, calendar: Calendar, omitsTime: boolean, host: Host): Value {
  if (!fitsInDateCell(clock, calendar)) return writeIsoResult(clock, calendar, omitsTime);
  const clockMs = toUnixMs(clock.day, clock.ms);
  const offset = offsetForClock(host.cellZone(), clockMs);
  // No `Date` is shown as a time that the spreadsheet's zone skips, but the serial number of that time is.
  if (offset === undefined) return toSerial(clock.day, clock.ms);
  return new Date(clockMs - offset);
}

/** Throws a refusal for a leap second, which has no serial number, and for a day outside the supported years. */
function writeSerialResult(clock: ClockTime, calendar: Calendar): number {
  if (clock.leap) throw refuse().leapSecondAsSerial();
  checkDay(calendar, clock.day);
  return toSerial(clock.day, clock.ms);
}

function writePartsResult(clock: ClockTime, calendar: Calendar): number[] {
  const { year, month, day } = toCalendarDate(calendar, clock.day);
  const { hour, minute, second, millisecond } = splitTime(clock);
  // One division gives exactly the nearest number to 1.118, which 1 + 0.118 does not.
  const secondWithFraction = (second * MS_PER_SECOND + millisecond) / MS_PER_SECOND;
  return [year, month, day, hour, minute, secondWithFraction];
}

const RESULT_WRITERS: Readonly<Record<ResultKind, ResultWriter>> = {
  date: writeDateCellResult,
  iso: writeIsoResult,
  text: writeWordsResult,
  serial: writeSerialResult,
  parts: writePartsResult,
};

/** Creates the function that writes each result of one call, according to that call's options. */
export function createDateWriter(options: Options, host: Host): DateWriter {
  const { result = 'date', calendar = GREGORIAN, zone, scale: namedScale, position } = options;
  const writeResult = RESULT_WRITERS[result];
  const roundingMs = result === 'text' ? TENTH_OF_A_SECOND_MS : 1;

  return (moment, format, hasExplicitTime = format.includesTime) => {
    const canBeLookedUp = Math.abs(moment.day) < UNREACHABLE_DAYS;
    if (!canBeLookedUp) throw refuse().yearOutOfRange();
    const scale = namedScale ?? format.scale;
    const atEarth = position && format.centre ? centreToEarth(moment, position, format.centre) : moment;
    const utc = scale ? toUtc(atEarth, scale) : atEarth;

    // Only an atomic time scale, or a time written with second 60, can be in a leap second. Any other day has 24 hours.
    const isFromAtomicTime = scale !== undefined && isAtomic(scale.name);
    const mayBeLeapSecond = isFromAtomicTime || (hasExplicitTime && utc.ms >= MS_PER_DAY);
    let clock = utcToClock(utc, zone, roundingMs, mayBeLeapSecond ? utcDayLength(utc.day) : MS_PER_DAY);
    // The steps above may have moved the day onto 29 February, which a calendar of 365 days lacks.
    if (calendar.noLeap) clock = combineDayAndTime(moveWithoutLeapDays(moment.day, clock.day), clock);

    const omitsTime = format.wholeDay && moment.ms === 0 && !hasExplicitTime;
    return writeResult(clock, calendar, omitsTime, host);
  };
}
