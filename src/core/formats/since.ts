// Counts from any start, written like the `units` attribute of a NetCDF data file: `days since 1850-01-01`.
// That text is the format's word, which is the option that names it. It arrives in lower case. A "codec" reads and
// writes a format's values as a Julian day number, `day`, and the milliseconds into it, `ms`. format.ts explains its
// fields. In the calendar `noleap` every year has 365 days, so its days are numbered without 29 February while they are
// counted.
import { MONTHS, pad } from '../messages/date-words';
import { Refusal, attempt } from '../messages/refusal';
import { refuse, refuseCall } from '../messages/refuse';
import { GREGORIAN, REFORM_DAY, gregorianDayNumber, toDayNumber, type Calendar } from '../time/calendar';
import { createTimeOfDay } from '../time/clock';
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from '../time/moment';
import { fromNoLeap, toNoLeap } from '../time/no-leap';
import { readOffset } from '../time/zone';
import { createUnitCount, type UnitCount } from './counts';
import type { Codec, FormatRow } from './format';

const MS_PER_UNIT: Readonly<Record<string, number>> = {
  day: MS_PER_DAY,
  hour: MS_PER_HOUR,
  minute: MS_PER_MINUTE,
  second: MS_PER_SECOND,
  millisecond: 1,
  microsecond: 1e-3,
  nanosecond: 1e-6,
};

const UNIT = '([a-z]+?)s?';
const START_DATE = '(-?\\d{1,5})-(\\d\\d?)-(\\d\\d?)';
/** Matches ` 6`, `t06:30` or ` 06:30:00.0`. */
const START_TIME = '[ t](\\d\\d?)(?::(\\d\\d?)(?::(\\d\\d?(?:\\.\\d*)?))?)?(?![\\d:])';
/** Matches `hours since 1900-01-01 06:00 +02:00`. Its last group is whatever follows the time, here the offset. */
const COUNT_SINCE = new RegExp(`^${UNIT} since ${START_DATE}(?:${START_TIME})? ?(.*)$`);
/**
 * Matches `hours counted from 1 january 1900 at 06:00`.
 * The year needs four digits, so that 87 is not taken for 87 CE.
 */
const DESCRIBED_COUNT = /^([a-z]+) counted from (\d\d?) ([a-z]+) (\d{4,5})(?: at (.+))?$/;
/** Some files end their start with an offset that has no sign. */
const UNSIGNED_ZERO_OFFSET = /^0?0:00$/;
/** The year in which the astronomical Julian Date starts. All programs agree on how to number this negative year. */
const FIRST_JD_YEAR = -4712;

/** The parts of a word such as `hours since 1900-01-01 06:00 +02:00`. */
interface CountSince {
  /** In the singular, such as `hour`. */
  readonly unit: string;
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** How far the start's clock is ahead of UT. */
  readonly offsetMs: number;
  /** That offset as it is written. */
  readonly offsetText: string;
}

/** Returns undefined for another shape, an unknown unit or an unreadable offset. The date is not checked. */
function parseCountSince(formatWord: string): CountSince | undefined {
  const match = COUNT_SINCE.exec(formatWord);
  if (!match) return undefined;
  const [, unit, year, month, day, hour = '0', minute = '0', second = '0', offset] = match;
  if (!Object.keys(MS_PER_UNIT).includes(unit)) return undefined;
  const offsetMs = offset === '' || UNSIGNED_ZERO_OFFSET.test(offset) ? 0 : readOffset(offset);
  if (offsetMs === undefined) return undefined;
  return {
    unit,
    year: Number(year),
    month: Number(month),
    day: Number(day),
    hour: Number(hour),
    minute: Number(minute),
    second: Number(second),
    offsetMs,
    offsetText: offset,
  };
}

/**
 * Returns the description of the format that a word such as `days since 1850-01-01` names, or undefined if it has
 * another shape. Whether its start exists depends on the calendar, so the format's `checkStart` tests that later.
 */
export function createCountSinceRow(formatWord: string): FormatRow | undefined {
  const count = parseCountSince(formatWord);
  if (!count) return undefined;
  // Normalizing put the `T` and `Z` of ISO 8601 and the names UTC and GMT in lower case.
  const spelling = formatWord.replace(/(?<=\d)t|z$|utc|gmt/g, (letters) => letters.toUpperCase());
  return {
    word: spelling,
    name: spelling[0].toUpperCase() + spelling.slice(1),
    description: describeCount(count),
    family: 'Day counts',
    createCodec: () => createCodec(formatWord, count),
  };
}

