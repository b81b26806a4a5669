// A reading is one way to interpret some columns as dates: a format, its options and the columns that it reads. An
// example is "column B is a day of the year, and column A has its year".
// The sidebar finds and edits readings. Before a reading is converted, it is turned into a recipe, which has the
// options as a plain list and no column numbers. An option word is a quoted argument of a formula, such as "MJD" or
// "Europe/Paris".
// A reading's direction is `toDate` for Julian values. Ordinary dates have `toJulian`, or `join` to become one date
// cell.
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
  /** `short year`, which reads the years 0 to 99 in a year column as 1950 to 2049. */
  readonly shortYear?: string;
  /**
   * `nearest`, `on or before` or `on or after`. It needs a date in place of the year: a column of dates with the role
   * `year`, or `Reading.referenceDate`.
   */
  readonly occurrence?: string;
  /** `rollover`, which reads a day such as 367 as a day of the next year. */
  readonly rollover?: string;
  /** `lady day`, for old records whose year starts on 25 March. */
  readonly ladyDay?: string;
  /** Where a code starts inside longer text, such as `at 7`. */
  readonly at?: string;
  /** The position of a star in the sky, for the formats that correct for the travel time of its light. */
  readonly position?: string;
  /** A time zone, such as `Europe/Paris`, `+05:30` or `local`. */
  readonly zone?: string;
  /** A calendar, such as `british` or `mixed 1918-02-14`. */
  readonly calendar?: string;
  /** The time scale of the Julian values, such as `TT`, which is about a minute ahead of UTC. */
  readonly scale?: string;
  /** `DMY` or `MDY`: whether the day or the month comes first in a written date. */
  readonly order?: string;
  /** What a date becomes: `date`, `iso`, `text`, `serial` or `parts`. */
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

/** Returns the recipe of a reading. Its list of option words starts with the format, except that `join` has none. */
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
export function readColumnAs(column: number, formatWord: string, optionWords: OptionWords = {}): Reading {
  return { direction: 'toDate', format: formatWord, words: optionWords, inputs: [{ role: 'value', column }] };
}

/** Returns the reading with these options added or replaced. An option that is given as `undefined` is removed. */
export function withOptionWords(reading: Reading, optionWords: OptionWords): Reading {
  return { ...reading, words: { ...reading.words, ...optionWords } };
}

/**
 * Changes a reading of ordinary dates so that it writes them in this format. The options that would shift their times
 * are removed: the time zone, the time scale and a star's position.
 */
export function writeUnshifted(reading: Reading, formatWord: string): Reading {
  const unshifted = withOptionWords(reading, { zone: undefined, scale: undefined, position: undefined });
  return { ...unshifted, direction: 'toJulian', format: formatWord };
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
export function findSourceFormat({ direction, format }: Pick<Reading, 'direction' | 'format'>): Format | undefined {
  return direction === 'toDate' ? findFormat(format) : undefined;
}

/** Whether the format needs a year that the reading does not give yet. */
export function lacksYear(reading: Reading): boolean {
  const { year, referenceDate, inputs } = reading;
  const hasYear = year !== undefined || referenceDate !== undefined || inputs.some(({ role }) => role === 'year');
  // DOY and YDDD need a year. For YYDDD it is optional, because it only changes the century.
  return !hasYear && findSourceFormat(reading)?.separateYear === 'needed';
}
