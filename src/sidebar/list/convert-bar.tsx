// The bar at the bottom of the list. It keeps the Convert button in view, together with what the button will do.
// A "ready" column is ticked and needs no further answer from the user. Its `finding` has the columns that hold its
// date.
import type { ComponentChildren, JSX, Ref } from 'preact';
import { useId } from 'preact/hooks';
import type { Output } from '../../addon/protocol';
import { showCountWithNoun } from '../model/wording';
import type { ListedColumn } from './column-list';
import './convert-bar.css';
import { warnOfFarDatesBefore } from './far-dates';
import { OutputChoice } from './output-choice';
import {
  countNewColumns,
  describeFailures,
  describeFormats,
  findObstacle,
  nameConvertButton,
  warnOfRepetition,
  type ReadyColumn,
} from './pending-work';

interface Props {
  readonly listed: readonly ListedColumn[];
  readonly ready: readonly ReadyColumn[];
  readonly output: Output;
  readonly hidesOriginals: boolean;
  /** Messages about the user's last action, such as a conversion that could not start. */
  readonly messages: ComponentChildren;
  /** Whether the sheet is being read, so that the list may be out of date. */
  readonly isReading: boolean;
  readonly buttonRef: Ref<HTMLButtonElement>;
  onOutput(output: Output): void;
  onConvert(): void;
}

/** Says what Convert does to the sheet, for example "Adds 1 column. The original stays." */
function SheetChange({ ready, hidesOriginals }: Pick<Props, 'ready' | 'hidesOriginals'>): JSX.Element {
  const isOneOriginal = ready.flatMap(({ finding }) => finding.columns).length === 1;
  const staying = isOneOriginal ? 'The original stays.' : 'The originals stay.';
  const hiding = isOneOriginal ? 'Hides the original.' : 'Hides the originals.';
  return (
    <>
      Adds {showCountWithNoun(countNewColumns(ready), 'column')}. <br />
      {hidesOriginals ? hiding : staying}
    </>
  );
}

/** The ticked columns with their formats, and any warnings. Those columns may have scrolled out of view. */
function WorkSummary({ ready }: { readonly ready: readonly ReadyColumn[] }): JSX.Element {
  const failures = describeFailures(ready.map(({ conversion }) => conversion));
  const farDates = warnOfFarDatesBefore(ready);
  const repetition = warnOfRepetition(ready);
  return (
    <>
      {describeFormats(ready).map((line) => (
        <small key={line}>{line}</small>
      ))}
      {failures && <small class="error-text">{failures}</small>}
      {farDates && <small class="warning-text">{farDates}</small>}
      {repetition && <small class="warning-text">{repetition}</small>}
    </>
  );
}

export function ConvertBar(props: Props): JSX.Element {
  const { listed, ready, output, hidesOriginals, messages, isReading, buttonRef, onOutput, onConvert } = props;
  const effectId = useId();
  const summaryId = useId();
  const obstacle = findObstacle(listed, ready, output);
  const ticked = listed.filter(({ isTicked }) => isTicked);
  return (
    <section class="convert-bar" aria-label="Convert">
      {messages}
      {listed.length > 0 && <OutputChoice ready={ready} output={output} onChange={onOutput} />}
      <div class="convert-button-row">
        <button
          ref={buttonRef}
          class="primary"
          disabled={isReading || obstacle !== undefined}
          aria-describedby={`${effectId} ${summaryId}`}
          onClick={onConvert}
        >
          {isReading ? 'Reading…' : nameConvertButton(ticked)}
        </button>
        <small id={effectId} aria-live="polite">
          {obstacle ?? <SheetChange ready={ready} hidesOriginals={hidesOriginals} />}
        </small>
      </div>
      <div id={summaryId} class="work-summary" aria-live="polite">
        {!obstacle && <WorkSummary ready={ready} />}
      </div>
    </section>
  );
}
