// The question from dates to Julian values: "What should 29 Feb 2024 become?". Each answer is that date in one format.
// A reading says which columns hold the dates, and with which options they are converted, such as a time zone. A format
// word is a format's name in a formula, such as `MJD`. A scope is a table, and those of its rows that the user works
// on.
import {
  Refusal,
  attempt,
  findFormat,
  listFormats,
  normalizeText,
  preferredWord,
  MAX_TEXT_LENGTH,
  type Format,
} from '../../core';
import { readCellNumber } from '../outline/cells';
import { getColumnCells, type Scope } from '../plan/trial';
import { createDayOrderGetter } from '../recipe/day-orders';
import { findSourceFormat, toRecipe, withOptionWords, type Reading } from '../recipe/reading';
import { createRowConverter } from '../recipe/row-converter';
import { findHighestScoring, sampleEvenly } from '../sheet/sampling';
import { listEmbeddedCodeReadings } from './embedded-codes';
import { getRowDate, type RowDate } from './row-date';
import { createSearchContext, listFilledIndexes } from './search-context';
import { VALUE_COLUMN, VALUE_ROW, createScopeForValue } from './single-value';
import { listWholeCellReadings } from './whole-cell-formats';

export interface FormatAnswer {
  /** The reading that converts the dates to this format. */
  readonly reading: Reading;
  /** The date of the question's row in this format. */
  readonly value: string;
  /** Another column of the table that is already in this format. */
  readonly sameAsColumn?: number;
}

export interface FormatQuestion {
  readonly row: number;
  readonly date: RowDate;
  readonly answers: readonly FormatAnswer[];
}

/** What most people mean by "Julian date". For 29 February 2024 they give 2460369.5, 60, 24060, 124060 and 60369. */
const COMMON_FORMATS = ['JD', 'DOY', 'YYDDD', 'JDE', 'MJD'];
/** The row for the question is chosen among this many. */
const MAX_CONSIDERED_ROWS = 20;
/** A number with more decimals is hard to read, and five decimals of a day are less than a second. */
const MAX_SHOWN_DECIMALS = 5;

/** Changes a reading of ordinary dates so that it writes this format. Options that the format refuses are dropped. */
function writeAs(reading: Reading, format: Format): Reading {
  const { zone, scale: timeScale, position: starPosition } = reading.words;
  const holdsTime = !format.wholeDay;
  // Only astronomers' formats that correct for the travel time of a star's light, such as BJD, take its position.
  const acceptsStarPosition = format.starPosition !== undefined;
  return withOptionWords(
    { ...reading, direction: 'toJulian', format: preferredWord(format) },
    {
      zone: holdsTime ? zone : undefined,
      scale: holdsTime ? timeScale : undefined,
      position: acceptsStarPosition ? starPosition : undefined,
    },
  );
}

/** Returns the Julian value that the reading writes for the row with this number, or undefined if it writes none. */
function convertRow(reading: Reading, { table, host }: Scope, row: number): number | string | undefined {
  const columns = reading.inputs.map(({ column }) => getColumnCells(table, column));
  const cells = columns.map((column) => column[table.sampledRows.indexOf(row)] ?? '');
  const getDayOrder = createDayOrderGetter(columns);
  const result = attempt(() => createRowConverter(toRecipe(reading), host, getDayOrder).convert(cells));
  return result instanceof Refusal || Array.isArray(result) || result === '' ? undefined : result;
}

function showValue(value: number | string): string {
  return typeof value === 'number' ? String(Number(value.toFixed(MAX_SHOWN_DECIMALS))) : value;
}

/** Returns the Julian formats that the table's columns are certain to have, each with the first column that has it. */
function findFormatsInTable({ table }: Scope): Map<Format, number> {
  const columnsByFormat = new Map<Format, number>();
  // A finding is what the detection has decided about a column. If it is `sure`, its first reading is the right one.
  for (const { readings, columns } of table.findings.filter(({ state }) => state === 'sure')) {
    const format = findSourceFormat(readings[0]);
    if (format && !columnsByFormat.has(format)) columnsByFormat.set(format, columns[0]);
  }
  return columnsByFormat;
}

/**
 * Writes the row's date in the formats of the table's other columns, and then in the named formats. Each format is
 * listed once, and only if it can hold that date.
 */
