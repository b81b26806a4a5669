// Suggests formats for a number that has no format named. The formulas' messages and the quick converter both use this.
// A "reading" is a format together with the day that it gives for the number: 24060 in `YYDDD` is 29 February 2024. A
// "day" is a Julian day number. A "layout" is a format that is a pattern of digits, and a "word" is the option that
// names a format. A format's `suggestion` is the range of numbers for which it is proposed.
import { Refusal, attempt } from '../messages/refusal';
import type { DayAndYearOffer, FormatOffer } from '../messages/remedy';
import { once } from '../once';
import { writeIsoDay } from '../text/write';
import { GREGORIAN, gregorianDayNumber } from '../time/calendar';
import type { ScaleName } from '../time/scales';
import { JD_OF_YEAR_10000 } from './count-rows';
import { getFormat } from './find-format';
import type { Format } from './format';
import { getJulianDateFormat, listFormats, preferredWord } from './table';

/** A longer list of readings is no help, and does not fit in the tooltip of an error. */
export const MAX_READINGS = 5;
/** A reading that says where its code starts takes more words, so a message has room for fewer of those. */
export const MAX_LONG_READINGS = 3;
/** The year in which a code without its year is tried. It is a leap year, so that every valid day exists in it. */
export const SAMPLE_YEAR = 2024;
/** Four digits outside these years are more likely to be something else. */
const FIRST_LIKELY_YEAR = 1400;
const LAST_LIKELY_YEAR = 2199;

export interface LikelyReading {
  readonly format: Format;
  /** The day that the format gives. If the format needs a year, the day is in or before `SAMPLE_YEAR`. */
  readonly day: number;
  /**
   * The character, counted from 1, at which the code starts.
   * It is present only if the option `at` is needed to find it.
   */
  readonly codeStart?: number;
}

/** Returns the year to give beside a value in order to try a format, or undefined if the format needs none. */
export function chooseSampleYear(format: Format): number | undefined {
  return format.separateYear === 'needed' ? SAMPLE_YEAR : undefined;
}

export function isDayInYears(day: number, firstYear: number, lastYear: number): boolean {
  return day >= gregorianDayNumber(firstYear, 1, 1) && day < gregorianDayNumber(lastYear + 1, 1, 1);
}

/**
 * Returns the day that a number means in a format, or undefined if it is not valid in that format or means "no date".
 * `year` is the year beside the value, for a format that needs one.
 */
export function tryReadDay(format: Format, value: number, year = chooseSampleYear(format)): number | undefined {
  if (format.mayHold?.(value) === false) return undefined;
  const moment = attempt(() => format.read(value, GREGORIAN, year));
  return moment instanceof Refusal ? undefined : moment?.day;
}

/**
 * Whether a number is unlikely to be an astronomical Julian Date (JD), and so is refused unless its format is named.
 * That is so if it would be before 1975 BCE or after 9999, or if it is also a YYYYDDD code of the years 1900 to 2099.
 */
export function isProbablyNotJd(value: number): boolean {
  // Above the YYYYDDD codes of the year 2099, only a number that is too large for a Julian Date is doubtful.
  if (value >= 2_100_000) return value >= JD_OF_YEAR_10000;
  // Most other formats give such small numbers, but they are seldom 0 or negative.
  if (value < 1_000_000) return value > 0;
  // Between these limits, only a valid YYYYDDD code of the years 1900 to 2099 is doubtful.
  return value > 1_900_000 && Number.isInteger(value) && tryReadDay(getFormat('YYYYDDD'), value) !== undefined;
}

/**
 * Returns the layout of a code such as `24.060` or `2024.060`, which Sheets has turned into a decimal number. The
 * number needs at most three decimals, from .001 to .366. Any other number gives undefined.
 */
function findDottedLayout(value: number): Format | undefined {
  const dayOfYear = (value % 1) * 1000;
  const hasThreeDecimals = Math.abs(dayOfYear - Math.round(dayOfYear)) <= 1e-6;
  if (!hasThreeDecimals || dayOfYear < 0.5 || dayOfYear > 366.5) return undefined;
  if (value < 100) return getFormat('YY.DDD');
  return value > 1900 && value < 2100 ? getFormat('YYYY.DDD') : undefined;
}

const TIMESTAMP_LAYOUTS = ['YYYYDDDHHMM', 'YYYYMMDDHHMM', 'YYYYDDDHHMMSS', 'YYYYMMDDHHMMSS'];

/** Returns the layout with a time that has as many digits as the number, if the number starts with 19 or 20. */
function findTimestampLayout(value: number): Format | undefined {
  if (!(value >= 1e10 && value < 1e14)) return undefined;
  const digits = String(Math.floor(value));
  if (!/^(?:19|20)/.test(digits)) return undefined;
  const spelling = TIMESTAMP_LAYOUTS.find(({ length }) => length === digits.length);
  return spelling ? getFormat(spelling) : undefined;
}

/** Returns Unix time in microseconds or nanoseconds, if the number is of that size for the years 1973 to 2286. */
function findFineUnixTime(value: number): Format | undefined {
  if (value >= 1e14 && value < 1e16) return getFormat('microseconds since 1970-01-01');
  if (value >= 1e17 && value < 1e19) return getFormat('nanoseconds since 1970-01-01');
  return undefined;
}

