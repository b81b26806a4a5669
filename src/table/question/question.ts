// Builds the question "What date is this?" for a column: one of its values, and the dates that the value may mean.
// Each answer comes from a reading, which is a format with its options, such as YDDD with the latest year 2026. The
// detection, which ran before, has listed each column's readings with the likeliest first.
// A few rows are considered for the question. `consideredIndex` is an index among those, and `sampleIndexes` are their
// indexes in `table.sampledRows`. A timestamp is the number of milliseconds since 1899-12-30.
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

/** A reading with its timestamp for each of the considered rows. A row that fails has undefined. */
interface LikelyReading {
  readonly reading: Reading;
  readonly needsYear: boolean;
  readonly timestamps: readonly (number | undefined)[];
}

/** Whether the reading lacks its year, although another reading offers the same format with a year. */
function isOfferedWithYear(reading: Reading, readings: readonly Reading[]): boolean {
  return lacksYear(reading) && readings.some((other) => other.format === reading.format && !lacksYear(other));
}

/**
 * Returns the readings that the detection has found for the column, without those that would ask for a year needlessly.
 */
function listLikelyReadings(table: Table, column: number): readonly Reading[] {
  const readings = findColumnFinding(table, column)?.readings ?? [];
  return readings.filter((reading) => !isOfferedWithYear(reading, readings));
}

/**
 * Converts the rows that the question may show. A reading that lacks its year is tried in the current year, or in a
 * leap year if no row exists in the current one.
 */
function convertConsideredRows(reading: Reading, sampleIndexes: readonly number[], scope: Scope): LikelyReading {
  const convertWith = (version: Reading): (number | undefined)[] => readTimestamps(version, sampleIndexes, scope);
  if (!lacksYear(reading)) return { reading, needsYear: false, timestamps: convertWith(reading) };
  const inCurrentYear = { ...reading, year: scope.table.today.year };
  const timestamps = convertWith(inCurrentYear);
  // For a code such as YDDD, the year only chooses the decade. The current one is so obvious that we do not ask.
  const holdsLastDigitOfYear = findSourceFormat(reading)?.holdsLastDigitsOfYear;
  if (holdsLastDigitOfYear) return { reading: inCurrentYear, needsYear: false, timestamps };
  if (timestamps.some((timestamp) => timestamp !== undefined)) return { reading, needsYear: true, timestamps };
  // Day 366 and 29 February exist only in a leap year.
  return { reading, needsYear: true, timestamps: convertWith({ ...reading, year: ANY_LEAP_YEAR }) };
}

/** Returns an answer for each reading that converts this row, in the order of the readings. */
function listAnswers(readings: readonly LikelyReading[], consideredIndex: number): Answer[] {
  return readings.flatMap(({ reading, needsYear, timestamps }) => {
    const timestamp = timestamps[consideredIndex];
    return timestamp === undefined ? [] : [{ reading, needsYear, date: serialToRowDate(timestamp / MS_PER_DAY) }];
  });
}

/** Keeps only the first of the answers that the user could not tell apart. */
function dropRepeatedDates(answers: readonly Answer[]): Answer[] {
  const looksAlike = (a: Answer, b: Answer): boolean =>
    a.date.day === b.date.day && a.date.ms === b.date.ms && a.needsYear === b.needsYear;
  return answers.filter((answer) => answers.find((other) => looksAlike(answer, other)) === answer);
}

/**
 * Scores a row by the readings that give it a date which no likelier reading gives. The readings are worth 1, 1/2, 1/4
 * and so on, so that each counts for more than all the less likely ones together.
 */
function scoreRow(likeliestFirst: readonly LikelyReading[], consideredIndex: number): number {
  const answers = dropRepeatedDates(listAnswers(likeliestFirst, consideredIndex));
  return likeliestFirst.reduce((score, { reading }, rank) => {
    const hasOwnAnswer = answers.some((answer) => answer.reading === reading);
    return hasOwnAnswer ? score + 0.5 ** rank : score;
  }, 0);
}

/** Whether the reading says which calendar the column's dates were written in. */
function namesCalendarOfSource(reading: Reading): boolean {
  const readsOrdinaryDates = reading.direction !== 'toDate';
  if (readsOrdinaryDates) return reading.words.calendar !== undefined;
  // Of the Julian formats, only `old style` has written dates as its values. They are in the Julian calendar.
  return findSourceFormat(reading)?.isOldStyle === true;
}

function chooseKind(answers: readonly Answer[]): Question['kind'] {
  if (answers.some(({ reading }) => namesCalendarOfSource(reading))) return 'calendar';
  return answers[0]?.needsYear ? 'year' : 'date';
}

/**
 * Chooses a row on which the column's likely readings differ, and lists its answers. An empty column has no question.
 */
export function askAboutColumn(scope: Scope, column: number): Question | undefined {
  const { table } = scope;
  const sampleIndexes = sampleEvenly(listFilledIndexes(scope, column), MAX_CONSIDERED_ROWS);
  const readings = listLikelyReadings(table, column).map((reading) =>
    convertConsideredRows(reading, sampleIndexes, scope),
  );
  const consideredIndex = findHighestScoring(Array.from(sampleIndexes.keys()), (other) => scoreRow(readings, other));
  if (consideredIndex === undefined) return undefined;

  const allAnswers = listAnswers(readings, consideredIndex);
  const kind = chooseKind(allAnswers);
  // The user chooses a calendar by its name, so two calendars may give the same date for this row.
  const answers = (kind === 'calendar' ? allAnswers : dropRepeatedDates(allAnswers)).slice(0, MAX_ANSWERS);
  return { kind, row: table.sampledRows[sampleIndexes[consideredIndex]], answers };
}
