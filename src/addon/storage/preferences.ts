// Keeps the settings of the user's last conversion in a user property, so that the sidebar can start with them. An
// option word is an argument of the formulas, such as `MJD` or `Asia/Tokyo`. `words` has at most one of each kind.
import { MAX_TEXT_LENGTH, Refusal, attempt, parseOptions } from '../../core';
import { createSheetHost } from '../host';
import { DATE_STYLES, DEFAULT_PREFERENCES, OPTION_KINDS, type OptionKind, type Preferences } from '../protocol';
import { parseStoredObject, readStoredOutput } from './json';
import { fromStored, toStored, type Shape } from './shape';

const KEY = 'julianDate.preferences';
const CURRENT_VERSION = 3;
/** Version 1 has no date style, and gets the default. Versions 1 and 2 have the field `live` in place of `output`. */
const READABLE_VERSIONS: readonly unknown[] = [1, 2, CURRENT_VERSION];

/** Each key is a field in the code, and each text is its name in the stored JSON. Never change one of these texts. */
const PREFERENCES: Shape<Preferences> = {
  words: {
    name: 'words',
    shape: { zone: 'zone', calendar: 'calendar', scale: 'scale', order: 'order', result: 'result' },
  },
  format: 'format',
  output: 'output',
  hideSource: 'hideSource',
  dateStyle: 'dateStyle',
};

/** Returns the stored value if it is a valid option word of this kind, such as `Asia/Tokyo` for the kind `zone`. */
function validateOptionWord(value: unknown, kind: OptionKind | 'format'): string | undefined {
  if (typeof value !== 'string' || value.length > MAX_TEXT_LENGTH) return undefined;
  // Every option that is remembered is valid in this direction, whichever direction it was used in.
  const options = attempt(() => parseOptions([value], 'toDate', createSheetHost()));
  if (options instanceof Refusal) return undefined;
  return options[kind] ? value : undefined;
}

/** Each field that is missing or damaged gets its default. */
export function loadPreferences(): Preferences {
  const stored = parseStoredObject(PropertiesService.getUserProperties().getProperty(KEY));
  if (!stored || !READABLE_VERSIONS.includes(stored.version)) return DEFAULT_PREFERENCES;
  const unchecked: Partial<Preferences> = fromStored(stored, PREFERENCES);

  const words: Partial<Record<OptionKind, string>> = {};
  for (const kind of OPTION_KINDS) {
    const optionWord = validateOptionWord(unchecked.words?.[kind], kind);
    if (optionWord) words[kind] = optionWord;
  }
  return {
    words,
    format: validateOptionWord(unchecked.format, 'format'),
    output: readStoredOutput(stored),
    hideSource: unchecked.hideSource === true,
    dateStyle: DATE_STYLES.find((style) => style === unchecked.dateStyle) ?? DEFAULT_PREFERENCES.dateStyle,
  };
}

export function savePreferences(preferences: Preferences): void {
  const stored = { version: CURRENT_VERSION, ...toStored(preferences, PREFERENCES) };
  PropertiesService.getUserProperties().setProperty(KEY, JSON.stringify(stored));
}
