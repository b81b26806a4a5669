// A reading is one way to interpret some columns as dates: a format, its options and the columns that it reads.
import type { Purpose, Recipe, Role } from './recipe';

export interface Input {
  readonly role: Role;
  readonly column: number;
}

/** Option words by kind, so that one kind can be changed without reading the others. */
export interface OptionWords {
  /** `hhmm`, `hhmmss`, `hours` or `seconds`. Absent beside time cells and time text. */
  readonly timeUnit?: string;
  readonly shortYear?: string;
  readonly rollover?: string;
  readonly ladyDay?: string;
  readonly at?: string;
  readonly position?: string;
  readonly zone?: string;
  readonly calendar?: string;
  readonly scale?: string;
  readonly order?: string;
  readonly result?: string;
}

/** One way to take some columns as a date. */
export interface Reading {
  /** For ordinary dates, `join` if they are in parts and otherwise `toJulian`. The user may change it. */
  readonly direction: Purpose;
  /** The format's word. For ordinary dates it is `JD`, and `join` does not use it. */
  readonly format: string;
  readonly words: OptionWords;
  /** In the order of the formula's arguments: value, year, and a time or its parts; or year, month, day and so on. */
  readonly inputs: readonly Input[];
  /** A year that no column holds: proposed from a title, or typed. */
  readonly year?: number;
}

export function toRecipe({ direction, format, words, inputs, year }: Reading): Recipe {
  const options = Object.values(words).filter((word): word is string => Boolean(word));
  return {
    direction,
    words: direction === 'join' ? options : [format, ...options],
    roles: inputs.map(({ role }) => role),
    year,
  };
}
