// Convert, with the output, the format and the count of failures, so that none can be out of sight when it is pressed.
import type { JSX } from 'preact';
import { MAX_COLUMNS, type Output, type Preferences } from '../../addon/protocol';
import { coversPartOfTable } from '../../table';
import type { Conversion } from '../model/conversion';
import { columnsName, describeFailures, describeWork, ownColumns, partName, whyNotPlain } from '../model/labels';
import { OutputChoice } from './output-choice';
import type { Entry } from './use-choices';

interface Props {
  readonly entries: readonly Entry[];
  /** Those that are ticked and need nothing more. */
  readonly ready: readonly Conversion[];
  /** As Convert would use them. */
  readonly preferences: Preferences;
  readonly notes: JSX.Element;
  readonly isReading: boolean;
  onOutput(output: Output): void;
  onConvert(): void;
}

const columnsOf = ({ draft, finding }: Entry): readonly number[] => (draft ? ownColumns(draft) : finding.columns);

function buttonName(ticked: readonly Entry[]): string {
  if (ticked.length === 0) return 'Convert';
  if (ticked.length === 1) return `Convert ${partName(columnsOf(ticked[0]), ticked[0].scope)}`;
  return `Convert ${ticked.some(({ scope }) => coversPartOfTable(scope)) ? 'part of ' : ''}${ticked.length} columns`;
}

function whatIsMissing(entries: readonly Entry[], ticked: readonly Entry[]): string | undefined {
  if (ticked.length === 0) {
    const waiting = entries.find(({ isOpen, draft }) => isOpen && !draft)?.reading;
    return typeof waiting === 'string' ? waiting : `${entries.length > 0 ? 'Tick' : 'Select'} a column to convert.`;
  }
  if (ticked.length > MAX_COLUMNS) return `Tick at most ${MAX_COLUMNS} at a time.`;
  const unready = ticked.find((entry) => typeof entry.conversion() === 'string');
  return unready && `${ticked.length > 1 ? `${columnsName(columnsOf(unready))}: ` : ''}${unready.conversion()}`;
}

function Summary({ ready, preferences }: Props): JSX.Element {
  const { count, text } = describeFailures(ready);
  return (
    <>
      <small class="sentence work">{describeWork(ready)}</small>
      {preferences.hideSource && <small>Hides the {ready.length === 1 ? 'original' : 'originals'}</small>}
      <small class={count > 0 ? 'fault' : undefined}>{text}</small>
    </>
  );
}

export function ConvertBar(props: Props): JSX.Element {
  const { entries, ready, preferences, notes, isReading, onOutput, onConvert } = props;
  const ticked = entries.filter(({ isTicked }) => isTicked);
  // Someone who has asked for formulas gets nothing else without choosing it.
  const lacksOutput = preferences.output === 'plain' && whyNotPlain(ready) !== undefined;
  const missing = whatIsMissing(entries, ticked) ?? (lacksOutput ? 'Choose Values or Live formula.' : undefined);
  return (
    <div class="actions">
      {notes}
      {entries.length > 0 && <OutputChoice ready={ready} output={preferences.output} onChange={onOutput} />}
      <button class="primary" disabled={isReading || missing !== undefined} aria-describedby="work" onClick={onConvert}>
        {isReading ? 'Reading…' : buttonName(ticked)}
      </button>
      <div id="work" aria-live="polite">
        {!isReading && (missing ? <small class="sentence">{missing}</small> : <Summary {...props} />)}
      </div>
    </div>
  );
}
