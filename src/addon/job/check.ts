// The last phase of a new column. The whole column is compared with its sources in one call, so rows that someone moved
// between two earlier calls are noticed. The column is then completed and its results are counted.
//
// A target is one new column of a job, and its sources are the columns that it is calculated from. `expected` is what
// the sources give for each row, and `actual` is what the new column holds. A source is volatile if it changes by
// itself, as NOW() does. Each step returns the changes to the target's state.
import { auditColumn, type Audit } from './audit';
import { requireColumn, type TargetContext } from './context';
import { hashErrorTexts } from './error-texts';
import { convertWholeColumn, type ExpectedCells } from './expected';
import { completeColumn } from './fill';
import { getMainSource, isLaterPart } from './job';
import { writeLiveFormula } from './live-formula';
import { readResultColumn } from './result-column';
import { countColumn } from './tally';
import type { TaskResult } from './task';
import { detectSourceChange } from './volatile';

/**
 * Counts the results of a complete column, and hides its source if the user asked for that. The phase stays `check`, so
 * that the check runs again, if someone has edited the source or a live formula is still loading.
 */
function finishColumn(context: TargetContext, expected: ExpectedCells): TaskResult {
  const { sheet, job, target, state } = context;
  // The option `parts` makes six columns from one date. Only the first, the year, is counted.
  const isCounted = !isLaterPart(target);
  const cellsMayDifferFromExpected = job.output !== 'values' || state.isVolatile;
  // Values from a steady source were compared when they were written, so they need not be read again.
  const needsAudit = isCounted && cellsMayDifferFromExpected;
  const actual = needsAudit ? readResultColumn(context, expected.rows, { readsFormulas: false }) : undefined;

  // The sources are read after the new column, so that any edit or sort up to that reading is noticed.
  const sourceChange = detectSourceChange(context, expected);
  if (sourceChange === 'edited') {
    context.cachedSources.clear();
    return { restartCount: state.restartCount + 1 };
  }
  const isVolatile = state.isVolatile || sourceChange === 'volatile';
  const audit: Audit = actual ? auditColumn(context, expected, actual, isVolatile) : { outcomes: expected.results };
  // A live formula has no results yet, so there is nothing to count.
  if (audit.isWaiting) return { isWaiting: true, isVolatile };

  if (target.hidesSource) {
    sheet.hideColumns(requireColumn(context, getMainSource(target).marker));
    SpreadsheetApp.flush();
  }
  return {
    phase: 'done',
    isVolatile,
    isWaiting: undefined,
    isLoading: audit.isLoading,
    formulaError: audit.formulaError,
    translatedNamesHash: context.translatedNamesHashes.get(context.targetIndex) ?? state.translatedNamesHash,
    // A retry replaces error texts only among values, and needs these hashes to recognise the job's own.
    errorHashes: job.output === 'values' ? hashErrorTexts(expected.results) : undefined,
    ...(isCounted ? countColumn(context, expected, audit.outcomes) : {}),
  };
}

/** Writes whatever the column still lacks, and then finishes it. A column that needs much more goes back to `write`. */
export function checkColumn(context: TargetContext): TaskResult {
  const expected = convertWholeColumn(context);
  const isLive = context.job.output === 'live';
  const changes = isLive ? writeLiveFormula(context, expected) : completeColumn(context, expected);
  const result = { ...changes, layout: expected.layout, ...expected.dayOrders };
  if (changes.phase === 'write') return { ...result, restartCount: context.state.restartCount + 1 };
  return { ...result, phase: 'check', afterSaving: () => finishColumn(context, expected) };
}
