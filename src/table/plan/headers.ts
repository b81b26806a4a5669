// The headers of the new columns, such as "MJD (date, Asia/Tokyo, from TT)". A header names the time zone, the calendar
// and the time scale (a clock such as TT, about a minute ahead of UTC), because the values alone do not show them.
// They are built from a trial, which is the sampled rows converted with a reading. A reading is a format with its
// option words and its columns. Its direction is `toDate` from Julian values, `toJulian` to them, or `join` from
// ordinary dates to one Gregorian date.
import { UTC, preferredWord } from '../../core';
import type { Table } from '../finding';
import { getTimeInputs, type Reading } from '../recipe/reading';
import { PART_NAMES } from '../recipe/recipe';
import { createSampleConverter, getColumnHeader, type Trial } from './trial';
import { findChosenZoneName } from './zone-name';

const MAX_HEADER_LENGTH = 200;
const BRACKETS_LENGTH = ' ()'.length;

/** Whether any sampled row has a time other than midnight, whatever kind of result the reading asks for. */
function hasTimesOfDay(trial: Trial): boolean {
  const convertRow = createSampleConverter(trial.reading, trial);
  return trial.table.sampledRows.some((_, index) => {
    const daysSince1899 = convertRow(index);
    return typeof daysSince1899 === 'number' && !Number.isInteger(daysSince1899);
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
  const isCountWithTimes = options.format?.arithmetic?.kind === 'count' && !options.format.wholeDay;
  // A time from another column is in an unknown zone too.
  const hasTimeColumn = getTimeInputs(reading).length > 0;
  return isCountWithTimes && !hasTimeColumn && hasTimesOfDay(trial);
}

function dropEmpty(phrases: readonly (string | undefined)[]): string[] {
  return phrases.filter((phrase): phrase is string => Boolean(phrase));
}

const CALENDAR_NAMES: Readonly<Partial<Record<string, string>>> = {
  gregorian: 'Gregorian calendar',
  'julian calendar': 'Julian calendar',
  british: 'British calendar',
  mixed: 'Julian calendar until 1582',
  // These are the words of NetCDF data files.
  standard: 'Julian calendar until 1582',
  proleptic_gregorian: 'Gregorian calendar',
  noleap: '365-day calendar',
  '365_day': '365-day calendar',
};

/** Turns an option word into words for people. `mixed 1918-02-14` becomes "Julian calendar before 1918-02-14". */
function nameCalendar(calendarWord: string | undefined): string | undefined {
  if (!calendarWord) return undefined;
  const firstGregorianDay = /^mixed (.+)$/i.exec(calendarWord)?.[1];
  if (firstGregorianDay) return `Julian calendar before ${firstGregorianDay}`;
  return CALENDAR_NAMES[calendarWord.toLowerCase()] ?? calendarWord;
}

/** Names the time zone of the dates, if there is one. A bare offset such as `+05:30` would not say what it is. */
function describeZone(trial: Trial): string | undefined {
  const zoneName = givesTimesInUtc(trial) ? 'UTC' : findChosenZoneName(trial);
  const isOffset = zoneName !== undefined && /^[+-]/.test(zoneName);
  return isOffset ? `time zone ${zoneName}` : zoneName;
}

/**
 * Says which date has decided the year of a code, as in "on or before Received" or "nearest to 2026-01-02". Returns
 * undefined if no date has, or if its column has no header.
 */
function describeOccurrence(
  { words: { occurrence }, inputs, referenceDate }: Reading,
  table: Table,
): string | undefined {
  const dateColumn = inputs.find(({ role }) => role === 'year')?.column;
  // A column's letter would not do, because inserting the result may change it.
  const dateName = dateColumn === undefined ? referenceDate : getColumnHeader(table, dateColumn).trim();
  if (!occurrence || !dateName) return undefined;
  // The sidebar recognises these headers later by their last pair of brackets, which must have no brackets inside.
  const shortName = dateName.replace(/[()]/g, '');
  return occurrence === 'nearest' ? `nearest to ${shortName}` : `${occurrence} ${shortName}`;
}

/** Whether dates of another calendar are rewritten as Gregorian ones. */
function changesToGregorian({ reading: { direction, words }, options }: Trial): boolean {
  // In a `join`, the calendar option describes the source, and the result is always Gregorian.
  if (direction === 'join') return words.calendar !== undefined && words.calendar.toLowerCase() !== 'gregorian';
  // The format `old style` reads dates in the Julian calendar. Here the calendar option describes the result.
  const readsOldStyleDates = direction === 'toDate' && options.format?.isOldStyle === true;
  return readsOldStyleDates && words.calendar === undefined;
}

/** The phrases of a header that follow the name of the result. Those about the source stand after "from". */
interface Qualifiers {
  readonly ofResult: readonly (string | undefined)[];
  readonly ofSource: readonly (string | undefined)[];
}

/**
 * The zone and the calendar describe the ordinary dates, and the time scale the Julian values, whichever is the source.
 */
function findQualifiers(trial: Trial): Qualifiers {
  const { reading, options, table } = trial;
  const zone = describeZone(trial);
  const calendar = nameCalendar(reading.words.calendar);
  const timeScale = reading.words.scale?.toUpperCase();
  const yearStart = reading.words.ladyDay ? 'years starting on 25 March' : undefined;

  if (reading.direction === 'toDate') {
    const sourceCalendar = options.format?.isOldStyle ? 'Julian calendar' : undefined;
    const ofResult = [zone, calendar, describeOccurrence(reading, table)];
    return { ofResult, ofSource: [sourceCalendar, timeScale, yearStart] };
  }
  // Joined dates are always Gregorian, so that calendar is not worth naming as their source.
  const isCalendarUnchanged = reading.direction === 'join' && !changesToGregorian(trial);
  return { ofResult: [timeScale], ofSource: [zone, isCalendarUnchanged ? undefined : calendar, yearStart] };
}

/** Lists what is true of the result, and then, after "from", what was true of the source. */
function listQualifiers(trial: Trial): string[] {
  const { ofResult, ofSource } = findQualifiers(trial);
  const source = dropEmpty(ofSource).join(', ');
  return dropEmpty([...ofResult, source === '' ? undefined : `from ${source}`]);
}

/**
 * Says what each new column holds, such as "MJD" or "date". Only the result `parts`, which is the year, the month and
 * so on, has more than one column.
 */
function listResultNames(trial: Trial): readonly string[] {
  const { direction, inputs: sourceColumns } = trial.reading;
  const { format, result: resultKind } = trial.options;
  if (direction === 'toJulian' && format) return [preferredWord(format)];
  // Parts and serial numbers are not date cells, so they keep these names even if the calendar changes.
  if (direction === 'toDate' && resultKind === 'parts') return PART_NAMES;
  if (direction === 'toDate' && resultKind === 'serial') return ['serial'];
  // The source holds dates too, so "date" alone would not say what is new.
  if (changesToGregorian(trial)) return ['Gregorian date'];
  // Two joined columns are a date and a time, because a year, a month and a day need three.
  const joinsDateAndTime = direction === 'join' && sourceColumns.length === 2;
  return [joinsDateAndTime ? 'date and time' : 'date'];
}

/**
 * The endings that this file gives to a column of ordinary dates, such as " (date, UTC)". They are dropped when that
 * column is converted again. An ending that names another zone or calendar stays, because it is still needed.
 */
const DATE_RESULT_ENDING = / \((?:date|date, UTC|date and time|Gregorian date, [^()]*)\)$/;

/** Returns the header of the column that holds the values. A date in parts has no such column, and gets `''`. */
function findSourceHeader({ reading: { inputs }, table }: Trial): string {
  const valueInput = inputs.find(({ role }) => role === 'value');
  return valueInput ? getColumnHeader(table, valueInput.column).trim().replace(DATE_RESULT_ENDING, '') : '';
}

/** Shortens a text without leaving half of a character, such as an emoji, at its end. */
function truncate(text: string, maxLength: number): string {
  return text.slice(0, Math.max(0, maxLength)).replace(/[\ud800-\udbff]$/, '');
}

/**
 * Returns a header for each new column. A long source header is shortened, so that the part in brackets always fits.
 */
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
