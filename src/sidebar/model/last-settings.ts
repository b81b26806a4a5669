// The options of the last conversion are saved. They change results, so they come back only when the user asks.
// A draft is the reading (a format, its options and its columns) that the user is working on.
import { OPTION_KINDS, type OptionKind, type Preferences } from '../../addon/protocol';
import { findFormat } from '../../core';
import type { Finding, Reading, Table } from '../../table';
import { withWords, type Draft } from './draft';
import { applicableOptionKinds } from './draft-options';
import { describeOptionWord } from './option-choices';
import { withTargetFormat } from './value-question';

export interface LastSettings {
  /** The draft with the saved settings applied. */
  readonly draft: Draft;
  /** What they change, in everyday words. */
  readonly descriptions: readonly string[];
}

/** Applies those of the saved settings that suit the draft. Returns undefined if they would change nothing. */
export function withLastSettings(draft: Draft, saved: Preferences, table: Table): LastSettings | undefined {
  let changed = draft;
  const descriptions: string[] = [];
  const savedFormat = findFormat(saved.format ?? '');
  if (saved.format && savedFormat && draft.direction === 'toJulian' && saved.format !== draft.format) {
    changed = withTargetFormat(changed, saved.format);
    descriptions.push(savedFormat.name);
  }
  for (const kind of applicableOptionKinds(changed, table)) {
    const word = saved.words[kind];
    if (!word || word === draft.words[kind]) continue;
    changed = withWords(changed, { [kind]: word });
    descriptions.push(describeOptionWord(word));
  }
  return descriptions.length > 0 ? { draft: changed, descriptions } : undefined;
}

interface ConvertedColumn {
  readonly finding: Finding;
  readonly reading: Reading;
}

/** Returns the options that the user chose for a column, as opposed to those that its header supplied. */
function findChosenWords({ finding, reading }: ConvertedColumn): Preferences['words'] {
  const wasDetected = (kind: OptionKind): boolean =>
    finding.readings.some((found) => found.words[kind] === reading.words[kind]);
  const chosenKinds = OPTION_KINDS.filter((kind) => reading.words[kind] && !wasDetected(kind));
  return Object.fromEntries(chosenKinds.map((kind) => [kind, reading.words[kind]]));
}

/** Returns the preferences to save after a conversion. One without options leaves the saved options as they are. */
export function getPreferencesToSave(converted: readonly ConvertedColumn[], saved: Preferences): Preferences {
  const chosenWords = converted.map(findChosenWords).find((words) => Object.keys(words).length > 0);
  const targetFormat = converted.find(({ reading }) => reading.direction === 'toJulian')?.reading.format;
  return { ...saved, words: chosenWords ?? saved.words, format: targetFormat ?? saved.format };
}
