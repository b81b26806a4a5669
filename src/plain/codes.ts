// Writes the formula pieces for a code, which is a format with fields of digits, such as YYDDD or YYYYMMDDHHMM.
// A serial number is how a spreadsheet stores a date: the days since 1899-12-30, with the time of day as its fraction.
// Each function returns formula text. `digits` writes the expression for one field of the code in a cell. `fields` says
// where the fields are: in YYDDD the year has the `placeValue` 1000 and the `size` 100. Its `baseYear` is added to the
// year field, and is 1900 for CYYDDD. "Conditions" are tests that must all be TRUE for a value to be right.
import { isFieldPresent, type CodeFields, type Format } from '../core';
import { writeNumberFormat, type CodeDigits } from './code-digits';
import { add, multiply, type GuardedExpression } from './expression';
import { writePackedTime } from './times';
import {
  createUncheckedYear,
  toYearExpression,
  writeDateFromDayOfYear,
  writeDateFromMonthAndDay,
  writeDayBeforeYear,
  writeYearEndingIn,
  type GivenYear,
  type YearExpression,
} from './years';

/**
 * Writes the whole year of a code. `givenYear` is the year beside a code that lacks some or all digits of its own, and
 * is undefined for any other code. If the code has some digits, it is the latest year that they may mean.
 */
export function writeYearOfCode(
  digits: CodeDigits,
  fields: CodeFields,
  givenYear: GivenYear | undefined,
): YearExpression {
  if (givenYear === undefined) return createUncheckedYear(add(digits.writeField(fields.year), fields.baseYear));
  if (!isFieldPresent(fields.year)) return toYearExpression(givenYear);
  return writeYearEndingIn(digits.writeField(fields.year), fields.year.size, givenYear);
}

/** Writes the serial number of the day that a code has in a given year, without checking that the year has this day. */
export function writeUncheckedDayOfCode(digits: CodeDigits, fields: CodeFields, year: string): string {
  const month = isFieldPresent(fields.month) ? digits.writeField(fields.month) : '1';
  const date = `DATE(${year},${month},${digits.writeField(fields.day)})`;
  // A code with the time 24:00 belongs to the next day.
  return isFieldPresent(fields.hour) ? `${date}+INT(${digits.writeField(fields.hour)}/24)` : date;
}

/**
 * Writes the serial number for a code in the given year, with the conditions that its date and its time exist. With
 * `rollover`, a day of the year may fall in the year before or after.
 */
export function writeCodeAsSerial(
  digits: CodeDigits,
  fields: CodeFields,
  year: YearExpression,
  rollover?: boolean,
): GuardedExpression {
  // The day of a code is always whole, so it serves both as the day and as the day without its fraction.
  const day = digits.writeField(fields.day);
  const date = isFieldPresent(fields.month)
    ? writeDateFromMonthAndDay(year, digits.writeField(fields.month), day)
    : writeDateFromDayOfYear(year, day, day, rollover);
  const timePartCount = [fields.hour, fields.minute, fields.second].filter(isFieldPresent).length;
  if (timePartCount === 0) return date;

  const time = writePackedTime(digits.writeField, timePartCount);
  return {
    value: `${date.value}+${time.value}`,
    conditions: [...date.conditions, ...digits.completeTimeConditions, ...time.conditions],
  };
}

/**
 * The expressions for one date.
 * `day` is a whole serial number, and the fraction of `serialWithTime` is the time of day.
 */
export interface DateExpressions {
  readonly year: YearExpression;
  readonly day: string;
  readonly serialWithTime: string;
}

/**
 * Writes the code for a date: the sum of its fields, each multiplied by its place value, and as text if the format
 * needs it.
 */
export function writeDateAsCode(
  { year, day, serialWithTime }: DateExpressions,
  fields: CodeFields,
  format: Format,
): string {
  const time = `MOD(${serialWithTime},1)`;
  const hasOnlyLastDigitsOfYear = format.separateYear !== undefined;
  const fieldValues = [
    {
      field: fields.year,
      value: hasOnlyLastDigitsOfYear ? `MOD(${year.value},${fields.year.size})` : add(year.value, -fields.baseYear),
    },
    { field: fields.month, value: `MONTH(${day})` },
    { field: fields.day, value: isFieldPresent(fields.month) ? `DAY(${day})` : `${day}-${writeDayBeforeYear(year)}` },
    { field: fields.hour, value: `INT(${time}*24)` },
    { field: fields.minute, value: `MOD(INT(${time}*1440),60)` },
    { field: fields.second, value: `MOD(INT(${time}*86400),60)` },
  ];
  const number = fieldValues
    .filter(({ field }) => isFieldPresent(field))
    .sort((first, second) => second.field.placeValue - first.field.placeValue)
    .map(({ field, value }) => multiply(value, field.placeValue))
    .join('+');
  if (!format.layout || format.decimalPlacesOrText !== 'text') return number;
  return `TEXT(${number},${writeNumberFormat(format.layout.spelling)})`;
}
