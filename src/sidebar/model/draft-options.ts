// Which options make sense for a draft. An option that does not is neither shown nor applied, but the draft keeps it.
// A draft is the reading (a format, its options and its columns) that the user is working on.
import { OPTION_KINDS, type OptionKind } from '../../addon/protocol';
import { findFormat, matchDate, type Cell } from '../../core';
import { getColumnCells, getTimeInputs, type Finding, type Table } from '../../table';
import { readsOrdinaryDates, findSourceFormat, usesJulianCalendar, type Draft } from './draft';
import { normalizeTypedText } from './field-errors';

/** Whether a cell is text such as 5/6/24, in which the day or the month could come first. */
function hasNumericDayAndMonth(cell: Cell): boolean {
  return typeof cell === 'string' && matchDate(normalizeTypedText(cell))?.fields.firstNumber !== undefined;
}

const resultsByColumnCells = new WeakMap<readonly Cell[], boolean>();

/** The result is remembered, because this reads every cell of the column and is asked several times for each key press. */
function holdsNumericDayAndMonth(cells: readonly Cell[]): boolean {
  const result = resultsByColumnCells.get(cells) ?? cells.some(hasNumericDayAndMonth);
  resultsByColumnCells.set(cells, result);
  return result;
}

function needsDayOrder(draft: Draft, table: Table): boolean {
  const readsWrittenDates = readsOrdinaryDates(draft) || findSourceFormat(draft)?.isOldStyle === true;
  if (!readsWrittenDates) return false;
  return Boolean(draft.words.order) || holdsNumericDayAndMonth(getColumnCells(table, draft.inputs[0].column));
}

/** A time zone or a time scale changes a result only if the conversion has a time of day. */
function involvesTimeOfDay(draft: Draft): boolean {
  if (draft.direction === 'join') return false;
  const hasTimeColumn = draft.direction === 'toDate' && getTimeInputs(draft).length > 0;
  return hasTimeColumn || !findFormat(draft.format)?.wholeDay;
}

export function applicableOptionKinds(draft: Draft, table: Table): OptionKind[] {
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
  if (findFormat(format)?.starPosition) return format;
  if (direction !== 'toDate' || !lightTime) return undefined;
  const correctedFormat = lightTime.charAt(0) + format;
  return findFormat(correctedFormat)?.starPosition === 'needed' ? correctedFormat : undefined;
}

/** The option for records whose year starts on 25 March, which is called Lady Day. */
export const LADY_DAY = 'lady day';

/** Only written dates in the Julian calendar can have years that start on 25 March. */
export function allowsLadyDay(draft: Draft): boolean {
  if (draft.words.ladyDay || findSourceFormat(draft)?.isOldStyle) return true;
  return readsOrdinaryDates(draft) && usesJulianCalendar(draft);
}

/** The option `at 3` says that a code starts at the third character of a longer text. */
const CODE_START_PREFIX = 'at ';

/** Returns the number of the character at which the code starts, as it was typed. */
export function getCodeStart({ words }: Pick<Draft, 'words'>): string {
  return words.at?.slice(CODE_START_PREFIX.length) ?? '';
}

export function toCodeStartWord(typed: string): string | undefined {
  return typed.trim() ? CODE_START_PREFIX + typed.trim() : undefined;
}

/** Whether a code may be only a part of its cell, because some value has more characters than the code. */
export function mayHoldCodeInText(draft: Draft, table: Table): boolean {
  const layout = findSourceFormat(draft)?.layout;
  if (!layout) return false;
  if (draft.words.at !== undefined) return true;
  return getColumnCells(table, draft.inputs[0].column).some((cell) => {
    const withoutFraction = typeof cell === 'number' ? Math.trunc(cell) : cell;
    return String(withoutFraction).length > layout.spelling.length;
  });
}
