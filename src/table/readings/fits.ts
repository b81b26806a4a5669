// The formats that a column's values could be in. Fitting is no evidence: it only says what is worth trying or asking.
import { SERIAL_EPOCH_DAY, tryReadDay, getFormat, matchLabel, type Format } from '../../core';
import type { Column, Evidence } from '../evidence/evidence';
import { quantile, shareOfNumbers, type Values } from '../evidence/values';
import type { Reading } from '../recipe/reading';
import { findHighestScoring, countWhere, shareWhere } from '../sheet/sampling';
import { KNOWN_FORMATS, type KnownFormat, getLastYear, type YearRange } from '../vocabulary/formats';
import { candidateOf, needsYear, valueReading, yearOfSerial } from './candidate';

export interface Fit {
  readonly format: KnownFormat;
  /** Still without its year, if it needs one. */
  readonly reading: Reading;
  /** The serial number of the day of each probed row; NaN where it gives none within the format's years. */
  readonly days: readonly number[];
  /** Whether the code is only a part of the cell's text. */
  readonly isInText?: boolean;
}

/** A few bad values must not rule out the true format. */
const LEAST_SHARE = 0.75;
/** Smaller numbers would all lie at the very start of a count, or have lost every digit of their year. */
const LEAST_SIZE = 1000;
/** Enough different values that a layout would not fit them all by chance. */
export const TELLING_COUNT = 5;
/** A leap year, in which every day of the year is valid. */
const ANY_YEAR = 2024;
const YEARS_IN_TEXT: YearRange = { from: 1970, yearsAhead: 10 };

export const validShare = ({ days }: Pick<Fit, 'days'>): number => shareWhere(days, (day) => !Number.isNaN(day));

export const grainOf = (values: Values): 'whole' | 'fraction' =>
  values.kind !== 'numbers' || shareOfNumbers(values, Number.isInteger) >= LEAST_SHARE ? 'whole' : 'fraction';

export function isWithinYears(day: number, years: YearRange | undefined, now: number): boolean {
  const [from, to] = years ? [years.from, getLastYear(years, now)] : [-Infinity, Infinity];
  return yearOfSerial(day) >= from - 0.01 && yearOfSerial(day) < to + 1;
}

const bounded = (day = NaN, years: YearRange | undefined, now: number): number =>
  isWithinYears(day, years, now) ? day : NaN;

/** The days that a reading gives for the probed rows. */
export function daysBy(reading: Reading, { values }: Column, evidence: Evidence, years?: YearRange): number[] {
  const { dateAt } = candidateOf(needsYear(reading.format) ? { ...reading, year: ANY_YEAR } : reading, evidence);
  // Most readings of text fail on every row, which a few show.
  const isHopeless = values.probe
    .slice(0, TELLING_COUNT)
    .every((index) => Number.isNaN(bounded(dateAt(index), years, evidence.currentYear)));
  return values.probe.map((index) =>
    isHopeless && values.kind === 'text' ? NaN : Math.floor(bounded(dateAt(index), years, evidence.currentYear)),
  );
}

/** Whether numbers of this size and grain are worth trying in a format. */
function suits(
  { word, numberKind: grain, possibleYears: years, isAstronomical, frequency: common }: KnownFormat,
  size: number,
  isWhole: boolean,
): boolean {
  // Only astronomers write whole numbers for what has a fraction, and mean noon.
  if (common === 0 || word.includes('?') || (isWhole ? grain === 'fraction' && !isAstronomical : grain === 'whole'))
    return false;
  // A code may have lost a leading zero or two.
  if (/^[CYMDHS]*Y[YMDHS]*$/.test(word))
    return size >= Math.max(LEAST_SIZE, 10 ** (word.length - 2)) && size < 10 ** word.length;
  // Kepler's count was at 120 when its data began.
  return !years || word.includes('.') || size >= (isAstronomical && !isWhole ? LEAST_SIZE / 10 : LEAST_SIZE);
}

const dayIn = (codec: Format, value: number, years: YearRange | undefined, now: number): number =>
  bounded((tryReadDay(codec, value) ?? NaN) - SERIAL_EPOCH_DAY, years, now);

