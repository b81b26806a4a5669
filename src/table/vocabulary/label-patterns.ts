// Small questions about a label (a header, a unit or a comment) that a list of words cannot answer, because the answer
// depends on digits or punctuation.

const CURRENCY_OR_UNIT_SYMBOL = '[$%£€°]';
/** These are units of length, mass, angle, temperature, pressure and brightness. */
const PHYSICAL_UNIT = '[kcm]?m|[km]?g|deg\\w*|[kcf]|[hk]?pa|mag|au';
/** This matches a rate such as `m/s`, but not a layout such as `dd/mm/yy` or `year/day`. */
const RATE = '(?![ymd]{2,4}/[ymd]{2}|year|month|day)\\w+/[^\\])]+';
/** This matches "$" and "%" anywhere, and "(kg)" or "[m/s]" with their brackets. */
const UNIT_OF_MEASUREMENT = new RegExp(
  `${CURRENCY_OR_UNIT_SYMBOL}|[[(]\\s*(?:${PHYSICAL_UNIT}|${RATE})\\s*[\\])]`,
  'i',
);

/** Whether a label has a symbol, or a unit in brackets, that no date has: "Price $", "Depth (m)". */
export const hasUnitOfMeasurement = (label: string): boolean => UNIT_OF_MEASUREMENT.test(label);

const UNIT_FORMS = {
  inBrackets: '[[(].*[\\])]',
  countSinceStart: '\\w+ since .*',
  withUnitSymbol: '.*[/^%°].*',
  singleLetter: '[a-z]',
};
const UNIT = new RegExp(`^\\W*(?:${Object.values(UNIT_FORMS).join('|')})\\s*$`, 'i');

/** Whether a cell could stand in a row of units: "(mm)", "days since 1950-01-01", "m/s" or "K". */
export const looksLikeUnit = (label: string): boolean => UNIT.test(label);

/** Whether a label gives a layout that starts with two digits of the year, such as `YYMMMDD` or `yy-mm-dd`. */
export const hasShortYearFirst = (label: string): boolean => /(?<!y)yy\W?m{2,3}\W?dd/i.test(label);

/** This matches "eggs/day" and "mm day-1", but not "year/day". */
const PER_DAY = /(?<!year|yr|month|mo)\/ ?day|day-1/i;
/** The crop model DSSAT writes "@DATE" above codes of a year and a day. */
const DSSAT_DATE = /^\s*@ ?date\s*$/i;
/** The add-on writes "(serial)" in the header of a result that holds serial numbers. */
const SERIAL_RESULT = /\(serial\b/;

/**
 * Replaces punctuation that has a meaning by words of the vocabulary: "eggs/day" becomes "eggs per day". Punctuation is
 * dropped before words are matched, so its meaning would otherwise be lost.
 */
export function replaceSymbolsWithWords(label: string): string {
  return label.replace(PER_DAY, ' per day').replace(DSSAT_DATE, 'dssat date').replace(SERIAL_RESULT, '(sheets serial');
}

/** This matches "MJD (date, UTC)" and "Born (Gregorian date, from British calendar)". It captures the first part. */
const RESULT_HEADER = /^(.+) \((?:(?:Gregorian )?date(?: and time)?|serial|year|month|day)(?:, [^()]*)?\)$/;

/**
 * For the header of a column that the add-on wrote, such as "MJD (date, UTC)", returns the header of its source: "MJD".
 */
export const findSourceHeader = (header: string): string | undefined => RESULT_HEADER.exec(header)?.[1];

/** Finds the first year from 1900 to 2099 in a text. The digits must not be part of a longer number. */
export function findYear(text: string): number | undefined {
  const match = /(?<![\d.])(?:19|20)\d\d(?!\d|\.\d)/.exec(text);
  return match ? Number(match[0]) : undefined;
}

/** This matches "noleap" and "no leap days", but not "no leap seconds". */
const NO_LEAP = /(?<![a-z])no[ _-]?leap(?![ _-]*sec)/i;
/** This matches a denial with the word that it denies, such as "not noleap". */
const DENIED_WORD = /\b(?:not|rather than|instead of)\s+(?:(?:in|a|the)\s+)*\S+/gi;
const ALL_LEAP = /(?<![a-z])all[ _-]?leap/i;

/** Whether a label names a calendar whose years all have one of these lengths. "365-day mean" names none. */
function namesYearLength(label: string, yearLengths: readonly number[]): boolean {
  const length = `(?<!\\d)(?:${yearLengths.join('|')})`;
  const beforeCalendar = `${length}[ _-]?days?[ _-]+(?:calendar|year)`; // "365-day calendar"
  const withoutNoun = `${length}[ _-]?day\\b(?![ -]*[a-z])`; // "calendar: 365_day"
  return new RegExp(`${beforeCalendar}|${withoutNoun}`, 'i').test(label);
}

/**
 * Finds the calendar of a climate model that a label names. Returns `noleap` if every year has 365 days, and
 * `modelCalendar` if every year has 360 or 366, which the add-on cannot convert.
 */
export function findModelCalendar(label: string): 'noleap' | 'modelCalendar' | undefined {
  // This quick test spares most labels the slower ones below.
  if (!/leap|36[056]/i.test(label)) return undefined;
  const text = label.replace(DENIED_WORD, '');
  if (ALL_LEAP.test(text) || namesYearLength(text, [360, 366])) return 'modelCalendar';
  return NO_LEAP.test(text) || namesYearLength(text, [365]) ? 'noleap' : undefined;
}

/** Whether a text has Chinese characters, which Japanese uses too. */
export const hasChineseCharacters = (text: string): boolean => /\p{Script=Han}/u.test(text);
