// The preview of an open column: a few rows with their results, each of which the user can correct.
// A reading is a format with its options and columns, such as "column B as YYDDD". Its direction is `toJulian` if it
// converts dates to codes. A date in parts has a year, a month and a day column. A trial is a reading with its results
// on a sample of the rows.
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { getTimeInputs, type DateSummary, type PreviewRow } from '../../table';
import { getDateSummary, showPreviewResult } from '../model/column';
import type { Conversion } from '../model/conversion';
import { isInParts } from '../model/draft';
import { findYearColumn } from '../model/draft-year';
import { listPreviewRows } from '../model/preview-rows';
import { showDay, showSourceCells } from '../model/show-dates';
import type { DraftProps } from '../reading/props';
import { CorrectionForm } from './correction-form';

interface Props extends DraftProps {
  readonly conversion: Conversion;
}

/** Returns the headings of the preview's two columns, such as "Value, year" and "Date (UTC)". */
function writeHeadings({ trial: { reading }, preview: { zoneName } }: Conversion): { source: string; result: string } {
  const dates = zoneName ? `Date (${zoneName})` : 'Date';
  if (reading.direction === 'toJulian') return { source: dates, result: 'Result' };
  if (isInParts(reading)) return { source: 'Parts of the date', result: dates };
  const sources = ['Value'];
  // The option `occurrence`, such as `nearest`, means that the year column holds dates that are near the values.
  if (findYearColumn(reading) !== undefined) sources.push(reading.words.occurrence ? 'date near it' : 'year');
  if (getTimeInputs(reading).length > 0) sources.push('time');
  return { source: sources.join(', '), result: dates };
}

/** The earliest and the latest date often reveal a wrong format that three rows do not. */
function describeSpan({ firstDay, lastDay }: DateSummary): string | undefined {
  if (firstDay === undefined || lastDay === undefined || firstDay === lastDay) return undefined;
  return `Dates from ${showDay(firstDay)} to ${showDay(lastDay)}`;
}

function ResultText({ row }: { readonly row: PreviewRow }): JSX.Element {
  const result = showPreviewResult(row);
  if (result === undefined) return <span class="error-text">Cannot convert</span>;
  return result === '' ? <span class="muted">Blank</span> : <span>{result}</span>;
}

export function Preview({ conversion, ...props }: Props): JSX.Element {
  const [correctedRow, setCorrectedRow] = useState<number>();
  const table = useRef<HTMLTableElement>(null);
  const { context, draft } = props;
  const rows = listPreviewRows(context, draft, conversion);
  const headings = writeHeadings(conversion);
  const span = describeSpan(getDateSummary(context, conversion.trial.reading));
  const beingCorrected = rows.find(({ row }) => row === correctedRow);

  /** The focus returns to the button that opened the form. */
  function closeForm(): void {
    table.current?.querySelector<HTMLElement>('[aria-expanded="true"]')?.focus();
    setCorrectedRow(undefined);
  }

  return (
    <>
      <table ref={table} class="preview" aria-label="Preview">
        {span && <caption>{span}</caption>}
        <thead>
          <tr>
            <th scope="col">{headings.source}</th>
            <th scope="col">{headings.result}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((previewRow) => (
            <tr key={previewRow.row}>
              <td>{showSourceCells(previewRow.cells)}</td>
              <td>
                <button
                  class="correct"
                  title={`Correct row ${previewRow.row}`}
                  aria-expanded={previewRow === beingCorrected}
                  onClick={() => setCorrectedRow(previewRow === beingCorrected ? undefined : previewRow.row)}
                >
                  <ResultText row={previewRow} />
                  <svg viewBox="0 0 24 24" role="img" aria-label={`Correct row ${previewRow.row}`}>
                    <path d="M3 17v4h4L18 10l-4-4zM21 7l-4-4-2 2 4 4z" />
                  </svg>
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {beingCorrected && (
        <CorrectionForm
          {...props}
          key={beingCorrected.row}
          row={beingCorrected.row}
          source={showSourceCells(beingCorrected.cells)}
          onClose={closeForm}
        />
      )}
    </>
  );
}
