// The ways in which some text may be read.
import {
  Refusal,
  attempt,
  findFormat,
  isWrittenDate,
  getJulianDateFormat,
  findLikelyReadings,
  getFormat,
  matchDate,
  matchDayAndTime,
  matchLabel,
  readNumber,
  findReadingsInText,
  type Format,
} from '../../core';
import { formatLabel } from '../model/wording';
import { equivalentsOf } from './equivalents';
import { tidied, type Reading, type Settings, type Words } from './reading';

export const ORDINARY_DATE = 'An ordinary date';

/** The serial numbers of 1990 to 2039. */
const RECENT_SERIALS = [32_874, 51_136];
/** Eight digits that start with a year of 1583 to 2299. */
const COMPACT_DATES = [15_830_000, 23_000_000];

type Variant = readonly [label: string, words: Words];
const ORDERS: readonly Variant[] = [
  ['Month first', { order: 'MDY' }],
  ['Day first', { order: 'DMY' }],
];
const CALENDARS: readonly Variant[] = [
  ['Julian calendar', { calendar: 'mixed' }],
  ['Gregorian calendar', { calendar: 'gregorian' }],
];
const ORDERS_AND_CALENDARS = ORDERS.flatMap(([order, words]) =>
  CALENDARS.map(([calendar, more]): Variant => [`${order}, ${calendar}`, { ...words, ...more }]),
);

export const readingAs = (value: string, format?: Format): Reading => ({
  label: format ? formatLabel(format) : ORDINARY_DATE,
  value,
  format,
});

type Test = (reading: Reading) => boolean;

/** A date that cannot be read as it stands may lack its order of day and month, or its calendar. */
function readingsOfDate(text: string, works: Test): Reading[] {
  const plain = readingAs(text);
  if (works(plain)) return [plain];
  const [found = []] = [ORDERS, CALENDARS, ORDERS_AND_CALENDARS]
    .map((variants) => variants.map(([label, words]): Reading => ({ label, value: text, words })).filter(works))
    .filter((readings) => readings.length > 0);
  const [, ...fields] = /^(\d\d)-(\d\d?)-(\d\d?)$/.exec(tidied(text)) ?? [];
  const digits = fields.map((field) => field.padStart(2, '0')).join('');
  const yearFirst = { ...readingAs(digits, getFormat('YYMMDD')), label: 'Year first' };
  const all = digits && works(yearFirst) ? [...found, yearFirst] : found;
  return all.length > 0 ? all : [plain];
}

/** Digits in a longer text fit a layout by chance too, so the user confirms even a single one. */
function codesInside(text: string): Reading[] {
  return findReadingsInText(text).map(({ code, format }) =>
    code === tidied(text)
      ? readingAs(code, format)
      : { label: `${code} as ${formatLabel(format)}`, value: code, format, isGuess: true },
  );
}

function readingsOfNumber(text: string, value: number, works: Test): Reading[] {
  const plain = tidied(text);
  const isIn = ([from, below]: number[]): boolean => value >= from && value < below;
  // Read as a longer code, a day would have to have lost every digit of its year.
  if (/^\d{1,3}$/.test(plain) && isIn([1, 367])) return [readingAs(text, getFormat('DOY'))];
  if (/^\d{8}$/.test(plain) && isIn(COMPACT_DATES) && works(readingAs(text))) return [readingAs(text)];
  // It has the look of a day of the year, alone or after its year, but no year has such a day.
  const mayBeMistyped = isIn([367, 1000]) || (isIn([1.9e6, 2.1e6]) && !works(readingAs(text, getFormat('YYYYDDD'))));
  const likely = findLikelyReadings(value).map(({ format }) =>
    format === getJulianDateFormat() && Number.isInteger(value) ? getFormat('JDN') : format,
  );
  return [
    ...likely.map((format) => ({ ...readingAs(text, format), isGuess: mayBeMistyped })),
    ...(/^\d{5},\d{1,5}$/.test(plain) ? [readingAs(text, getFormat('HOROLOG'))] : []),
    // `24060E1` and `24060 123` may be lot numbers, but the decimals of a number hold no code.
    ...(/[.,]/.test(plain) ? [] : codesInside(text)),
    ...(isIn(RECENT_SERIALS) ? [{ label: "A date cell's serial number", value: text, isGuess: true }] : []),
  ].filter(works);
}

/** The layout of a code with a separator between day and year, such as `24-060`. */
export function separatedLayout(text: string): Format | undefined {
  const [, first, separator, second] = /^(\d{1,4})([-/:])(\d{1,4})$/.exec(text) ?? [];
  const field = ({ length }: string): string => (length === 3 ? 'D' : 'Y').repeat(length);
  return first ? findFormat(field(first) + separator + field(second)) : undefined;
}

function candidates(text: string, works: Test): Reading[] {
  const plain = tidied(text);
  const value = attempt(() => readNumber(plain));
  if (plain === '' || value instanceof Refusal) return [];
  if (value !== undefined) return readingsOfNumber(text, value, works);
  const label = matchLabel(plain);
  if (label?.isWeak && !plain.includes('.')) {
    const others = codesInside(text).filter(({ format }) => format !== label.format);
    return [readingAs(text, label.format), ...others].filter(works);
  }
  const named = label?.format ?? separatedLayout(plain);
  if (named) return [readingAs(text, named)];
  if (!isWrittenDate(plain)) {
    const asDate = matchDate(plain) ? [readingAs(text)] : [];
    return [...asDate, ...codesInside(text)].filter(works);
  }
  return matchDayAndTime(plain) ? [readingAs(text, getFormat('YYYYDDDHHMMSS'))] : readingsOfDate(text, works);
}

/** The nearest to today come first, but the orders and calendars of a written date keep their places. */
export function readingsOf(text: string, settings: Settings, today: number): Reading[] {
  const distance = (reading: Reading): number => {
    const answer = equivalentsOf(reading, settings);
    return typeof answer === 'string' ? Infinity : Math.abs(answer.dayNumber - today);
  };
  const readings = candidates(text, (reading) => distance(reading) < Infinity).filter(
    ({ label }, index, all) => all.findIndex((other) => other.label === label) === index,
  );
  return readings.some(({ words }) => words) ? readings : readings.sort((a, b) => distance(a) - distance(b));
}
