// A cell can show a time that no Date can: one that the spreadsheet's zone skips. Sheets then gives a Date on one side
// of the gap or the other. Its zone rules, old or new, and its calendar before 1582 may differ from ours too.
// So the cell's displayed text decides.
import {
  JULIAN,
  MS_PER_DAY,
  MS_PER_HOUR,
  MS_PER_MINUTE,
  MS_PER_SECOND,
  REFORM_DAY,
  UNIX_EPOCH_DAY,
  toCalendarDate,
  fixedZone,
  measureClockGapNear,
  gregorianDayNumber,
  modulo,
  normalizeMoment,
  offsetForClock,
  once,
  toUnixMs,
  type Host,
  type Zone,
} from '../../core';
import { serviceZone } from '../service-zone';

const HALF_DAY = 12 * MS_PER_HOUR;
const QUARTER_HOUR = 15 * MS_PER_MINUTE;
/** Between Sheets' offset and ours. */
export const LARGEST_DISAGREEMENT = 3 * MS_PER_HOUR;
const TIME = /(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?/;

/** The skipped time that Sheets may have moved to this clock time. */
function skippedTwin(clock: number, zone: Zone): number | undefined {
  const gap = measureClockGapNear(zone, clock);
  return gap === 0 ? undefined : [clock - gap, clock + gap].find((twin) => offsetForClock(zone, twin) === undefined);
}

/** How far the displayed time is from this one; 0 within the display's rounding. Am and pm vary by locale, and are ignored. */
function timeError(clock: number, [, hour, minute, second]: RegExpExecArray): number {
  const unit = second === undefined ? MS_PER_MINUTE : MS_PER_SECOND;
  const displayed = Number(hour) * MS_PER_HOUR + Number(minute) * MS_PER_MINUTE + Number(second ?? 0) * MS_PER_SECOND;
  const error = modulo(displayed - Math.floor(clock / unit) * unit + HALF_DAY / 2, HALF_DAY) - HALF_DAY / 2;
  return error === unit ? 0 : error;
}

const dateNumbersIn = (display: string): number[] => (display.replace(TIME, '').match(/\d+/g) ?? []).map(Number);

/** How many of this date's day and month the display has, in whatever order its locale puts them. */
function dateScore(clock: number, numbers: readonly number[]): number {
  const date = new Date(clock);
  const dayAt = numbers.indexOf(date.getUTCDate());
  const hasMonth = numbers.some((number, index) => index !== dayAt && number === date.getUTCMonth() + 1);
  return dayAt < 0 ? 0 : hasMonth ? 2 : 1;
}

function withJulianDate(clock: number): number {
  const { day: dayNumber, ms } = normalizeMoment(UNIX_EPOCH_DAY, clock);
  if (dayNumber >= REFORM_DAY) return clock;
  const { year, month, day } = toCalendarDate(JULIAN, dayNumber);
  return toUnixMs(gregorianDayNumber(year, month, day), ms);
}

/** Whether Sheets seems to have made midnight with a modern offset, where ours is a local mean time such as -04:56:02. */
function isMidnightInStandardTime(clock: number, midnight: number, zone: Zone): boolean {
  const offset = offsetForClock(zone, clock) ?? 0;
  const isRound = (ms: number): boolean => ms % QUARTER_HOUR === 0;
  return !isRound(offset) && isRound(clock - offset) && Math.abs(clock - midnight) < LARGEST_DISAGREEMENT;
}

/** For a time before 1970, or one that has a skipped twin. */
function amongCandidates(clock: number, twin: number | undefined, display: string, zone: Zone): number {
  const time = TIME.exec(display);
  let candidates = twin === undefined ? [clock] : [clock, twin];
  if (time) {
    candidates = candidates.filter((candidate) => timeError(candidate, time) === 0);
    // Without its seconds the display may be a duration, or too coarse to correct an old offset.
    if (candidates.length === 0) candidates = [time[3] === undefined ? clock : clock + timeError(clock, time)];
  } else if (twin !== undefined && twin % MS_PER_DAY === 0) {
    // A date with no time is far more often midnight than the hour beside it.
    candidates.reverse();
  } else if (clock < 0) {
    const midnight = Math.round(clock / MS_PER_DAY) * MS_PER_DAY;
    candidates = isMidnightInStandardTime(clock, midnight, zone) ? [midnight, clock] : [clock, midnight];
  }
  const numbers = dateNumbersIn(display);
  return [...candidates, ...candidates.map(withJulianDate)].reduce((best, candidate) =>
    dateScore(candidate, numbers) > dateScore(best, numbers) ? candidate : best,
  );
}

/** Whether two sets of modern zone rules can differ by so much. */
export function isZoneShift(error: number, rounding = 1): boolean {
  const size = Math.abs(error);
  return size <= LARGEST_DISAGREEMENT && Math.abs(size - Math.round(size / QUARTER_HOUR) * QUARTER_HOUR) <= rounding;
}

/** Of a time that is so far past a midnight, the likeliest on the other side of it. */
function acrossMidnight(past: number): number {
  // Midnight itself may be a time that was rounded up.
  if (past === 0) return -1;
  if (past < 0 && past % QUARTER_HOUR === 0) return 0;
  return past < 0 ? modulo(past, MS_PER_HOUR) : (past % MS_PER_HOUR) - MS_PER_HOUR;
}

/** For a time from 1970 on, if Sheets has other rules for the zone than ours. */
function underOtherRules(clock: number, display: string, isMidnight: () => boolean): number {
  const time = TIME.exec(display);
  if (time) {
    const error = timeError(clock, time);
    // `30:15` with no date beside it may be minutes and seconds.
    const isShifted =
      error !== 0 && isZoneShift(error, MS_PER_MINUTE) && (time[3] || dateNumbersIn(display).length > 1);
    return isShifted ? clock + Math.round(error / QUARTER_HOUR) * QUARTER_HOUR : clock;
  }
  const past = clock - Math.round(clock / MS_PER_DAY) * MS_PER_DAY;
  // The last second of a day may be displayed as the next day.
  if (Math.abs(past) > LARGEST_DISAGREEMENT || (past < 0 && past > -MS_PER_SECOND)) return clock;
  const across = clock - past + acrossMidnight(past);
  const numbers = dateNumbersIn(display);
  // A display that has the day has the month's number, or else its name. A year of two digits may pass for either.
  const fullScore = numbers.length > 2 ? 2 : numbers.length === 2 && /[^\d\s.,/-]{3}/.test(display) ? 1 : Infinity;
  const [fits, fitsAcross] = [clock, across].map((candidate) => dateScore(candidate, numbers) >= fullScore);
  if (fitsAcross && !fits) return across;
  const mayBeMidnight = past !== 0 && past % QUARTER_HOUR === 0 && (past > 0 || fits === fitsAcross);
  return mayBeMidnight && isMidnight() ? clock - past : clock;
}

/** Whether a display that has the day, and perhaps the time, can be of this clock time. */
export function isDisplayed(clock: number, display: string): boolean {
  const time = TIME.exec(display);
  if (time) return Math.abs(timeError(clock, time)) <= MS_PER_MINUTE;
  const numbers = dateNumbersIn(display);
  return [clock - MS_PER_DAY, clock + MS_PER_DAY].every(
    (other) => dateScore(other, numbers) <= dateScore(clock, numbers),
  );
}

/**
 * Turns the dates of one column into `Date`s that show in UTC what their cells show.
 * `onCorrected` hears of each that our offset alone would have got wrong.
 */
export function dateReader(
  host: Host,
  displayAt: (row: number) => string,
  onCorrected?: () => void,
): (cell: Date, row: number) => Date {
  const hasRules = once(() => !fixedZone(host.cellZone().name));
  let areMidnights: boolean | undefined;
  return (cell, row) => {
    const [zone, instant] = [host.cellZone(), cell.getTime()];
    const clock = instant + zone.offsetAt(instant);
    // A date alone cannot show that 01:00 is really midnight. Google's service is asked about the first such cell.
    const isMidnight = (): boolean =>
      (areMidnights ??= (instant + (serviceZone(zone.name)?.offsetAt(instant) ?? NaN)) % MS_PER_DAY === 0);
    const twin = skippedTwin(clock, zone);
    let shown = clock < 0 || twin !== undefined ? amongCandidates(clock, twin, displayAt(row), zone) : clock;
    if (shown === clock && clock >= 0 && hasRules()) shown = underOtherRules(clock, displayAt(row), isMidnight);
    if (shown !== clock) onCorrected?.();
    return new Date(shown);
  };
}
