// Chooses the refusal for a text argument that is not an option, from what it seems to be. It never suggests an option
// that is far off. `typed` is the text as the user typed it, and `normalized` is that text in lower case with plain
// spaces. A "word" is the text of one option, such as "MJD" or "iso". A "layout" is a format that is a pattern of
// digits: `YYDDD`.
import { isWordForToday } from '../convert/labels';
import type { Direction } from '../convert/options';
import { findFormatByWord } from '../formats/find-format';
import { listRows } from '../formats/table';
import type { Refusal } from '../messages/refusal';
import { refuseCall } from '../messages/refuse';
import { useFormat, useOption, type OptionName, type Remedy } from '../messages/remedy';
import { readEraName } from '../text/eras';
import { matchDate } from '../text/match-date';
import { foldAccents } from '../text/normalize';
import { intlZoneNames } from '../time/intl-zones';
import { findMeaningsOfName } from './ambiguous-names';
import { findFixedWord, listFixedWords } from './fixed-words';
import { findSimilarWords } from './similar-words';

/** Examples of the formats that are not in the table, because their words follow a pattern. */
const PATTERN_FORMAT_WORDS = ['JD-2450000', 'BJD_TDB', 'BJD_UTC', 'HJD_UTC', 'HJD_TT'];
const ZONE_WORDS = ['UTC', 'GMT', 'local'];

/** Matches `jd-2,450`, whose comma may separate thousands or decimals. */
const OFFSET_WITH_COMMA = /^[hb]?jd\w* ?- ?\d{1,3},\d{3}$/;
/** Matches `wwyy`, `yyyy-www`, `%y%u` or `iso week`. */
const WEEK_CODE = /^[ywd\W]*(?:ww|yw|wy)[ywd\W]*$|%[uvw]|\bweeks?\b/;
/** Matches text whose only letters are those of patterns for dates and times. */
const ONLY_PATTERN_LETTERS = /^(?:[^a-z]|[ymdhsjctz]|am\/pm)+$/;
/** Matches a part that is typical of such a pattern: `yy`, `%m` or `d/m`. */
const PATTERN_FIELD = /yy|mm|dd|jjj|%[ymdj]|[ymd]\W[ymd]/;
/** Matches a wildcard, or exactly three letters for the day. */
const LAYOUT_FIELD = /\?|(?:^|[^d])ddd(?!d)|jjj/;
/** Matches the name of a month or of a weekday in a pattern for showing a date. */
const NAME_FIELD = /mmm|ddd,/;
/** Matches the start of a zone's name or of an offset: `europe/` or `utc+`. */
const START_OF_ZONE = /^[a-z]{2,}\/|^(?:utc?|gmt)? ?[+-]/;

/**
 * Returns the refusal that says best what is wrong with a word, and what to type instead. The exact shapes are tested
 * first, then near spellings, and last the zones. `direction` is `toDate` for GREGORIANDATE, and affects only the
 * advice.
 */
export function refuseUnknownWord(normalized: string, typed: string, direction: Direction): Refusal {
  if (isWordForToday(normalized)) return refuseCall().todayAsOption(typed);
  if (isEra(normalized)) return refuseCall().eraAsOption(typed);
  // Text such as `4 January` is taken for an option only because it lacks a year, so any year makes it a date.
  const isDateWithoutYear = Boolean(matchDate(`${normalized} 2000`)?.fields.monthName);
  if (isDateWithoutYear) return refuseCall().dateWithoutYear(typed);
  const meanings = findMeaningsOfName(normalized, direction);
  if (meanings) return refuseCall().ambiguousName(typed, meanings);
  // This comes before the test for weeks, so that `weeks since 2000` is refused as a count and not as a week code.
  if (/\bsince\b/.test(normalized)) return refuseCall().badCount(typed);
  if (WEEK_CODE.test(normalized)) return refuseCall().weekCode(typed);
  if (OFFSET_WITH_COMMA.test(normalized)) {
    return refuseCall().unknownOption(typed, [
      useFormat([{ word: typed.replace(',', '') }, { word: typed.replace(',', '.') }]),
    ]);
  }
  return refuseMisspelledWord(normalized, typed, direction);
}

