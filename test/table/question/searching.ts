// Helpers for the tests of the search, which finds the readings of a column from dates that the user knows.
import { readKnownDate, searchReadings } from '../../../src/table';
import { listDates, readScope, toColumnNumber, writeShortFormula } from '../../support/tables';

/** Searches the first table. Each example is written as `B2=2024-02-29`, and all must be in one column. */
export function search(table, examples, { zoneName = undefined, currentReading = undefined } = {}) {
  const scope = readScope(table, zoneName);
  const parsedExamples = examples.map((example) => {
    const [cell, date] = example.split('=');
    return { row: Number(cell.slice(1)), date: readKnownDate(date, 'en_US') };
  });
  return searchReadings(scope, toColumnNumber(examples[0]), parsedExamples, currentReading).map((fitting) => ({
    ...fitting,
    formula: writeShortFormula(fitting.reading),
    dates: listDates(fitting.reading, scope.table, scope.host),
  }));
}

export const findBestFormula = (table, ...examples) => search(table, examples)[0]?.formula;
export const findBestDates = (table, ...examples) => search(table, examples)[0]?.dates;
