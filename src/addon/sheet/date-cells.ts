// Finds the clock time that a date cell shows. A clock time is a date and time without a zone, kept as milliseconds
// since 1970 as if it were in UTC.
//
// Sheets gives a script an instant, so the offset of the spreadsheet's zone must be added back. That can go wrong in
// three ways. The cell may show a time that summer time skips. Sheets may have other rules for the zone than the script
// has, by up to MAX_OFFSET_DIFFERENCE (three hours). And Sheets may use the Julian calendar before 1582. In these cases
// the text that the cell displays decides between the candidates, which are the clock times that it may mean.
import {
  JULIAN,
  MS_PER_DAY,
  MS_PER_HOUR,
  MS_PER_MINUTE,
  MS_PER_SECOND,
  REFORM_DAY,
  UNIX_EPOCH_DAY,
  fixedZone,
  gregorianDayNumber,
  measureClockGapNear,
  modulo,
  normalizeMoment,
  offsetForClock,
  once,
  toCalendarDate,
  toUnixMs,
  type Host,
  type Zone,
} from '../../core';
import { createServiceZone } from '../service-zone';
import {
  DATE_MATCH,
  MAX_OFFSET_DIFFERENCE,
  QUARTER_HOUR,
  findDateNumbers,
  findDisplayedTime,
  isPossibleOffsetDifference,
  measureTimeDifference,
  scoreDateMatch,
  type DisplayedTime,
} from './displayed-text';

/** Three characters in a row that are not digits or separators, such as `May`. */
const MONTH_NAME = /[^\d\s.,/-]{3}/;

const findNearestMidnight = (clockTime: number): number => Math.round(clockTime / MS_PER_DAY) * MS_PER_DAY;
const isWholeQuarterHours = (ms: number): boolean => ms % QUARTER_HOUR === 0;

/**
 * Returns the skipped time that Sheets may have moved to this clock time, or undefined if there is none.
 * For example, when clocks go from 02:00 to 03:00, a cell that shows 02:30 arrives as 01:30 or as 03:30.
 */
function findSkippedTime(clockTime: number, zone: Zone): number | undefined {
  const gap = measureClockGapNear(zone, clockTime);
  if (gap === 0) return undefined;
  return [clockTime - gap, clockTime + gap].find((candidate) => offsetForClock(zone, candidate) === undefined);
}

/**
 * Returns the time that a cell shows if Sheets read its date in the Julian calendar: 1500-01-10 gives 1500-01-01. Times
 * from the reform of 15 October 1582 on stay as they are.
 */
function undoJulianCalendar(clockTime: number): number {
  const moment = normalizeMoment(UNIX_EPOCH_DAY, clockTime);
  if (moment.day >= REFORM_DAY) return clockTime;
  const { year, month, day } = toCalendarDate(JULIAN, moment.day);
  return toUnixMs(gregorianDayNumber(year, month, day), moment.ms);
}

/**
 * Whether Sheets seems to have applied a modern offset to midnight, where the script has an old one such as -04:56:02.
 */
function isMidnightWithModernOffset(clockTime: number, zone: Zone): boolean {
  const offset = offsetForClock(zone, clockTime) ?? 0;
  const instant = clockTime - offset;
  const isNearMidnight = Math.abs(clockTime - findNearestMidnight(clockTime)) < MAX_OFFSET_DIFFERENCE;
  return isNearMidnight && !isWholeQuarterHours(offset) && isWholeQuarterHours(instant);
}

/**
 * Lists the clock times that a cell may show, the most likely first. `clockTime` is before 1970, or else it has a
 * `skippedTime` that may have been moved to it. Only the time in the displayed `text` is considered here, not its date.
 */