/** Refuses a word by what it is close to: a layout, a pattern for showing a date, a zone or another option. */
function refuseMisspelledWord(normalized: string, typed: string, direction: Direction): Refusal {
  const isPattern = ONLY_PATTERN_LETTERS.test(normalized) && PATTERN_FIELD.test(normalized);
  const layout = isPattern ? findIntendedLayout(typed) : undefined;
  if (layout) return refuseCall().unknownOption(typed, [useFormat([{ word: layout }])]);

  const similarWords = findIntendedWords(normalized);
  // `MMDDY` is probably a typing mistake for a format, but `DD/MM/YY` is not.
  const isTypingMistake = similarWords.length > 0 && /^[a-z]+$/.test(normalized);
  if (isPattern && !isTypingMistake) return refusePattern(normalized, typed, direction);

  // The name of a city is an exact match, so it wins over an option that is only spelled similarly.
  const zone = findIntendedZone(normalized);
  if (zone) return refuseCall().unknownZone(typed, zone);
  if (similarWords.length === 0) return refuseCall().notAnOption(typed);
  return refuseCall().unknownOption(typed, offerWords(similarWords));
}

/** Whether a word names an era, perhaps after a year, as `B.C.` and `44 BC` do. */
function isEra(normalized: string): boolean {
  const letters = foldAccents(normalized).replace(/^\d+|[-. ]/g, '');
  return /^(?:bce?|ad|ce)$/.test(letters) || readEraName(letters) !== undefined;
}

/**
 * Returns the option words that are close to a text. If there are none and the text has a space, it returns the close
 * everyday names of formats, such as `Modified Julian Date`.
 */
function findIntendedWords(normalized: string): string[] {
  const formatWords = listRows().flatMap((row) => [row.word, ...(row.aliases ?? [])]);
  const fixedWords = listFixedWords().map((fixed) => fixed.word);
  const similarWords = findSimilarWords(normalized, [
    ...formatWords,
    ...fixedWords,
    ...PATTERN_FORMAT_WORDS,
    ...ZONE_WORDS,
  ]);
  if (similarWords.length > 0 || !normalized.includes(' ')) return similarWords;
  const formatNames = listRows().flatMap(({ name, otherNames = [] }) => [name, ...otherNames]);
  return findSimilarWords(normalized, formatNames);
}

/** Returns the kind of option that a word from `findIntendedWords` sets. */
function findOptionName(knownWord: string): OptionName {
  if (ZONE_WORDS.includes(knownWord)) return 'zone';
  return findFixedWord(knownWord.toLowerCase())?.option ?? 'format';
}

/** Turns known words into remedies, with one remedy for each kind of option among them. */
function offerWords(knownWords: readonly string[]): Remedy[] {
  const optionNames = [...new Set(knownWords.map(findOptionName))];
  return optionNames.map((option) => {
    const wordsOfKind = knownWords.filter((word) => findOptionName(word) === option);
    return option === 'format' ? useFormat(wordsOfKind.map((word) => ({ word }))) : useOption(option, wordsOfKind);
  });
}

/**
 * Refuses a word that is made of the letters of a date pattern: as a faulty layout if it is like `DDD-?`, and as a
 * pattern for showing a date if it is like `MM/DD/YYYY`.
 */
function refusePattern(normalized: string, typed: string, direction: Direction): Refusal {
  if (LAYOUT_FIELD.test(normalized) && !NAME_FIELD.test(normalized)) return refuseCall().badLayout(typed);
  return direction === 'toDate' ? refuseCall().displayPattern(typed) : refuseCall().displayPatternInJulianDate(typed);
}

/**
 * A pattern that has a day but no month means the day of the year. Returns the layout that says so, if there is one:
 * `YYD` gives `YYDDD`, and `%Y-%j` from other programs gives `YYYY-DDD`.
 */
function findIntendedLayout(typed: string): string | undefined {
  const withLetters = typed.replace(/%Y/g, 'YYYY').replace(/%y/g, 'YY').replace(/%j/g, 'DDD');
  const layoutWord = withLetters.toLowerCase().replace(/d+|j+/, 'ddd');
  const format = findFormatByWord(layoutWord);
  return format?.layout ? format.word : undefined;
}

/**
 * Returns the zone to suggest for a city or a misspelled zone, or undefined if the word does not look like either. A
 * word that starts like a zone or an offset, but is near none, gets New York as an example.
 */
function findIntendedZone(normalized: string): string | undefined {
  const cityEnding = `/${normalized.replace(/ /g, '_')}`;
  const zoneOfCity = intlZoneNames().find((name) => name.toLowerCase().endsWith(cityEnding));
  if (zoneOfCity) return zoneOfCity;
  if (!START_OF_ZONE.test(normalized)) return undefined;
  const similarZones = normalized.includes('/') ? findSimilarWords(normalized, intlZoneNames()) : [];
  return similarZones[0] ?? 'America/New_York';
}
