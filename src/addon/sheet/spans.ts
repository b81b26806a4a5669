// Arithmetic on spans. A span is a range of consecutive rows or columns, counted from 1, that includes both of its
// ends.
import { isWithin, type Span } from '../../table';

export function spanContains(outer: Span, inner: Span): boolean {
  return isWithin(outer, inner.first) && isWithin(outer, inner.last);
}

/** Returns the rows that are at most `radius` rows away from `row`, without going above row 1 or below `lastRow`. */
export function getRowsAround(row: number, radius: number, lastRow: number): Span {
  return { first: Math.max(1, row - radius), last: Math.min(lastRow, row + radius) };
}

/** Sorts the spans and joins those that overlap or touch. For example, 5-9, 1-4 and 20-30 become 1-9 and 20-30. */
export function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const span of [...spans].sort((a, b) => a.first - b.first)) {
    const previous = merged[merged.length - 1];
    if (previous && span.first <= previous.last + 1) {
      merged[merged.length - 1] = { first: previous.first, last: Math.max(previous.last, span.last) };
    } else {
      merged.push(span);
    }
  }
  return merged;
}

/**
 * Whether the selection has several rows but does not cover the whole table. It need not overlap the table. A selection
 * of one row stands for the whole table.
 */
export function selectsPartOfTable(selectedRows: Span, tableRows: Span): boolean {
  const hasSeveralRows = selectedRows.first < selectedRows.last;
  return hasSeveralRows && !spanContains(selectedRows, tableRows);
}
