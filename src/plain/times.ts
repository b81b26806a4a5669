// Writes the formula pieces for a time of day. Each gives the time as a fraction of a day, from 0 to 1.
// Its "conditions" are tests that must all be TRUE for the time to be valid. An "operand" is one input cell.
import type { CodeField, TimeUnit } from '../core';
import { writeFieldOfNumber } from './code-digits';
import {
  chooseShorter,
  coerceToNumber,
  coerceToText,
  divide,
  testIsWhole,
  writeInteger,
  type GuardedExpression,
} from './expression';
import { testAllBlank, type Operand } from './operand';

const HOURS_PER_DAY = 24;
const MINUTES_PER_DAY = 1440;
const SECONDS_PER_DAY = 86_400;
const UNITS_PER_DAY = [HOURS_PER_DAY, MINUTES_PER_DAY, SECONDS_PER_DAY];

/**
 * A shorter way to turn packed digits into a fraction of a day. For the number hhmm, `hhmm/2400 + mm/3600` is equal to
 * `hh/24 + mm/1440`, and needs no expression for the hour alone. For hhmmss it is
 * `hhmmss/240000 + mmss/360000 + ss/216000`.
 */
const DIVISORS_OF_ENDINGS: Readonly<Record<number, readonly number[]>> = {
  1: [24],
  2: [2400, 3600],
  3: [240_000, 360_000, 216_000],
};

function writeSumOfQuotients(dividends: readonly string[], divisors: readonly number[]): string {
  return dividends.map((dividend, index) => divide(dividend, divisors[index])).join('+');
}

/**
 * Writes the time that is packed into the last digits of a number, as hh, hhmm or hhmmss. `partCount` is 1, 2 or 3 for
 * these. The number must not be negative. `writeField` writes the expression for some of its digits: the place value
 * 100 with the size 100 gives the third and fourth from the right.
 */
export function writePackedTime(writeField: (field: CodeField) => string, partCount: number): GuardedExpression {
  const placeValues = [10_000, 100, 1].slice(-partCount);
  // For hhmmss, the parts are hh, mm and ss, and the endings are hhmmss, mmss and ss.
  const parts = placeValues.map((placeValue) => writeField({ placeValue, size: 100 }));
  const endings = placeValues.map((placeValue) => writeField({ placeValue: 1, size: placeValue * 100 }));

  const conditions = [`${coerceToNumber(endings[0])}<=${writeInteger(HOURS_PER_DAY * placeValues[0])}`];
  for (let index = 1; index < partCount; index++) {
    const isPartBelow60 = `${coerceToNumber(parts[index])}<60`;
    const isEndingBelow60 = `${coerceToNumber(endings[index])}<${60 * placeValues[index]}`;
    conditions.push(chooseShorter(isPartBelow60, isEndingBelow60));
  }
  const fromParts = writeSumOfQuotients(parts, UNITS_PER_DAY);
  const fromEndings = writeSumOfQuotients(endings, DIVISORS_OF_ENDINGS[partCount]);
  return { value: chooseShorter(fromParts, fromEndings), conditions };
}

/** Writes the time for a number that is not negative, such as 1430 in the unit `hhmm` or 14.5 in `hours`. */
function writeTimeInUnit(time: string, unit: TimeUnit): GuardedExpression {
  if (unit === 'hours' || unit === 'seconds') {
    const unitsPerDay = unit === 'hours' ? HOURS_PER_DAY : SECONDS_PER_DAY;
    return { value: divide(time, unitsPerDay), conditions: [`${coerceToNumber(time)}<=${unitsPerDay}`] };
  }
  // The names `hhmm` and `hhmmss` have one letter for each digit, and two digits for each part.
  const digitCount = unit.length;
  const { value, conditions } = writePackedTime(
    (field) => writeFieldOfNumber(time, digitCount, field, true),
    digitCount / 2,
  );
  // Only seconds may have a fraction.
  return { value, conditions: unit === 'hhmm' ? [testIsWhole(time), ...conditions] : conditions };
}

/** Arithmetic turns the text `14:30` into 0.6, which would then be taken for 0.6 hours or minutes. */
function testHasNoColon(text: string): string {
  return `ISERROR(FIND(":",${text}))`;
}

/** Writes the time in one cell. Without a unit, the cell must be a time cell or a fraction of a day. */
export function writeTimeInCell({ value: time }: Operand, unit: TimeUnit | undefined): GuardedExpression {
  // Text is greater than any number, and so fails here. That is intended, because Excel would read `12:60` as 13:00.
  if (!unit) return { value: time, conditions: [`${time}>=0`, `${time}<1`] };
  const { value, conditions } = writeTimeInUnit(time, unit);
  return { value, conditions: [testHasNoColon(coerceToText(time)), `${coerceToNumber(time)}>=0`, ...conditions] };
}

/**
 * Writes the time in the cells of an hour, a minute and perhaps a second. For A2 and B2 it is `A2/24+B2/1440`.
 * Only the last filled cell may have a fraction. GREGORIANDATE is stricter than JULIANDATE: its hour must be whole, and
 * may be blank only if the rest is 0. `needsWholeHour` asks for that.
 *
 * A cell may hold a number as text. Arithmetic converts such text, but a comparison does not, so `coerceToNumber` adds
 * `+0` to a cell that is compared with a number. The comments below show each condition for A2, B2 and C2.
 */
export function writeTimeInParts(
  parts: readonly Operand[],
  { needsWholeHour }: { needsWholeHour: boolean },
): GuardedExpression {
  const values = parts.map(({ value }) => value);
  const [hour, ...minuteAndSecond] = values;
  const sumAfterHour = coerceToNumber(minuteAndSecond.join('+'));
  // For the minute, which has index 1, this gives `OR(INT(B2)=B2+0,TRIM(C2&"")="")`.
  const testIsWholeOrLastFilled = (index: number): string =>
    `OR(${testIsWhole(values[index])},${testAllBlank(parts.slice(index + 1))})`;

  const conditions = [testHasNoColon(values.join('&'))];
  if (needsWholeHour) {
    // `OR(A2<>"",B2+C2=0)`
    const isHourGivenOrRestZero = `OR(${hour}<>"",${sumAfterHour}=0)`;
    // `INT(A2)=ABS(A2)`
    const isHourWholeAndNotNegative = `INT(${hour})=ABS(${hour})`;
    conditions.push(isHourGivenOrRestZero, isHourWholeAndNotNegative);
  } else {
    // `A2+0>=0`
    const isHourNotNegative = `${coerceToNumber(hour)}>=0`;
    conditions.push(testIsWholeOrLastFilled(0), isHourNotNegative);
  }
  // Without a cell for the second, the minute is always last, and so may always have a fraction.
  const hasSecond = minuteAndSecond.length > 1;
  if (hasSecond) conditions.push(testIsWholeOrLastFilled(1));
  // `INT(B2/60)=0` is TRUE from 0 up to, but not including, 60.
  for (const value of minuteAndSecond) conditions.push(`INT(${value}/60)=0`);
  // In `A2+(B2+C2>0)<=24`, the inner comparison counts as 1 if it is TRUE, so hour 24 is allowed only as 24:00:00.
  conditions.push(`${hour}+(${sumAfterHour}>0)<=24`);
  return { value: writeSumOfQuotients(values, UNITS_PER_DAY), conditions };
}
