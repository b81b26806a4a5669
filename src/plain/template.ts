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

/** The year, the month and the day have the indexes 0 to 2. */
const INDEX_AFTER_DATE_PARTS = 3;

/**
 * Describes each column. One cell after a year, a month and a day is the hour, unless the column has time cells, or an
 * option such as `hhmm` gives its unit.
 */
function describeColumns(conversion: Conversion, rows: readonly SeenRow[], { options }: Settings): InputColumn[] {
  const { direction, roles } = conversion;
  return roles.map((role, index) => {
    const hasDateCells = rows.some(({ cells }) => isDate(cells[index]));
    const isLastColumn = index === roles.length - 1;
    const isOnlyCellAfterParts = direction !== 'toDate' && index === INDEX_AFTER_DATE_PARTS && isLastColumn;
    if (!isOnlyCellAfterParts) return { role, hasDateCells };
    return { role: hasDateCells || options.timeUnit ? 'time' : 'hour', hasDateCells };
  });
}

/** Chooses the rule for the column of years, which may hold dates in place of numbers. */
function chooseYearRule(
  { hasDateCells }: InputColumn,
  { direction }: Conversion,
  { arithmetic, options }: Settings,
  decimalMark: Notation['decimalMark'],
): CellRule {
  // With an option such as `nearest`, the year column holds the date from which to search.
  if (options.occurrence) return REFERENCE_DATE_RULE;
  // Only GREGORIANDATE takes a date for a year. The function YEAR is wrong for a water year, which starts early.
  const startsBeforeJanuary = arithmetic.kind === 'yearDay' && arithmetic.daysEarly !== 0;
  const canUseYearOfDate = direction === 'toDate' && !startsBeforeJanuary;
  return hasDateCells && canUseYearOfDate ? YEAR_OF_DATE_RULE : createYearRule(decimalMark, options.shortYear);
}

/** Tells whether a second, or the end of an hhmmss number, is below 60. The formula cannot follow a leap second. */
function isNotLeapSecond(value: number): boolean {
  return value % 100 < 60;
}

/** Chooses the rule that says which cells of a column the formula can be trusted with. */
function chooseCellRule(
  column: InputColumn,
  conversion: Conversion,
  settings: Settings,
  decimalMark: Notation['decimalMark'],
): CellRule {
  const { timeUnit } = settings.options;
  const isToDate = conversion.direction === 'toDate';
  switch (column.role) {
    case 'value':
      return isToDate ? createJulianValueRule(decimalMark, settings) : DATE_RULE;
    case 'year':
      return chooseYearRule(column, conversion, settings, decimalMark);
    case 'time': {
      if (timeUnit === 'hhmmss') return createNumberRule(decimalMark, isNotLeapSecond);
      if (timeUnit) return createNumberRule(decimalMark);
      // After a year, a month and a day, a plain number would be the hour. Otherwise it is a fraction of a day.
      const followsDateParts = conversion.roles[0] !== 'value';
      return followsDateParts ? TIME_CELL_RULE : DAY_FRACTION_RULE;
    }
    case 'hour':
      // The formula for GREGORIANDATE accepts only a whole hour.
      return isToDate ? createNumberRule(decimalMark, Number.isInteger) : createNumberRule(decimalMark);
    case 'second':
      return createNumberRule(decimalMark, isNotLeapSecond);
    default:
      // This is a month, a day or a minute.
      return createNumberRule(decimalMark);
  }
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
  // A missing cell has nothing to compare, and an error such as #N/A gives no date in either case.
  if (cell === undefined || cell === null || isErrorText(cell)) return;
  // Arithmetic in a formula would take TRUE for 1 and FALSE for 0.
  if (typeof cell === 'boolean') throw unsupportedCells.form(cell, HOST_WITHOUT_LOCAL_ZONE);
  if (isDate(cell)) {
    if (!rule.readsDateCell?.(cell)) throw unsupportedCells.dateCell();
    return;
  }
  const agrees = isRowRefused ? !rule.mayWronglyAccept(cell) : rule.readsCorrectly(cell);
  if (agrees) return;
  // The cell is refused in either case. A plain number among date cells gets the message about date cells.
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
