// Prints the names of the months, of the weekdays and of UTC in one language, ready to paste into that language's file
// in src/core/languages. The names come from Unicode CLDR, of which Node has a copy. Usage: `npm run names -- pl`. Add
// the locales of regions that have other names, as in `npm run names -- de de-AT`.
import { foldAccents } from '../../src/core';

type NamedPart = 'month' | 'weekday' | 'timeZoneName';
type NameWidth = 'long' | 'short';

/** 1 January 2024 was a Monday, so it is the start of both lists. */
const SAMPLE_YEAR = 2024;

/**
 * Returns the different names that the locales give to one part of a date, in small letters and without a final dot.
 * The part is written both alone and inside a whole date, where some languages change its ending. Names that hold a
 * digit, such as 1月, are left out.
 */
function formatPart(locales: readonly string[], part: NamedPart, width: NameWidth, instant: number): string[] {
  const otherParts = [{}, { day: 'numeric', month: 'long', year: 'numeric' }] as const;
  const formatters = locales.flatMap((locale) =>
    otherParts.map((others) => new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...others, [part]: width })),
  );
  const names = formatters
    .flatMap((formatter) => formatter.formatToParts(instant))
    .filter(({ type, value }) => type === part && !/\d/.test(value))
    .map(({ value }) => value.toLowerCase().replace(/\.$/, ''));
  return [...new Set(names)];
}

/** A month is recognised by the start of its name, so an abbreviation is listed only if it is not such a start. */
function listMonthNames(locales: readonly string[], monthIndex: number): string {
  const instant = Date.UTC(SAMPLE_YEAR, monthIndex, 1);
  const fullNames = formatPart(locales, 'month', 'long', instant);
  const irregularAbbreviations = formatPart(locales, 'month', 'short', instant).filter(
    (abbreviation) => !fullNames.some((name) => foldAccents(name).startsWith(foldAccents(abbreviation))),
  );
  return [...fullNames, ...irregularAbbreviations].join(', ');
}

/** Index 0 is Monday. Unlike for a month, every abbreviation is listed. */
function listWeekdayNames(locales: readonly string[], weekdayIndex: number): string {
  const instant = Date.UTC(SAMPLE_YEAR, 0, 1 + weekdayIndex);
  const fullNames = formatPart(locales, 'weekday', 'long', instant);
  const abbreviations = formatPart(locales, 'weekday', 'short', instant);
  return [...new Set([...fullNames, ...abbreviations])].join(', ');
}

function isKnownLocale(locale: string): boolean {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    // A text that is not shaped like a locale throws a RangeError.
    return false;
  }
}

function main(locales: readonly string[]): void {
  if (locales.length === 0 || !locales.every(isKnownLocale)) {
    console.error('Name one or more locales that Node knows, for example: npm run names -- pl');
    process.exitCode = 1;
    return;
  }
  const months = Array.from({ length: 12 }, (_, index) => listMonthNames(locales, index));
  const weekdays = Array.from({ length: 7 }, (_, index) => listWeekdayNames(locales, index));
  const utc = formatPart(locales, 'timeZoneName', 'long', Date.UTC(SAMPLE_YEAR, 0, 1)).join(', ');
  console.log(`locales: ${JSON.stringify(locales)},`);
  // Japanese and Korean only number their months.
  if (months.every(Boolean)) console.log(`months: ${JSON.stringify(months)},`);
  console.log(`weekdays: ${JSON.stringify(weekdays)},`);
  console.log(`utc: ${JSON.stringify(utc)},`);
}

main(process.argv.slice(2));
