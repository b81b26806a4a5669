// What the Columns tab shows when it has no table: the sheet is still being read, cannot be read, or holds no data.
import type { ComponentChildren, JSX } from 'preact';
import type { Problem } from '../../addon/protocol';
import type { SheetView } from '../hooks/sheet-view';
import { ProblemNote } from '../parts/note';
import { ScrollingBody } from '../parts/scrolling-body';

interface Props {
  /** What was read from the sheet. It is undefined until Sheets has answered, and has no `window` of cells for a chart. */
  readonly view?: SheetView;
  readonly problem?: Problem;
  /** Messages to show first. */
  readonly children: ComponentChildren;
  onRetry(): void;
}

/** Says that the sheet has no data, and shows examples of what the add-on converts. */
function Introduction({ isChart }: { readonly isChart: boolean }): JSX.Element {
  return (
    <>
      <h2>{isChart ? 'This tab holds a chart' : 'This sheet is empty'}</h2>
      <p>Open a sheet that has a column of Julian dates or ordinary dates, such as these:</p>
      <dl class="value-examples">
        <dt>Day-of-year code</dt>
        <dd>124060</dd>
        <dt>Astronomical date</dt>
        <dd>2457533.5</dd>
        <dt>Julian calendar</dt>
        <dd>11 Feb 1731/2</dd>
        <dt>Ordinary date</dt>
        <dd>2016-05-25</dd>
      </dl>
      <p class="muted">The results go into a new column. No cell is overwritten.</p>
    </>
  );
}

export function NoTable({ view, problem, children, onRetry }: Props): JSX.Element {
  return (
    <ScrollingBody>
      {children}
      {view && <Introduction isChart={!view.window} />}
      {!view && !problem && <p class="muted">Reading…</p>}
      <ProblemNote problem={problem} />
      {problem && <button onClick={onRetry}>Try again</button>}
    </ScrollingBody>
  );
}
