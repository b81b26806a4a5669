// When a Julian value is refused, this file works out which other formats it may be in.
// Each format is offered with the date that it gives, so that the user can recognise a wrong one.
// A "reading" is a format with the Julian day number that it gives, and perhaps the `codeStart`, counted from 1, of a
// code among other digits. An "offer" is a reading as a message shows it. A "layout" is a format that is a pattern of
// digits, such as `YYDDD`. The "named format" is the one in the call's options, and a format's "word" is the option
// that names it. A "remedy" is one thing that a refusal advises, perhaps with a condition.
import { findCodePlaces, toWildcardReading } from '../formats/code-places';
import { getFormat } from '../formats/find-format';
import type { Format } from '../formats/format';
import {
  MAX_LONG_READINGS,
  MAX_READINGS,
  chooseSampleYear,
  findDayAndYearOffers,
  findLikelyReadings,
  isDayInYears,
  isProbablyNotJd,
  toFormatOffer,
  tryReadDay,
  type LikelyReading,
} from '../formats/likely';
import { findReadingsAmongDigits } from '../formats/likely-in-text';
import { Refusal, attempt, withRemedies } from '../messages/refusal';
import { refuse } from '../messages/refuse';
import { editFormula, useFormat, type Remedy } from '../messages/remedy';
import { writeIsoDay } from '../text/write';
import { GREGORIAN } from '../time/calendar';
import { SERIAL_EPOCH_DAY } from '../time/moment';
import { writeReliableDigits, type Cell } from './cells';
import type { Options } from './options';
import { readCompactDate } from './read-date';

/** Sheets stores the dates of 1927 to 2049 as the numbers from the first of these to the last. */
const FIRST_LIKELY_SERIAL = 10_000;
const LAST_LIKELY_SERIAL = 54_788;
/** 31 December in the format MMDD. */
const LARGEST_MONTH_AND_DAY = 1231;
/** The smallest number that has room for a YYYYDDD code and one more digit. */
const SMALLEST_NUMBER_AROUND_CODE = 1e7;
/** The astronomical Julian Date at the start of the last day of the year 99999. */
const LAST_SUPPORTED_JD = 38_245_308.5;

/** Returns the cell's text if it is only digits and spaces around them, and otherwise an empty text. */
function getDigits(cell: Cell): string {
  const text = typeof cell === 'number' ? writeReliableDigits(cell) : cell;
  return typeof text === 'string' && /^ *\d+ *$/.test(text) ? text : '';
}

/**
 * Returns the refusal of two cells that look like a year and a day, such as 1996 and 921, where the year is given as
 * the value. Returns undefined for any other cells.
 */
function refuseSwappedYear(cell: Cell, cellBeside: Cell): Refusal | undefined {
  if (!(Number(cellBeside) <= LARGEST_MONTH_AND_DAY)) return undefined;
  const offers = findDayAndYearOffers(cell, cellBeside);
  return offers.length > 0 ? refuse().yearAndDay(offers) : undefined;
}

/**
 * Whether a format refuses text although it accepts the number in it.
 * YYDDD refuses `24.400`, which looks like YY.DDD.
 */
function refusesDecimalText(format: Format, cell: Cell): boolean {
  if (typeof cell !== 'string' || !cell.includes('.')) return false;
  return attempt(() => format.readText?.(cell.trim(), GREGORIAN, chooseSampleYear(format))) instanceof Refusal;
}

/**
 * Makes readings that say where a code starts fit the cell. Text keeps the option `at`. A number has lost its leading
 * zeros, so it gets a layout with wildcards, such as `??YYDDD`, instead.
 */
function adaptToCell(readings: LikelyReading[], cell: Cell): LikelyReading[] {
  return typeof cell === 'number' ? readings.map((reading) => toWildcardReading(reading, cell)) : readings;
}

/**
 * Returns the refusal of a number that has no format named, and is probably not an astronomical Julian Date.
 * `cell` is the number as it was typed, and `cellBeside` is the call's next value, if there is one.
 */
export function refuseUnnamedNumber(value: number, { scale }: Options, cell?: Cell, cellBeside?: Cell): Refusal {
  const swapped = refuseSwappedYear(cell, cellBeside);
  if (swapped) return swapped;
  // Eight digits such as 20160525 may be an ordinary date of the years 1500 to 2199.
  const mayBeCompactDate = value > 15_000_000 && value < 22_000_000;
  const compactDay = mayBeCompactDate ? readCompactDate(value, GREGORIAN) : undefined;
  if (compactDay !== undefined) return refuse().compactDateAsJulian(writeIsoDay(compactDay, GREGORIAN));

  const readings = findLikelyReadings(value, scale?.name).filter(({ format }) => !refusesDecimalText(format, cell));
  // A code is looked for among the digits only if no layout explains all of them.
  const isWholeCode = readings.some(({ format }) => format.layout);
  if (value >= SMALLEST_NUMBER_AROUND_CODE && !isWholeCode) {
    readings.push(...adaptToCell(findReadingsAmongDigits(getDigits(cell)), cell));
  }

  const furtherRemedies: Remedy[] = [];
  if (value <= LAST_SUPPORTED_JD) {
    furtherRemedies.push(useFormat([{ word: 'JD' }], 'it is astronomical'));
  }
  const serial = Math.floor(value);
  const mayBeSerial = serial >= FIRST_LIKELY_SERIAL && serial <= LAST_LIKELY_SERIAL;
  if (mayBeSerial) {
    const date = writeIsoDay(SERIAL_EPOCH_DAY + serial, GREGORIAN);
    furtherRemedies.push(editFormula(`Format > Number > Date shows ${date}`, 'it is a date that lost its format'));
  }
  // The remedy about a serial number takes the room of one offer.
  const offerCount = mayBeSerial ? MAX_READINGS - 1 : MAX_READINGS;
  return refuse().formatNeeded(readings.slice(0, offerCount).map(toFormatOffer), furtherRemedies);
}

