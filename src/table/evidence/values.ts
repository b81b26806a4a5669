// What kind of values a column holds, judged from a few of them, and the sizes of its numbers.
import {
  MS_PER_DAY,
  SERIAL_EPOCH_DAY,
  isDate,
  isWrittenDate,
  matchDate,
  matchTime,
  readMonthName,
  once,
  findProvenDayOrder,
  toUnixMs,
  type Cell,
  type WrittenDate,
} from '../../core';
import { isFillValue, isMissing, readCellNumber, tidyCellText } from '../outline/cells';
import { findHighestScoring, countWhere, shareWhere, sampleEvenly } from '../sheet/sampling';

export type ValueKind = 'numbers' | 'dates' | 'times' | 'text';

export interface Values {
  /** Undefined if it holds nothing. */
  readonly kind?: ValueKind;
  /** The indexes of the cells that hold a value other than 0 or a mark for "missing". */
  readonly filled: readonly number[];
  /** A few of them, on which a reading is tried before it is tried on all. */
  readonly probe: readonly number[];
  /** How many different values those have. */
  readonly variety: number;
  /** The tidied text of each of those; `''` for any other cell. */
  readonly texts: readonly string[];
  /** The written dates among those. */
  readonly written: readonly WrittenDate[];
  /** The number of each row; NaN where it has none. */
  readonly byRow: Float64Array;
  /** In order of size, without zeros, which many exports write for "no date". */
  readonly sorted: Float64Array;
  /** The year that a row's number, packed date or ordinary date stands for; NaN where it has none. */
  years(): readonly number[];
  yearAt(index: number): number;
  readonly hasZero: boolean;
  readonly isWhole: boolean;
  /**
   * An import that swaps day and month makes date cells of those it can, all with a day up to 12, and leaves the rest
   * as text. It is `likely` where there is such text.
   */
  readonly swap?: 'possible' | 'likely';
}

const PROBE_ROWS = 24;
/** Its many digits would make 2014-05-07.0014416 pass for a lot number. */
const FRACTION_OF_DAY = /\.\d{5,}$/;
const SERIAL_ZERO = toUnixMs(SERIAL_EPOCH_DAY, 0);

/** Text such as 2024-060 is a date too, but one that people want converted as a code. */
function kindOfValue(cell: Cell, text: string, date: WrittenDate | undefined): ValueKind {
  if (isDate(cell)) return Math.abs(cell.getTime() - SERIAL_ZERO) <= 2 * MS_PER_DAY ? 'times' : 'dates';
  if (readCellNumber(cell) !== undefined) return 'numbers';
  if (date) return date.fields.dayOfYear ? 'text' : 'dates';
  return /\d/.test(text) && matchTime(text) ? 'times' : 'text';
}

function swapIn(cells: readonly Cell[]): Values['swap'] {
  const dates = cells.filter(isDate);
  if (dates.length === 0 || dates.some((date) => date.getUTCDate() > 12)) return undefined;
  return cells.some((cell) => typeof cell === 'string' && findProvenDayOrder(cell)) ? 'likely' : 'possible';
}

const isPackedDate = (value: number): boolean => value >= 1800_01_01 && value <= 2100_12_31;

/** Reading a written date in full is slow, and its one run of four digits is nearly always its year. */
const WRITTEN_YEAR = /(?<![\d+:.])[12]\d{3}(?!\d)|(?<=\d\.\d\d?\.)\d{4}/;

function yearOf(cell: Cell, value: number): number {
  if (typeof cell === 'object' && cell) return cell.getUTCFullYear();
  const isWritten = typeof cell === 'string' && Number.isNaN(value);
  const year = isWritten
    ? Number(WRITTEN_YEAR.exec(cell)?.[0] ?? matchDate(tidyCellText(cell) ?? '')?.fields.year)
    : value;
  // Two digits are taken as the option `short year` takes them.
  return isPackedDate(year) ? Math.floor(year / 1e4) : year >= 100 ? year : year + (year < 50 ? 2000 : 1900);
}

