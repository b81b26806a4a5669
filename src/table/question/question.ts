// Builds the question "What date is this?" for a column: one of its values, and the dates that the value may mean.
// Each answer comes from a reading, which is a format with its options.
import { MS_PER_DAY } from '../../core';
import type { Table } from '../finding';
import { showSource } from '../plan/preview';
import { getColumnCells, type Scope } from '../plan/trial';
import { findSourceFormat, lacksYear, type Reading } from '../recipe/reading';
import { findHighestScoring, sampleEvenly } from '../sheet/sampling';
import { readLabel } from '../vocabulary/read-label';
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
  readonly row: number;
  /** The row's value, as text. */
  readonly value: string;
  /** The likeliest comes first. There are none if no format was found for the column. */
  readonly answers: readonly Answer[];
}

const MAX_ANSWERS = 4;
/** The row for the question is chosen among this many. */
const MAX_CONSIDERED_ROWS = 60;

/** A reading with its result for each of the considered rows, in milliseconds. A row that fails has undefined. */
interface LikelyReading {
  readonly reading: Reading;
  readonly needsYear: boolean;
  readonly timestamps: readonly (number | undefined)[];
}

/** Lot numbers hold printed codes. Nobody prints a count of days from 1960 on a carton. */
function isAbsurdUnderHeader(reading: Reading, header: string): boolean {
  const isCount = findSourceFormat(reading)?.definition?.kind === 'count';
  return isCount && readLabel(header).meanings.has('lot');
}

function listLikelyReadings(scope: Scope, column: number, indexes: readonly number[]): LikelyReading[] {
  const { table } = scope;
  const finding = findColumnFinding(table, column);
  const header = table.columns.find((other) => other.column === column)?.header ?? '';
  const isCertain = (position: number): boolean => finding?.state === 'sure' && position === 0;
  return (finding?.readings ?? [])
    .filter((reading, position) => isCertain(position) || !isAbsurdUnderHeader(reading, header))
    .map((reading) => {
      const completed = lacksYear(reading) ? { ...reading, year: table.today.year } : reading;
      // The current year is the obvious answer for a code that has a digit of its year, but not for one that has none.
      const needsYear = lacksYear(reading) && !findSourceFormat(reading)?.yearIsLatest;
      const timestamps = readTimestamps(completed, indexes, scope);
      return { reading: needsYear ? reading : completed, needsYear, timestamps };
    });
}

/** Returns the answers for one of the considered rows. Of the readings that give the same date, only the first counts. */
function listAnswers(readings: readonly LikelyReading[], position: number): Answer[] {
  const answersByDate = new Map<string, Answer>();
  for (const { reading, needsYear, timestamps } of readings) {
    const timestamp = timestamps[position];
    const key = `${timestamp} ${needsYear}`;
    if (timestamp === undefined || answersByDate.has(key)) continue;
    answersByDate.set(key, { reading, needsYear, date: serialToRowDate(timestamp / MS_PER_DAY) });
  }
  return Array.from(answersByDate.values()).slice(0, MAX_ANSWERS);
}

/** Scores a row by the readings that it tells apart. Each reading is worth more than all the less likely ones together. */
function scoreRow(readings: readonly LikelyReading[], position: number): number {
  const answers = listAnswers(readings, position);
  return readings.reduce((score, { reading }, rank) => {
    const hasOwnAnswer = answers.some((answer) => answer.reading === reading);
    return hasOwnAnswer ? score + 0.5 ** rank : score;
  }, 0);
}

function isInOldCalendar(reading: Reading): boolean {
  if (reading.direction === 'toDate') return findSourceFormat(reading)?.readsDates === true;
  return reading.words.calendar !== undefined;
}

function chooseKind(answers: readonly Answer[]): Question['kind'] {
  if (answers.some(({ reading }) => isInOldCalendar(reading))) return 'calendar';
  return answers[0]?.needsYear ? 'year' : 'date';
}

/** Returns the columns whose cells the question shows: the column itself, or the year, month and day of a date in parts. */
function listShownColumns(table: Table, column: number): readonly number[] {
  const inputs = findColumnFinding(table, column)?.readings[0]?.inputs ?? [];
  return inputs[0]?.role === 'year' ? inputs.map((input) => input.column) : [column];
}

/** Chooses a row on which the column's likely readings differ, and lists its answers. An empty column has no question. */
export function askAboutColumn(scope: Scope, column: number): Question | undefined {
  const { table } = scope;
  const indexes = sampleEvenly(listFilledIndexes(scope, column), MAX_CONSIDERED_ROWS);
  const readings = listLikelyReadings(scope, column, indexes);
  const position = findHighestScoring(Array.from(indexes.keys()), (other) => scoreRow(readings, other));
  if (position === undefined) return undefined;

  const index = indexes[position];
  const answers = listAnswers(readings, position);
  const cells = listShownColumns(table, column).map((shown) => getColumnCells(table, shown)[index]);
  return { kind: chooseKind(answers), row: table.sampledRows[index], value: showSource(cells, scope), answers };
}
