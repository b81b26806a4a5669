// What the digits of a layout mean: a day of the year or a month and day, some or all of the year, and perhaps a time.
import { refuse } from '../messages/refuse';
import { splitTime } from '../text/write';
import {
  DEFAULT_LATEST_YEAR,
  GREGORIAN,
  toCalendarDate,
  toDayNumber,
  expandYear,
  firstDayOfYear,
  gregorianDayNumber,
  type Calendar,
} from '../time/calendar';
import { clockToUtc, combineDayAndTime, createTimeOfDay, utcToClock } from '../time/clock';
import { utcDayLength } from '../time/leap-seconds';
import { MS_PER_DAY, type Moment } from '../time/moment';
import type { Codec, CodeField } from './format';
import type { Digits, CodeLayout } from './layout';
import { CALENDAR_YEAR, dayInYear } from './year-days';

export interface CodeTraits {
  /** Written as a number, without padding. */
  readonly numeric?: boolean;
  /** A fraction is read as the time of day. */
  readonly timed?: boolean;
}

function fieldOf(fields: string, letters: RegExp): CodeField {
  const { 0: found = '', index = 0 } = letters.exec(fields) ?? {};
  return { placeValue: 10 ** (fields.length - index - found.length), size: 10 ** found.length };
}

const take = (digits: number, { placeValue: place, size }: CodeField): number => Math.floor(digits / place) % size;
const put = (value: number, { placeValue: place, size }: CodeField): number => (value % size) * place;

/** `C` counts centuries from this year. */
const FIRST_CENTURY = 1900;

export function codeOf(word: string, layout: CodeLayout, { numeric, timed }: CodeTraits = {}): Codec {
  const { letters: fields } = layout;
  const [year, month, day, hour, minute, second] = [/C?Y+/, /(?<!HH)MM/, /D+/, /HH/, /(?<=HH)MM/, /SS/].map((letters) =>
    fieldOf(fields, letters),
  );
  const yearDigits = fields.replace(/[^CY]/g, '').length;
  const baseYear = fields.startsWith('C') ? FIRST_CENTURY : 0;
  const holdsWholeYear = yearDigits > 2;
  const [firstYear, lastYear] = baseYear ? [baseYear, baseYear + 999] : holdsWholeYear ? [1, 9999] : [0, 99_999];
  const [hasMonth, hasTime, hasSeconds] = [month, hour, second].map(({ size }) => size > 1);
  const limit = 10 ** fields.length;
  const noCode: Digits = { whole: limit, fraction: 0 };

  const example = (): string =>
    layout.spell(digitsOn({ day: gregorianDayNumber(2024, 2, 29), ms: 52_200_000 }, GREGORIAN));

  function fullYear(written: number, given: number | undefined): number {
    if (holdsWholeYear) {
      if (baseYear + written === 0) throw refuse().notThisCode(word, example());
      return baseYear + written;
    }
    if (given === undefined && yearDigits < 2) throw refuse().yearNeeded(word);
    return expandYear(written, yearDigits, given ?? DEFAULT_LATEST_YEAR);
  }

  function readDigits(
    digits: Digits | undefined,
    calendar: Calendar,
    given: number | undefined,
    rollover: boolean | undefined,
  ): Moment | undefined {
    const { whole, fraction } = digits ?? noCode;
    if (yearDigits > 0 && whole === 0 && fraction === 0) return undefined;
    if (whole >= limit || ((yearDigits > 0 || hasMonth) && whole < 0) || (fraction > 0 && !timed && !hasSeconds)) {
      throw refuse().notThisCode(word, example());
    }
    const inYear = fullYear(yearDigits > 0 ? take(whole, year) : 0, given);
    const dayNumber = hasMonth
      ? toDayNumber(calendar, inYear, take(whole, month), take(whole, day))
      : dayInYear(CALENDAR_YEAR, calendar, inYear, yearDigits > 0 ? take(whole, day) : whole, rollover);
    if (!hasTime) return { day: dayNumber, ms: fraction * MS_PER_DAY };
    const time = createTimeOfDay(take(whole, hour), take(whole, minute), take(whole, second) + fraction);
    return clockToUtc(combineDayAndTime(dayNumber, time), undefined, false);
  }

  function digitsOn(moment: Moment, calendar: Calendar): number {
    // It is rounded before it is cut, or the last bit of a serial number could cost a whole hour.
    const clock =
      hasTime && utcToClock(moment, undefined, 1, moment.ms < MS_PER_DAY ? MS_PER_DAY : utcDayLength(moment.day));
    const dayNumber = (clock || moment).day;
    const date = toCalendarDate(calendar, dayNumber);
    if (yearDigits > 0 && (date.year < firstYear || date.year > lastYear)) {
      throw refuse().yearOutsideFormat(word, firstYear, lastYear);
    }
    const dayInCode = hasMonth ? date.day : dayNumber - firstDayOfYear(calendar, date.year) + 1;
    const digits = put(date.year - baseYear, year) + put(date.month, month) + put(dayInCode, day);
    if (!clock) return digits;
    const time = splitTime(clock);
    return digits + put(time.hour, hour) + put(time.minute, minute) + put(time.second, second);
  }

  return {
    wholeDay: !hasTime,
    shownAs: numeric ? 0 : 'text',
    yearArgument: holdsWholeYear ? undefined : yearDigits === 2 ? 'optional' : 'needed',
    yearIsLatest: yearDigits > 0 && !holdsWholeYear,
    cycleYears: holdsWholeYear ? undefined : 10 ** yearDigits,
    defaultYear: yearDigits === 2 ? DEFAULT_LATEST_YEAR : undefined,
    includesTime: hasTime,
    allowsRollover: !hasMonth,
    layout,
    definition: { kind: 'code', year, month, day, hour, minute, second, baseYear },
    unitMs: timed ? MS_PER_DAY : undefined,
    mayHold(value) {
      const { whole, fraction } = layout.readDigitsFromNumber(value) ?? noCode;
      if (whole >= limit || (fraction > 0 && !timed && !hasSeconds)) return false;
      if (hasTime && (take(whole, hour) > 24 || take(whole, minute) > 59 || take(whole, second) > 60)) return false;
      const dayInCode = take(whole, day);
      const monthInCode = hasMonth ? take(whole, month) : 1;
      return whole === 0 || (dayInCode > 0 && dayInCode < (hasMonth ? 32 : 367) && monthInCode > 0 && monthInCode < 13);
    },
    read: (value, calendar, given, rollover) =>
      readDigits(layout.readDigitsFromNumber(value), calendar, given, rollover),
    readText(text, calendar, given, rollover) {
      // Read as a number, the code `24.060` would be an hour and a half into 24 January 2000.
      if (timed && yearDigits === 2 && /^\d\d\.\d{3}$/.test(text)) throw refuse().labelContradicts('YY.DDD', word);
      const digits = layout.readDigitsFromText(text);
      // Text that starts with a zero has lost none, and padding it would move digits from one field to another.
      if (!digits && (hasTime || layout.spelling.includes('?')) && /^0+[1-9]\d*$/.test(text)) {
        throw refuse().notThisCode(word, example());
      }
      return digits && { moment: readDigits(digits, calendar, given, rollover) };
    },
    write(moment, calendar) {
      const digits = digitsOn(moment, calendar);
      return numeric ? digits : layout.spell(digits);
    },
  };
}
