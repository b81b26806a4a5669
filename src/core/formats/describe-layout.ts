// Describes the layout of a code, such as `DDDY`, in everyday words, for people who do not know the names of formats.
import { GREGORIAN, toOrdinalDate } from '../time/calendar';
import type { Format } from './format';

/** Matches the year, the day of the year, the month, the day of the month, or the whole time. */
const FIELD = /C?Y+|DDD|HH.*|MM|DD/g;

const FIELD_DESCRIPTIONS: Readonly<Record<string, string>> = {
  Y: "the year's last digit",
  YY: "the year's last two digits",
  CYY: 'the years since 1900',
  YYYY: 'the year',
  MM: 'the month',
  DD: 'the day',
  HH: 'the hour',
  HHMM: 'the time',
  HHMMSS: 'the time',
};

/**
 * `DDDY` gives `the day of the year, then the year's last digit`. `dayOfYear` replaces the words "the day of the year".
 * A `?` in the layout is any character, so `??YYDDD` gives a description that starts with `from character 3:`.
 */
export function describeLayout(spelling: string, dayOfYear = 'the day of the year'): string {
  const fields = spelling.replace(/[^A-Z]/g, '').match(FIELD) ?? [];
  const phrases = fields.map((field) => (field === 'DDD' ? dayOfYear : FIELD_DESCRIPTIONS[field]));
  const lastPhrase = phrases.pop() ?? '';
  const description = phrases.length > 0 ? `${phrases.join(', ')}, then ${lastPhrase}` : lastPhrase;

  const leadingWildcards = spelling.search(/[^?]/);
  return leadingWildcards > 0 ? `from character ${leadingWildcards + 1}: ${description}` : description;
}

/**
 * Describes a format for one value, whose Julian day number is `day`, so that the user can recognise the digits. For 2
 * May 2024, `DDDY` gives `day 123, then the year's last digit`. A format without `DDD` gives its fixed description.
 */
export function describeFormatForDay(format: Format, day: number): string {
  if (!format.layout?.letters.includes('DDD')) return format.description;
  const { dayOfYear } = toOrdinalDate(GREGORIAN, day);
  const hasOtherFields = format.layout.letters !== 'DDD';
  return describeLayout(format.layout.spelling, hasOtherFields ? `day ${dayOfYear}` : `day ${dayOfYear} of the year`);
}