/**
 * Whether a number is shorter than the format's codes usually are. A code that is written as text with leading zeros
 * often loses one of them, but seldom two.
 */
function isUnusuallyShort(format: Format, value: number): boolean {
  const letters = format.layout?.letters ?? '';
  // A code that starts with a century digit has lost it only if it is from before 2000.
  if (letters.startsWith('C')) return value < 10 ** (letters.length - 1);
  return format.decimalPlacesOrText === 'text' && value < 10 ** (letters.length - 2);
}

/** Scores a day by how unusual its year is in a spreadsheet: 0, 1 or 3. The weights only have to rank the readings. */
function scoreUnusualYear(day: number): number {
  if (isDayInYears(day, 1980, 2039)) return 0;
  return isDayInYears(day, 1930, 2099) ? 1 : 3;
}

/** Scores how unusual a reading of a number is. A common reading scores 0, and a distant year adds the most. */
function scoreRarity(format: Format, day: number, value: number): number {
  let rarity = scoreUnusualYear(day);
  if (format.suggestion?.isRare) rarity += 1;
  if (format.wholeDay && value % 1 !== 0) rarity += 1;
  if (isUnusuallyShort(format, value)) rarity += 0.5;
  return rarity;
}

/** The formats that can be suggested, in objects of one shape, which makes the loop over them much faster. */
const listSuggestions = once(() =>
  listFormats().flatMap((format) => {
    if (!format.suggestion) return [];
    const { from, below, needsFraction = false, needsItsScale = false } = format.suggestion;
    return [{ format, from, below, needsFraction, needsItsScale }];
  }),
);

/** Like `tryReadDay`, but an ordinary date without separators, such as MMDDYYYY, must also be from 1400 to 2199. */
function tryReadLikelyDay(format: Format, value: number): number | undefined {
  const day = tryReadDay(format, value);
  if (day === undefined || format.family !== 'Packed dates') return day;
  return isDayInYears(day, FIRST_LIKELY_YEAR, LAST_LIKELY_YEAR) ? day : undefined;
}

/**
 * Returns up to `MAX_READINGS` readings of a number, best first. `namedScale` is the astronomers' time scale that the
 * call names, if any. `GPS seconds` is suggested only if that is GPS.
 */
export function findLikelyReadings(value: number, namedScale?: ScaleName): LikelyReading[] {
  const readings: (LikelyReading & { rarity: number })[] = [];

  // A format that the number's own shape points to comes before all others.
  const shapedFormat = findDottedLayout(value) ?? findTimestampLayout(value) ?? findFineUnixTime(value);
  const shapedDay = shapedFormat ? tryReadLikelyDay(shapedFormat, value) : undefined;
  if (shapedFormat && shapedDay !== undefined) readings.push({ format: shapedFormat, day: shapedDay, rarity: -1 });

  for (const { format, from, below, needsFraction, needsItsScale } of listSuggestions()) {
    if (value < from || value >= below) continue;
    if (needsFraction && value % 1 === 0) continue;
    if (needsItsScale && format.scale?.name !== namedScale) continue;
    // The range of JD includes numbers such as 2024060, which are more likely YYYYDDD codes.
    if (format === getJulianDateFormat() && isProbablyNotJd(value)) continue;
    const day = tryReadLikelyDay(format, value);
    if (day !== undefined) readings.push({ format, day, rarity: scoreRarity(format, day, value) });
  }
  return readings.sort((first, second) => first.rarity - second.rarity).slice(0, MAX_READINGS);
}

/**
 * Turns a reading into what a message offers: the format to type, and the date that it gives. If the format needs a
 * year, the offer says so instead, because its day is only in the sample year.
 */
export function toFormatOffer({ format, day, codeStart }: LikelyReading): FormatOffer {
  const formatWord = preferredWord(format);
  if (format.separateYear === 'needed') return { word: formatWord, codeStart, needsYear: true };
  return { word: formatWord, codeStart, date: writeIsoDay(day, GREGORIAN) };
}

function toNumber(cell: unknown): number {
  return typeof cell === 'string' || typeof cell === 'number' ? Number(cell) : NaN;
}

function isInLikelyYears(value: number): boolean {
  return value >= FIRST_LIKELY_YEAR && value <= LAST_LIKELY_YEAR;
}

/**
 * Returns the ways to read two cells as a year from 1400 to 2199 and a day of that year, in either order: 1996 and 921
 * may be 21 September. The day may be a day of the year, MMDD or DDMM.
 */
export function findDayAndYearOffers(firstCell: unknown, secondCell: unknown): DayAndYearOffer[] {
  const isYearFirst = isInLikelyYears(toNumber(firstCell));
  const year = toNumber(isYearFirst ? firstCell : secondCell);
  const code = toNumber(isYearFirst ? secondCell : firstCell);
  const isLikelyYear = Number.isInteger(year) && isInLikelyYears(year);
  // This is also false for NaN, which stands for a cell that is not a number.
  const mayBeDay = code >= 1;
  if (!isLikelyYear || !mayBeDay) return [];
  return ['DOY', 'MMDD', 'DDMM'].flatMap((formatWord) => {
    const day = tryReadDay(getFormat(formatWord), code, year);
    return day === undefined ? [] : [{ day: code, word: formatWord, year, date: writeIsoDay(day, GREGORIAN) }];
  });
}
