// What else a refused Julian value may be. Each offer comes with its date, so that a wrong one shows as wrong.
import type { Format } from '../formats/format';
import {
  MAX_READINGS,
  tryReadDay,
  toFormatOffer,
  findDayAndYearOffers,
  findLikelyReadings,
  type LikelyReading,
} from '../formats/likely';
import { findReadingsAmongDigits } from '../formats/likely-in-text';
import { getFormat } from '../formats/find-format';
import { Refusal, withRemedies } from '../messages/refusal';
import { refuse } from '../messages/refuse';
import { chooseOption, editFormula, useFormat } from '../messages/remedy';
import { writeIsoDay } from '../text/write';
import { GREGORIAN } from '../time/calendar';
import { SERIAL_EPOCH_DAY } from '../time/moment';
import { digitsKept, type Cell } from './cells';
import type { Options } from './options';
import { readCompactDate } from './read-date';

/** The serial numbers of 1927 to 2049. */
const FIRST_LIKELY_SERIAL = 10_000;
const PAST_LIKELY_SERIALS = 54_789;
const LAST_MONTH_AND_DAY = 1231;

/** The cell as `at` counts its characters, if it is digits and nothing else. */
function digitsOf(cell: Cell): string {
  const text = typeof cell === 'number' ? digitsKept(cell) : cell;
  return typeof text === 'string' && /^ *\d+ *$/.test(text) ? text : '';
}

/** For a year that stands where the value should, with its day beside it. */
function swappedYear(cell: Cell, beside: Cell): Refusal | undefined {
  const formulas = Number(beside) <= LAST_MONTH_AND_DAY ? findDayAndYearOffers(cell, beside) : [];
  return formulas.length > 0 ? refuse().yearAndDay(formulas) : undefined;
}

/** The refusal of a cell whose number is probably no JD. */
export function formatNeeded(value: number, { scale }: Options, cell?: Cell, beside?: Cell): Refusal {
  const swapped = swappedYear(cell, beside);
  if (swapped) return swapped;
  const compactDate = value > 15e6 && value < 22e6 ? readCompactDate(value, GREGORIAN) : undefined;
  if (compactDate !== undefined) return refuse().compactDateAsJulian(writeIsoDay(compactDate, GREGORIAN));
  const mayBeSerial = value >= FIRST_LIKELY_SERIAL && value < PAST_LIKELY_SERIALS;
  const readings = findLikelyReadings(value, scale?.name);
  if (value >= 1e7 && !readings.some(({ format }) => format.layout))
    readings.push(...findReadingsAmongDigits(digitsOf(cell)));
  const furtherRemedies = [useFormat([{ word: 'JD' }], 'it is one')];
  if (mayBeSerial) {
    const date = writeIsoDay(SERIAL_EPOCH_DAY + Math.floor(value), GREGORIAN);
    furtherRemedies.push(editFormula(`Format > Number > Date shows ${date}`, 'it is a date cell that lost its format'));
  }
  return refuse().formatNeeded(
    readings.slice(0, MAX_READINGS - Number(mayBeSerial)).map(toFormatOffer),
    furtherRemedies,
  );
}

/** Mends the refusal of a value in a named format, where the value points to a common slip. */
export function withLikelySlip(
  error: unknown,
  cell: Cell,
  year: Cell,
  { format: named, codeStart: at }: Options,
): unknown {
  if (!(error instanceof Refusal) || !named) return error;
  const swapped = named.yearArgument === 'needed' && swappedYear(cell, year);
  if (swapped) return swapped;
  const value = Number(cell);
  const digits = digitsOf(cell);
  const isTooLong = named.layout && digits && !at && value >= 10 ** named.layout.spelling.length;
  const readings = isTooLong ? otherReadingsOfLong(value, digits, named) : neighbourOf(value, named);
  if (readings.length > 0) return withRemedies(error, [useFormat(readings.map(toFormatOffer))]);
  return isTooLong
    ? withRemedies(error, [...error.remedies, chooseOption('codeStart', ['at 3'], 'the code is part of it')])
    : error;
}

/** Its first digits often make a code too, and a wrong one, so a layout that takes them all comes first. */
function otherReadingsOfLong(value: number, digits: string, named: Format): LikelyReading[] {
  const whole = findLikelyReadings(value).filter(({ format }) => format.layout);
  return [...whole, ...findReadingsAmongDigits(digits, named)].slice(0, MAX_READINGS);
}

function neighbourOf(value: number, named: Format): LikelyReading[] {
  const format =
    named.oftenConfusedWith && tryReadDay(named, value) === undefined ? getFormat(named.oftenConfusedWith) : undefined;
  const day = format && tryReadDay(format, value);
  return format && day !== undefined ? [{ format, day }] : [];
}
