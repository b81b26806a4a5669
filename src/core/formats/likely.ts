// What a number with no format named may be. The formulas' messages and the sidebar's suggestions both come from here.
import { Refusal, attempt } from '../messages/refusal';
import type { DayAndYearOffer, FormatOffer } from '../messages/remedy';
import { writeIsoDay } from '../text/write';
import { GREGORIAN, gregorianDayNumber } from '../time/calendar';
import { once } from '../once';
import type { ScaleName } from '../time/scales';
import type { Format } from './format';
import { listFormats, getJulianDateFormat, getFormat, preferredWord } from './table';

/** The start of the year 10000. */
const PAST_LAST_JD = 5_373_484.5;
/** A leap year, to try codes that lack their year. */
const ANY_YEAR = 2024;
/** A longer list is no help, and does not fit a tooltip. */
export const MOST_READINGS = 5;
/** Four digits outside these years are more likely something else. */
const FIRST_LIKELY_YEAR = 1400;
const LAST_LIKELY_YEAR = 2199;

export interface LikelyReading {
  readonly format: Format;
  /** The day that it gives. For a format that needs a year, that is in or before 2024. */
  readonly day: number;
}

export const yearToTry = (format: Format): number | undefined =>
  format.yearArgument === 'needed' ? ANY_YEAR : undefined;

export const isInYears = (day: number, first: number, last: number): boolean =>
  day >= gregorianDayNumber(first, 1, 1) && day < gregorianDayNumber(last + 1, 1, 1);

/** The day that a value means in a format; undefined if it is not valid there. */
export function tryReadDay(format: Format, value: number, year = yearToTry(format)): number | undefined {
  if (format.mayHold?.(value) === false) return undefined;
  const moment = attempt(() => format.read(value, GREGORIAN, year));
  return moment instanceof Refusal ? undefined : moment?.day;
}

export function isProbablyNotJd(value: number): boolean {
  if (value >= 2_100_000) return value >= PAST_LAST_JD;
  if (value < 1_000_000) return value > 0;
  return value > 1_900_000 && Number.isInteger(value) && tryReadDay(getFormat('YYYYDDD'), value) !== undefined;
}

/** `24.060` and `2024.060` are codes that Sheets took for decimals. */
function dottedCodeFor(value: number): Format | undefined {
  const day = (value % 1) * 1000;
  if (Math.abs(day - Math.round(day)) > 1e-6 || day < 0.5 || day > 366.5) return undefined;
  if (value < 100) return getFormat('YY.DDD');
  return value > 1900 && value < 2100 ? getFormat('YYYY.DDD') : undefined;
}

/** A number of 11 to 14 digits that starts with a recent year, and so may go on with a day and a time. */
function timedCodeFor(value: number): Format | undefined {
  if (!(value >= 1e10 && value < 1e14) || !/^(?:19|20)/.test(String(value))) return undefined;
  const layouts = ['YYYYDDDHHMM', 'YYYYMMDDHHMM', 'YYYYDDDHHMMSS', 'YYYYMMDDHHMMSS'];
  return getFormat(layouts[String(Math.floor(value)).length - 11]);
}

/** 0 for a common reading. Each thing that is unusual in it adds to that, and a far year most. */
function rarityOf({ format, day }: LikelyReading, value: number): number {
  const fields = format.layout?.letters ?? '';
  // A padded code often loses one zero. One that starts with its century seldom has any.
  const hasLostZeros =
    fields[0] === 'C'
      ? value < 10 ** (fields.length - 1)
      : format.shownAs === 'text' && value < 10 ** (fields.length - 2);
  const hasOddFraction = format.wholeDay && value % 1 !== 0;
  const ofYear = isInYears(day, 1980, 2039) ? 0 : isInYears(day, 1930, 2099) ? 1 : 3;
  return ofYear + Number(format.rare ?? false) + Number(hasOddFraction) + Number(hasLostZeros) / 2;
}

const formatsToTry = once(() =>
  listFormats().flatMap((format) =>
    format.typical ? [{ format, from: format.typical[0], below: format.typical[1] }] : [],
  ),
);

/** The five likeliest readings of a number at most, the common before the rare. `scale` is the one that is named. */
export function findLikelyReadings(value: number, scale?: ScaleName): LikelyReading[] {
  const readings: (LikelyReading & { rarity: number })[] = [];
  const add = (format: Format | undefined, byShape: boolean): void => {
    const day = format && tryReadDay(format, value);
    if (!format || day === undefined) return;
    if (format.family === 'Packed dates' && !isInYears(day, FIRST_LIKELY_YEAR, LAST_LIKELY_YEAR)) return;
    const rarity = byShape ? -1 : rarityOf({ format, day }, value);
    let at = readings.length;
    for (; at > 0 && readings[at - 1].rarity > rarity; at--) readings[at] = readings[at - 1];
    readings[at] = { format, day, rarity };
  };
  add(dottedCodeFor(value) ?? timedCodeFor(value), true);
  for (const { format, from, below } of formatsToTry()) {
    if (value < from || value >= below || (format.measured && value % 1 === 0)) continue;
    if (format.onlyInItsScale && format.scale?.name !== scale) continue;
    if (format !== getJulianDateFormat() || !isProbablyNotJd(value)) add(format, false);
  }
  return readings.slice(0, MOST_READINGS);
}

/** The ways to read two numbers as a year and a day of that year, whichever of the two comes first. */
export function findDayAndYearOffers(first: unknown, second: unknown): DayAndYearOffer[] {
  const isYear = (value: number): boolean => value >= FIRST_LIKELY_YEAR && value <= LAST_LIKELY_YEAR;
  const numbers = [first, second].map((cell) => (typeof cell === 'string' || typeof cell === 'number' ? +cell : NaN));
  const [year, code] = isYear(numbers[0]) ? numbers : numbers.reverse();
  if (!isYear(year) || year % 1 !== 0 || !(code >= 1)) return [];
  return ['DOY', 'MMDD', 'DDMM'].flatMap((word) => {
    const day = tryReadDay(getFormat(word), code, year);
    return day === undefined ? [] : [{ day: code, word, year, date: writeIsoDay(day, GREGORIAN) }];
  });
}

/** Turns a reading into what a message offers: the words to type, and the date that they give. */
export function toFormatOffer({ format, day, codeStart }: LikelyReading & { codeStart?: number }): FormatOffer {
  const word = preferredWord(format);
  if (format.yearArgument === 'needed') return { word, codeStart, needsYear: true };
  return { word, codeStart, date: writeIsoDay(day, GREGORIAN) };
}
