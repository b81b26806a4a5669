// Recognises the suffix of a written time in normalized text. A suffix says which clock the time was read from: it is
// an offset such as `+02:00`, a time scale such as `tt`, or a time zone such as `utc`, `cest` or `europe/paris`.
// A time scale is one of the astronomers' ways to count time. Normalized text is trimmed and in lower case.
import { once } from '../once';
import type { ScaleName } from '../time/scales';
import { readEraName } from './eras';
import { collectWords } from './word-lists';
import { findAbbreviationMeanings } from './zone-abbreviations';

const SCALES_IN_TEXT: readonly ScaleName[] = ['TAI', 'TT', 'TDB', 'GPS', 'UT1'];

const SHORT_WORD = /^[a-z]{1,5}$/;
/** Matches `+02`, `-04:00` and `gmt+0200`, and also impossible offsets, which are refused later with a reason. */
const OFFSET = /^(?:(?:utc?|gmt) ?)?[+-][\d:]{1,8}$/;
/**
 * Matches `europe/paris` and `america/argentina/buenos_aires`.
 * The list of regions keeps other text with a slash out.
 */
const ZONE_NAME =
  /^(?:africa|america|antarctica|arctic|asia|atlantic|australia|brazil|canada|chile|etc|europe|indian|mexico|pacific|us)\/[a-z][\w/+-]+$/;
const IN_SQUARE_BRACKETS = /^\[(.*\/.*)\]$/;
const IN_BRACKETS = /^\((.*)\)$/;
/** Matches the last digit of an offset, and then ` (eastern daylight time)`, `[europe/paris]` or ` utc`. */
const REMARK_AFTER_OFFSET = /(\d)(?: \([a-z ]+\)| ?\[[a-z_/-]+\]| utc)$/;

/**
 * Words such as the German `uhr` and the French `tu` are not zones.
 * They are translated, and the text is matched again.
 */
const getWordsToTranslate = once(() => [
  ...collectWords(({ afterHour }) => afterHour),
  ...collectWords(({ utc }) => utc),
]);

/** Tells whether a suffix means that the clock shows UTC. */
export function isNameOfUtc(suffix: string): boolean {
  return suffix === 'gmt' || suffix === 'utc' || suffix === 'ut' || suffix === 'z';
}

/** Returns the time scale that a suffix such as `tt` names, or undefined if it names none. */
export function readScaleName(suffix: string): ScaleName | undefined {
  const capitals = suffix.toUpperCase();
  return SCALES_IN_TEXT.find((scale) => scale === capitals);
}

/** Tells whether a suffix is shaped like the name of a zone, such as `europe/paris`. That zone may not exist. */
export function isZoneName(suffix: string): boolean {
  return suffix.includes('/') && ZONE_NAME.test(suffix);
}

/** Any word of up to five letters may be the abbreviation of a zone, unless it is an era or a word to be translated. */
function mayBeZoneAbbreviation(word: string): boolean {
  return SHORT_WORD.test(word) && !getWordsToTranslate().includes(word) && !readEraName(word);
}

/**
 * Tells whether a word can only be a zone. Nearly all abbreviations of zones end in the `t` of "time". Other words,
 * such as `pm` or `tai`, could change the time.
 */
function isSurelyZone(word: string): boolean {
  if (isNameOfUtc(word) || isZoneName(word) || findAbbreviationMeanings(word).length > 0) return true;
  return /^[a-z]{2,4}t$/.test(word) && !readEraName(word);
}

/**
 * Returns the offset in `+0200 cest`, `cest +0200` or `-0300 -03`, where the other word only repeats it. Returns
 * undefined for any other text. The two are not checked against each other, except that two offsets must start alike.
 */
function findOffsetBesideZone(suffix: string): string | undefined {
  const words = suffix.split(' ');
  if (words.length !== 2) return undefined;
  const [firstWord, secondWord] = words;
  if (OFFSET.test(firstWord)) {
    const repeatsOffset = OFFSET.test(secondWord) && firstWord.startsWith(secondWord);
    return repeatsOffset || isSurelyZone(secondWord) ? firstWord : undefined;
  }
  // `cet +1` could mean one hour more than CET, so this order needs a whole offset.
  const isWholeOffset = /^[+-]\d\d:?\d\d$/.test(secondWord);
  return isWholeOffset && findAbbreviationMeanings(firstWord).length > 0 ? secondWord : undefined;
}

/**
 * Returns the suffix in the text that follows a time, without its brackets and without any remark after an offset.
 * Returns `''` if the text is empty, and undefined if it cannot be a suffix.
 */
export function matchTimeSuffix(text: string): string | undefined {
  const trimmed = text.trim();
  // The most common suffixes are returned before any pattern is tried, for speed.
  if (trimmed === '' || isNameOfUtc(trimmed)) return trimmed;
  const suffix = trimmed
    .replace(IN_BRACKETS, '$1')
    .replace(IN_SQUARE_BRACKETS, '$1')
    .replace(REMARK_AFTER_OFFSET, '$1');
  // Empty brackets leave nothing.
  if (suffix === '') return suffix;
  // Only the shape is tested here. An impossible offset or an unknown zone is refused later, with a reason.
  if (OFFSET.test(suffix) || readScaleName(suffix) || isZoneName(suffix)) return suffix;
  return mayBeZoneAbbreviation(suffix) ? suffix : findOffsetBesideZone(suffix);
}
