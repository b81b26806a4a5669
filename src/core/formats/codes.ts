// The arithmetic of codes such as YYDDD and CYYMMDD. A code holds a day of the year or a month and a day, with some,
// all or none of the digits of its year, and perhaps a time. Its layout finds the digits, and this file gives them
// their meaning.
// A "layout" is a pattern such as `YY-DDD`: that is its `spelling`, and `YYDDD` are its `letters`. A "codec" reads and
// writes the values of one format, and format.ts explains its fields. A "moment" is a Julian day number and the
// milliseconds into that day. The "separate year" is a year that the user gives beside the code. For a code with one or
// two digits of its year, it is the latest year that the code may mean.
import { MAX_YEAR } from '../messages/limits';
import type { Refusal } from '../messages/refusal';
import { refuse } from '../messages/refuse';
import { once } from '../once';
import { splitTime } from '../text/write';
import {
  DEFAULT_LATEST_YEAR,
  GREGORIAN,
  expandYear,
  firstDayOfYear,
  gregorianDayNumber,
  toCalendarDate,
  toDayNumber,
  type Calendar,
} from '../time/calendar';
import { clockToUtc, combineDayAndTime, createTimeOfDay, utcToClock } from '../time/clock';
import { utcDayLength } from '../time/leap-seconds';
import { MS_PER_DAY, MS_PER_HOUR, type Moment } from '../time/moment';
import { isFieldPresent, locateFields, readField, writeField } from './code-fields';
import type { Codec, TextReading } from './format';
import { parseLayout, type CodeLayout, type Digits } from './layout';
import { CALENDAR_YEAR, findDayInYear } from './year-days';

export interface CodeSettings {
  /** The word by which messages name the format. The default is the layout's spelling. */
  readonly word?: string;
  /** The code is written as a number, and not as text with leading zeros. */
  readonly writesNumber?: boolean;
  /** A fraction after the code is read as the time of day: 2024060.75 is 18:00. */
  readonly fractionIsTime?: boolean;
  /**
   * For a layout that starts with CYY: the year before year 1 of an era that those digits count.
   * The default is to count from 1900.
   */
  readonly yearBeforeEra?: number;
}

/** The three digits CYY count the years from this one. */
const CYY_BASE_YEAR = 1900;
/** Matches `24.060`, which is a code in the layout YY.DDD. */
const DOTTED_YEAR_AND_DAY = /^\d\d\.\d{3}$/;
const DIGITS_WITH_LEADING_ZERO = /^0+[1-9]\d*$/;

/** Creates the codec of a layout that the program itself spells, and that is therefore known to be valid. */
export function createListedCode(spelling: string, settings?: CodeSettings): Codec {
  const layout = parseLayout(spelling);
  if (!layout) throw new Error(`${spelling} is not a layout`);
  return createCode(layout, settings);
}

/** Whether two formats are codes with the same letters and the same base year, as `YYYYDDD` and `YYYY-DDD` are. */
export function readsSameDigits(first: Codec, second: Codec): boolean {
  if (first.arithmetic?.kind !== 'code' || second.arithmetic?.kind !== 'code') return false;
  return first.layout?.letters === second.layout?.letters && first.arithmetic.baseYear === second.arithmetic.baseYear;
}

/**
 * Returns the years that a code can be written for. Three digits are CYY. One or two digits are only the end of the
 * year, so they suit any year that is not negative.
 */
function findYearRange(yearDigits: number, yearBeforeEra?: number): { firstYear: number; lastYear: number } {
  if (yearBeforeEra !== undefined) return { firstYear: yearBeforeEra + 1, lastYear: yearBeforeEra + 999 };
  if (yearDigits === 3) return { firstYear: CYY_BASE_YEAR, lastYear: CYY_BASE_YEAR + 999 };
  if (yearDigits === 4) return { firstYear: 1, lastYear: 9999 };
  return { firstYear: 0, lastYear: MAX_YEAR };
}

/**
 * Says what a code with this many digits of its year needs from the separate year. Three or four digits need nothing.
 */
function describeSeparateYear(
  yearDigits: number,
): Pick<Codec, 'separateYear' | 'holdsLastDigitsOfYear' | 'cycleYears' | 'defaultLatestYear'> {
  switch (yearDigits) {
    case 0:
      return { separateYear: 'needed', holdsLastDigitsOfYear: false, cycleYears: 1 };
    case 1:
      return { separateYear: 'needed', holdsLastDigitsOfYear: true, cycleYears: 10 };
    case 2:
      return {
        separateYear: 'optional',
        holdsLastDigitsOfYear: true,
        cycleYears: 100,
        defaultLatestYear: DEFAULT_LATEST_YEAR,
      };
    default:
      return { holdsLastDigitsOfYear: false };
  }
}

