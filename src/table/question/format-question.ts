// The question from dates to Julian values: "What should 29 Feb 2024 become?". Each answer is that date in one format.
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
import { toRecipe, withOptionWords, type Reading } from '../recipe/reading';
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
  const { zone, scale, position } = reading.words;
  return withOptionWords(
    { ...reading, direction: 'toJulian', format: preferredWord(format) },
    {
      zone: format.wholeDay ? undefined : zone,
      scale: format.wholeDay ? undefined : scale,
      position: format.starPosition ? position : undefined,
    },
  );
}

/** Returns the Julian value that the reading writes for one row, or undefined if it cannot write one. */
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

/** Lists the formats that other columns of the table are certain to have, each with the first column that has it. */
function findFormatsInTable({ table }: Scope): Map<Format, number> {
  const columnsByFormat = new Map<Format, number>();
  for (const { state, readings, columns } of table.findings) {
    const format = state === 'sure' && readings[0].direction === 'toDate' ? findFormat(readings[0].format) : undefined;
    if (format && !columnsByFormat.has(format)) columnsByFormat.set(format, columns[0]);
  }
  return columnsByFormat;
}

/** Returns an answer for each format that can hold the row's date, the formats of the table's other columns first. */
function listAnswers(words: readonly string[], reading: Reading, scope: Scope, row: number): FormatAnswer[] {
  const columnsByFormat = findFormatsInTable(scope);
  const formats = new Set([...columnsByFormat.keys(), ...words.map(findFormat)]);
  return Array.from(formats).flatMap((format) => {
    if (!format) return [];
    const inFormat = writeAs(reading, format);
    const value = convertRow(inFormat, scope, row);
    if (value === undefined) return [];
    return [{ reading: inFormat, value: showValue(value), sameAsColumn: columnsByFormat.get(format) }];
  });
}

/** Chooses a row of a reading of ordinary dates, and shows it in the likely formats. Returns undefined if no row is a date. */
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

/** Lists the formats that the typed text may be in. They include layouts such as `YY-DDD`, which are in no list. */
function listPossibleFormats(typedText: string, date: RowDate, { table, host }: Scope): string[] {
  const { locale, zoneName } = table.window;
  const valueScope = createScopeForValue(typedText, [], { locale, zoneName, host, today: table.today });
  const context = createSearchContext(valueScope, VALUE_COLUMN, [{ row: VALUE_ROW, date }]);
  return [...listWholeCellReadings(context), ...listEmbeddedCodeReadings(context)].map(({ format }) => format);
}

/** Returns 2 if the value is written exactly as it was typed, 1 if it is the same number, and otherwise 0. */
function scoreMatch(value: string, typedText: string): number {
  if (normalizeText(value) === normalizeText(typedText)) return 2;
  const typedNumber = readCellNumber(typedText);
  const number = readCellNumber(value);
  if (typedNumber === undefined || number === undefined) return 0;
  // The user may have typed fewer decimals than the value has.
  const typedDecimals = /[.,](\d+)$/.exec(typedText.trim())?.[1].length ?? 0;
  const tolerance = typedDecimals === 0 ? 0 : 10 ** -Math.min(typedDecimals, MAX_SHOWN_DECIMALS);
  return Math.abs(number - typedNumber) <= tolerance ? 1 : 0;
}

/** Returns the formats that write the date of this row as the typed text, best first. It is empty if none does. */
export function findFormatsForValue(scope: Scope, reading: Reading, row: number, typedText: string): FormatAnswer[] {
  const date = getRowDate(reading, scope, row);
  if (date === undefined || date instanceof Refusal || typedText.length > MAX_TEXT_LENGTH) return [];
  const words = [
    ...COMMON_FORMATS,
    ...listPossibleFormats(typedText, date, scope),
    ...listFormats().map(preferredWord),
  ];
  const answers = listAnswers(words, reading, scope, row);
  const score = ({ value }: FormatAnswer): number => scoreMatch(value, typedText);
  const best = findHighestScoring(answers, score);
  return best && score(best) > 0 ? answers.filter((answer) => score(answer) === score(best)) : [];
}
