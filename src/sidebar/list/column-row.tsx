// One row of the list: a tick box and a column's name, followed by a summary when closed or by its controls when open.
// A finding is what the detection found in one column, or in a few columns that together hold one date. A draft is a
// column's format and options, once they are detected or answered. A column is done if it has been converted, or holds
// results.
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { prepareConversion, summarizeColumn } from '../model/column';
import { capitalize } from '../model/wording';
import { Note } from '../parts/note';
import type { ListedColumn } from './column-list';
import { listColumnLetters, listHeaders, nameColumns } from './column-names';
import { describeHistory, hasNewRowsWithoutResult } from './earlier-conversions';
import { describeFailures } from './pending-work';

/** Says where an earlier conversion put this column's results, or which column these results came from. */
function HistorySummary({ column }: { readonly column: ListedColumn }): JSX.Element | null {
  const history = describeHistory(column.history);
  if (!history) return null;
  return (
    <>
      <p class="column-history">{history}</p>
      {hasNewRowsWithoutResult(column.history, column.context.scope.table) && (
        <p class="warning-text">Newer rows have no result</p>
      )}
    </>
  );
}

/** Shows what converting would do: an example such as "124015 → 15 Jan 2024", the format, and any warning. */
function ConversionSummary({ column }: { readonly column: ListedColumn }): JSX.Element {
  const { context, draft, isTicked } = column;
  const { example, format, warning } = summarizeColumn(context, draft);
  // A conversion that is text says what is still missing, which the warning shows already.
  const conversion = isTicked ? prepareConversion(context, draft) : undefined;
  const failures = typeof conversion === 'object' ? describeFailures([conversion]) : undefined;
  const hasNoSummary = !example && !format && !warning;
  return (
    <>
      {example && (
        <p class="column-example">
          <span class="truncated">{example.before}</span> <span>→ {example.after}</span>
        </p>
      )}
      {format && <p class="muted">{format}</p>}
      {warning && <p class="warning-text">{warning}</p>}
      {failures && <p class="error-text">{failures}</p>}
      {hasNoSummary && <p class="muted">No dates found</p>}
    </>
  );
}

interface Props {
  readonly column: ListedColumn;
  /** This is false if the column is unticked and one conversion has no room for it. */
  readonly canTick: boolean;
  /** Whether the row scrolls into view when it opens. */
  readonly scrollsIntoView: boolean;
  /** The controls, if the row is open. */
  readonly children: ComponentChildren;
  onTick(isTicked: boolean): void;
  onToggle(): void;
}

export function ColumnRow({ column, canTick, scrollsIntoView, children, onTick, onToggle }: Props): JSX.Element {
  const { finding, context, isTicked, isOpen, isDone } = column;
  const name = capitalize(nameColumns(finding.columns));
  const header = listHeaders(context.scope.table, finding.columns);
  const summary = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isOpen && scrollsIntoView) summary.current?.scrollIntoView({ block: 'nearest' });
  }, [isOpen]);

  // A column that is done shows only its history, unless the user ticks it to convert it again.
  const mayBeConverted = isTicked || !isDone;
  const showsConversionSummary = !isOpen && mayBeConverted;
  const warnsOfSwappedDayAndMonth = finding.seemsSwapped && (isOpen || isTicked);

  /** A click on the answer that is already chosen changes nothing, but it shows that the user wants this column. */
  function tickOnAnswerClick({ target }: MouseEvent): void {
    const isAnswer = target instanceof HTMLInputElement && target.type === 'radio';
    // The tick waits for the radio button's change event. Drawing the row before that event would restore the old answer.
    if (isAnswer && canTick && !isTicked) setTimeout(() => onTick(true));
  }

  return (
    <section class="column-row" aria-label={name}>
      <input
        type="checkbox"
        aria-label={name}
        checked={isTicked}
        disabled={!canTick}
        onChange={({ currentTarget }) => onTick(currentTarget.checked)}
      />
      <div ref={summary} class="column-summary">
        <h3>
          <button aria-expanded={isOpen} onClick={onToggle}>
            <span class="column-letters">{listColumnLetters(finding.columns)}</span>{' '}
            <span class={header ? 'truncated' : 'muted'}>{header || 'No header'}</span>
          </button>
        </h3>
        <HistorySummary column={column} />
        {showsConversionSummary && <ConversionSummary column={column} />}
      </div>
      {warnsOfSwappedDayAndMonth && (
        <Note tone="warning">
          Day and month were probably swapped when this file was imported: some dates stayed text, and none of the
          others has a day above 12. Choose the country that the file came from under File &gt; Settings &gt; Locale,
          and import it again. Or import it with "Convert text to numbers, dates and formulas" unticked.
        </Note>
      )}
      {isOpen && (
        <div class="column-controls" onClick={tickOnAnswerClick}>
          {children}
        </div>
      )}
    </section>
  );
}
