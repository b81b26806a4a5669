// Writes what was found in one table as text for a person: each column's verdict, its readings and the reasons.
// A verdict is a state (`sure`, `asks` or `none`) and the rule that decided it. A reading is a format with its options,
// shown as its formula. An example is a cell whose date the user has given.
import { columnLetter, columnRange, explainTable, type Table } from '../../src/table';
import type { ColumnResult, ReadingResult } from './column-results';
import { writeExplanation } from './explanation';

const COLUMN_INDENT = '  ';
const DETAIL_INDENT = '      ';

/**
 * Returns the first and the last date of a reading, and how many rows gave none. A reading without a year has no
 * results.
 */
function summarizeResults({ results }: ReadingResult): string {
  if (!results) return 'needs a year';
  const dates = results.filter((date) => date !== null);
  if (dates.length === 0) return 'no dates';
  const ends = `first ${dates[0]}, last ${dates[dates.length - 1]}`;
  const missingCount = results.length - dates.length;
  return missingCount > 0 ? `${ends}, ${missingCount} blank or failed` : ends;
}

function describeReading(reading: ReadingResult): string {
  const line = `${reading.formula}  ${summarizeResults(reading)}`;
  // A count of days from a start that was calculated from the examples fits them even if they were mistyped.
  return reading.workedOutStart ? `${line}. The start was only worked out, so check another row.` : line;
}

function describeVerdict({ column, header, rows, state, rule, reason }: ColumnResult): string {
  return `${columnRange(column, ...rows)} ${JSON.stringify(header)}: ${state}, by the rule "${rule}". ${reason}`;
}

function describeSearch({ readings }: ColumnResult, examples: readonly string[]): string[] {
  const cells = examples.join(' and ');
  if (readings.length === 0) return [`No reading fits ${cells}.`];
  return [`These readings fit ${cells}, the best first:`, ...readings.map(describeReading)];
}

/** Returns one line for each rule that found no dates, with the columns that it decided. */
function summarizeOtherColumns(results: readonly ColumnResult[]): string[] {
  const rules = new Set(results.map(({ rule }) => rule));
  return Array.from(rules, (rule) => {
    const letters = results.filter((result) => result.rule === rule).map(({ column }) => columnLetter(column));
    return `No date of their own: ${letters.join(', ')}, by the rule "${rule}"`;
  });
}

/**
 * Returns the lines of a table's report. Columns without dates get only a summary, unless they have an example or
 * `explainsAllColumns` is true.
 */
export function writeTableReport(
  table: Table,
  results: readonly ColumnResult[],
  explainsAllColumns: boolean,
): string[] {
  const explanations = explainTable(table);
  function listDetails(result: ColumnResult): string[] {
    if (result.examples) return describeSearch(result, result.examples);
    const explanation = explanations.find(({ column }) => column === result.column);
    return [...result.readings.map(describeReading), ...(explanation ? writeExplanation(explanation, table) : [])];
  }

  const isShown = ({ state, examples }: ColumnResult): boolean =>
    explainsAllColumns || state !== 'none' || examples !== undefined;
  const lines = [` Rows ${table.data.first} to ${table.data.last}`];
  for (const result of results.filter(isShown)) {
    lines.push(COLUMN_INDENT + describeVerdict(result));
    lines.push(...listDetails(result).map((line) => DETAIL_INDENT + line));
  }
  const otherResults = results.filter((result) => !isShown(result));
  return [...lines, ...summarizeOtherColumns(otherResults).map((line) => COLUMN_INDENT + line)];
}
