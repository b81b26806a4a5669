// Options that change a result are saved, but come back only when the user asks for them.
import { OPTION_KINDS, type Preferences } from '../../addon/protocol';
import type { Finding, Reading, Table } from '../../table';
import { applicableOptionKinds, withWords, type Draft } from './draft';

/** The draft with the saved settings that apply to it, and their words. Undefined if they would change nothing. */
export function withLastSettings(
  draft: Draft,
  { words, format }: Preferences,
  table: Table,
): { draft: Draft; words: string[] } | undefined {
  const target = draft.direction === 'toJulian' && format && format !== draft.format ? format : undefined;
  const retargeted = { ...draft, format: target ?? draft.format };
  const changes = applicableOptionKinds(retargeted, table).flatMap((kind) => {
    const word = words[kind];
    return word && word !== draft.words[kind] ? [[kind, word] as const] : [];
  });
  const named = [...(target ? [target] : []), ...changes.map(([, word]) => word)];
  return named.length > 0 ? { draft: withWords(retargeted, Object.fromEntries(changes)), words: named } : undefined;
}

/** Only what the user chose is saved, not what a header said. A conversion without options leaves the saved ones. */
export function preferencesAfter(
  converted: readonly { readonly finding: Finding; readonly reading: Reading }[],
  saved: Preferences,
): Preferences {
  const chosen = converted.map(({ finding, reading: { words } }) =>
    OPTION_KINDS.filter(
      (kind) => words[kind] && finding.readings.every((found) => found.words[kind] !== words[kind]),
    ).map((kind) => [kind, words[kind]] as const),
  );
  const words = chosen.find(({ length }) => length > 0);
  const format = converted.find(({ reading }) => reading.direction === 'toJulian')?.reading.format;
  return { ...saved, words: words ? Object.fromEntries(words) : saved.words, format: format ?? saved.format };
}
