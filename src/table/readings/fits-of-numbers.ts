// Tries every known format on a column of numbers, and returns those that fit.
//
// - A fit is a format that gives plausible dates for most sample rows. Its `sampleDays` are those dates, or NaN.
// - A code has digits for the year and the day, in a layout such as YYDDD. A count is the time since a start, as MJD
//   is.
// - A serial (number) is a date as the days since 30 December 1899: 45351.5 is noon on 29 February 2024.
// - `headerHint` is what the labels suggest: `date` ("Shipped"), `neutral` (unknown words), `ambiguous` ("Sample"),
//   `notDate` ("Price") or `qualifier` ("MJD error").
// - A meaning is a kind of word in a label, in any language: `lot` ("Batch"), `moment` ("Timestamp").
// - A known format's `word` is its name in a formula, such as `MJD`. Its `possibleYears` are the years that its data
//   can lie in, and are absent if it has no year of its own, as DOY (the day of the year) has not.
import { SERIAL_EPOCH_DAY, getFormat, tryReadDay } from '../../core';
import type { ColumnEvidence } from '../evidence/evidence';
import { getQuantile } from '../evidence/value-tests';
import { KNOWN_FORMATS, type KnownFormat } from '../vocabulary/formats';
import { hasAnyMeaning } from '../vocabulary/read-label';
import { createReading } from './candidate';
import {
  MIN_VALID_SHARE,
  MIN_VALID_SHARE_OF_CODES,
  getNumberKind,
  getValidShare,
  type FormatFit,
  type RejectionListener,
} from './format-fit';
import { isCodeFormat } from './format-traits';
import { isWithinYears } from './serial-numbers';

/**
 * Smaller numbers would all lie at the very start of a count, or would be codes that have lost every digit of their
 * year.
 */
const MIN_MAGNITUDE = 1000;
/** The count of the Kepler telescope was only at 120 when its data began. */
const MIN_ASTRONOMICAL_MAGNITUDE = 100;
/** This matches a layout that has a year and no separator, such as YYDDD or DDMMYYYY. */
const DIGITS_WITH_YEAR = /^[CYMDHS]*Y[YMDHS]*$/;

/** What the quick tests need to know about a column's numbers. */
interface NumberSummary {
  readonly areWhole: boolean;
  /** The size of the larger numbers, without their sign. The most extreme fifth at each end is ignored. */
  readonly magnitude: number;
}

/** Whether the numbers have about as many digits as the values of this format have. */
function hasSuitableMagnitude(format: KnownFormat, { areWhole, magnitude }: NumberSummary): boolean {
  if (DIGITS_WITH_YEAR.test(format.word)) {
    const digitCount = format.word.length;
    // As a number, a code may have lost a leading zero, so it can be one digit shorter than its layout.
    const smallest = Math.max(MIN_MAGNITUDE, 10 ** (digitCount - 2));
    return magnitude >= smallest && magnitude < 10 ** digitCount;
  }
  // A day without a year, and a code with a decimal point such as YY.DDD, can be small.
  const mayBeSmall = format.possibleYears === undefined || format.word.includes('.');
  if (mayBeSmall) return true;
  return magnitude >= (format.isAstronomical && !areWhole ? MIN_ASTRONOMICAL_MAGNITUDE : MIN_MAGNITUDE);
}

/**
 * Under a header such as "Lot" or "Batch", only codes and days of the year make sense. "Batch date" can be in any
 * format.
 */
function isAbsurdForLot(format: KnownFormat, column: ColumnEvidence): boolean {
  if (!hasAnyMeaning(column, 'lot') || hasAnyMeaning(column, 'date', 'day', 'time', 'moment')) return false;
  return format.word !== 'DOY' && !isCodeFormat(format.word);
}

/**
 * Returns the reason why a format need not be tried on these numbers at all, or undefined if it should be tried. The
 * order of the tests decides only which reason is given.
 */
function findReasonToSkip(format: KnownFormat, column: ColumnEvidence, summary: NumberSummary): string | undefined {
  const isTooRareToGuess = format.frequency === 0;
  if (isTooRareToGuess) return 'This format is tried only when a label names it.';
  if (format.isOnlyText) return 'This format is text, and the column holds numbers.';
  const needsWholeNumbers = format.numberKind === 'whole';
  if (needsWholeNumbers && !summary.areWhole) return 'This format has whole numbers, and the values have fractions.';
  // Astronomers do write whole Julian Dates, which mean noon.
  const needsFractions = format.numberKind === 'fraction' && !format.isAstronomical;
  if (needsFractions && summary.areWhole) return 'This format has fractions, and the values are whole numbers.';
  if (!hasSuitableMagnitude(format, summary)) return 'The numbers are too small or too large for this format.';
  if (isAbsurdForLot(format, column)) return 'A lot number holds a code, and not a count from some start.';
  const isDayWithoutYear = format.possibleYears === undefined;
  if (isDayWithoutYear && column.headerHint === 'notDate')
    return 'The header names something else, and any small number is a day of some year.';
  return undefined;
}

/** Returns the fits in no particular order. `onRejected` is told why each other format does not fit. */
export function findFitsOfNumbers(
  column: ColumnEvidence,
  currentYear: number,
  onRejected?: RejectionListener,
): FormatFit[] {
  const { values } = column;
  const summary: NumberSummary = {
    areWhole: getNumberKind(values) === 'whole',
    magnitude: Math.max(getQuantile(values, 0.8), -getQuantile(values, 0.2)),
  };
  const quartiles = [0.25, 0.5, 0.75].map((share) => getQuantile(values, share));

  /** Returns the fit, or a sentence that says why the format does not fit. */
  function tryFormat(format: KnownFormat): FormatFit | string {
    const reasonToSkip = findReasonToSkip(format, column, summary);
    if (reasonToSkip) return reasonToSkip;
    const converter = getFormat(format.word);
    // `tryReadDay` gives a Julian day number. It supplies an arbitrary year for a format that has none.
    const readDay = (value: number): number => {
      const serial = (tryReadDay(converter, value) ?? NaN) - SERIAL_EPOCH_DAY;
      return isWithinYears(serial, format.possibleYears, currentYear) ? serial : NaN;
    };
    // Three typical values rule out most formats, without converting the whole sample.
    if (quartiles.every((value) => Number.isNaN(readDay(value))))
      return 'Typical values are invalid in this format, or give unlikely years.';
    const sampleDays = values.sampleRows.map((row) => readDay(values.numbers[row]));
    // Codes are often typed by hand, so more invalid values are tolerated if the header says that they are dates.
    const mayHaveMistakes = column.headerHint === 'date' && isCodeFormat(format.word);
    const minValidShare = mayHaveMistakes ? MIN_VALID_SHARE_OF_CODES : MIN_VALID_SHARE;
    if (getValidShare(sampleDays) < minValidShare)
      return 'Too many sampled values are invalid in this format, or give unlikely years.';
    return { format, reading: createReading(column, format.word), sampleDays };
  }

  const fits: FormatFit[] = [];
  for (const format of KNOWN_FORMATS) {
    const result = tryFormat(format);
    if (typeof result === 'string') onRejected?.(format, result);
    else fits.push(result);
  }
  return fits;
}