/** Gives, for example, `days counted from 14 March 1987` or `hours counted from 1 January 1900 at 06:00`. */
function describeCount({ unit, year, month, day, hour, minute, second, offsetMs, offsetText }: CountSince): string {
  const date = `${day} ${MONTHS[month - 1] ?? month} ${year}`;
  let time = `${pad(hour, 2)}:${pad(minute, 2)}`;
  if (second !== 0) time += `:${pad(second, 2)}`;
  if (offsetMs !== 0) time += ` ${offsetText.toUpperCase()}`;
  return time === '00:00' ? `${unit}s counted from ${date}` : `${unit}s counted from ${date} at ${time}`;
}

/**
 * Turns a description such as `days counted from 14 march 1987` into the word `days since 1987-03-14`, if it is one.
 */
export function findWordOfDescribedCount(normalizedDescription: string): string | undefined {
  const match = DESCRIBED_COUNT.exec(normalizedDescription);
  if (!match) return undefined;
  const [, units, day, monthName, year, time] = match;
  const month = MONTHS.findIndex((name) => name.toLowerCase() === monthName) + 1;
  if (month === 0) return undefined;
  const formatWord = `${units} since ${year}-${pad(month, 2)}-${pad(Number(day), 2)}`;
  return time ? `${formatWord} ${time}` : formatWord;
}

/** Creates the count with its start date read in one calendar. Throws a refusal if that start does not exist. */
function createCountInCalendar(count: CountSince, calendar: Calendar): UnitCount {
  const time = createTimeOfDay(count.hour, count.minute, count.second);
  if (time.leap) throw refuse().noSuchTime('second', count.second, '0 to 59');
  const startDay = toDayNumber(calendar, count.year, count.month, count.day);
  const countedStartDay = calendar.noLeap ? toNoLeap(startDay) : startDay;
  return createUnitCount(MS_PER_UNIT[count.unit], countedStartDay, time.ms - count.offsetMs);
}

function createCodec(formatWord: string, count: CountSince): Codec {
  let cache: { calendar: Calendar; unitCount: UnitCount } | undefined;

  /** All the cells of a call use one calendar, so only the count for the latest calendar is kept. */
  function getUnitCount(calendar: Calendar): UnitCount {
    if (cache?.calendar !== calendar) cache = { calendar, unitCount: createCountInCalendar(count, calendar) };
    return cache.unitCount;
  }

  /**
   * Throws a refusal if the start does not exist, or is unclear. `namedCalendar` is the calendar that the options name.
   */
  function checkStart(namedCalendar: Calendar | undefined): void {
    const startsBeforeReform = gregorianDayNumber(count.year, count.month, count.day) < REFORM_DAY;
    // Programs disagree on whether a date before October 1582 is in the Julian or the Gregorian calendar.
    if (startsBeforeReform && !namedCalendar) throw refuseCall().startNeedsCalendar(formatWord);
    // In the Julian calendar, some programs have a year 0 and others do not.
    const isAlwaysGregorian = namedCalendar?.firstGregorianDay === -Infinity;
    const hasUnclearNegativeYear = count.year < 0 && count.year !== FIRST_JD_YEAR;
    if (hasUnclearNegativeYear && !isAlwaysGregorian) {
      throw refuseCall().startBeforeYearZero(formatWord);
    }
    const unitCount = attempt(() => getUnitCount(namedCalendar ?? GREGORIAN));
    if (unitCount instanceof Refusal) throw refuseCall().badStart(formatWord, unitCount);
  }

  return {
    // The start is not known without a calendar. So the fields that do not depend on it, such as `msPerUnit`, come from
    // a count with the arbitrary start day 0, and its `read` and `write` are replaced.
    ...createUnitCount(MS_PER_UNIT[count.unit], 0),
    checkStart,
    // A calendar without leap days counts in day numbers of its own, which skip every 29 February.
    read(value, calendar) {
      const moment = getUnitCount(calendar).read(value);
      return calendar.noLeap ? { day: fromNoLeap(moment.day), ms: moment.ms } : moment;
    },
    write({ day, ms }, calendar) {
      const countedDay = calendar.noLeap ? toNoLeap(day) : day;
      return getUnitCount(calendar).write({ day: countedDay, ms }, calendar);
    },
  };
}
