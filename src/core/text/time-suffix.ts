// Recognises the suffix of a written time in normalized text. A suffix says which clock the time was read from: it is an
// offset such as `+02:00`, a time scale such as `tt`, or a time zone such as `utc` or `cest`.
import { once } from '../once';
import type { ScaleName } from '../time/scales';
import { readEraName } from './eras';
import { collectWords } from './word-lists';

const SCALES_IN_TEXT: readonly ScaleName[] = ['TAI', 'TT', 'TDB', 'GPS', 'UT1'];

const SHORT_WORD = /^[a-z]{1,5}$/;
/** Matches `+02`, `-04:00` and `gmt+0200`, and also impossible offsets, which are refused later with a reason. */
const OFFSET = /^(?:(?:utc?|gmt) ?)?[+-][\d:]{1,8}$/;
const IN_BRACKETS = /^\((.*)\)$/;
/** Matches the last digit of an offset, and then ` (eastern daylight time)`, `[europe/paris]` or ` utc`. */
const REMARK_AFTER_OFFSET = /(\d)(?: \([a-z ]+\)| ?\[[a-z_/-]+\]| utc)$/;

/** Words such as the German `uhr` and the French `tu` are not zones. They are translated, and the text is matched again. */
const getWordsToTranslate = once(() => [
  ...collectWords(({ afterHour }) => afterHour),
  ...collectWords(({ utc }) => utc),
]);

export function isNameOfUtc(suffix: string): boolean {
  return suffix === 'gmt' || suffix === 'utc' || suffix === 'ut' || suffix === 'z';
}

/** Returns the time scale that a suffix such as `tt` names, or undefined if it names none. */
export function readScaleName(suffix: string): ScaleName | undefined {
  const capitals = suffix.toUpperCase();
  return SCALES_IN_TEXT.find((scale) => scale === capitals);
}

/** Any short word may be the abbreviation of a zone, unless it is known to be something else. */
function mayBeZoneAbbreviation(word: string): boolean {
  return SHORT_WORD.test(word) && !getWordsToTranslate().includes(word) && !readEraName(word);
}

/**
 * Returns the suffix in the text that follows a time, without its brackets and without any remark after an offset.
 * Returns `''` if the text is empty, and undefined if it cannot be a suffix.
 */
export function matchTimeSuffix(text: string): string | undefined {
  const trimmed = text.trim();
  if (trimmed === '' || isNameOfUtc(trimmed)) return trimmed;
  const suffix = trimmed.replace(IN_BRACKETS, '$1').replace(REMARK_AFTER_OFFSET, '$1');
  if (suffix === '' || OFFSET.test(suffix) || readScaleName(suffix)) return suffix;
  return mayBeZoneAbbreviation(suffix) ? suffix : undefined;
}
