// Writes the formula pieces for a count, which is a format that counts days or another unit from a fixed start, as MJD
// and Unix time do. A serial number is the count that a spreadsheet uses for its dates: the days since 1899-12-30.
// Each `write` function returns formula text. `add`, `multiply` and `divide` join such text with a constant.
import {
  GREGORIAN,
  MS_PER_DAY,
  MS_PER_SECOND,
  SERIAL_EPOCH_DAY,
  SIGNIFICANT_DIGITS,
  type Format,
  type Moment,
} from '../core';
import { add, addMixedNumber, divide, multiply, testIsWhole, writeInteger } from './expression';
import { LAST_YEAR, findSerialOfNewYear } from './serials';

export interface Count {
  /** The length of the count's unit in milliseconds. */
  readonly msPerUnit: number;
  /** The value that the count has at its start. It is usually 0. */
  readonly startValue: number;
  /** The serial number of the day on which the count starts. */
  readonly startSerial: number;
  /** The time of day at which the count starts, in milliseconds. */
  readonly startMs: number;
  /** The count has only whole days. */
  readonly isWhole: boolean;
}

export const SERIAL_NUMBER_COUNT: Count = {
  msPerUnit: MS_PER_DAY,
  startValue: 0,
  startSerial: 0,
  startMs: 0,
  isWhole: false,
};

/** This is about 27,000 years. The add-on's own functions accept any date within twice this of today. */
const FARTHEST_SERIAL = 1e7;

/**
 * Describes a format as a count. `startValue` is the value that it has at its start: 0 for MJD, and 2000 for the Julian
 * epoch. Reading that value gives the start itself. A format without `msPerUnit` counts whole days.
 */
export function describeCount(format: Format, startValue: number): Count {
  const start = format.read(startValue, GREGORIAN, undefined) as Moment;
  return {
    msPerUnit: format.msPerUnit ?? MS_PER_DAY,
    startValue,
    startSerial: start.day - SERIAL_EPOCH_DAY,
    startMs: start.ms,
    isWhole: format.wholeDay,
  };
}

/** Returns the length of a unit in days, with no more digits than a spreadsheet keeps. */
function countDaysInUnit(msPerUnit: number): number {
  return Number((msPerUnit / MS_PER_DAY).toPrecision(SIGNIFICANT_DIGITS));
}

/** Writes the serial number for a count's value, on a clock that is `offset` milliseconds ahead of UTC. */
export function writeCountAsSerial(value: string, count: Count, offset: number): string {
  const { msPerUnit, startValue, startSerial, startMs } = count;
  const units = add(value, -startValue);
  const days =
    msPerUnit > MS_PER_DAY ? multiply(units, countDaysInUnit(msPerUnit)) : divide(units, MS_PER_DAY / msPerUnit);
  return addMixedNumber(days, startSerial, startMs + offset, MS_PER_DAY);
}

/** Writes a count's value for a serial number that is on a clock `offset` milliseconds ahead of UTC. */
export function writeSerialAsCount(serial: string, count: Count, offset: number): string {
  const { msPerUnit, startValue, startSerial } = count;
  const startMs = count.startMs + offset;
  if (msPerUnit >= MS_PER_DAY) {
    const days = addMixedNumber(serial, -startSerial, -startMs, MS_PER_DAY);
    return add(divide(days, countDaysInUnit(msPerUnit)), startValue);
  }
  const units = multiply(add(serial, -startSerial), MS_PER_DAY / msPerUnit);
  // A serial number is not exact, and a count of seconds would show the error. So it is rounded to the millisecond.
  const roundedUnits = msPerUnit > MS_PER_SECOND ? units : `ROUND(${units},${Math.log10(msPerUnit)})`;
  return addMixedNumber(roundedUnits, startValue, -startMs, msPerUnit);
}

/**
 * Writes a test with a round limit, such as `ABS(A2)<3000000` for MJD. It passes every date from 1900 to 9999, but none
 * so distant that GREGORIANDATE refuses it. If the count's start is itself that distant, the serial number is tested
 * instead.
 */
function testIsInRange(value: string, { msPerUnit, startValue, startSerial }: Count): string {
  if (Math.abs(startSerial) > FARTHEST_SERIAL) {
    const serial = add(divide(value, MS_PER_DAY / msPerUnit), startSerial);
    return `ABS(${serial})<${writeInteger(FARTHEST_SERIAL)}`;
  }
  const daysToFarthestDate = Math.max(startSerial, findSerialOfNewYear(LAST_YEAR + 1) - startSerial);
  const largestValue = startValue + (daysToFarthestDate * MS_PER_DAY) / msPerUnit;
  const firstDigitPlace = 10 ** Math.floor(Math.log10(largestValue));
  const roundLimit = (Math.floor(largestValue / firstDigitPlace) + 1) * firstDigitPlace;
  return `ABS(${value})<${writeInteger(roundLimit)}`;
}

/** Writes the conditions that a value of this count must meet. */
export function writeCountConditions(value: string, count: Count): string[] {
  const isInRange = testIsInRange(value, count);
  return count.isWhole ? [testIsWhole(value), isInRange] : [isInRange];
}
