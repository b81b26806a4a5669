// The headers of the new columns, such as "MJD (date, Asia/Tokyo, from TT)".
// A header names the time zone, the time scale and the calendar, because the values alone do not show them.
import { UTC, preferredWord } from '../../core';
import type { Table } from '../finding';
import { getTimeInputs, type Reading } from '../recipe/reading';
import { PART_NAMES } from '../recipe/recipe';
import { createSerialConverter } from '../recipe/serials';
import { getColumnCells, getColumnHeader, type Trial } from './trial';
import { findChosenZoneName } from './zone-name';

const MAX_HEADER_LENGTH = 200;
const BRACKETS_LENGTH = ' ()'.length;

/** Whether any sampled row has a time other than midnight, whatever kind of result the reading asks for. */
function hasTimesOfDay({ reading, table, host }: Trial): boolean {
  const convert = createSerialConverter(reading, (column) => getColumnCells(table, column), host);
  return table.sampledRows.some((_, index) => {
    const serial = convert(index);
    return typeof serial === 'number' && !Number.isInteger(serial);
  });
}

/**
 * Whether the results are times in UTC. A count such as a Julian Date or Unix time is in UTC by its definition. A day
 * of the year with a time is in the zone of whoever wrote it, which is known only if the user has named it.
 */
function givesTimesInUtc(trial: Trial): boolean {
  const { reading, options } = trial;
  if (reading.direction !== 'toDate') return false;
  if (options.zone) return options.zone === UTC;
  const isCount = options.format?.arithmetic?.kind === 'count' && !options.format.wholeDay;
  const hasTimeColumn = getTimeInputs(reading).length > 0;
  return isCount && !hasTimeColumn && hasTimesOfDay(trial);
}

function dropEmpty(words: readonly (string | undefined)[]): string[] {
  return words.filter((word): word is string => Boolean(word));
}

const CALENDAR_NAMES: Readonly<Partial<Record<string, string>>> = {
  gregorian: 'Gregorian calendar',
  'julian calendar': 'Julian calendar',
  british: 'British calendar',
  mixed: 'Julian calendar until 1582',
};

/** Turns an option word into words for people. `mixed 1918-02-14` becomes "Julian calendar before 1918-02-14". */
function nameCalendar(word: string | undefined): string | undefined {
  if (!word) return undefined;
  const [, firstGregorianDay] = /^mixed (.+)$/i.exec(word) ?? [];
  if (firstGregorianDay) return `Julian calendar before ${firstGregorianDay}`;
  return CALENDAR_NAMES[word.toLowerCase()] ?? `${word} calendar`;
}

/** Says which date has decided the year, as in "on or before Received" or "nearest to 2026-01-02". */
function describeOccurrence(
  { words: { occurrence }, inputs, referenceDate }: Reading,
  table: Table,
): string | undefined {
  const dateColumn = inputs.find(({ role }) => role === 'year')?.column;
  // A column's letter would not do, because inserting the result may change it.
  const dateName = dateColumn === undefined ? referenceDate : getColumnHeader(table, dateColumn).trim();
  if (!occurrence || !dateName) return undefined;
  // The detection recognises our headers by their one pair of brackets.
  const shortName = dateName.replace(/[()]/g, '');
  return occurrence === 'nearest' ? `nearest to ${shortName}` : `${occurrence} ${shortName}`;
}

/** Lists what is true of the result, and then, after "from", what was true of the source. */
function listQualifiers(trial: Trial): string[] {
  const { direction, words } = trial.reading;
  const zoneName = givesTimesInUtc(trial) ? 'UTC' : findChosenZoneName(trial);
  const aboutDates = dropEmpty([
    zoneName,
    nameCalendar(words.calendar),
    describeOccurrence(trial.reading, trial.table),
  ]);
  const aboutJulianValues = dropEmpty([words.scale]);
  const aboutResult = direction === 'toDate' ? aboutDates : aboutJulianValues;
  const aboutSource = direction === 'toDate' ? aboutJulianValues : aboutDates;
  return aboutSource.length > 0 ? [...aboutResult, `from ${aboutSource.join(', ')}`] : aboutResult;
}

/** Says what each new column holds. Only the result `parts` has more than one column. */
function listResultNames({ reading, options: { format, result } }: Trial): readonly string[] {
  if (reading.direction === 'toJulian' && format) return [preferredWord(format)];
  if (reading.direction === 'join') return [reading.inputs.length === 2 ? 'date and time' : 'date'];
  if (result === 'parts') return PART_NAMES;
  return [result === 'serial' ? 'serial' : 'date'];
}

/** The ending that this file gives to the header of a date column. It is not repeated when that column is converted. */
const DATE_RESULT_ENDING = / \(date(?:, UTC)?\)$/;

/** Returns the header of the column that holds the values. A date in parts has no such column, and gets `''`. */
function findSourceHeader({ reading: { inputs }, table }: Trial): string {
  const valueInput = inputs.find(({ role }) => role === 'value');
  return valueInput ? getColumnHeader(table, valueInput.column).trim().replace(DATE_RESULT_ENDING, '') : '';
}

/** Shortens a text without leaving half of a character, such as an emoji, at its end. */
function truncate(text: string, maxLength: number): string {
  return text.slice(0, Math.max(0, maxLength)).replace(/[\ud800-\udbff]$/, '');
}

/** Returns a header for each new column. A long source header is shortened, so that the part in brackets always fits. */
export function buildHeaders(trial: Trial): string[] {
  const sourceHeader = findSourceHeader(trial);
  const qualifiers = listQualifiers(trial);
  return listResultNames(trial).map((resultName) => {
    const details = truncate([resultName, ...qualifiers].join(', '), MAX_HEADER_LENGTH - BRACKETS_LENGTH);
    if (sourceHeader === '') return details[0].toUpperCase() + details.slice(1);
    const roomForSource = MAX_HEADER_LENGTH - BRACKETS_LENGTH - details.length;
    return `${truncate(sourceHeader, roomForSource)} (${details})`;
  });
}
