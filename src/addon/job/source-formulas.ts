// Finds out which source cells come from formulas, because those cells can change without anyone touching them. A
// formula spills when its result fills neighbouring cells. It is volatile when Sheets calculates it again at every
// edit. A fingerprint is a number made from some cells. It shows whether they are identical later, or at least have the
// same pattern, which is all but their digits.
import type { Cell } from '../../core';
import type { Span } from '../../table';
import { getColumnRange } from '../sheet/cells';
import { matchFingerprint } from '../sheet/fingerprint';
import type { CallContext } from './context';
import { findSpillEnds, maySpill } from './spill';

const VOLATILE_FUNCTION = /\b(?:NOW|RAND|RANDARRAY|RANDBETWEEN)\(/i;

interface SourceFormulas {
  /** Whether a formula is in one of these rows, or may spill into them. */
  mayFill(rows: Span): boolean;
  readonly hasVolatileFunction: boolean;
}

/**
 * Reads the formulas of whole columns. `firstDataRow` says where to look for a formula that spills in from the left.
 */
export function readSourceFormulas(
  { sheet, getAllRows }: CallContext,
  columns: readonly number[],
  firstDataRow: number,
): SourceFormulas {
  const formulasByColumn = columns.map((column) => getColumnRange(sheet, column, getAllRows()).getFormulas().flat());
  const allFormulas = formulasByColumn.flat().filter((formula) => formula !== '');

  // A formula further left fills a source column if its spill goes on past the column before that source.
  const columnsBefore = columns.map((column) => column - 1);
  const extent = { sheet, lastRow: getAllRows().last, lastColumn: sheet.getLastColumn() };
  const spillEnds = findSpillEnds(extent, firstDataRow, columnsBefore);
  const isFilledFromLeft = spillEnds.some((spillEnd, index) => spillEnd > columnsBefore[index]);
  const mayBeSpilledInto = isFilledFromLeft || allFormulas.some(maySpill);

  return {
    mayFill({ first, last }) {
      if (mayBeSpilledInto) return true;
      return formulasByColumn.some((formulas) => formulas.slice(first - 1, last).some((formula) => formula !== ''));
    },
    hasVolatileFunction: allFormulas.some((formula) => VOLATILE_FUNCTION.test(formula)),
  };
}

interface FingerprintedCells {
  readonly column: number;
  /** The rows that the cells were taken from. */
  readonly rows: Span;
  readonly firstDataRow: number;
  /** The cells as they are now. */
  readonly cells: readonly Cell[];
  /** The fingerprint that the cells had earlier. */
  readonly fingerprint: number | undefined;
}

/**
 * Whether some cells of a column are still those of the fingerprint. They must be identical, unless a formula fills any
 * of their rows. Then they may have other digits, and with a volatile formula only the top cell must keep its pattern.
 */
export function matchesFingerprint(call: CallContext, fingerprinted: FingerprintedCells): boolean {
  const { column, rows, firstDataRow, cells, fingerprint } = fingerprinted;
  const match = fingerprint === undefined ? 'different' : matchFingerprint(cells, fingerprint);
  if (match === 'identical') return true;
  if (match === 'different') return false;
  const formulas = readSourceFormulas(call, [column], firstDataRow);
  if (!formulas.mayFill(rows)) return false;
  return match === 'samePattern' || formulas.hasVolatileFunction;
}
