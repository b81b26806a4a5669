// Formats that count days, seconds or years from an epoch.
import { refuse } from '../messages/refuse';
import { checkYear, firstDayOfYear, toOrdinalDate } from '../time/calendar';
import { MS_PER_DAY, MS_PER_SECOND, normalizeMoment, type Moment } from '../time/moment';
import type { Codec } from './format';

/** Units of `unitMs` since the start of the day `epochDay`, or `epochMs` later. */
export function unitCount(unitMs: number, epochDay: number, epochMs = 0): Codec & { read(value: number): Moment } {
  const unitsPerDay = MS_PER_DAY / unitMs;
  return {
    wholeDay: false,
    shownAs: Math.round(Math.log10(unitMs)),
    unitMs,
    definition: { kind: 'count', origin: 0 },
    read(value: number) {
      const days = Math.floor(value / unitsPerDay);
      return normalizeMoment(epochDay + days, epochMs + (value - days * unitsPerDay) * unitMs);
    },
    write: ({ day, ms }) => (day - epochDay) * unitsPerDay + (ms - epochMs) / unitMs,
  };
}

/** JD minus (`wholeDays` + `fraction`). The two are kept apart so that a decimal fraction loses no digits. */
export function dayCount(wholeDays: number, fraction = 0): Codec {
  // A Julian date starts at noon.
  const { day, ms } = normalizeMoment(wholeDays, (fraction + 0.5) * MS_PER_DAY);
  return unitCount(MS_PER_DAY, day, ms);
}

/** Whole days, with 0 on the day whose Julian day number is `dayZero`. */
export function dayNumber(word: string, dayZero: number): Codec {
  return {
    wholeDay: true,
    shownAs: 0,
    definition: { kind: 'count', origin: 0 },
    mayHold: Number.isInteger,
    read(value) {
      if (!Number.isInteger(value)) throw refuse().fractionOnDayNumber(word, word === 'JDN' ? 'JD' : undefined);
      return { day: dayZero + value, ms: 0 };
    },
    write: ({ day }) => day - dayZero,
  };
}

/** MUMPS's `$HOROLOG`: days since 1840-12-31, a comma, and seconds since midnight. */
export function horolog(): Codec {
  const dayZero = 2_393_471;
  return {
    wholeDay: false,
    shownAs: 'text',
    mayHold: Number.isInteger,
    read(value) {
      if (!Number.isInteger(value)) throw refuse().fractionOnHorolog();
      return { day: dayZero + value, ms: 0 };
    },
    readText(text) {
      const [, days, seconds] = /^(-?\d+) ?, ?(\d+(?:\.\d+)?)$/.exec(text) ?? [];
      if (!days) return undefined;
      const ms = Number(seconds) * MS_PER_SECOND;
      if (ms >= MS_PER_DAY) throw refuse().noSuchTime('second', Number(seconds), '0 to 86399');
      return { moment: { day: dayZero + Number(days), ms } };
    },
    write(moment) {
      const { day, ms } = normalizeMoment(moment.day, Math.round(moment.ms));
      return `${day - dayZero},${Math.floor(ms / MS_PER_SECOND)}`;
    },
  };
}

/** The year, plus the part of its own days that has passed. */
export function decimalYear(): Codec {
  return {
    wholeDay: false,
    shownAs: 11,
    unitMs: 366 * MS_PER_DAY,
    definition: { kind: 'decimalYear' },
    read(value, calendar) {
      const year = Math.floor(value);
      checkYear(year);
      const first = firstDayOfYear(calendar, year);
      return normalizeMoment(first, (value - year) * (firstDayOfYear(calendar, year + 1) - first) * MS_PER_DAY);
    },
    write({ day, ms }, calendar) {
      const { year } = toOrdinalDate(calendar, day);
      const first = firstDayOfYear(calendar, year);
      return year + (day - first + ms / MS_PER_DAY) / (firstDayOfYear(calendar, year + 1) - first);
    },
  };
}

const NANODAYS = 1e9;

/**
 * Years of 365 days and `extraNanodays`, where `year` starts at JD `wholeDays` + `fraction`.
 * Whole years are counted in integers, so the result is as exact in the year -99999 as it is today.
 */
export function yearCount(year: number, wholeDays: number, fraction: number, extraNanodays: number): Codec {
  const yearLength = 365 + extraNanodays / NANODAYS;
  const startOf = (wholeYear: number): { day: number; fraction: number } => {
    const extra = (wholeYear - year) * extraNanodays;
    const extraDays = Math.floor(extra / NANODAYS);
    return {
      day: wholeDays + (wholeYear - year) * 365 + extraDays,
      fraction: fraction + 0.5 + (extra - extraDays * NANODAYS) / NANODAYS,
    };
  };
  return {
    wholeDay: false,
    shownAs: 11,
    unitMs: yearLength * MS_PER_DAY,
    definition: { kind: 'count', origin: year },
    read(value) {
      const wholeYear = Math.floor(value);
      const start = startOf(wholeYear);
      return normalizeMoment(start.day, (start.fraction + (value - wholeYear) * yearLength) * MS_PER_DAY);
    },
    write({ day, ms }) {
      const wholeYear = year + Math.floor((day - wholeDays) / yearLength);
      const start = startOf(wholeYear);
      return wholeYear + (day - start.day + (ms / MS_PER_DAY - start.fraction)) / yearLength;
    },
  };
}
