// Where a code gets its year. A day such as 355 has no year, and a code such as 4060 has only its last digit.
// The year is typed, or comes from another column, which holds years or dates.
// A draft is the reading (a format, its options and its columns) that the user is working on.
import { MAX_YEAR, isDate, isWrittenDate, type Cell } from '../../core';
import { getColumnCells, type Table } from '../../table';
import { findInputColumn, isInParts, optionalInput, withWords, type Draft, type ReadingOrDraft } from './draft';
import { normalizeTypedText } from './field-errors';

/** A year needs four digits, because someone who types 24 means 2024 and would get the year 24. */
export function readTypedYear(text: string): number | undefined {
  const year = Number(text);
  const hasFourDigits = /^-?\d{4,}$/.test(text.trim());
  return hasFourDigits && Math.abs(year) <= MAX_YEAR ? year : undefined;
}

/** Returns the column that gives a code its year. The year column of a date in parts does not count. */
export function findYearColumn(reading: ReadingOrDraft): number | undefined {
  return isInParts(reading) ? undefined : findInputColumn('year', reading);
}

/** Whether the year comes from a column or from a fixed date, so that none needs to be typed. */
export function hasYearSource(reading: ReadingOrDraft): boolean {
  return findYearColumn(reading) !== undefined || reading.referenceDate !== undefined;
}

/** Sets one year for all rows. It overrules a date that the user typed earlier. */
export function withTypedYear(draft: Draft, year: string): Draft {
  return withWords({ ...draft, year, referenceDate: undefined, typed: undefined }, { occurrence: undefined });
}

function isDateCell(cell: Cell): boolean {
  return isDate(cell) || (typeof cell === 'string' && isWrittenDate(normalizeTypedText(cell)));
}

export function holdsDates(table: Table, column: number): boolean {
  return getColumnCells(table, column).some(isDateCell);
}

/** Whether all the years in a column have at most two digits, so that 24 means 2024 and not the year 24. */
function holdsShortYears(table: Table, column: number): boolean {
  const years = getColumnCells(table, column).filter((cell) => /^\d+$/.test(String(cell)));
  return years.length > 0 && years.every((year) => Number(year) < 100);
}

/** Takes the year from a column, or from the typed year if there is no column. */
export function withYearColumn(draft: Draft, column: number | undefined, table: Table): Draft {
  const [value, ...otherInputs] = draft.inputs.filter(({ role }) => role !== 'year');
  const inputs = [value, ...optionalInput('year', column), ...otherInputs];
  const hasShortYears = column !== undefined && holdsShortYears(table, column);
  const hasDates = column !== undefined && holdsDates(table, column);
  return withWords(
    { ...draft, inputs, referenceDate: undefined },
    { shortYear: hasShortYears ? 'short year' : undefined, occurrence: hasDates ? draft.words.occurrence : undefined },
  );
}
