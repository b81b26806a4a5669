// The options of the last conversion are saved. They change results, so they come back only when the user asks.
// A reading is a format with its options and columns, such as "column B as YYDDD". A draft is a reading that the user
// is still editing. Its `words` are the options as a formula takes them, such as `{ order: 'DMY' }`. A finding holds
// the readings that the detection found in a column.
import { OPTION_KINDS, type OptionKind, type Preferences } from '../../addon/protocol';
import { findFormat } from '../../core';
import type { Finding, Reading, Table } from '../../table';
import { withOptions, type Draft } from './draft';
import { listApplicableOptionKinds } from './draft-options';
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
  const convertsDatesToCodes = draft.direction === 'toJulian';
  // The format comes first, because it decides which options apply.
  if (saved.format && savedFormat && convertsDatesToCodes && saved.format !== draft.format) {
    changed = withTargetFormat(changed, saved.format);
    descriptions.push(savedFormat.name);
  }
  for (const kind of listApplicableOptionKinds(changed, table)) {
    const optionWord = saved.words[kind];
    if (!optionWord || optionWord === draft.words[kind]) continue;
    changed = withOptions(changed, { [kind]: optionWord });
    descriptions.push(describeOptionWord(optionWord));
  }
  return descriptions.length > 0 ? { draft: changed, descriptions } : undefined;
}

interface ConvertedColumn {
  readonly finding: Finding;
  readonly reading: Reading;
}

/** Returns the options that the user chose for a column, leaving out any that one of its detected readings has. */
function findChosenOptions({ finding, reading }: ConvertedColumn): Preferences['words'] {
  const wasDetected = (kind: OptionKind): boolean =>
    finding.readings.some((found) => found.words[kind] === reading.words[kind]);
  const chosenKinds = OPTION_KINDS.filter((kind) => reading.words[kind] && !wasDetected(kind));
  return Object.fromEntries(chosenKinds.map((kind) => [kind, reading.words[kind]]));
}

/**
 * Returns the preferences to save after a conversion: the options of the first column for which the user chose any, and
 * the format of the first column that was converted from dates. Where there is no such column, the saved value stays.
 */
export function getPreferencesToSave(converted: readonly ConvertedColumn[], saved: Preferences): Preferences {
  const chosenOptions = converted.map(findChosenOptions).find((words) => Object.keys(words).length > 0);
  const targetFormat = converted.find(({ reading }) => reading.direction === 'toJulian')?.reading.format;
  return { ...saved, words: chosenOptions ?? saved.words, format: targetFormat ?? saved.format };
}
