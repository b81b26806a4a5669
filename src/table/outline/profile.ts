// What the rows of some data have in common, and how far another row is from it.
import { countWhere, sampleEvenly } from '../sheet/sampling';
import { isFillValue } from './cells';
import type { SheetRow } from './rows';

interface ColumnProfile {
  readonly holds: 'values' | 'words' | 'nothing';
  readonly isAlwaysFilled: boolean;
  /** Whether every filled cell is of the kind that it holds. */
  readonly isPure: boolean;
  readonly numbers: readonly number[];
}

export type Profile = readonly ColumnProfile[];

const PROFILE_ROWS = 24;
/** Fewer numbers than this may all be whole, or all of one size, by chance. */
const TELLING_COUNT = 6;

export function profileOf(all: readonly SheetRow[]): Profile {
  const rows = sampleEvenly(all, PROFILE_ROWS);
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  return Array.from({ length: width }, (_, index) => {
    const kinds = rows.map((row) => row.kindAt(index));
    const [values, words] = ['value', 'word'].map((kind) => countWhere(kinds, (other) => other === kind));
    return {
      holds: values + words === 0 ? 'nothing' : values >= words ? 'values' : 'words',
      isAlwaysFilled: !kinds.includes('blank'),
      isPure: values === 0 || words === 0,
      numbers: rows
        .map(({ cells }) => cells[index])
        .filter((cell): cell is number => typeof cell === 'number' && !isFillValue(cell)),
    };
  });
}

export function indexesHolding(profile: Profile, ...kinds: ColumnProfile['holds'][]): number[] {
  return profile.flatMap(({ holds }, index) => (kinds.includes(holds) ? [index] : []));
}

export interface Misfit {
  /** Words in columns of values. */
  readonly words: number;
  /** Values in columns of words, and numbers of another sort or size than their column's. */
  readonly values: number;
  /** Numbers far from all the others of their column, or of another sort. */
  readonly outliers: number;
  /** Blanks in columns that are always filled. */
  readonly blanks: number;
  /** Cells in columns that are always empty. */
  readonly extras: number;
  /** Whether it leaves most of the always filled columns blank. */
  readonly isThin: boolean;
  /** Whether it has a word, or a number of another size, in a first column of values, as a label or a station's code has. */
  readonly startsOddly: boolean;
  /** How many columns hold something. */
  readonly width: number;
}

/** So many times the size of the others, or their range, away from them. */
const FAR = 4;

const isTelling = (cell: unknown, numbers: readonly number[]): cell is number =>
  typeof cell === 'number' && numbers.length >= TELLING_COUNT && cell !== 0 && !isFillValue(cell);

function isOfOtherSize(cell: unknown, numbers: readonly number[]): boolean {
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
  return isTelling(cell, numbers) && least > 0 && most < least * 2 && (cell < least / FAR || cell > most * FAR);
}

const isStranger = (cell: unknown, numbers: readonly number[]): boolean =>
  isOfOtherSize(cell, numbers) ||
  (isTelling(cell, numbers) && !Number.isInteger(cell) && numbers.every(Number.isInteger));

function isOutlier(cell: unknown, numbers: readonly number[]): boolean {
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
  const reach = FAR * Math.max(most - least, 1);
  return isStranger(cell, numbers) || (isTelling(cell, numbers) && (cell < least - reach || cell > most + reach));
}

/** Whether rows of its build come again and again, as where a record takes several lines. */
export function recurs(row: SheetRow, rows: readonly SheetRow[]): boolean {
  const buildOf = ({ cells }: SheetRow): string => cells.map((cell) => (cell === '' ? '' : typeof cell)).join();
  const next = rows.filter((other) => other.rowNumber > row.rowNumber && !other.isBlank).slice(0, PROFILE_ROWS);
  const alike = next.map((other) => buildOf(other) === buildOf(row));
  const returns = countWhere(alike, (isAlike, index) => isAlike && alike[index - 1] === false);
  return !row.isComment && returns >= Math.max(3, next.length / 6);
}

/** Whether it starts a clock that the other rows go on with, as an instrument's first record in the air does. */
export function startsSeries({ cells }: SheetRow, profile: Profile): boolean {
  return profile.some(({ numbers }, index) => {
    const cell = cells[index];
    const climbs = numbers.every((value, at) => at === 0 || value > numbers[at - 1]);
    // Small whole numbers follow one another by chance.
    if (!isTelling(cell, numbers) || !climbs || (Number.isInteger(cell) && cell < 1e4)) return false;
    return cell < numbers[0] && (numbers[0] - cell) * FAR < numbers[numbers.length - 1] - numbers[0];
  });
}

export function misfitOf(row: SheetRow, profile: Profile): Misfit {
  const count = (test: (column: ColumnProfile, index: number) => boolean): number => countWhere(profile, test);
  const isFill = (index: number): boolean => {
    const cell = row.cells[index];
    if (typeof cell !== 'number') return false;
    return isFillValue(cell) || (cell < 0 && row.cells.indexOf(cell) !== row.cells.lastIndexOf(cell));
  };
  const blanks = count(({ isAlwaysFilled }, index) => isAlwaysFilled && row.kindAt(index) === 'blank');
  return {
    words: count(({ holds, isPure }, index) => holds === 'values' && isPure && row.kindAt(index) === 'word'),
    values: count(({ holds, isPure, numbers }, index) => {
      const cell = row.cells[index];
      if (isFill(index)) return false;
      if (holds === 'words') return isPure && typeof cell !== 'string' && row.kindAt(index) === 'value';
      return isStranger(cell, numbers);
    }),
    outliers: count(({ numbers }, index) => !isFill(index) && isOutlier(row.cells[index], numbers)),
    blanks,
    extras: countWhere(
      row.indexesOf('value', 'word'),
      (index) => !isFill(index) && (profile[index]?.holds ?? 'nothing') === 'nothing',
    ),
    width: count(({ holds }) => holds !== 'nothing'),
    startsOddly:
      profile[0]?.holds === 'values' &&
      !isFill(0) &&
      (row.kindAt(0) === 'word' || isOfOtherSize(row.cells[0], profile[0].numbers)),
    isThin: blanks * 2 > count(({ isAlwaysFilled }) => isAlwaysFilled),
  };
}
