// Builds the question "What date is this?" for a column: one of its values, and the dates that the value may mean.
// Each answer comes from a reading, which is a format with its options.
import { MS_PER_DAY } from '../../core';
import type { Table } from '../finding';
import type { Scope } from '../plan/trial';
import { findSourceFormat, lacksYear, type Reading } from '../recipe/reading';
import { findHighestScoring, sampleEvenly } from '../sheet/sampling';

import { serialToRowDate, type RowDate } from './row-date';
import { findColumnFinding, listFilledIndexes, readTimestamps } from './search-context';

export interface Answer {
  readonly reading: Reading;
  /** The date that the reading gives for the question's row. With `needsYear`, only its day and month mean anything. */
  readonly date: RowDate;
  /** Whether the user must still give the year. */
  readonly needsYear: boolean;
}

export interface Question {
  /** `year` if the likeliest reading lacks only its year, and `calendar` if the dates may be in an old calendar. */
  readonly kind: 'date' | 'year' | 'calendar';
  /** The row whose value the user is asked about. */
  readonly row: number;
  /** The likeliest comes first. There are none if no format was found for the column. */
  readonly answers: readonly Answer[];
}

const MAX_ANSWERS = 4;
/** The row for the question is chosen among this many. */
const MAX_CONSIDERED_ROWS = 60;
const ANY_LEAP_YEAR = 2024;

/** A reading with its result for each of the considered rows, in milliseconds. A row that fails has undefined. */
interface LikelyReading {
  readonly reading: Reading;
  readonly needsYear: boolean;
  readonly timestamps: readonly (number | undefined)[];
}

/** Whether the reading lacks its year, although another reading offers the same format with a year. */
function isOfferedWithYear(reading: Reading, readings: readonly Reading[]): boolean {
  return lacksYear(reading) && readings.some((other) => other.format === reading.format && !lacksYear(other));
}

/** Returns the readings that the detection has found for the column. It has left out those that the header rules out. */
function listLikelyReadings(table: Table, column: number): readonly Reading[] {
  const readings = findColumnFinding(table, column)?.readings ?? [];
  return readings.filter((reading) => !isOfferedWithYear(reading, readings));
}

/** Converts the rows that the question may show. A reading that lacks its year is tried in the current year. */
function convertConsideredRows(reading: Reading, indexes: readonly number[], scope: Scope): LikelyReading {
  if (!lacksYear(reading)) return { reading, needsYear: false, timestamps: readTimestamps(reading, indexes, scope) };
  const inCurrentYear = { ...reading, year: scope.table.today.year };
  const timestamps = readTimestamps(inCurrentYear, indexes, scope);
  // The current year is the obvious answer for a code that has a digit of its year, but not for one that has none.
  if (findSourceFormat(reading)?.holdsLastDigitsOfYear) return { reading: inCurrentYear, needsYear: false, timestamps };
  if (timestamps.some((timestamp) => timestamp !== undefined)) return { reading, needsYear: true, timestamps };
  // Day 366 and 29 February exist only in a leap year.
  return { reading, needsYear: true, timestamps: readTimestamps({ ...reading, year: ANY_LEAP_YEAR }, indexes, scope) };
}

/** Returns an answer for each reading that converts one of the considered rows. */
function listAnswers(readings: readonly LikelyReading[], position: number): Answer[] {
  return readings.flatMap(({ reading, needsYear, timestamps }) => {
    const timestamp = timestamps[position];
    return timestamp === undefined ? [] : [{ reading, needsYear, date: serialToRowDate(timestamp / MS_PER_DAY) }];
  });
}

/** Keeps only the first of the answers that the user could not tell apart. */
function dropRepeatedDates(answers: readonly Answer[]): Answer[] {
  const looksAlike = (a: Answer, b: Answer): boolean =>
    a.date.day === b.date.day && a.date.ms === b.date.ms && a.needsYear === b.needsYear;
  return answers.filter((answer) => answers.find((other) => looksAlike(answer, other)) === answer);
}

/** Scores a row by the readings that it tells apart. Each reading is worth more than all the less likely ones together. */
function scoreRow(readings: readonly LikelyReading[], position: number): number {
  const answers = dropRepeatedDates(listAnswers(readings, position));
  return readings.reduce((score, { reading }, rank) => {
    const hasOwnAnswer = answers.some((answer) => answer.reading === reading);
    return hasOwnAnswer ? score + 0.5 ** rank : score;
  }, 0);
}

function isInOldCalendar(reading: Reading): boolean {
  if (reading.direction === 'toDate') return findSourceFormat(reading)?.isOldStyle === true;
  return reading.words.calendar !== undefined;
}

function chooseKind(answers: readonly Answer[]): Question['kind'] {
  if (answers.some(({ reading }) => isInOldCalendar(reading))) return 'calendar';
  return answers[0]?.needsYear ? 'year' : 'date';
}

/** Chooses a row on which the column's likely readings differ, and lists its answers. An empty column has no question. */
export function askAboutColumn(scope: Scope, column: number): Question | undefined {
  const { table } = scope;
  const indexes = sampleEvenly(listFilledIndexes(scope, column), MAX_CONSIDERED_ROWS);
  const readings = listLikelyReadings(table, column).map((reading) => convertConsideredRows(reading, indexes, scope));
  const position = findHighestScoring(Array.from(indexes.keys()), (other) => scoreRow(readings, other));
  if (position === undefined) return undefined;

  const allAnswers = listAnswers(readings, position);
  const kind = chooseKind(allAnswers);
  // The user chooses a calendar by its name, so two calendars may give the same date for this row.
  const answers = (kind === 'calendar' ? allAnswers : dropRepeatedDates(allAnswers)).slice(0, MAX_ANSWERS);
  return { kind, row: table.sampledRows[indexes[position]], answers };
}
