// Decides whether to offer the option `rollover`, which reads day 367 of a year as a day in the next January.
// Some instruments count on like that. But a day such as 400 among good codes is a typing mistake, and must stay an
// error.
// A row is "rescued" if it converts only with that option. A trial is the sampled rows, converted with a reading (a
// format with its options). A serial number is a date as the days since 1899-12-30.
import { GREGORIAN, Refusal, SERIAL_EPOCH_DAY, toCalendarDate, type Format } from '../../core';
import { withOptionWords } from '../recipe/reading';
import { hasFailed, tryReading, type Trial } from './trial';

export const ROLLOVER = 'rollover';

/** A count that really runs past the end of its year has a day at most this far past the end. */
const NEAR_NEW_YEAR_DAYS = 7;
/** Otherwise, so many of the rows must lie outside their year that they cannot all be typing mistakes. */
const MIN_RESCUED_ROWS = 3;
const MIN_RESCUED_SHARE = 0.2;

/** Whether the format's year changes within a week of this date, on either side. A water year changes on 1 October. */
function isNearNewYear(serial: number, format: Format): boolean {
  const day = SERIAL_EPOCH_DAY + Math.floor(serial);
  const findYear = (someDay: number): number =>
    format.findYearOfDay?.(someDay, GREGORIAN) ?? toCalendarDate(GREGORIAN, someDay).year;
  return findYear(day - NEAR_NEW_YEAR_DAYS) !== findYear(day + NEAR_NEW_YEAR_DAYS);
}

/**
 * Whether so many rows convert only with `rollover` that they cannot be typing mistakes. That is believable only for a
 * bare day of the year. A code that holds its year, such as 24400, would have moved on to the next year.
 */
export function oftenRunsPastYear(rescuedCount: number, rowCount: number, format: Format): boolean {
  // The values of such a format repeat every year.
  const isBareDay = format.cycleYears === 1;
  return isBareDay && rescuedCount >= Math.max(MIN_RESCUED_ROWS, rowCount * MIN_RESCUED_SHARE);
}

/**
 * Whether `rollover` would rescue rows that do not look like typing mistakes: many rows, or one that lies near New
 * Year.
 */
export function wouldRolloverHelp(trial: Trial): boolean {
  const { reading, convertedRows } = trial;
  const { format } = trial.options;
  const failedRows = new Set(convertedRows.filter(hasFailed).map(({ row }) => row));
  if (failedRows.size === 0 || reading.direction !== 'toDate' || !format?.allowsRollover) return false;

  const withRollover = tryReading(withOptionWords(reading, { rollover: ROLLOVER, result: 'serial' }), trial);
  if (withRollover instanceof Refusal) return false;
  const rescuedSerials = withRollover.convertedRows
    .filter(({ row }) => failedRows.has(row))
    .map(({ result }) => result)
    .filter((result) => typeof result === 'number');
  if (oftenRunsPastYear(rescuedSerials.length, convertedRows.length, format)) return true;
  return rescuedSerials.some((serial) => isNearNewYear(serial, format));
}
