// Writes the plain formula for a whole column, as a template in which `{0}`, `{1}` and so on stand for one row's cells.
// It first checks a sample of rows, and gives no template if the formula would disagree with the add-on on any of them.
// A "plain formula" has only built-in functions, and "the add-on" is JULIANDATE or GREGORIANDATE (`toDate`). A "role"
// says what a column holds, such as `value`, `year` or `time`. cell-rules.ts explains each rule.
import { Refusal, attempt, isDate, isErrorText, type Cell } from '../core';
import {
  DATE_RULE,
  DAY_FRACTION_RULE,
  REFERENCE_DATE_RULE,
  TIME_CELL_RULE,
  YEAR_OF_DATE_RULE,
  createJulianValueRule,
  createNumberRule,
  createYearRule,
  type CellRule,
} from './cell-rules';
import { HOST_WITHOUT_LOCAL_ZONE, resolveSettings, type Conversion, type Settings } from './conversion';
import { unsupportedCells } from './messages';
import type { Notation } from './notation';
import { writePlainFormula } from './write';

/** One of the sampled rows. */
export interface SeenRow {
  /** There is one cell for each role of the conversion. A `Date` has the time that its cell shows as its UTC time. */
  readonly cells: readonly Cell[];
  /** The add-on refuses this row, so the formula only has to fail too. */
  readonly isRefused: boolean;
}

interface InputColumn {
  /** What the column holds, such as `value`, `year` or `time`. */
  readonly role: string;
  readonly hasDateCells: boolean;
}

/**
 * Describes each column. One cell after a year, a month and a day is the hour, unless the column has time cells, or an
 * option such as `hhmm` gives its unit.
 */
function describeColumns(conversion: Conversion, rows: readonly SeenRow[], { options }: Settings): InputColumn[] {
  const { direction, roles } = conversion;
  return roles.map((role, index) => {
    const hasDateCells = rows.some(({ cells }) => isDate(cells[index]));
    const isOnlyCellAfterParts = direction !== 'toDate' && index === 3 && roles.length === 4;
    if (!isOnlyCellAfterParts) return { role, hasDateCells };
    return { role: hasDateCells || options.timeUnit ? 'time' : 'hour', hasDateCells };
  });
}

/** Chooses the rule that says which cells of a column the formula can be trusted with. */
function chooseCellRule(
  { role, hasDateCells }: InputColumn,
  { direction, roles }: Conversion,
  settings: Settings,
  decimalMark: Notation['decimalMark'],
): CellRule {
  const { arithmetic, options } = settings;
  const isToDate = direction === 'toDate';
  if (role === 'value') return isToDate ? createJulianValueRule(decimalMark, settings) : DATE_RULE;
  // With an option such as `nearest`, the year column holds the date from which to search.
  if (role === 'year' && options.occurrence) return REFERENCE_DATE_RULE;
  if (role === 'year') {
    // The function YEAR cannot give the water year of a date.
    const usesCalendarYears = arithmetic.kind !== 'yearDay' || arithmetic.daysEarly === 0;
    if (isToDate && hasDateCells && usesCalendarYears) return YEAR_OF_DATE_RULE;
    return createYearRule(decimalMark, options.shortYear);
  }
  // After a whole value, a plain number is a fraction of a day. After a year, a month and a day, it would be the hour.
  if (role === 'time' && !options.timeUnit) return roles[0] === 'value' ? DAY_FRACTION_RULE : TIME_CELL_RULE;
  // The formula for GREGORIANDATE accepts only a whole hour.
  if (role === 'hour' && isToDate) return createNumberRule(decimalMark, Number.isInteger);
  const endsInSeconds = role === 'second' || (role === 'time' && options.timeUnit === 'hhmmss');
  const isNotLeapSecond = (value: number): boolean => value % 100 < 60;
  return endsInSeconds ? createNumberRule(decimalMark, isNotLeapSecond) : createNumberRule(decimalMark);
}

/**
 * Whether the formula takes a cell for a blank. A cell of spaces counts as one where it holds a whole value or a whole
 * time, but not where it holds one of their parts.
 */
function countsAsBlank(cell: Cell, role: string): boolean {
  const mayHoldSpaces = role === 'value' || role === 'time';
  return cell === '' || (mayHoldSpaces && typeof cell === 'string' && /^ +$/.test(cell));
}

/**
 * Throws a refusal if the formula could treat this cell differently from the add-on. In a row that the add-on refuses,
 * the formula must fail too. In any other row, it must read the cell in the same way.
 */
function checkCell(cell: Cell, rule: CellRule, isRowRefused: boolean): void {
  if (cell === undefined || cell === null || isErrorText(cell)) return;
  if (typeof cell === 'boolean') throw unsupportedCells.form(cell, HOST_WITHOUT_LOCAL_ZONE);
  if (isDate(cell)) {
    if (!rule.readsDateCell?.(cell)) throw unsupportedCells.dateCell();
    return;
  }
  const agrees = isRowRefused ? !rule.mayWronglyAccept(cell) : rule.readsCorrectly(cell);
  if (agrees) return;
  if (rule.needsDateCells && typeof cell === 'number') throw unsupportedCells.dateCell();
  throw unsupportedCells.form(cell, HOST_WITHOUT_LOCAL_ZONE);
}

/**
 * Returns the template with its `=`, or a refusal that says why there is none. The template has semicolons and no
 * decimal marks, so it is valid in every locale. `decimalMark` is the mark with which the spreadsheet reads a number
 * stored as text.
 */
export function writePlainTemplate(
  conversion: Conversion,
  rows: readonly SeenRow[],
  decimalMark: Notation['decimalMark'],
): string | Refusal {
  return attempt(() => {
    const settings = resolveSettings(conversion);
    const columns = describeColumns(conversion, rows, settings);
    const rules = columns.map((column) => chooseCellRule(column, conversion, settings, decimalMark));
    const roles = columns.map(({ role }) => role);
    const placeholders = rules.map((rule, index) => (rule === YEAR_OF_DATE_RULE ? `YEAR({${index}})` : `{${index}}`));
    const template = writePlainFormula({ ...conversion, roles }, placeholders, { separator: ';' });
    if (template instanceof Refusal) return template;

    for (const { cells, isRefused } of rows) {
      rules.forEach((rule, index) => {
        if (!countsAsBlank(cells[index], roles[index])) checkCell(cells[index], rule, isRefused);
      });
    }
    return template;
  });
}
