// Names for columns and tables, as the user sees them. Columns are given as numbers, where 1 is column A.
import { columnLetter, type Table } from '../../table';

/** A longer list of letters would push the Convert button out of view. */
const MAX_LETTERS_NAMED = 6;

/** For example "B", "B and D" or "B, D and F". */
export function joinWithAnd(names: readonly string[]): string {
  if (names.length <= 1) return names.join('');
  return `${names.slice(0, -1).join(', ')} and ${names[names.length - 1]}`;
}

/** For example "C", "A and C", "A to F" for neighbouring columns, or "A, C, E, G, I and 4 more" for a long list. */
export function listColumnLetters(columns: readonly number[]): string {
  const sorted = [...new Set(columns)].sort((left, right) => left - right);
  const letters = sorted.map(columnLetter);
  const areNeighbours = sorted[sorted.length - 1] - sorted[0] === sorted.length - 1;
  if (areNeighbours && letters.length > 2) return `${letters[0]} to ${letters[letters.length - 1]}`;
  if (letters.length <= MAX_LETTERS_NAMED) return joinWithAnd(letters);
  const named = letters.slice(0, MAX_LETTERS_NAMED - 1);
  return joinWithAnd([...named, `${letters.length - named.length} more`]);
}

/** For example "column C" or "columns A to C". */
export function nameColumns(columns: readonly number[]): string {
  return `${columns.length === 1 ? 'column' : 'columns'} ${listColumnLetters(columns)}`;
}

/** Returns the headers of some columns, such as "Year, Month, Day". The text is empty if they have none. */
export function listHeaders(table: Table, columns: readonly number[]): string {
  const withHeader = table.columns.filter(({ column, header }) => header && columns.includes(column));
  return withHeader.map(({ header }) => header).join(', ');
}

/**
 * Says where a table's data is: "Rows 2 to 9", or "A2:C9" if another table stands beside it. `extentColumns` are the
 * columns that belong to the table, and `window.columns` are all that were read from the sheet.
 */
export function describeTablePosition({ data, columns, extentColumns, window }: Table): string {
  const spansWholeWidth = extentColumns.first <= window.columns.first && extentColumns.last >= window.columns.last;
  if (spansWholeWidth) return data.first === data.last ? `Row ${data.first}` : `Rows ${data.first} to ${data.last}`;
  const firstLetter = columnLetter(columns[0].column);
  const lastLetter = columnLetter(columns[columns.length - 1].column);
  return `${firstLetter}${data.first}:${lastLetter}${data.last}`;
}
