// Fills the new column with values or plain formulas. A cell is written only if it is empty or already holds the same.
import { toRangeCell, type Cell } from '../../core';
import { spanLength, type Span } from '../../table';
import { PROBLEMS, Stop } from '../problems';
import { asLiteral } from '../sheet/cells';
import { checksum } from '../sheet/hash';
import { formatColumn } from './format';
import { topOf } from './layout';
import { formulaWriter } from './template';
import { addressIn } from './prepare';
import type { Layout, Stage } from './record';
import { changeSince, restlessRows } from './restless';
import { compare, readResults } from './results';
import { surveyChunk, type Survey } from './survey';
import { columnOf, type Work } from './visit';

export const CHUNK_ROWS = 25_000;

/** A column that this call inserted has no formulas but those that the call has written. */
const mayHaveFormulas = ({ inserted, index, target, stage }: Work): boolean =>
  !inserted.has(index) || (target.plainFormula !== undefined && stage.checksum !== 0);

/** Writes the entries at these indexes of the survey, and gives what the cells then hold. */
function write(work: Work, survey: Survey, { first, last }: Span): Cell[] {
  const template = work.target.plainFormula;
  const formulaAt = formulaWriter(work, template ?? '');
  const wanted = survey.entries.slice(first, last + 1);
  const rows = { first: survey.rows.first + first, last: survey.rows.first + last };
  const range = work.markers.rowsOf(columnOf(work, 'result'), rows);
  if (!work.inserted.has(work.index) && range.isPartOfMerge()) throw new Stop(PROBLEMS.merged);
  range.setValues(
    wanted.map((entry, index) => [entry === template ? formulaAt(rows.first + index) : asLiteral(toRangeCell(entry))]),
  );
  const written = readResults(work, rows, template !== undefined);
  const { missing, conflict } = compare(work, wanted, written);
  if (!missing && conflict === undefined) return written.cells;
  range.clearContent();
  SpreadsheetApp.flush();
  throw new Stop(PROBLEMS.misplaced);
}

/** The rows that are left to write in chunks. None are, if the check can write them all at once. */
export function rowsToWrite({ job, stage: { layout, nextRow }, allRows }: Work): Span | undefined {
  const rows = layout && { first: nextRow, last: Math.min(layout.last, allRows().last) };
  const isLong = rows && rows.last - topOf(layout) >= CHUNK_ROWS;
  return isLong && job.output !== 'live' && rows.first <= rows.last ? rows : undefined;
}

export function writeChunk(work: Work, left: Span, layout: Layout): Partial<Stage> {
  const { stage } = work;
  const rows = { first: left.first, last: Math.min(left.last, left.first + CHUNK_ROWS) };
  const survey = surveyChunk(work, rows, layout);
  // Read last, to leave a collaborator the least time between this look and the write.
  const contents = readResults(work, rows, mayHaveFormulas(work));
  const { missing, conflict } = compare(work, survey.entries, contents);
  // The check sees the whole column, and so can tell whose the cell in the way is.
  if (conflict !== undefined) return { phase: 'check' };
  const next = { nextRow: Math.max(rows.last + 1, layout.first), order: survey.order ?? stage.order };
  if (!missing) return next;

  const formatted = formatColumn(work, Math.max(survey.detail, stage.detail ?? 0), layout);
  const added = write(work, survey, missing).filter((_, index) => contents.cells[missing.first + index] === '');
  return { ...next, ...formatted, checksum: checksum(added, stage.checksum) };
}

/** Holds the whole column against its entries, and writes what it can of those that it lacks. */
export function completeCells(work: Work, survey: Survey): Partial<Stage> {
  const { stage } = work;
  const contents = readResults(work, survey.rows, mayHaveFormulas(work));
  const { range, cells } = contents;
  const sum = checksum(cells);
  // What chunks made of a restless source cannot be made again, so the checksum alone vouches for it.
  const isRestless = stage.isRestless && sum === stage.checksum ? restlessRows(work, survey) : undefined;
  const isSettled = isRestless && ((index: number): boolean => index + 1 < stage.nextRow && isRestless(index));
  const { missing, conflict } = compare(work, survey.entries, contents, isSettled);
  if (conflict !== undefined && sum !== stage.checksum)
    throw new Stop(PROBLEMS.inTheWay(addressIn(work, conflict + 1)));

  const needsChunks = missing && spanLength(missing) > CHUNK_ROWS + 1;
  if (conflict !== undefined || (needsChunks && isSettled)) {
    // The checksum shows that every cell here is ours. They stand beside other sources than their own.
    range.clearContent();
    SpreadsheetApp.flush();
    const change = stage.isRestless ? 'itself' : changeSince(work, survey);
    work.sources.length = 0;
    return { phase: 'write', nextRow: topOf(survey.layout), checksum: 0, isRestless: change === 'itself' };
  }
  if (needsChunks) return { phase: 'write', nextRow: missing.first + 1, checksum: sum };
  const formatted = formatColumn(work, survey.detail, survey.layout);
  // A number that gains a date format is read as something else.
  const kept = formatted.detail !== undefined && sum !== 0 ? readResults(work, survey.rows).cells : cells;
  const all = missing
    ? [...kept.slice(0, missing.first), ...write(work, survey, missing), ...kept.slice(missing.last + 1)]
    : kept;
  return { ...formatted, checksum: checksum(all) };
}
