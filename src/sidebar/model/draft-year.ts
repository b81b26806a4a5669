// Where a code gets its year. A day such as 355 has no year, and a code such as 4060 has only its last digit.
// The year is typed, or comes from another column, which holds years or dates.
// A reading is a format with its options and columns, such as "column B as YYDDD". A draft is a reading that the user
// is still editing. Its `inputs` are the columns that it reads, each with a role such as `value`, `year` or `time`. Its
// `words` are the options as a formula takes them, such as `{ order: 'DMY' }`. With an `occurrence` option such as
// `nearest`, a day takes the year that puts it near a date: that in the year column, or the one fixed `referenceDate`.
import { MAX_YEAR, isDate, isWrittenDate, type Cell } from '../../core';
import { getColumnCells, type Table } from '../../table';
import { findInputColumn, isInParts, optionalInput, withOptions, type Draft, type ReadingOrDraft } from './draft';
import { normalizeTypedText } from './field-errors';

/**
 * Returns undefined unless the text is a year of at least four digits. Someone who types 24 means 2024, and not the
 * year 24.
 */
export function readTypedYear(text: string): number | undefined {
  const year = Number(text);
  const hasFourDigits = /^-?\d{4,}$/.test(text.trim());
  return hasFourDigits && Math.abs(year) <= MAX_YEAR ? year : undefined;
}

/** Returns the column that gives a code its year. It is undefined for a date in a year, a month and a day column. */
export function findYearColumn(reading: ReadingOrDraft): number | undefined {
  return isInParts(reading) ? undefined : findInputColumn('year', reading);
}

/** Whether the year comes from a column or from a fixed date, so that none needs to be typed. */
export function hasYearSource(reading: ReadingOrDraft): boolean {
  return findYearColumn(reading) !== undefined || reading.referenceDate !== undefined;
}

/** Sets one year for all rows. It overrules a date that the user typed earlier. */
export function withTypedYear(draft: Draft, year: string): Draft {
  return withOptions({ ...draft, year, referenceDate: undefined, typed: undefined }, { occurrence: undefined });
}

function isDateCell(cell: Cell): boolean {
  return isDate(cell) || (typeof cell === 'string' && isWrittenDate(normalizeTypedText(cell)));
}

/** Whether at least one cell of the column is a date, as a date cell or as text. */
export function holdsDates(table: Table, column: number): boolean {
  return getColumnCells(table, column).some(isDateCell);
}

/** Whether a column has whole numbers and all are below 100, so that 24 means 2024 and not the year 24. */
function holdsShortYears(table: Table, column: number): boolean {
  const years = getColumnCells(table, column).filter((cell) => /^\d+$/.test(String(cell)));
  return years.length > 0 && years.every((year) => Number(year) < 100);
}

/** Takes the year from a column, or from the typed year if there is no column. */
export function withYearColumn(draft: Draft, column: number | undefined, table: Table): Draft {
  // The inputs are in the order of the formula's arguments, where the year comes right after the value.
  const [value, ...otherInputs] = draft.inputs.filter(({ role }) => role !== 'year');
  const inputs = [value, ...optionalInput('year', column), ...otherInputs];
  const hasShortYears = column !== undefined && holdsShortYears(table, column);
  const hasDates = column !== undefined && holdsDates(table, column);
  // The option `short year` makes a formula read 24 in the year column as 2024.
  const shortYear = hasShortYears ? 'short year' : undefined;
  const occurrence = hasDates ? draft.words.occurrence : undefined;
  return withOptions({ ...draft, inputs, referenceDate: undefined }, { shortYear, occurrence });
}
