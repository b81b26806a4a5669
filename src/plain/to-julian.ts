// Writes JULIANDATE with only built-in functions, and also the formula that joins the parts of a date into one date.
// The formula starts from a serial number, which is how a spreadsheet stores a date: the days since 1899-12-30.
// It gives a blank for a blank cell, and the error #N/A for a date that is not valid.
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
function findSerialRange({ format, definition }: Settings): SerialRange {
  if (definition.kind === 'count') return { from: FIRST_SERIAL, below: SERIAL_LIMIT_FOR_COUNTS };
  if (definition.kind === 'code' && definition.baseYear > 0) {
    const firstSerial = findSerialOfNewYear(findFirstYearOfCode(format, definition.baseYear));
    return {
      from: Math.max(FIRST_SERIAL, firstSerial),
      below: findSerialOfNewYear(definition.baseYear + definition.year.size),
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
    if (options.refusalIfNoTime) throw options.refusalIfNoTime;
    return date;
  }
  const unit = options.timeUnit ?? (roles[dateCellCount] === 'hour' ? 'hours' : undefined);
  const time = timeCells.length === 1 ? writeTimeInCell(timeCells[0], unit) : writeTimeInParts(timeCells, false);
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
function writeCalendarValue(source: SourceDate, serialInUtc: string, { format, definition }: Settings): string {
  const isPresentDay = source.isBlank === undefined;
  const writeYear = (serial: string): YearExpression => ({
    value: `YEAR(${serial})`,
    conditions: [],
    isAfter1900: isPresentDay,
  });
  const day = format.wholeDay ? source.day : writeWholeDay(serialInUtc);
  const year = writeYear(day);

  if (definition.kind === 'code') {
    return writeDateAsCode({ year, day, serialWithTime: addHalfMillisecond(serialInUtc) }, definition, format);
  }
  if (definition.kind === 'yearDay') {
    // A water year starts before 1 January, and has the number of the calendar year in which it ends.
    const dayBeforeYear = writeDayBeforeYear(writeYear(add(day, definition.daysEarly)));
    const dayOfCalendarYear = `${format.wholeDay ? day : serialInUtc}-${dayBeforeYear}`;
    return add(dayOfCalendarYear, definition.daysEarly + definition.first - 1);
  }
  return `${year.value}+(${serialInUtc}-1-${writeDayBeforeYear(year)})/${writeDaysInYear(year)}`;
}

/** Writes the formula, without its `=`, from the operands of a date and its time. Throws a refusal if there is none. */
export function writeToJulian(conversion: Conversion, operands: readonly Operand[], settings: Settings): string {
  const { format, definition, offset } = settings;
  const source = writeSourceDate(conversion.roles, operands, settings);
  const conditions = [...source.conditions];

  if (definition.kind === 'count') {
    const count = conversion.direction === 'join' ? SERIAL_NUMBER_COUNT : describeCount(format, definition.origin);
    const value = writeSerialAsCount(count.isWhole ? source.day : source.value, count, offset);
    return blankIf(source.isBlank, errorUnlessValid({ value, conditions }));
  }

  const serialInUtc = addMilliseconds(source.value, -offset);
  // Removing the offset can move a date out of the years that a code can hold.
  if (definition.kind === 'code' && source.isBlank !== undefined) {
    if (offset > 0) conditions.push(testIsNotTooEarly(serialInUtc, findSerialRange(settings)));
    if (offset < 0) conditions.push(testIsNotTooLate(serialInUtc, findSerialRange(settings)));
  }
  const value = writeCalendarValue(source, serialInUtc, settings);
  return blankIf(source.isBlank, errorUnlessValid({ value, conditions }));
}