/** Creates the codec that reads and writes the codes of a layout. */
export function createCode(layout: CodeLayout, settings: CodeSettings = {}): Codec {
  const { word: formatWord = layout.spelling, writesNumber = false, fractionIsTime = false, yearBeforeEra } = settings;
  const { letters } = layout;
  const baseYear = letters.startsWith('C') ? (yearBeforeEra ?? CYY_BASE_YEAR) : 0;
  const fields = locateFields(letters, baseYear);
  const yearDigits = letters.replace(/[^CY]/g, '').length;
  const { firstYear, lastYear } = findYearRange(yearDigits, yearBeforeEra);
  const hasYear = yearDigits > 0;
  // CYY and YYYY give the whole year. Y and YY give only its last digits.
  const hasWholeYear = yearDigits > 2;
  const hasMonth = isFieldPresent(fields.month);
  const hasTime = isFieldPresent(fields.hour);
  const allowsFraction = fractionIsTime || isFieldPresent(fields.second);
  const smallestTooLong = 10 ** letters.length;
  // Two digits of a year have a default century, but one digit or none has no default.
  const needsSeparateYear = yearDigits < 2;
  // The other codes are only a day of the year, which `rollover` allows to be negative.
  const refusesNegative = hasYear || hasMonth;
  const isYyDddWithFraction = fractionIsTime && yearDigits === 2;

  /** The refusal of a value that is not a code of this layout. It shows 29 February 2024 14:30 as an example. */
  const getShapeRefusal = once((): Refusal => {
    const exampleMoment = { day: gregorianDayNumber(2024, 2, 29), ms: 14.5 * MS_PER_HOUR };
    return refuse().notThisCode(formatWord, layout.spell(writeDigits(exampleMoment, GREGORIAN)));
  });

  /** Whether the digits are not too many, and have a fraction only if the code allows one. */
  function hasValidLength({ whole, fraction }: Digits): boolean {
    return whole < smallestTooLong && (allowsFraction || !(fraction > 0));
  }

  /**
   * Returns the whole year of a code, from its own digits and from the separate year. Throws a refusal if it lacks one.
   */
  function readYear(digits: number, separateYear: number | undefined): number {
    const writtenYear = hasYear ? readField(digits, fields.year) : 0;
    if (hasWholeYear) {
      // YYYY has no year 0000, and an era has no year 000.
      if (baseYear + writtenYear < firstYear) throw getShapeRefusal();
      return baseYear + writtenYear;
    }
    if (separateYear === undefined && needsSeparateYear) throw refuse().yearNeeded(formatWord);
    // With no digits of its own, the code gets exactly the separate year.
    return expandYear(writtenYear, yearDigits, separateYear ?? DEFAULT_LATEST_YEAR);
  }

  /**
   * Returns the Julian day number of a code whose whole year is known. Throws a refusal if the year has no such day.
   */
  function readDay(digits: number, year: number, calendar: Calendar, rollover: boolean | undefined): number {
    if (hasMonth) return toDayNumber(calendar, year, readField(digits, fields.month), readField(digits, fields.day));
    // A day with no year keeps its sign, because `rollover` lets a negative day fall in the year before.
    const dayOfYear = hasYear ? readField(digits, fields.day) : digits;
    return findDayInYear(CALENDAR_YEAR, calendar, year, dayOfYear, rollover);
  }

  /**
   * Returns the moment that a code's digits stand for. In a code that has a year, 0 means "no date" and gives
   * undefined. Throws a refusal if the code is invalid, or if `digits` is undefined because the value did not fit the
   * layout.
   */
  function readDigits(
    digits: Digits | undefined,
    calendar: Calendar,
    separateYear: number | undefined,
    rollover: boolean | undefined,
  ): Moment | undefined {
    if (!digits || !hasValidLength(digits)) throw getShapeRefusal();
    const { whole, fraction } = digits;
    const meansNoDate = hasYear && whole === 0 && fraction === 0;
    if (meansNoDate) return undefined;
    if (refusesNegative && whole < 0) throw getShapeRefusal();

    const day = readDay(whole, readYear(whole, separateYear), calendar, rollover);
    // The fraction is part of a day in a code without a time, and part of a second in a code with one.
    if (!hasTime) return { day, ms: fraction * MS_PER_DAY };
    const seconds = readField(whole, fields.second) + fraction;
    const time = createTimeOfDay(readField(whole, fields.hour), readField(whole, fields.minute), seconds);
    return clockToUtc(combineDayAndTime(day, time));
  }

  /**
   * Reads text that has exactly the layout's shape. Other text gives undefined, and is then tried as a number. Text
   * that would give a wrong date as a number is refused here.
   */
  function readText(
    text: string,
    calendar: Calendar,
    separateYear: number | undefined,
    rollover?: boolean,
  ): TextReading | undefined {
    // Read as a YYDDD number with a fraction, `24.060` would be an hour and a half into 24 January 2000.
    if (isYyDddWithFraction && DOTTED_YEAR_AND_DAY.test(text)) {
      const dayOfYear = Number(text.slice(-3));
      // YY.DDD is offered only if it is sure to convert the text.
      const isInEveryYear = dayOfYear >= 1 && dayOfYear <= 365;
      throw refuse().labelContradicts('YY.DDD', formatWord, isInEveryYear ? { word: 'YY.DDD' } : undefined);
    }
    const digits = layout.readDigitsFromText(text);
    if (digits) return { moment: readDigits(digits, calendar, separateYear, rollover) };
    // Text that starts with a zero has not lost any zeros.
    // Padding it as a number would move digits into the wrong field.
    const paddingMovesFields = hasTime || layout.spelling.includes('?');
    if (paddingMovesFields && DIGITS_WITH_LEADING_ZERO.test(text)) throw getShapeRefusal();
    return undefined;
  }

  /** A quick test that each field of a number is in its range. It does not know the year, so 30 February passes. */
  function mayHold(value: number): boolean {
    const digits = layout.readDigitsFromNumber(value);
    if (!digits || !hasValidLength(digits)) return false;
    const { whole } = digits;
    // 0 may mean "no date", which `read` decides.
    if (whole === 0) return true;
    if (hasTime && !isTimeInRange(whole)) return false;
    const day = readField(whole, fields.day);
    if (!hasMonth) return day >= 1 && day <= 366;
    const month = readField(whole, fields.month);
    return day >= 1 && day <= 31 && month >= 1 && month <= 12;
  }

  /** Hour 24 is the end of the day, and second 60 may be a leap second. */
  function isTimeInRange(digits: number): boolean {
    const { hour, minute, second } = fields;
    return readField(digits, hour) <= 24 && readField(digits, minute) <= 59 && readField(digits, second) <= 60;
  }

  /** Returns the digits of a code for a day, with 0 in any fields of the time. */
  function writeDayDigits(dayNumber: number, calendar: Calendar): number {
    const date = toCalendarDate(calendar, dayNumber);
    if (hasYear && (date.year < firstYear || date.year > lastYear)) {
      throw refuse().yearOutsideFormat(formatWord, firstYear, lastYear);
    }
    const day = hasMonth ? date.day : dayNumber - firstDayOfYear(calendar, date.year) + 1;
    return (
      writeField(date.year - baseYear, fields.year) + writeField(date.month, fields.month) + writeField(day, fields.day)
    );
  }

  /** Returns all the digits of a code as one number. */
  function writeDigits(moment: Moment, calendar: Calendar): number {
    if (!hasTime) return writeDayDigits(moment.day, calendar);
    // The time is rounded to the millisecond first. Otherwise 13:59:59.9999999 from a serial number would give hour 13.
    const roundingMs = 1;
    // The day's real length is looked up only for a moment that is in a leap second.
    const dayLength = moment.ms < MS_PER_DAY ? MS_PER_DAY : utcDayLength(moment.day);
    const clock = utcToClock(moment, undefined, roundingMs, dayLength);
    const { hour, minute, second } = splitTime(clock);
    const timeDigits =
      writeField(hour, fields.hour) + writeField(minute, fields.minute) + writeField(second, fields.second);
    return writeDayDigits(clock.day, calendar) + timeDigits;
  }

  return {
    wholeDay: !hasTime,
    decimalPlacesOrText: writesNumber ? 0 : 'text',
    ...describeSeparateYear(yearDigits),
    includesTime: hasTime,
    allowsRollover: !hasMonth,
    layout,
    arithmetic: { kind: 'code', ...fields },
    msPerUnit: fractionIsTime ? MS_PER_DAY : undefined,
    mayHold,
    read: (value, calendar, separateYear, rollover) =>
      readDigits(layout.readDigitsFromNumber(value), calendar, separateYear, rollover),
    readText,
    write(moment, calendar) {
      const digits = writeDigits(moment, calendar);
      return writesNumber ? digits : layout.spell(digits);
    },
  };
}
