// How the spreadsheet's locale writes dates and formulas. Sheets tells a script only the name of the locale, such as
// `de_DE`, so the details come from the browser's Intl.
import { pad } from '../../core';
import type { Notation } from '../../plain';

/** `sheet` is the locale's short date, `iso` is 2024-02-29, and `month` has the name of the month. */
export type DateStyle = 'sheet' | 'iso' | 'month';

interface DatePattern {
  /** The number format as Sheets takes it, such as `dd.mm.yyyy`. */
  readonly numberFormat: string;
  /** Returns what a cell with that number format shows for the day of this `Date` in UTC. */
  show(date: Date): string;
}

/** The names of months need some language, even if the browser does not know the spreadsheet's locale. */
const FALLBACK_TAG_FOR_MONTHS = 'en-GB';

/** Converts `de_DE` to the language tag `de-DE`. Returns undefined for a locale that this browser does not know. */
function toLanguageTag(locale: string): string | undefined {
  const tag = locale.replace('_', '-');
  const isWellFormed = /^[a-z]{2,3}(?:-[A-Z]{2})?$/.test(tag);
  return isWellFormed ? Intl.DateTimeFormat.supportedLocalesOf(tag)[0] : undefined;
}

/**
 * Returns the separator of a formula's arguments, and the decimal mark. Sheets accepts `;` everywhere, so `,` is used
 * only if the locale writes 123,456.5. Outside those locales, the decimal mark is known only if it is a comma.
 */
export function getFormulaNotation(locale: string): Notation {
  const tag = toLanguageTag(locale);
  // Only the end is compared, because India groups the digits as 1,23,456.5.
  const sampleNumber = tag ? new Intl.NumberFormat(tag).format(123_456.5) : '';
  if (sampleNumber.endsWith(',456.5')) return { separator: ',', decimalMark: '.' };
  return { separator: ';', decimalMark: sampleNumber.endsWith(',5') ? ',' : undefined };
}

// Each field of a date, and each separator, is a small pattern of its own. They are joined at the end.
const YEAR_PATTERN: DatePattern = { numberFormat: 'yyyy', show: (date) => pad(date.getUTCFullYear(), 4) };

function createMonthPattern(digits: number): DatePattern {
  return { numberFormat: 'm'.repeat(digits), show: (date) => pad(date.getUTCMonth() + 1, digits) };
}

function createDayPattern(digits: number): DatePattern {
  return { numberFormat: 'd'.repeat(digits), show: (date) => pad(date.getUTCDate(), digits) };
}

function createMonthNamePattern(format: Intl.DateTimeFormat): DatePattern {
  const show = (date: Date): string => format.formatToParts(date).find(({ type }) => type === 'month')?.value ?? '';
  return { numberFormat: 'mmm', show };
}

/** Returns the pattern for the text between two fields, such as `.` or `年`. A number format must quote unusual text. */
function createSeparatorPattern(separator: string): DatePattern {
  // Arabic and Hebrew dates contain invisible marks for the direction of writing. A quotation mark would end the
  // quoting.
  const text = separator.replace(/[\u200e\u200f"]/g, '').replace(/\s/g, ' ');
  const needsQuotes = /[^ ,./-]/.test(text);
  return { numberFormat: needsQuotes ? `"${text}"` : text, show: () => text };
}

function listIsoPatterns(): DatePattern[] {
  const hyphen = createSeparatorPattern('-');
  return [YEAR_PATTERN, hyphen, createMonthPattern(2), hyphen, createDayPattern(2)];
}

/**
 * Lists the fields and separators of a date, in the order in which the language with this tag writes them. For `de-DE`
 * and the style `sheet`, their number formats are `dd`, `.`, `mm`, `.` and `yyyy`.
 */
function listLocalPatterns(tag: string, style: DateStyle): DatePattern[] {
  // The type is only `object`, because the ES2019 types of Intl lack `dateStyle`.
  const fields: object =
    style === 'month' ? { year: 'numeric', month: 'short', day: 'numeric' } : { dateStyle: 'short' };
  // Sheets shows Gregorian years and Latin digits in every locale.
  const format = new Intl.DateTimeFormat(`${tag}-u-ca-gregory-nu-latn`, { timeZone: 'UTC', ...fields });
  // On 1 January, the length of the day and of the month shows whether the locale pads them with a zero.
  const firstOfJanuary = new Date(0);
  return format.formatToParts(firstOfJanuary).map(({ type, value }) => {
    // The year always gets four digits, even if the locale's short date has only two.
    if (type === 'year') return YEAR_PATTERN;
    if (type === 'day') return createDayPattern(value.length);
    if (type === 'month') {
      // Some languages, such as Japanese, write the month as a number even if its name is asked for.
      const isNumber = /^\d+$/.test(value);
      return isNumber ? createMonthPattern(value.length) : createMonthNamePattern(format);
    }
    // A `literal` is the text between two fields. Any other part, such as an era, is left out.
    return createSeparatorPattern(type === 'literal' ? value : '');
  });
}

/**
 * Lists the fields and separators of a date. A locale that the browser does not know gets ISO dates, or English months.
 */
function listPatterns(locale: string, style: DateStyle): DatePattern[] {
  if (style === 'iso') return listIsoPatterns();
  const tag = toLanguageTag(locale);
  if (style === 'month') return listLocalPatterns(tag ?? FALLBACK_TAG_FOR_MONTHS, style);
  return tag ? listLocalPatterns(tag, style) : listIsoPatterns();
}

/** Returns how a spreadsheet with this locale, such as `de_DE`, shows a date without a time. */
export function getDatePattern(locale: string, style: DateStyle): DatePattern {
  const patterns = listPatterns(locale, style);
  return {
    numberFormat: patterns.map(({ numberFormat }) => numberFormat).join(''),
    show: (date) => patterns.map((pattern) => pattern.show(date)).join(''),
  };
}
