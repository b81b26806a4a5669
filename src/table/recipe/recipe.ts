// A recipe is one conversion that is applied to each row: what the sidebar previews, writes, and offers as a formula.
// A job, which is one press of Convert, stores its recipe. So the names of a recipe's fields and their values must not
// change.
import type { Direction, Options } from '../../core';

export const PART_NAMES = ['year', 'month', 'day', 'hour', 'minute', 'second'] as const;

/**
 * What a column gives to a date. After a `value` may come a `year`, and then a `time` or `hour`, `minute` and `second`.
 */
export type Role = 'value' | 'time' | (typeof PART_NAMES)[number];

/**
 * `toDate` and `toJulian` convert from and to a Julian format. `join` makes one ordinary date from its source columns.
 */
export type Purpose = Direction | 'join';

export interface Recipe {
  readonly direction: Purpose;
  /** The option words, as a formula takes them. The format comes first, except that `join` has none. */
  readonly words: readonly string[];
  /** One for each column that is read, in the order of the formula's arguments. */
  readonly roles: readonly Role[];
  /** One year for all rows, where no column holds the year. */
  readonly year?: number;
  /**
   * A fixed date in place of the year, such as `2026-01-02`, for the words `nearest`, `on or before` and `on or after`.
   */
  readonly referenceDate?: string;
}

/**
 * `join` converts a date to this format and back. The format keeps the millisecond within a spreadsheet's 15 digits.
 */
export const JOIN_FORMAT = 'MJD';

/**
 * Whether the recipe's results are date cells, and not Julian values, text or plain numbers. The options are the
 * recipe's own words after parsing, where `result` is a kind such as `iso` or `serial`.
 */
export function givesDates({ direction }: Recipe, { result = 'date' }: Options): boolean {
  return direction !== 'toJulian' && result === 'date';
}