/**
 * Improves the refusal of a value in a named format, if the value suggests a common mistake: a swapped year and day, a
 * shortened HJD or BJD, too many digits, or a similar format. Otherwise returns it unchanged.
 */
export function addOtherFormats(refusal: Refusal, cell: Cell, yearCell: Cell, options: Options): Refusal {
  const { format, codeStart, position } = options;
  // Without a named format, `refuseUnnamedNumber` makes the offers.
  if (!format) return refusal;
  const swapped = format.separateYear === 'needed' ? refuseSwappedYear(cell, yearCell) : undefined;
  if (swapped) return swapped;
  const value = Number(cell);
  const tooSmall = refuseShortStarDate(value, format, position !== undefined);
  if (tooSmall) return tooSmall;

  const isDigitsOnly = getDigits(cell) !== '';
  const hasTooManyDigits = format.layout && isDigitsOnly && value >= 10 ** format.layout.spelling.length;
  // With the option `at 7`, digits around the code are expected.
  const readings =
    hasTooManyDigits && !codeStart ? findReadingsOfLongValue(cell, format) : findConfusedReading(value, format);
  if (readings.length === 0) return refusal;
  // The offers replace the general advice to check the format, which is any later remedy that has no condition.
  const [firstRemedy, ...laterRemedies] = refusal.remedies;
  const conditionalRemedies = laterRemedies.filter(({ condition }) => condition);
  return withRemedies(refusal, [firstRemedy, useFormat(readings.map(toFormatOffer)), ...conditionalRemedies]);
}

/** Finds the readings of a cell that has more digits than the named layout. */
function findReadingsOfLongValue(cell: Cell, namedFormat: Format): LikelyReading[] {
  // Some of the digits often make a valid but wrong code, so a layout that uses all of them is the better guess.
  const wholeReadings = findLikelyReadings(Number(cell)).filter(({ format }) => format.layout);
  if (wholeReadings.length > 0) return wholeReadings.slice(0, MAX_LONG_READINGS);
  return adaptToCell(findCodePlaces(getDigits(cell), namedFormat), cell);
}

/**
 * Returns the reading of a value that is invalid in the named format, but valid in the one that is often confused with
 * it, as DDMMYY is with MMDDYY. The list has one reading or none.
 */
function findConfusedReading(value: number, namedFormat: Format): LikelyReading[] {
  if (!namedFormat.oftenConfusedWith || tryReadDay(namedFormat, value) !== undefined) return [];
  const format = getFormat(namedFormat.oftenConfusedWith);
  const day = tryReadDay(format, value);
  return day === undefined ? [] : [{ format, day }];
}

/** Matches HJD and BJD, perhaps with a time scale, but without an offset. */
const FULL_STAR_DATE = /^[HB]JD(?:_[A-Z]+)?$/;

/**
 * Astronomers often subtract an offset from a heliocentric or barycentric Julian Date, but still call it HJD or BJD.
 * Returns the refusal of a number that is too small for the full date, and undefined for any other number or format.
 * `hasPosition` says that the call gives the star's position. Without it, the offsets are offered with plain JD.
 */
export function refuseShortStarDate(value: number, namedFormat: Format, hasPosition: boolean): Refusal | undefined {
  if (!FULL_STAR_DATE.test(namedFormat.word) || !(value < 1e6 && isProbablyNotJd(value))) return undefined;
  // The telescopes TESS and Kepler each have their own shortened BJD.
  const telescopeWords = namedFormat.centre === 'barycentre' ? ['BTJD', 'BKJD'] : [];
  const offsetWords = ['2450000', '2400000'].map((offset) => `${hasPosition ? namedFormat.word : 'JD'}-${offset}`);
  const readings = [...telescopeWords, ...offsetWords].flatMap((formatWord) => {
    const format = getFormat(formatWord);
    const day = tryReadDay(format, value);
    return day !== undefined && isDayInYears(day, 1900, 2099) ? [{ format, day }] : [];
  });
  return refuse().tooSmallForStarDate(namedFormat.word, readings.map(toFormatOffer));
}
