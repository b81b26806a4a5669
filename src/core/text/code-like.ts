// GREGORIANDATE can search a text for a code, such as the day 124 in the lot number `10 LIS 124`. It does not search
// text that is a date. This file names the texts that can be read as a date (`lis` is Polish for November), but are too
// like a lot number to be excluded. Earlier releases could not read them as dates and found a code in them, and those
// results must stay. A language that those releases did not know has the flag `givesWayToCodes`.
import type { DateWords } from '../languages/index';
import { MONTHS } from '../messages/date-words';
import { once } from '../once';
import { collectWords } from './word-lists';

const MAX_LOT_LETTERS = 3;
/** Matches the start of `20210308 174502`. */
const COMPACT_DATE_AND_DIGITS = /^\d{8}[ _-]\d{4}/;
/** Matches the start of `19 07 2024`. */
const NUMBERS_WITH_SPACES = /^\d\d? \d\d? -?\d{4}/;

/** Matches a date that is itself a code, such as `20240719` or `2024-201`, at the start of a longer text. */
const STARTS_WITH_CODE = /^(?:\d{8}|\d{4}[-/:]?\d{3})\D/;
/** Matches the less usual parts of a time: `europe/paris`, `+0200 cest`, `cest +0200`, and the `:5` of `8:5`. */
const UNUSUAL_TIME = /[a-z]\/[a-z]|[+-][\d:]+ [a-z+-]|[a-z] [+-]\d|:\d(?!\d)/;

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

/** Tells whether a trimmed, lower-case text should be searched for a code, even if it can also be read as a date. */
export function looksLikeLotNumber(text: string): boolean {
  if (COMPACT_DATE_AND_DIGITS.test(text) || NUMBERS_WITH_SPACES.test(text)) return true;
  if (STARTS_WITH_CODE.test(text) && UNUSUAL_TIME.test(text)) return true;
  const words = text.match(/[a-z]+/g) ?? [];
  const hasOnlyShortWords = words.every((word) => word.length <= MAX_LOT_LETTERS);
  return hasOnlyShortWords && words.some((word) => getLotLikeAbbreviations().includes(word));
}
