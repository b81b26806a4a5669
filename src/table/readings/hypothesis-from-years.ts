// Forms a hypothesis about a column from a column of years beside it: in one format, every date falls in the year that
// the other column gives for that row.
import type { ColumnEvidence, TableEvidence } from '../evidence/evidence';
import { holdsFullYears, holdsMonths } from '../evidence/value-tests';
import { columnLetter } from '../sheet/a1';
import { MIN_CONVINCING_COUNT } from './format-fit';
import type { Hypothesis } from './hypothesis';
import { measureScoreLead, type ScoredFit } from './rank-formats';
import { countDistinctMonths, estimateYear, serialToDate } from './serial-numbers';

/** A date lies within half a year of the middle of its year. The rest allows for the error of `estimateYear`. */
const MAX_YEARS_FROM_MIDDLE = 0.51;

function mayHoldYears(column: ColumnEvidence): boolean {
  return column.datePart === 'year' || (column.headerHint !== 'notDate' && holdsFullYears(column.values));
}

/** Whether all the sample dates fall in the years of `yearColumn`, and cover enough different years or months to rule out chance. */
function agreesWithYears(
  fit: ScoredFit,
  sampleRows: readonly number[],
  yearColumn: ColumnEvidence,
  table: TableEvidence,
): boolean {
  if (!fit.format.possibleYears) return false;
  const isInItsYear = (day: number, index: number): boolean => {
    const middleOfYear = yearColumn.values.getYear(sampleRows[index]) + 0.5;
    return Math.abs(estimateYear(day) - middleOfYear) < MAX_YEARS_FROM_MIDDLE;
  };
  if (!fit.sampleDays.every(isInItsYear)) return false;

  // Different months count too, if a column of months follows the years and agrees as well.
  const dates = fit.sampleDays.map(serialToDate);
  const monthColumn = table.columns.find(
    (other) => other.position === yearColumn.position + 1 && holdsMonths(other.values),
  );
  const agreesWithMonths = dates.every(({ month }, index) => month === monthColumn?.values.numbers[sampleRows[index]]);
  const periodCount = agreesWithMonths
    ? countDistinctMonths(fit.sampleDays)
    : new Set(dates.map(({ year }) => year)).size;
  return periodCount >= MIN_CONVINCING_COUNT;
}

/** `fits` are the formats that fit the column, the most likely first. */
export function formHypothesisFromYears(
  column: ColumnEvidence,
  fits: readonly ScoredFit[],
  table: TableEvidence,
): Hypothesis | undefined {
  if (column.headerHint === 'notDate' || holdsFullYears(column.values)) return undefined;
  for (const yearColumn of table.columns.filter(mayHoldYears)) {
    const agreeing = fits.filter((fit) => agreesWithYears(fit, column.values.sampleRows, yearColumn, table));
    if (agreeing.length === 0) continue;
    const [best] = agreeing;
    return {
      source: 'yearColumn',
      reason: `Every date falls in the year that column ${columnLetter(yearColumn.position)} gives.`,
      readings: [best.reading],
      scoreLead: measureScoreLead(best, agreeing),
    };
  }
  return undefined;
}
