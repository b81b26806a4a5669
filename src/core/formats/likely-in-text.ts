// Suggests layouts for text that may hold a code, such as the lot number `L24060A1`, when no format is named. A layout
// such as `YYDDD` says where a code's digits are. A "reading" is a layout, the code it finds, and the Julian day number
// it gives. Its `codeStart` counts characters from 1, and is what the user would give in an option such as `at 7`.
import { Refusal, attempt } from '../messages/refusal';
import { once } from '../once';
import { GREGORIAN } from '../time/calendar';
import { getFormat } from './find-format';
import type { Format } from './format';
import { normalizeInPlace } from './layout';
import { MAX_READINGS, chooseSampleYear, isDayInYears, type LikelyReading } from './likely';
import { findSeparatedLayouts } from './separated-layouts';

export interface ReadingInText extends LikelyReading {
  readonly code: string;
}

/** Layouts without separators. The long ones come first, because fewer texts fit them by chance. */
const listPlainLayouts = once(() =>
  [
    'YYYYDDDHHMMSS',
    'YYYYDDDHHMM',
    'YYYYMMDDHHMMSS',
    'YYYYMMDDHHMM',
    'YYYYMMDD',
    'YYYYDDD',
    'YYDDD',
    'DDDYY',
    'CYYDDD',
    'YYMMDD',
    'MMDDYY',
    'DDMMYY',
    'MMDDYYYY',
    'DDMMYYYY',
    'DDDYYYY',
    'YDDD',
    'DDDY',
    'DOY',
  ].map((formatWord) => ({ format: getFormat(formatWord), length: formatWord.length })),
);

/**
 * Only these layouts are searched for inside a longer group of digits.
 * One without its whole year fits almost anywhere.
 */
const listWholeYearLayouts = once(() => ['YYYYDDD', 'YYYYMMDD', 'MMDDYYYY', 'DDMMYYYY', 'DDDYYYY'].map(getFormat));
const SHORTEST_WHOLE_YEAR_CODE = 'YYYYDDD'.length;

/**
 * Reads one piece of a text as a code, with a sample year if the format needs one. Returns undefined if it is not
 * valid.
 */
export function tryReadCode(format: Format, code: string, codeStart: number): ReadingInText | undefined {
  // The quick test saves building a refusal, but it can judge only a number.
  const isDigitsOnly = format.layout?.letters === format.layout?.spelling;
  if (isDigitsOnly && !format.mayHold?.(Number(code))) return undefined;
  const moment = attempt(() => format.readText?.(code, GREGORIAN, chooseSampleYear(format))?.moment);
  return !moment || moment instanceof Refusal ? undefined : { format, day: moment.day, code, codeStart };
}

/** Returns the index of each `19` and `20` in a text, where a four-digit year may start. */
function findYearIndexes(text: string): number[] {
  const century = /19|20/g;
  const indexes: number[] = [];
  while (century.test(text)) indexes.push(century.lastIndex - 2);
  return indexes;
}

/**
 * Reads the code whose year starts at `yearIndex`, counted from 0. Returns undefined if it is not valid, or if no
 * further digit touches it, because `findSeparateCodes` finds such a code.
 */
function tryReadCodeAmongDigits(text: string, format: Format, yearIndex: number): ReadingInText | undefined {
  const yearOffset = format.layout?.spelling.indexOf('YYYY') ?? 0;
  const codeIndex = yearIndex - yearOffset;
  if (codeIndex < 0) return undefined;
  const code = format.layout?.findCodeAt(text, codeIndex + 1);
  if (!code) return undefined;
  const neighbours = text.charAt(codeIndex - 1) + text.charAt(codeIndex + code.length);
  return /\d/.test(neighbours) ? tryReadCode(format, code, codeIndex + 1) : undefined;
}

/**
 * Finds up to `MAX_READINGS` codes of the years 1900 to 2099 inside a longer group of digits, such as 2017167 in
 * `LC80420342017167`. It tries only the usual layouts that have a four-digit year.
 */
export function findReadingsAmongDigits(cell: string): ReadingInText[] {
  const text = normalizeInPlace(cell);
  const yearIndexes = findYearIndexes(text);
  if (yearIndexes.length === 0) return [];
  return listWholeYearLayouts()
    .flatMap((format) => yearIndexes.flatMap((yearIndex) => tryReadCodeAmongDigits(text, format, yearIndex) ?? []))
    .slice(0, MAX_READINGS);
}

/** Finds the codes of one layout, from the years 1900 to 2099, that no other digit touches. */
function findSeparateCodes(text: string, format: Format): ReadingInText[] {
  const codes = format.layout?.findCodes(text) ?? [];
  const readings = codes.flatMap(({ code, codeStart }) => tryReadCode(format, code, codeStart) ?? []);
  const recentReadings = readings.filter(({ day }) => isDayInYears(day, 1900, 2099));
  // The only valid code in a text is found without the option `at`.
  return readings.length > 1 ? recentReadings : recentReadings.map((reading) => ({ ...reading, codeStart: undefined }));
}

/**
 * Returns up to `MAX_READINGS` readings of a text, best first: codes that stand apart from other digits and need no
 * year beside them, then codes inside longer groups of digits, and last the codes that need a year.
 */
export function findReadingsInText(cell: string): ReadingInText[] {
  const text = normalizeInPlace(cell);
  const groupLengths = text.match(/\d{2,}/g)?.map((digits) => digits.length) ?? [];
  if (groupLengths.length === 0) return [];

  const plainLayouts = listPlainLayouts().filter(({ length }) => groupLengths.includes(length));
  const formats = [...findSeparatedLayouts(text), ...plainLayouts.map(({ format }) => format)];
  const separateCodes = formats.flatMap((format) => findSeparateCodes(text, format));

  // A bare number gets its suggestions elsewhere, and digits that are one whole code are not searched for another.
  const isBareNumber = !/[^\d\s]/.test(text);
  const hasLongGroup = groupLengths.some((length) => length > SHORTEST_WHOLE_YEAR_CODE);
  const amongDigits = hasLongGroup && !isBareNumber ? findReadingsAmongDigits(cell) : [];
  const isPartOfSeparateCode = ({ code }: ReadingInText): boolean =>
    separateCodes.some((other) => other.code.includes(code));

  const needsYear = ({ format }: ReadingInText): boolean => format.separateYear === 'needed';
  return [
    ...separateCodes.filter((reading) => !needsYear(reading)),
    ...amongDigits.filter((reading) => !isPartOfSeparateCode(reading)),
    ...separateCodes.filter(needsYear),
  ].slice(0, MAX_READINGS);
}