/** A word among numbers fails in every reading, and so tells nothing about any. */
function numbersIn(cells: readonly Cell[], present: readonly number[]): Pick<Values, 'byRow' | 'filled' | 'sorted'> {
  const [byRow, sorted] = [new Float64Array(cells.length).fill(NaN), new Float64Array(present.length)];
  const filled: number[] = [];
  for (let at = 0; at < present.length; at++) {
    const value = (byRow[present[at]] = readCellNumber(cells[present[at]]) ?? NaN);
    if (value) sorted[filled.push(present[at]) - 1] = value;
  }
  return { byRow, filled, sorted: sorted.subarray(0, filled.length).sort() };
}

export function valuesOf(cells: readonly Cell[]): Values {
  const [zeros, nonZero]: number[][] = [[], []];
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index];
    if (!(typeof cell === 'number' ? isFillValue(cell) : isMissing(cell))) (cell === 0 ? zeros : nonZero).push(index);
  }
  const tried = sampleEvenly(nonZero.length > 0 ? nonZero : zeros, PROBE_ROWS);
  const textAt = (index: number): string => tidyCellText(cells[index]) ?? '';
  const written = tried
    .map(textAt)
    .map(
      (text) => (/\d/.test(text) && isWrittenDate(text.replace(FRACTION_OF_DAY, '')) && matchDate(text)) || undefined,
    );
  const kinds = tried.map((index, at) => kindOfValue(cells[index], textAt(index), written[at]));
  const kind = findHighestScoring(['dates', 'numbers', 'times', 'text'] as const, (one) =>
    countWhere(kinds, (other) => other === one),
  );

  const { byRow, filled, sorted } =
    kind === 'numbers' ? numbersIn(cells, [...zeros, ...nonZero]) : { ...numbersIn(cells, []), filled: nonZero };
  const probe = filled.length > 0 ? sampleEvenly(filled, PROBE_ROWS) : tried;
  return {
    kind: tried.length > 0 ? kind : undefined,
    filled,
    probe,
    variety: new Set(probe.map((index) => cells[index]?.valueOf())).size,
    texts: probe.map(textAt),
    written: written.flatMap((date) => date ?? []),
    byRow,
    sorted,
    years: once(() => cells.map((cell, index) => yearOf(cell, byRow[index]))),
    yearAt: (index) => yearOf(cells[index], byRow[index]),
    hasZero: byRow.includes(0),
    isWhole: sorted.every(Number.isInteger),
    swap: kind === 'dates' ? swapIn(cells) : undefined,
  };
}

/** The number that this share of the column's numbers lie below. */
export function quantile({ sorted }: Values, share: number): number {
  return sorted[Math.round((sorted.length - 1) * share)] ?? 0;
}

/** Whether its numbers lie between these, but for a stray few. */
export function liesWithin(values: Values, least: number, most: number): boolean {
  return values.kind === 'numbers' && quantile(values, 0.02) >= least && quantile(values, 0.98) <= most;
}

/** The share of the probed numbers that pass a test. */
export const shareOfNumbers = ({ probe, byRow }: Values, test: (value: number) => boolean): number =>
  shareWhere(probe, (index) => test(byRow[index]));

/** The changes from each number to the next, in the order of the rows. */
export function stepsOf({ byRow }: Values): number[] {
  const numbers = Array.from(byRow).filter((value) => !Number.isNaN(value));
  return numbers.slice(1).map((value, index) => value - numbers[index]);
}

const holdsFlags = (values: Values): boolean => values.hasZero && values.isWhole && liesWithin(values, 0, 1);
export const holdsFullYears = (values: Values): boolean => values.isWhole && liesWithin(values, 100, 2600);
export const holdsShortYears = (values: Values): boolean => values.isWhole && liesWithin(values, 0, 99);
export const holdsPackedDates = (values: Values): boolean =>
  values.isWhole && shareOfNumbers(values, isPackedDate) > 0.9;
/** Whatever its header says. */
export const looksLikeYears = (values: Values): boolean => values.isWhole && liesWithin(values, 1850, 2050);
export const holdsDaysOfMonth = (values: Values): boolean => liesWithin(values, 1, 31.99999) && !holdsFlags(values);

export function holdsMonths(values: Values): boolean {
  return values.kind === 'text'
    ? shareWhere(values.texts, readMonthName) > 0.9
    : values.isWhole && liesWithin(values, 1, 12) && !holdsFlags(values);
}
