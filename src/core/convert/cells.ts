// The types of what a formula receives and returns, and the tests that tell one kind of cell from another.
import { SIGNIFICANT_DIGITS } from '../messages/limits';
import type { Zone } from '../time/zone';

/** One cell as Sheets passes it. A date cell and a time cell both arrive as a `Date`. */
export type Cell = number | string | boolean | Date | null | undefined;
/** A range, as rows of cells. */
export type Grid = readonly (readonly Cell[])[];
export type Argument = Cell | Grid;
/** What a conversion puts into one cell. */
export type Value = number | string | Date;

/** In a range of results, a cell that failed shows this text and then the message. */
export const ERROR_PREFIX = '#ERROR: ';

/**
 * The time zones that a conversion needs from its surroundings.
 * They are slow to get, so each is asked for only when needed.
 */
export interface Host {
  /** The zone in which a `Date` shows the same clock time as its cell. */
  cellZone(): Zone;
  /** The zone that the option word `local` means. */
  localZone(): Zone;
  /** Returns undefined if there is no zone of this name. */
  namedZone(name: string): Zone | undefined;
}

const SPACE_CODE = 32;
const DELETE_CODE = 127;
const ONLY_INVISIBLE_CHARACTERS = /^[\s\u200b]*$/;
const ERROR_TEXT = /^#(?:ERROR: |(?:N\/A|NAME\?|(?:REF|VALUE|DIV\/0|NUM|NULL|ERROR|SPILL|CALC)!)$)/;

export function isGrid(argument: Argument): argument is Grid {
  return Array.isArray(argument);
}

/** This does not use `instanceof`, which is false for a `Date` that was made in another JavaScript context. */
export function isDate(cell: unknown): cell is Date {
  return typeof cell === 'object' && cell !== null && typeof (cell as Date).getTime === 'function';
}

/** Whether a cell is empty or holds only spaces. A range is never blank. */
export function isBlank(cell: Argument): boolean {
  if (typeof cell !== 'string') return cell === undefined || cell === null;
  if (cell === '') return true;
  // Most text starts with a visible ASCII character, and testing for that is much faster than the pattern.
  const firstCode = cell.charCodeAt(0);
  if (firstCode > SPACE_CODE && firstCode < DELETE_CODE) return false;
  return ONLY_INVISIBLE_CHARACTERS.test(cell);
}

/** Whether a cell holds an error of Sheets, such as `#N/A`, or the text that our functions put in a failed cell. */
export function isErrorText(cell: Argument): cell is `#${string}` {
  return typeof cell === 'string' && cell[0] === '#' && ERROR_TEXT.test(cell);
}

/**
 * Writes a positive number as text, but only its first 15 digits if it has more before its decimal point. Sheets has
 * not kept the others, so a code must not be read from them.
 */
export function writeReliableDigits(value: number): string {
  const text = String(value);
  return value < 10 ** SIGNIFICANT_DIGITS ? text : text.slice(0, SIGNIFICANT_DIGITS);
}
