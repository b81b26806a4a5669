// Writes JULIANDATE with only built-in functions, and also the formula that joins the parts of a date into one date.
// The formula starts from a serial number, which is how a spreadsheet stores a date: the days since 1899-12-30.
// It gives a blank for a blank cell, and the error #N/A for a date that is not valid.
// Each function returns formula text, often with "conditions": tests that must all be TRUE for the value to be right.
// An "operand" is one input cell, and its "role" says what it holds. A "count" is a format such as MJD, and a "code"
// has fields of digits, as YYDDD does. `settings` holds the options, the format, its `arithmetic` as data, and the
// zone's `offset` from UTC in milliseconds.
import { writeDateAsCode } from './codes';
import { findFirstYearOfCode, type Conversion, type Settings } from './conversion';
import { SERIAL_NUMBER_COUNT, describeCount, writeSerialAsCount } from './counts';
import {
  add,
  addMilliseconds,
  blankIf,
  coerceToNumber,
  errorUnlessValid,
  writeInteger,
  type GuardedExpression,
} from './expression';
import { testAllBlank, type Operand } from './operand';
import { FIRST_SERIAL, LAST_YEAR, addHalfMillisecond, findSerialOfNewYear, testIsMidnight } from './serials';
import { writeTimeInCell, writeTimeInParts } from './times';
import { writeDayBeforeYear, writeDaysInYear, writeYearInCell, type YearExpression } from './years';

/** The date that is converted. Its `value` is its serial number, with the time of day. */
interface SourceDate extends GuardedExpression {
  /** The serial number of the day as it is written, without any time. */
  readonly day: string;
  /** An expression whose fraction is the time of day that the date has by itself, before any separate time is added. */
  readonly ownTime: string;
  /** The test that the date is blank. It is absent for `TODAY()` and `NOW()`, which are always valid dates. */
  readonly isBlank?: string;
}

/** The serial numbers that a format can be written for. */
interface SerialRange {
  readonly from: number;
  readonly below: number;
}

/**
 * A round limit that is after the year 9999, and below numbers such as 20160525, which only JULIANDATE reads as a date.
 */
const SERIAL_LIMIT_FOR_COUNTS = 3e6;
const DATE_PART_COUNT = 3;

/** Returns the serial numbers of the dates that the format can hold, and that Sheets and Excel number alike. */
function findSerialRange({ format, arithmetic }: Settings): SerialRange {
  if (arithmetic.kind === 'count') return { from: FIRST_SERIAL, below: SERIAL_LIMIT_FOR_COUNTS };
  // A code such as CYYDDD counts its years from a base year, and its year field holds `size` of them.
  if (arithmetic.kind === 'code' && arithmetic.baseYear > 0) {
    const firstSerial = findSerialOfNewYear(findFirstYearOfCode(format, arithmetic.baseYear));
    return {
      from: Math.max(FIRST_SERIAL, firstSerial),
      below: findSerialOfNewYear(arithmetic.baseYear + arithmetic.year.size),
    };
  }
  return { from: FIRST_SERIAL, below: findSerialOfNewYear(LAST_YEAR + 1) };
}

function testIsNotTooEarly(serial: string, { from }: SerialRange): string {
  return `${serial}>=${from}`;
}

/**
 * Text is greater than any number, and so fails this test.
 * That is intended, because its meaning depends on the locale.
 */
function testIsNotTooLate(serial: string, { below }: SerialRange): string {
  return `${serial}<${writeInteger(below)}`;
}

/** Writes a serial number without its time. A time within half a millisecond of midnight counts as the next day. */
function writeWholeDay(serial: string): string {
  return `INT(${addHalfMillisecond(serial)})`;
}

/** Writes the date in one date cell, or in `TODAY()` or `NOW()`. */
function writeDateInCell(operand: Operand, range: SerialRange): SourceDate {
  const { value, clockFunction } = operand;
  if (clockFunction) {
    return { value, conditions: [], day: clockFunction === 'NOW()' ? `INT(${value})` : value, ownTime: value };
  }
  return {
    value,
    conditions: [testIsNotTooEarly(value, range), testIsNotTooLate(value, range)],
    day: writeWholeDay(value),
    ownTime: value,
    isBlank: testAllBlank([operand]),
  };
}

/** Writes the date in the cells of a year, a month and a day. It is valid if DATE gives the same three parts back. */
function writeDateInParts(parts: readonly Operand[], range: SerialRange, allowsShortYear?: boolean): SourceDate {
  const year = writeYearInCell(parts[0], allowsShortYear);
  const month = parts[1].value;
  const day = parts[2].value;
  const date = `DATE(${year.value},${month},${day})`;
  return {
    // The day is added outside DATE, so that its fraction is kept.
    value: `DATE(${year.value},${month},0)+${day}`,
    conditions: [
      ...year.conditions,
      `YEAR(${date})=${coerceToNumber(year.value)}`,
      `MONTH(${date})=${coerceToNumber(month)}`,
      `DAY(${date})=INT(${day})`,
      testIsNotTooEarly(date, range),
      testIsNotTooLate(date, range),
    ],
    day: date,
    ownTime: day,
    isBlank: testAllBlank(parts),
  };
}

