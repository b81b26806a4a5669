// Turns a plan from the sidebar into targets. A target is the job's own plan for one new column. It adds what only the
// script can know, such as hashes of the source rows. One plan gives one target, or six (from the year to the second)
// with the option `parts`.
//
// A recipe says how to convert: the direction, option words such as "MJD", and the role of each source, such as the
// value or the year. The main source, whose index is the plan's `anchor`, is the one that the new column follows. A
// plan `isPart` if it covers only some selected rows, and `isOpenEnded` if nothing is below its rows. A fingerprint is
// a hash that shows whether some cells have changed. A marker is metadata by which a column is found after it has
// moved.
import type { Grid } from '../../core';
import { createRowConverter, type ColumnPlan, type Span } from '../../table';
import { KnownProblem, PROBLEMS } from '../problems';
import type { Preferences } from '../protocol';
import { getColumnRange } from '../sheet/cells';
import { makeFingerprint } from '../sheet/fingerprint';
import { hashCell } from '../sheet/hash';
import { countUpToLastFilled } from '../sheet/last-row';
import type { CallContext } from './context';
import { CHUNK_ROWS } from './fill';
import type { MarkedColumn, Target, TargetHeader } from './job';
import { readUnchangedSources } from './mark-sources';
import { summarizeSources } from './summarize-rows';

const MAX_HEADER_LENGTH = 300;

interface PlanCircumstances {
  readonly preferences: Preferences;
  /** The index that the first of the plan's targets will have in the job. */
  readonly firstTargetIndex: number;
  /** The last filled row of the sheet when the preview was made. */
  readonly fingerprintLastRow: number;
  /** It is true if rows have been added to the sheet since the preview was made. */
  readonly hasSheetGrown: boolean;
  /** The last column that is filled by the same formula as the main source, or else the main source itself. */
  readonly spillEndColumn: number;
}

/** Throws if the plan cannot be carried out, so that it is refused before anything has been changed. */
function validatePlan(
  { host }: CallContext,
  plan: ColumnPlan,
  { preferences, hasSheetGrown }: PlanCircumstances,
): void {
  // If something stands below the data, it is not known whether the added rows belong to the data.
  const endsAboveOtherCells = !plan.isOpenEnded && !plan.isPart;
  if (hasSheetGrown && endsAboveOtherCells) throw new KnownProblem(PROBLEMS.columnsChanged);
  // Creating the converter throws if an option word is invalid.
  const getNoDayOrder = (): undefined => undefined;
  createRowConverter(plan.recipe, host, getNoDayOrder);
  // One plain formula cannot fill several columns.
  const hasPlainFormula = Boolean(plan.plainFormula) && plan.headers.length === 1;
  if (preferences.output === 'plain' && !hasPlainFormula) throw new KnownProblem(PROBLEMS.noPlainFormula);
}

/** The first source gets the marker `source`, and each other source gets the name of its role, such as `year`. */
function nameSources({ sources, recipe }: ColumnPlan): MarkedColumn[] {
  return sources.map(({ column, fingerprint }, index) => {
    return { column, fingerprint, marker: index === 0 ? 'source' : recipe.roles[index] };
  });
}

/**
 * Returns the rows of the plan. An open-ended plan is extended to the last filled row of its sources, to include rows
 * that have been added since the preview. `wholeSources` is a list of whole columns.
 */
function findDataRows(plan: ColumnPlan, wholeSources: Grid): Span {
  if (plan.isPart || !plan.isOpenEnded) return plan.rows;
  return { first: plan.rows.first, last: Math.max(plan.rows.last, ...wholeSources.map(countUpToLastFilled)) };
}

function canEditData({ sheet, markers }: CallContext, column: number, dataRows: Span): boolean {
  // The range of the whole column is needed later anyway, so asking it first usually saves a service call.
  return markers.getWholeColumn(column).canEdit() || getColumnRange(sheet, column, dataRows).canEdit();
}

/**
 * Reads and checks the plan's source columns, and returns its targets from right to left. Short sources are also put in
 * the cache of `call`, so that the first conversion need not read them again.
 */
export function createTargets(call: CallContext, plan: ColumnPlan, circumstances: PlanCircumstances): Target[] {
  const { preferences, firstTargetIndex, fingerprintLastRow, spillEndColumn } = circumstances;
  validatePlan(call, plan, circumstances);
  const sources = nameSources(plan);
  const wholeSources = readUnchangedSources(call, sources, fingerprintLastRow, plan.rows.first);
  const fitsInOneChunk = call.getAllRows().last <= CHUNK_ROWS;
  if (fitsInOneChunk) call.cachedSources.set(firstTargetIndex, wholeSources);

  const mainColumn = sources[plan.anchor].column;
  const dataRows = findDataRows(plan, wholeSources.raw);
  if (!canEditData(call, mainColumn, dataRows)) throw new KnownProblem(PROBLEMS.cannotEdit);

  const mainCells = wholeSources.asDisplayed[plan.anchor];
  // Rows may move while the job runs. Selected rows cannot be followed, so their hash serves only to notice a change.
  // The data of a whole column is found again from a summary of it and of the titles and notes around it.
  const waysToFindData = plan.isPart
    ? { labelHashes: [], selectionFingerprint: makeFingerprint(mainCells.slice(dataRows.first - 1, dataRows.last)) }
    : summarizeSources(wholeSources.asDisplayed, plan.anchor, dataRows);
  // A source that the user has hidden must stay hidden after Undo.
  const hidesSource = preferences.hideSource && !call.sheet.isColumnHiddenByUser(mainColumn);

  function addHeaderHash(source: MarkedColumn, index: number): MarkedColumn {
    if (!plan.headerRow) return source;
    return { ...source, headerHash: hashCell(wholeSources.asDisplayed[index][plan.headerRow - 1]) };
  }

  function createHeader(text: string): TargetHeader | undefined {
    const row = plan.headerRow;
    if (!row) return undefined;
    return { sourceHash: hashCell(mainCells[row - 1]), row, text: text.slice(0, MAX_HEADER_LENGTH) };
  }

  const targets = plan.headers.map((headerText, index): Target => ({
    recipe: plan.recipe,
    sources: sources.map(addHeaderHash),
    mainSourceIndex: plan.anchor,
    spillEnd: spillEndColumn > mainColumn ? { column: spillEndColumn, marker: 'spill' } : undefined,
    markerOwner: firstTargetIndex,
    partIndex: plan.headers.length > 1 ? index : undefined,
    // The targets of one plan share their source, so only one of them hides it.
    hidesSource: hidesSource && index === 0,
    header: createHeader(headerText),
    numberFormats: plan.numberFormats,
    width: plan.width,
    plainFormula: preferences.output === 'plain' ? plan.plainFormula : undefined,
    isOpenEnded: plan.isOpenEnded,
    dataRows,
    ...waysToFindData,
  }));
  // Each column is inserted at the same place and pushes the earlier ones to the right, so the last one goes first.
  return targets.reverse();
}
