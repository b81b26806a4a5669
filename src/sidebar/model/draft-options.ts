// Which options make sense for a draft. An option that does not is neither shown nor applied, but the draft keeps it.
// A reading is a format with its options and columns, such as "column B as YYDDD". A draft is a reading that the user
// is still editing. Its `words` are the options as a formula takes them, such as `{ order: 'DMY' }`. The first of its
// `inputs` is the column of values. Its direction is `toDate` (from a code or a count to a date), `toJulian` (the
// reverse) or `join` (from ordinary dates, in several columns or an old calendar, to one Gregorian date). A finding is
// what the detection found in one column, or in a few columns that together hold one date.
import { OPTION_KINDS, type OptionKind } from '../../addon/protocol';
import { findFormat, matchDate, type Cell } from '../../core';
import { findSourceFormat, getColumnCells, getTimeInputs, type Finding, type Table } from '../../table';
import { readsOldStyleDates, readsOrdinaryDates, type Draft } from './draft';
import { normalizeTypedText } from './field-errors';

/** Whether a cell is text such as 5/6/24, in which the day or the month could come first. */
function hasNumericDayAndMonth(cell: Cell): boolean {
  // A date has a `firstNumber` only if the text does not show whether that is the day or the month.
  return typeof cell === 'string' && matchDate(normalizeTypedText(cell))?.fields.firstNumber !== undefined;
}

const resultsByColumnCells = new WeakMap<readonly Cell[], boolean>();

/**
 * The result is remembered, because this reads every cell of the column and is asked several times for each key press.
 */
function holdsNumericDayAndMonth(cells: readonly Cell[]): boolean {
  const result = resultsByColumnCells.get(cells) ?? cells.some(hasNumericDayAndMonth);
  resultsByColumnCells.set(cells, result);
  return result;
}

/**
 * Whether to offer the option for the order of day and month: it is set already, or the column has text such as 5/6/24.
 */
function needsDayOrder(draft: Draft, table: Table): boolean {
  const readsWrittenDates = readsOrdinaryDates(draft) || readsOldStyleDates(draft);
  if (!readsWrittenDates) return false;
  return Boolean(draft.words.order) || holdsNumericDayAndMonth(getColumnCells(table, draft.inputs[0].column));
}

/**
 * A time zone or a time scale such as TT changes a result only if a code or a count is converted with a time of day.
 */
function involvesTimeOfDay(draft: Draft): boolean {
  if (draft.direction === 'join') return false;
  const hasTimeColumn = draft.direction === 'toDate' && getTimeInputs(draft).length > 0;
  const formatHoldsTime = !findFormat(draft.format)?.wholeDay;
  return hasTimeColumn || formatHoldsTime;
}

/**
 * Lists the options that "More options" shows for a draft. There are none until it has a format, unless it only joins
 * dates.
 */
export function listApplicableOptionKinds(draft: Draft, table: Table): OptionKind[] {
  if (draft.direction !== 'join' && !findFormat(draft.format)) return [];
  const applies: Record<OptionKind, boolean> = {
    zone: involvesTimeOfDay(draft),
    scale: involvesTimeOfDay(draft),
    calendar: true,
    order: needsDayOrder(draft, table),
    result: draft.direction === 'toDate',
  };
  return OPTION_KINDS.filter((kind) => applies[kind]);
}

/**
 * Astronomers correct some Julian Dates for the time that a star's light takes to reach us, and undoing that needs the
 * star's position. Returns the format to use once a position is given, or undefined if the draft takes none.
 * Under the header "BJD-2450000", a column that is read as `JD-2450000` without a position is `BJD-2450000` with one.
 */
export function findFormatForPosition({ direction, format }: Draft, { lightTime }: Finding): string | undefined {
  if (direction === 'join') return undefined;
  const takesPosition = findFormat(format)?.starPosition !== undefined;
  if (takesPosition) return format;
  if (direction !== 'toDate' || !lightTime) return undefined;
  // `lightTime` is the correction that the header names, such as `HJD` or `BJD`. Its first letter turns `JD` into that.
  const correctedFormat = lightTime.charAt(0) + format;
  return findFormat(correctedFormat)?.starPosition === 'needed' ? correctedFormat : undefined;
}

/** The option for records whose year starts on 25 March, which is called Lady Day. */
export const LADY_DAY = 'lady day';

/** The option `at 3` says that a code starts at the third character of a longer text. */
const CODE_START_PREFIX = 'at ';

/** Returns the number of the character at which the code starts, as it was typed, or empty text if it is not set. */
export function getCodeStart({ words }: Pick<Draft, 'words'>): string {
  return words.at?.slice(CODE_START_PREFIX.length) ?? '';
}

/** Turns the typed `3` into the option `at 3`. An empty field gives no option. */
export function toCodeStartOption(typed: string): string | undefined {
  return typed.trim() ? CODE_START_PREFIX + typed.trim() : undefined;
}

/** Whether a code may be only a part of its cell: its start is set already, or some value is longer than the code. */
export function mayHoldCodeInText(draft: Draft, table: Table): boolean {
  // Only a code has a layout, which is spelled with one character for each of the code's, as in `YY-DDD`.
  const layout = findSourceFormat(draft)?.layout;
  if (!layout) return false;
  if (draft.words.at !== undefined) return true;
  return getColumnCells(table, draft.inputs[0].column).some((cell) => {
    const withoutFraction = typeof cell === 'number' ? Math.trunc(cell) : cell;
    return String(withoutFraction).length > layout.spelling.length;
  });
}
