// A note above the list of columns that leads back to the last finished conversion.
import type { JSX } from 'preact';
import type { Progress } from '../../addon/protocol';
import { showCountWithNoun } from '../model/wording';

interface Props {
  readonly progress: Progress;
  onShowDetails(): void;
  onConvertAgain(): void;
}

export function LastJobNote({ progress, onShowDetails, onConvertAgain }: Props): JSX.Element {
  const { failed } = progress.tally;
  return (
    <div class="note">
      <p>
        Last conversion: {progress.title}.{failed > 0 && ` ${showCountWithNoun(failed, 'cell')} failed.`}
      </p>
      <div class="row-wrap">
        <button class="link" onClick={onShowDetails}>
          Details and undo
        </button>
        {progress.canConvertAgain && (
          <button class="link" onClick={onConvertAgain}>
            Convert corrected rows
          </button>
        )}
      </div>
    </div>
  );
}
