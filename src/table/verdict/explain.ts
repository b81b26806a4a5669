// Collects the reasons behind the decision about each column, as data for `npm run inspect`. It repeats some of the
// detection's work in order to record it, so the sidebar never calls it.
//
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - An analysis is all that is known about one column: its evidence, its hypothesis and its candidates.
// - A fit is a format that gives plausible dates for most sample rows. Its `sampleDays` are those dates, or NaN.
// - A reference (date) is another date column of the table, with which a column is compared row by row.
// - Ordinary dates need no format: they are date cells, written dates, or year, month and day columns ("parts").
// - The detection decides each column in three passes: alone, cross-checked with the references, and revised in
//   context.
import type {
  ColumnExplanation,
  CrossCheckExplanation,
  FormatScore,
  PassDecision,
  RejectedFormat,
} from '../explanation';
import { listCandidates, type ColumnAnalysis } from '../readings/column-analysis';
import { SHARED_FORMAT_BONUS, createScoreContext, findFits } from '../readings/rank-formats';
import { SCORE_TERMS } from '../readings/score';
import { compareThoroughly, type Comparison } from './comparison';
import { runCrossCheck, selectReferences } from './cross-check';
import type { PassResults } from './passes';
import type { ReferenceDate } from './reference-date';

/** Tries every format again, only to collect the reason for each that does not fit. */
function listRejectedFormats({ column, table }: ColumnAnalysis): RejectedFormat[] {
  const rejected: RejectedFormat[] = [];
  findFits(column, table, (format, reason) => rejected.push({ format: format.word, reason }));
  return rejected;
}

/** Splits the score of each fit into its terms. Terms of 0 are left out. */
function listScores({ column, table, fits }: ColumnAnalysis): FormatScore[] {
  const context = createScoreContext(column, table);
  return fits.map((fit) => {
    const terms = SCORE_TERMS.map(({ name, score }) => ({ name, value: score(fit, context) }));
    if (fit.isShared) terms.push({ name: 'same format as another column', value: SHARED_FORMAT_BONUS });
    return { reading: fit.reading, total: fit.score, terms: terms.filter(({ value }) => value !== 0) };
  });
}

/**
 * Lists the comparison that confirmed or contradicted the column, and those of its most likely reading with each
 * reference that was selected for it. Ordinary dates and empty columns are not cross-checked.
 */
function listCrossChecks(analysis: ColumnAnalysis, allReferences: readonly ReferenceDate[]): CrossCheckExplanation[] {
  const { column, ordinaryDates, parts } = analysis;
  const isOrdinaryDate = ordinaryDates !== undefined || parts !== undefined;
  const isEmpty = column.values.filledRows.length === 0;
  if (isOrdinaryDate || isEmpty) return [];
  const { confirmation, conflict } = runCrossCheck(analysis, allReferences);
  const decisive = confirmation?.comparison ?? conflict?.comparison;
  const comparisons: Comparison[] = decisive ? [decisive] : [];

  const [mostLikely] = listCandidates(analysis);
  const references = mostLikely ? selectReferences(column, allReferences) : [];
  for (const reference of references) {
    const isListed = decisive?.reference === reference && decisive.candidate === mostLikely;
    if (!isListed) comparisons.push(compareThoroughly(mostLikely, reference, column));
  }
  return comparisons.map(({ reference, candidate, matchingRows, comparedRows }) => ({
    referenceColumns: reference.columns.map(({ columnNumber }) => columnNumber),
    reading: candidate.reading,
    matchingRows,
    comparedRows,
  }));
}

/** Lists the rule that decided a column in each pass. The last pass is missing if it changed nothing. */
function listDecisions({ alone, crossChecked, revised }: PassResults, columnIndex: number): PassDecision[] {
  const outcomes = {
    alone: alone[columnIndex],
    'cross-check': crossChecked[columnIndex],
    context: revised[columnIndex],
  };
  return Object.entries(outcomes).flatMap(([pass, outcome]) =>
    outcome ? [{ pass, rule: outcome.rule, state: outcome.state }] : [],
  );
}

export function explainColumns(columns: readonly ColumnAnalysis[], passes: PassResults): ColumnExplanation[] {
  return columns.map((analysis, index) => {
    const { column, hypothesis } = analysis;
    return {
      column: column.columnNumber,
      header: {
        hint: column.headerHint,
        meanings: Array.from(column.meaningsInAnyLabel),
        subject: column.subject,
        namedFormats: Array.from(new Set(column.formatNames.flatMap(({ formats }) => formats))),
      },
      valueKind: column.values.kind,
      hypothesis: hypothesis?.reason,
      rejectedFormats: listRejectedFormats(analysis),
      scores: listScores(analysis),
      crossChecks: listCrossChecks(analysis, passes.references),
      decisions: listDecisions(passes, index),
    };
  });
}
