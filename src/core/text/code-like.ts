// GREGORIANDATE can search a text for a code, such as the day 124 in the lot number `10 LIS 124`. It does not search
// text that is a date. This file names the texts that can be read as a date, but are too like a lot number to be
// excluded.
import type { DateWords } from '../languages/index';
import { MONTHS } from '../messages/date-words';
import { once } from '../once';
import { collectWords } from './word-lists';

const MAX_LOT_LETTERS = 3;
/** Matches the start of `20210308 174502`. */
const COMPACT_DATE_AND_DIGITS = /^\d{8}[ _-]\d{4}/;
/** Matches the start of `19 07 2024`. */
const NUMBERS_WITH_SPACES = /^\d\d? \d\d? -?\d{4}/;

/** Returns the first three letters of each month, weekday and word for "year" in the selected languages. */
function collectAbbreviations(isSelected: (language: DateWords) => boolean): string[] {
  const words = collectWords((language) => {
    const { months = [], weekdays = [], afterYear = '' } = language;
    return isSelected(language) ? [...months, ...weekdays, afterYear].join(',') : undefined;
  });
  return words.map((word) => word.slice(0, MAX_LOT_LETTERS));
}

/** The abbreviations, such as the Polish `lis`, that belong only to languages which give way to codes. */
const getLotLikeAbbreviations = once(() => {
  const englishMonths = MONTHS.map((month) => month.slice(0, MAX_LOT_LETTERS).toLowerCase());
  const others = [...englishMonths, ...collectAbbreviations((language) => !language.givesWayToCodes)];
  const candidates = collectAbbreviations((language) => language.givesWayToCodes === true);
  return candidates.filter((abbreviation) => !others.includes(abbreviation));
});

/** Tells whether a normalized text should be searched for a code, even if it can also be read as a date. */
export function looksLikeLotNumber(text: string): boolean {
  if (COMPACT_DATE_AND_DIGITS.test(text) || NUMBERS_WITH_SPACES.test(text)) return true;
  const words = text.match(/[a-z]+/g) ?? [];
  const hasOnlyShortWords = words.every((word) => word.length <= MAX_LOT_LETTERS);
  return hasOnlyShortWords && words.some((word) => getLotLikeAbbreviations().includes(word));
}