function fitsOfNumbers(column: Column, now: number): Fit[] {
  const { values } = column;
  const [grain, size] = [grainOf(values), Math.max(quantile(values, 0.8), -quantile(values, 0.2))];
  const typical = [0.25, 0.5, 0.75].map((share) => quantile(values, share));
  return KNOWN_FORMATS.flatMap((format): Fit[] => {
    if (!suits(format, size, grain === 'whole')) return [];
    const codec = getFormat(format.word);
    if (typical.every((value) => Number.isNaN(dayIn(codec, value, format.possibleYears, now)))) return [];
    const days = values.probe.map((index) => dayIn(codec, values.byRow[index], format.possibleYears, now));
    return [{ format, reading: valueReading(column, format.word), days }];
  });
}

/** The format that most of a column's texts name for themselves: `MJD 57533`, `A2024060`, `2024-060`. */
export function labelOf({ texts }: Values): string | undefined {
  const labels = texts.map((text) => {
    const [, first, second, third = ''] = /^\d{4}([-.:/])\d{3}([-.:/_])\d\d:\d\d(:\d\d)?/.exec(text) ?? [];
    // With no fraction, B1950 is more likely a sample's number than an epoch.
    if (/^[bj]\d+$/.test(text)) return undefined;
    return first ? `YYYY${first}DDD${second}HH:MM${third && ':SS'}` : matchLabel(text)?.format.word;
  });
  const label = findHighestScoring(labels, (one) => (one ? countWhere(labels, (other) => other === one) : 0));
  return shareWhere(labels, (other) => other === label) > 0.5 ? label : undefined;
}

/** In a run of digits that is longer than the code, only its place can find it. */
function placesIn(texts: readonly string[], length: number): number[] {
  const [first] = texts;
  if (texts.length < TELLING_COUNT || !new RegExp(`\\d{${length + 1}}`).test(first)) return [];
  const isDigits = (start: number): boolean =>
    texts.every((text) => /^\d+$/.test(text.slice(start, start + length).padEnd(length)));
  return Array.from({ length: Math.min(first.length, 40) }, (_, start) => start).filter(isDigits);
}

function fitsOfText(column: Column, evidence: Evidence): Fit[] {
  const { values, meanings: says, stance } = column;
  function mostHold(source: string): boolean {
    const pattern = new RegExp(source);
    return shareWhere(values.texts, (text) => pattern.test(text)) > LEAST_SHARE;
  }
  if (stance === 'against' || !mostHold('\\d{3}')) return [];
  const [, mark] = /\d([-/:.])\d/.exec(values.texts[0]) ?? [];
  return KNOWN_FORMATS.flatMap((format): Fit[] => {
    const { word, isSearchedInText: inText } = format;
    const fit = (reading: Reading, isInText: boolean): Fit => {
      const years = isInText ? YEARS_IN_TEXT : format.possibleYears;
      return { format, reading, isInText, days: daysBy(reading, column, evidence, years) };
    };
    if (/[.?]/.test(word)) {
      const marked = word.replace('.', mark ?? '.');
      const digits = marked.replace(/[A-Z]/g, '\\d').replace('.', '\\.').replace('?', '\\D');
      return mostHold(`(?<!\\d)${digits}(?!\\d)`) ? [fit(valueReading(column, marked), !mostHold(`^${digits}$`))] : [];
    }
    if (!inText || (needsYear(word) && stance !== 'for')) return [];
    const { length } = getFormat(word).layout?.letters ?? word;
    const isSought = word.startsWith('YYYY') || (word.startsWith('YY') && says.has('lot'));
    const placed = (isSought ? placesIn(values.texts, length) : []).map((start) =>
      fit(valueReading(column, word, { at: `at ${start + 1}` }), true),
    );
    const searched = mostHold(`(?<!\\d)\\d{${length}}(?!\\d)`) ? [fit(valueReading(column, word), true)] : [];
    return [...searched, ...placed.filter((one) => validShare(one) === 1)];
  });
}

export function fitsOf(column: Column, evidence: Evidence): Fit[] {
  const { kind } = column.values;
  const fits =
    kind === 'text'
      ? fitsOfText(column, evidence)
      : kind === 'numbers'
        ? fitsOfNumbers(column, evidence.currentYear)
        : [];
  // Any small measurement is a day of some year.
  return fits.filter(
    (fit) => validShare(fit) >= LEAST_SHARE && (column.stance !== 'against' || fit.format.possibleYears),
  );
}
