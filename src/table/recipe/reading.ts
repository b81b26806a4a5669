// A reading is one way to interpret some columns as dates: a format, its options and the columns that it reads.
// The sidebar finds and edits readings. Before a reading is converted, it is turned into a recipe.
import { findFormat, type Format } from '../../core';
import type { Purpose, Recipe, Role } from './recipe';

/** A column that a reading uses, and what that column gives to the date. */
export interface Input {
  readonly role: Role;
  readonly column: number;
}

/** The option words of a formula. They are kept by kind, so that one can be changed without parsing the others. */
export interface OptionWords {
  /** `hhmm`, `hhmmss`, `hours` or `seconds`. Time cells and time text need no unit. */
  readonly timeUnit?: string;
  readonly shortYear?: string;
  /**
   * `nearest`, `on or before` or `on or after`. It needs a date in place of the year: a column of dates with the role
   * `year`, or `Reading.referenceDate`.
   */
  readonly occurrence?: string;
  readonly rollover?: string;
  readonly ladyDay?: string;
  /** Where a code starts inside longer text, such as `at 7`. */
  readonly at?: string;
  /** The position of a star. */
  readonly position?: string;
  readonly zone?: string;
  readonly calendar?: string;
  readonly scale?: string;
  readonly order?: string;
  readonly result?: string;
}

export interface Reading {
  /** For ordinary dates, this is `join` if they are in parts and otherwise `toJulian`. The user may change it. */
  readonly direction: Purpose;
  /** The format's option word. For ordinary dates it starts as `JD`, and `join` does not use it. */
  readonly format: string;
  readonly words: OptionWords;
  /** In the order of the formula's arguments: value, year, and a time or its parts; or year, month, day and so on. */
  readonly inputs: readonly Input[];
  /** One year for all rows, where no column holds the year. */
  readonly year?: number;
  /** One date for all rows, such as `2026-01-02`, from which `words.occurrence` is measured. It replaces `year`. */
  readonly referenceDate?: string;
}

export function toRecipe({ direction, format, words, inputs, year, referenceDate }: Reading): Recipe {
  const optionWords = Object.values(words).filter((word): word is string => Boolean(word));
  return {
    direction,
    words: direction === 'join' ? optionWords : [format, ...optionWords],
    roles: inputs.map(({ role }) => role),
    year,
    ...(referenceDate === undefined ? {} : { referenceDate }),
  };
}

/** Returns a reading of one column in a format, with no year and no time. */
export function readColumnAs(column: number, format: string, words: OptionWords = {}): Reading {
  return { direction: 'toDate', format, words, inputs: [{ role: 'value', column }] };
}

/** Returns the reading with these words added. A word that is given as `undefined` is removed. */
export function withOptionWords(reading: Reading, words: OptionWords): Reading {
  return { ...reading, words: { ...reading.words, ...words } };
}

const TIME_ROLES: readonly Role[] = ['time', 'hour', 'minute', 'second'];

/** Returns the inputs that give the time of day: one time column, or an hour, a minute and perhaps a second. */
export function getTimeInputs({ inputs }: Pick<Reading, 'inputs'>): Input[] {
  return inputs.filter(({ role }) => TIME_ROLES.includes(role));
}

/** Returns the reading with these time columns in place of its own. An empty list removes the time. */
export function withTimeInputs(reading: Reading, timeInputs: readonly Input[], timeUnit?: string): Reading {
  const dateInputs = reading.inputs.filter(({ role }) => !TIME_ROLES.includes(role));
  return withOptionWords({ ...reading, inputs: [...dateInputs, ...timeInputs] }, { timeUnit });
}

/** Returns the format that the values are read in. Ordinary dates have none. */
export function findSourceFormat({ direction, format }: Reading): Format | undefined {
  return direction === 'toDate' ? findFormat(format) : undefined;
}

/** Whether the format needs a year that the reading does not give yet. */
export function lacksYear(reading: Reading): boolean {
  const { year, referenceDate, inputs } = reading;
  const hasYear = year !== undefined || referenceDate !== undefined || inputs.some(({ role }) => role === 'year');
  return !hasYear && findSourceFormat(reading)?.separateYear === 'needed';
}
