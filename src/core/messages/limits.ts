// The limits of what can be converted. They are here because the messages quote them.

/** Years from minus this to plus this are supported. */
export const MAX_YEAR = 99_999;
/** Longer text is refused before any regular expression runs on it. */
export const MAX_TEXT_LENGTH = 200;
/** The most cells that one formula converts. */
export const MAX_CELLS = 2_000_000;
/** The most characters in a layout such as `YYYY.DDD.HH:MM`. */
export const MAX_LAYOUT_LENGTH = 60;
/** Sheets keeps this many digits of a number, so a code cannot be read from any digit after them. */
export const SIGNIFICANT_DIGITS = 15;