function listAnswers(formatWords: readonly string[], reading: Reading, scope: Scope, row: number): FormatAnswer[] {
  const columnsByFormat = findFormatsInTable(scope);
  const formats = new Set([...columnsByFormat.keys(), ...formatWords.map(findFormat)]);
  return Array.from(formats).flatMap((format) => {
    if (!format) return [];
    const inFormat = writeAs(reading, format);
    const value = convertRow(inFormat, scope, row);
    if (value === undefined) return [];
    return [{ reading: inFormat, value: showValue(value), sameAsColumn: columnsByFormat.get(format) }];
  });
}

/**
 * Builds the question for a reading of ordinary dates. It tries a few rows from the top down, and shows the first that
 * is a date in the likely formats. Returns undefined if none of those rows is a date.
 */
export function suggestFormats(scope: Scope, reading: Reading): FormatQuestion | undefined {
  const indexes = sampleEvenly(listFilledIndexes(scope, reading.inputs[0].column), MAX_CONSIDERED_ROWS);
  for (const index of indexes) {
    const row = scope.table.sampledRows[index];
    const date = getRowDate(reading, scope, row);
    if (date === undefined || date instanceof Refusal) continue;
    return { row, date, answers: listAnswers(COMMON_FORMATS, reading, scope, row) };
  }
  return undefined;
}

/**
 * Lists the words of the formats in which the typed text may mean this date. They include layouts such as `YY-DDD`,
 * which are in no list. The search for formats works on tables, so the text is put in a table of one cell.
 */
function listPossibleFormatWords(typedText: string, date: RowDate, { table, host }: Scope): string[] {
  const { locale, zoneName } = table.window;
  const valueScope = createScopeForValue(typedText, [], { locale, zoneName, host, today: table.today });
  const context = createSearchContext(valueScope, VALUE_COLUMN, [{ row: VALUE_ROW, date }]);
  return [...listWholeCellReadings(context), ...listEmbeddedCodeReadings(context)].map(({ format }) => format);
}

/** How well a format's value matches the text that the user has typed. A higher score is better. */
const MATCH_SCORES = { sameText: 2, sameNumber: 1, none: 0 };

/**
 * Returns how far a value may be from a typed number, which the user may have rounded or cut off. That is one step of
 * its last decimal, such as 0.01 for `60369.52`. A whole number must match exactly, or day 60 would match day 61.
 */
function findTolerance(typedText: string): number {
  const typedDecimals = /[.,](\d+)$/.exec(typedText.trim())?.[1].length ?? 0;
  if (typedDecimals === 0) return 0;
  // The values are themselves rounded to the decimals that are shown.
  return 10 ** -Math.min(typedDecimals, MAX_SHOWN_DECIMALS);
}

/** Returns one of the `MATCH_SCORES`. Letter case and spacing are ignored. */
function scoreMatch(value: string, typedText: string): number {
  if (normalizeText(value) === normalizeText(typedText)) return MATCH_SCORES.sameText;
  const typedNumber = readCellNumber(typedText);
  const number = readCellNumber(value);
  if (typedNumber === undefined || number === undefined) return MATCH_SCORES.none;
  const isCloseEnough = Math.abs(number - typedNumber) <= findTolerance(typedText);
  return isCloseEnough ? MATCH_SCORES.sameNumber : MATCH_SCORES.none;
}

/**
 * Returns the formats that write the date of this row as the typed text, the likeliest first. Formats that give only
 * the same number, such as 60 for `060`, are returned if none gives the same text.
 */
export function findFormatsForValue(scope: Scope, reading: Reading, row: number, typedText: string): FormatAnswer[] {
  const date = getRowDate(reading, scope, row);
  if (date === undefined || date instanceof Refusal || typedText.length > MAX_TEXT_LENGTH) return [];
  const formatWords = [
    ...COMMON_FORMATS,
    ...listPossibleFormatWords(typedText, date, scope),
    ...listFormats().map(preferredWord),
  ];
  const answers = listAnswers(formatWords, reading, scope, row);
  const score = ({ value }: FormatAnswer): number => scoreMatch(value, typedText);
  const best = findHighestScoring(answers, score);
  const bestScore = best ? score(best) : MATCH_SCORES.none;
  if (bestScore === MATCH_SCORES.none) return [];
  return answers.filter((answer) => score(answer) === bestScore);
}
