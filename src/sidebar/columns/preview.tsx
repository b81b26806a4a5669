import type { JSX } from 'preact';
import { ROLLOVER, columnLetter, showSource, type DateSummary, type Trial } from '../../table';
import type { Conversion } from '../model/conversion';
import { findInputColumn, isInParts, timeInputsOf, withWords, type Draft } from '../model/draft';
import { inSidebarWords } from '../model/remedies';
import { showCountWithNoun } from '../model/wording';
import { Tick } from '../parts/fields';
import { Note } from '../parts/note';
import type { Entry } from './entry';

const FAILURES_SHOWN = 2;

const addressOf = ({ reading }: Trial, row: number): string => columnLetter(reading.inputs[0].column) + row;

function Rows({ preview: { rows, zoneName: clock }, trial }: Conversion): JSX.Element {
  const dates = clock ? `Date (${clock})` : 'Date';
  const { reading } = trial;
  const beside = [findInputColumn('year', reading) && ', year', timeInputsOf(reading).length > 0 && ', time'];
  const sources = isInParts(reading) ? 'Parts' : `Value${beside.filter(Boolean).join('')}`;
  const headings = reading.direction === 'toJulian' ? [dates, 'Result'] : [sources, dates];
  return (
    <table aria-label="Preview">
      <thead>
        <tr>
          <th scope="col">{headings[0]}</th>
          <th scope="col">{headings[1]}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ row, before, after }) => (
          <tr key={row} title={`Row ${row}`}>
            <td>{before}</td>
            <td class={after === undefined ? 'fault' : after ? undefined : 'quiet'}>
              {after === undefined ? 'Fails' : after || 'Blank'}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Strays({
  outliers: strays,
  trial,
}: Pick<DateSummary, 'outliers'> & Pick<Conversion, 'trial'>): JSX.Element | null {
  if (strays.length === 0) return null;
  const [{ row, date }, ...others] = strays;
  return (
    <Note tone="warning">
      <b>{addressOf(trial, row)}</b> lies far from the rest:{' '}
      {showSource(trial.convertedRows.find((one) => one.row === row)?.cells ?? [], trial)} is {date}.
      {others.length > 0 && ` So ${others.length === 1 ? 'does' : 'do'} ${showCountWithNoun(others.length, 'other')}.`}
    </Note>
  );
}

export function Preview({ entry, draft }: { readonly entry: Entry; readonly draft: Draft }): JSX.Element | null {
  const conversion = entry.conversion();
  if (typeof conversion === 'string') return null;
  const { trial, preview, wantsRollover } = conversion;
  // One of each cause says more than two of the same.
  const failures = preview.failures
    .filter(({ refusal }, index, all) => all.findIndex((other) => other.refusal.cause === refusal.cause) === index)
    .slice(0, FAILURES_SHOWN);
  return (
    <>
      <Rows {...conversion} />
      <Strays outliers={entry.datesAs(trial.reading).outliers} trial={trial} />
      {failures.map(({ row, refusal }) => (
        <p key={row} class="fault">
          <b>{addressOf(trial, row)}</b> {inSidebarWords(refusal)}
        </p>
      ))}
      {(wantsRollover || draft.words.rollover) && (
        <Tick
          checked={Boolean(draft.words.rollover)}
          onChange={(isOn) => entry.change(withWords(draft, { rollover: isOn ? ROLLOVER : undefined }))}
        >
          Let days run into the year before or after (rollover)
        </Tick>
      )}
    </>
  );
}