/** Writes the date that the operands hold together: one cell or three parts, and then perhaps a separate time. */
function writeSourceDate(roles: readonly string[], operands: readonly Operand[], settings: Settings): SourceDate {
  const { options } = settings;
  const range = findSerialRange(settings);
  const isOneCell = roles[0] === 'value';
  const dateCellCount = isOneCell ? 1 : DATE_PART_COUNT;
  const date = isOneCell
    ? writeDateInCell(operands[0], range)
    : writeDateInParts(operands.slice(0, DATE_PART_COUNT), range, options.shortYear);

  const timeCells = operands.slice(dateCellCount);
  if (timeCells.length === 0) {
    // Some options make sense only with a time. Their refusal was prepared when they were parsed.
    if (options.refusalIfNoTime) throw options.refusalIfNoTime;
    return date;
  }
  // A single cell after a year, a month and a day is a number of hours.
  const unit = options.timeUnit ?? (roles[dateCellCount] === 'hour' ? 'hours' : undefined);
  const time =
    timeCells.length === 1
      ? writeTimeInCell(timeCells[0], unit)
      : writeTimeInParts(timeCells, { needsWholeHour: false });
  const isTimeBlank = testAllBlank(timeCells);
  // A date that has a time of its own must not get a second one.
  const timeConditions = [testIsMidnight(date.ownTime), ...time.conditions];
  return {
    ...date,
    value: `${date.value}+IF(${isTimeBlank},0,${time.value})`,
    conditions: [...date.conditions, `IF(${isTimeBlank},TRUE,AND(${timeConditions.join(',')}))`],
  };
}

/** Writes the value in a format that depends on the year: a code, a day within a year, or a year with a fraction. */
function writeCalendarValue(source: SourceDate, serialInUtc: string, { format, arithmetic }: Settings): string {
  // Only TODAY() and NOW() have no test for a blank, and their year is certainly after 1900.
  const isPresentDay = source.isBlank === undefined;
  const writeYear = (serial: string): YearExpression => ({
    value: `YEAR(${serial})`,
    conditions: [],
    isAfter1900: isPresentDay,
  });
  const day = format.wholeDay ? source.day : writeWholeDay(serialInUtc);
  const year = writeYear(day);

  if (arithmetic.kind === 'code') {
    return writeDateAsCode({ year, day, serialWithTime: addHalfMillisecond(serialInUtc) }, arithmetic, format);
  }
  if (arithmetic.kind === 'yearDay') {
    // A water year starts before 1 January, and has the number of the calendar year in which it ends.
    // It starts `daysEarly` days early, and its days are numbered from `first`.
    const dayBeforeYear = writeDayBeforeYear(writeYear(add(day, arithmetic.daysEarly)));
    const dayOfCalendarYear = `${format.wholeDay ? day : serialInUtc}-${dayBeforeYear}`;
    return add(dayOfCalendarYear, arithmetic.daysEarly + arithmetic.first - 1);
  }
  // This is the year with a fraction, such as 2016.5.
  return `${year.value}+(${serialInUtc}-1-${writeDayBeforeYear(year)})/${writeDaysInYear(year)}`;
}

/** Writes the formula, without its `=`, from the operands of a date and its time. Throws a refusal if there is none. */
export function writeToJulian(conversion: Conversion, operands: readonly Operand[], settings: Settings): string {
  const { format, arithmetic, offset } = settings;
  const source = writeSourceDate(conversion.roles, operands, settings);
  const conditions = [...source.conditions];

  if (arithmetic.kind === 'count') {
    // Joining the parts of a date gives its serial number, which is a count too.
    const count = conversion.direction === 'join' ? SERIAL_NUMBER_COUNT : describeCount(format, arithmetic.origin);
    const value = writeSerialAsCount(count.isWhole ? source.day : source.value, count, offset);
    return blankIf(source.isBlank, errorUnlessValid({ value, conditions }));
  }

  const serialInUtc = addMilliseconds(source.value, -offset);
  // Removing the offset can move a date out of the years that a code can hold.
  // A zone ahead of UTC moves it earlier, and a zone behind UTC moves it later. TODAY() and NOW() are never checked.
  const isPresentDay = source.isBlank === undefined;
  if (arithmetic.kind === 'code' && !isPresentDay) {
    if (offset > 0) conditions.push(testIsNotTooEarly(serialInUtc, findSerialRange(settings)));
    if (offset < 0) conditions.push(testIsNotTooLate(serialInUtc, findSerialRange(settings)));
  }
  const value = writeCalendarValue(source, serialInUtc, settings);
  return blankIf(source.isBlank, errorUnlessValid({ value, conditions }));
}
