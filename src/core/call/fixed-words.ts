// The option words that are always spelled the same way and are not formats, such as `iso`, `DMY` and `british`.
// An "option word" is a text argument of a formula. convert/options.ts explains what each kind of option does.
import { OCCURRENCE_WORDS, RESULT_KINDS, TIME_UNITS, type Options } from '../convert/options';
import type { OptionName } from '../messages/remedy';
import { once } from '../once';
import { BRITISH, GREGORIAN, JULIAN, MIXED, NO_LEAP } from '../time/calendar';
import { ATOMIC_SCALES, createScale } from '../time/scales';

/** What one option word means: the field of `Options` that it sets, and the value. */
export type WordMeaning = {
  [Name in OptionName]: { readonly option: Name; readonly value: Required<Options>[Name] };
}[OptionName];

export type FixedWord = WordMeaning & {
  /** The word in its usual letter case. */
  readonly word: string;
  /** It is a calendar's name in NetCDF data files, and applies only to a count such as `days since 1850-01-01`. */
  readonly isOnlyForNetCdf?: boolean;
};

export const listFixedWords = once((): readonly FixedWord[] => [
  { word: 'gregorian', option: 'calendar', value: GREGORIAN },
  { word: 'julian calendar', option: 'calendar', value: JULIAN },
  { word: 'mixed', option: 'calendar', value: MIXED },
  { word: 'british', option: 'calendar', value: BRITISH },
  { word: 'standard', option: 'calendar', value: MIXED, isOnlyForNetCdf: true },
  { word: 'proleptic_gregorian', option: 'calendar', value: GREGORIAN, isOnlyForNetCdf: true },
  { word: 'noleap', option: 'calendar', value: NO_LEAP, isOnlyForNetCdf: true },
  { word: '365_day', option: 'calendar', value: NO_LEAP, isOnlyForNetCdf: true },
  { word: 'short year', option: 'shortYear', value: true },
  { word: 'lady day', option: 'ladyDay', value: true },
  { word: 'rollover', option: 'rollover', value: true },
  ...RESULT_KINDS.map((word): FixedWord => ({ word, option: 'result', value: word })),
  ...TIME_UNITS.map((word): FixedWord => ({ word, option: 'timeUnit', value: word })),
  ...OCCURRENCE_WORDS.map((word): FixedWord => ({ word, option: 'occurrence', value: word })),
  ...ATOMIC_SCALES.map((word): FixedWord => ({ word, option: 'scale', value: createScale(word) })),
  { word: 'UT', option: 'scale', value: createScale('UT') },
  { word: 'DMY', option: 'order', value: 'DMY' },
  { word: 'MDY', option: 'order', value: 'MDY' },
]);

export function findFixedWord(lowerCaseWord: string): FixedWord | undefined {
  return listFixedWords().find(
    ({ word }) => word.length === lowerCaseWord.length && word.toLowerCase() === lowerCaseWord,
  );
}