function listCandidates(clockTime: number, skippedTime: number | undefined, text: string, zone: Zone): number[] {
  const candidates = skippedTime === undefined ? [clockTime] : [clockTime, skippedTime];
  const displayedTime = findDisplayedTime(text);
  if (displayedTime) {
    const matching = candidates.filter((candidate) => measureTimeDifference(candidate, displayedTime) === 0);
    if (matching.length > 0) return matching;
    // A time without seconds may be a duration, and it is not precise enough to correct an old offset.
    if (!displayedTime.hasSeconds) return [clockTime];
    // No candidate fits, so Sheets used another offset, and the displayed time is taken as it is.
    return [clockTime + measureTimeDifference(clockTime, displayedTime)];
  }
  // A cell that displays no time holds midnight far more often than it holds the hour before or after midnight.
  const isMidnightSkipped = skippedTime !== undefined && skippedTime % MS_PER_DAY === 0;
  if (isMidnightSkipped) return [skippedTime, clockTime];
  // The time zone database promises exact offsets only from 1970 on. For earlier years,
  // Sheets and the script may have different offsets.
  const isBefore1970 = clockTime < 0;
  if (!isBefore1970) return candidates;
  // An old offset may have moved a plain date away from midnight.
  const midnight = findNearestMidnight(clockTime);
  return isMidnightWithModernOffset(clockTime, zone) ? [midnight, clockTime] : [clockTime, midnight];
}

/**
 * Corrects a time before 1970, or one that is next to a skipped time, to the candidate that fits the displayed text
 * best.
 */
function correctOldOrSkippedTime(clockTime: number, skippedTime: number | undefined, text: string, zone: Zone): number {
  const candidates = listCandidates(clockTime, skippedTime, text, zone);
  const dateNumbers = findDateNumbers(text);
  let best = candidates[0];
  for (const candidate of [...candidates, ...candidates.map(undoJulianCalendar)]) {
    if (scoreDateMatch(candidate, dateNumbers) > scoreDateMatch(best, dateNumbers)) best = candidate;
  }
  return best;
}

/**
 * Moves a clock time by the whole quarter hours that separate it from the displayed time. Any other difference cannot
 * come from the rules of a zone, so the time then stays as it is.
 */
function correctByDisplayedTime(clockTime: number, displayedTime: DisplayedTime, text: string): number {
  const difference = measureTimeDifference(clockTime, displayedTime);
  if (difference === 0 || !isPossibleOffsetDifference(difference, MS_PER_MINUTE)) return clockTime;
  // A text such as `30:15`, with no date beside it, may be minutes and seconds.
  const isTimeOfDay = displayedTime.hasSeconds || findDateNumbers(text).length > 1;
  if (!isTimeOfDay) return clockTime;
  return clockTime + Math.round(difference / QUARTER_HOUR) * QUARTER_HOUR;
}

/**
 * Guesses the true time if it lies on the other side of midnight. Both numbers are milliseconds after midnight, and
 * negative before it. For example, 00:20 gives 23:20 of the day before, and 23:00 gives midnight.
 */
function guessTimeAcrossMidnight(sinceMidnight: number): number {
  // Midnight itself may be a time that was rounded up, so the guess is one millisecond earlier.
  if (sinceMidnight === 0) return -1;
  if (sinceMidnight > 0) return (sinceMidnight % MS_PER_HOUR) - MS_PER_HOUR;
  return isWholeQuarterHours(sinceMidnight) ? 0 : modulo(sinceMidnight, MS_PER_HOUR);
}

/**
 * Whether the text clearly displays the day of this clock time. It must have three numbers that include the day and the
 * month, or a month's name and two numbers that include the day. So `May 24`, where 24 may be a year, is unclear.
 */
function displaysDay(text: string, clockTime: number): boolean {
  const dateNumbers = findDateNumbers(text);
  const score = scoreDateMatch(clockTime, dateNumbers);
  if (dateNumbers.length > 2) return score >= DATE_MATCH.dayAndMonth;
  const hasDayYearAndMonthName = dateNumbers.length === 2 && MONTH_NAME.test(text);
  return hasDayYearAndMonthName && score >= DATE_MATCH.day;
}

/**
 * Corrects a time near midnight whose cell displays only a date. For example, 23:00 on 4 May in a cell that displays
 * `5/5/2024` becomes midnight on 5 May. The displayed date decides if it can. Only otherwise is `isMidnightForGoogle`
 * called, which asks Google's slow time zone service whether the column's dates are really at midnight.
 */
