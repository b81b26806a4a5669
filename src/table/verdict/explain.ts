// Collects the reasons behind the decision about each column, as data for `npm run inspect`. It repeats some of the
// detection's work in order to record it, so the sidebar never calls it.
// A reference is another date column with which a column is compared.
import type {
  ColumnExplanation,
  CrossCheckExplanation,
  FormatScore,
  PassDecision,
  RejectedFormat,
} from '../explanation';
import { listCandidates, type ColumnReadings } from '../readings/column-readings';
import { SHARED_FORMAT_BONUS, createScoreContext, findFits } from '../readings/rank-formats';
import { SCORE_TERMS } from '../readings/score';
import { compareThoroughly, type Comparison } from './comparison';
import { runCrossCheck, selectReferences } from './cross-check';
import type { PassResults } from './passes';
import type { ReferenceDate } from './reference-date';

function listRejectedFormats({ column, table }: ColumnReadings): RejectedFormat[] {
  const rejected: RejectedFormat[] = [];
  findFits(column, table, (format, reason) => rejected.push({ format: format.word, reason }));
  return rejected;
}

function listScores({ column, table, fits }: ColumnReadings): FormatScore[] {
  const context = createScoreContext(column, table);
  return fits.map((fit) => {
    const terms = SCORE_TERMS.map(({ name, score }) => ({ name, value: score(fit, context) }));
    if (fit.isShared) terms.push({ name: 'same format as another column', value: SHARED_FORMAT_BONUS });
    return { reading: fit.reading, total: fit.score, terms: terms.filter(({ value }) => value !== 0) };
  });
}

/**
 * Lists the comparison that confirmed or contradicted the column, and those of its most likely reading with each
 * reference.
 */
function listCrossChecks(readings: ColumnReadings, allReferences: readonly ReferenceDate[]): CrossCheckExplanation[] {
  const { column, ordinaryDates, parts } = readings;
  if (ordinaryDates || parts || column.values.filledRows.length === 0) return [];
  const { confirmation, conflict } = runCrossCheck(readings, allReferences);
  const decisive = confirmation?.comparison ?? conflict?.comparison;
  const comparisons: Comparison[] = decisive ? [decisive] : [];

  const [mostLikely] = listCandidates(readings);
  const references = mostLikely ? selectReferences(column, allReferences) : [];
  for (const reference of references) {
    const isListed = decisive?.reference === reference && decisive.candidate === mostLikely;
    if (!isListed) comparisons.push(compareThoroughly(mostLikely, reference, column));
  }
  return comparisons.map(({ reference, candidate, matchingRows, comparedRows }) => ({
    referenceColumns: reference.columns.map(({ position }) => position),
    reading: candidate.reading,
    matchingRows,
    comparedRows,
  }));
}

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

export function explainColumns(columns: readonly ColumnReadings[], passes: PassResults): ColumnExplanation[] {
  return columns.map((readings, index) => {
    const { column, hypothesis } = readings;
    return {
      column: column.position,
      header: {
        hint: column.headerHint,
        meanings: Array.from(column.allMeanings),
        subject: column.subject,
        namedFormats: Array.from(new Set(column.formatNames.flatMap(({ formats }) => formats))),
      },
      valueKind: column.values.kind,
      hypothesis: hypothesis?.reason,
      rejectedFormats: listRejectedFormats(readings),
      scores: listScores(readings),
      crossChecks: listCrossChecks(readings, passes.references),
      decisions: listDecisions(passes, index),
    };
  });
}