function correctByDisplayedDate(clockTime: number, text: string, isMidnightForGoogle: () => boolean): number {
  const midnight = findNearestMidnight(clockTime);
  const msSinceMidnight = clockTime - midnight;
  const isBeforeMidnight = msSinceMidnight < 0;
  // Other zone rules cannot have moved a time across midnight, or away from it, by this much.
  if (Math.abs(msSinceMidnight) > MAX_OFFSET_DIFFERENCE) return clockTime;
  // The last second of a day may be displayed as the next day, although the time is right.
  const isInLastSecondOfDay = isBeforeMidnight && msSinceMidnight > -MS_PER_SECOND;
  if (isInLastSecondOfDay) return clockTime;

  const timeOnOtherDay = midnight + guessTimeAcrossMidnight(msSinceMidnight);
  const displaysThisDay = displaysDay(text, clockTime);
  const displaysOtherDay = displaysDay(text, timeOnOtherDay);
  // A text that fits both days, or neither, proves nothing.
  if (displaysOtherDay && !displaysThisDay) return timeOnOtherDay;

  // The time may still be a midnight that was moved. Zone rules differ only by whole quarter hours.
  const mayBeMovedMidnight = msSinceMidnight !== 0 && isWholeQuarterHours(msSinceMidnight);
  if (!mayBeMovedMidnight) return clockTime;
  // The date can rule out midnight for 23:00, which is on the day before, but not for 01:00, on the same day.
  const displaysDayBeforeMidnight = isBeforeMidnight && displaysThisDay && !displaysOtherDay;
  if (displaysDayBeforeMidnight) return clockTime;
  return isMidnightForGoogle() ? midnight : clockTime;
}

/** Corrects a time from 1970 on, in case Sheets has other rules for the zone than the script has. */
function correctForOtherZoneRules(clockTime: number, text: string, isMidnightForGoogle: () => boolean): number {
  const displayedTime = findDisplayedTime(text);
  if (displayedTime) return correctByDisplayedTime(clockTime, displayedTime, text);
  return correctByDisplayedDate(clockTime, text, isMidnightForGoogle);
}

/** Whether Google's own time zone service says that this instant is midnight in the zone. */
function isMidnightByService(instant: number, zoneName: string): boolean {
  const zone = createServiceZone(zoneName);
  return zone !== undefined && (instant + zone.offsetAt(instant)) % MS_PER_DAY === 0;
}

/**
 * Takes the `Date` that Sheets gives for a cell. Returns a `Date` whose UTC time is the clock time that the cell shows.
 */
export type DateCellReader = (cell: Date, row: number) => Date;

/**
 * Creates a reader for the date cells of one column. It passes each `row` on to `getDisplayedText`, when it needs the
 * text. `onCorrected` is called for each cell where adding the zone's offset alone would have given a wrong time.
 */
export function createDateCellReader(
  host: Host,
  getDisplayedText: (row: number) => string,
  onCorrected?: () => void,
): DateCellReader {
  const hasChangingOffset = once(() => !fixedZone(host.cellZone().name));
  // A displayed date cannot show that 01:00 is really midnight. Google's time zone service is asked about the first
  // such cell only, and its answer is used for the rest of the column.
  let holdsMidnights: boolean | undefined;

  return (cell, row) => {
    const zone = host.cellZone();
    const instant = cell.getTime();
    const clockTime = instant + zone.offsetAt(instant);
    const isBefore1970 = clockTime < 0;
    const skippedTime = findSkippedTime(clockTime, zone);

    let corrected = clockTime;
    if (isBefore1970 || skippedTime !== undefined) {
      corrected = correctOldOrSkippedTime(clockTime, skippedTime, getDisplayedText(row), zone);
    }
    // A cell gets at most one correction. The first one has already allowed for other zone rules before 1970, and a
    // zone with a fixed offset has no rules that could differ.
    const mayHaveOtherZoneRules = corrected === clockTime && !isBefore1970 && hasChangingOffset();
    if (mayHaveOtherZoneRules) {
      corrected = correctForOtherZoneRules(clockTime, getDisplayedText(row), () => {
        holdsMidnights ??= isMidnightByService(instant, zone.name);
        return holdsMidnights;
      });
    }
    if (corrected !== clockTime) onCorrected?.();
    return new Date(corrected);
  };
}
