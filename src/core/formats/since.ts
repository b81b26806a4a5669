// Counts from any start, written as in the `units` attribute of a NetCDF file: `days since 1850-01-01`.
import { refuse, refuseCall } from '../messages/refuse';
import { Refusal, attempt } from '../messages/refusal';
import { GREGORIAN, REFORM_DAY, toDayNumber, gregorianDayNumber, type Calendar } from '../time/calendar';
import { createTimeOfDay } from '../time/clock';
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from '../time/moment';
import { fromNoLeap, toNoLeap } from '../time/no-leap';
import { readOffset } from '../time/zone';
import { unitCount } from './counts';
import type { Codec } from './format';

const UNIT_MS: Readonly<Record<string, number>> = {
  day: MS_PER_DAY,
  hour: MS_PER_HOUR,
  minute: MS_PER_MINUTE,
  second: MS_PER_SECOND,
  millisecond: 1,
};

const UNITS =
  /^(day|hour|minute|(?:milli)?second)s? since (-?\d{1,5})-(\d\d?)-(\d\d?)(?:[ t](\d\d?)(?::(\d\d?)(?::(\d\d?(?:\.\d*)?))?)?(?![\d:]))? ?(.*)$/;
/** The first year of Julian dates, as astronomers number it. */
const JD_YEAR = -4712;

/** Undefined unless the tidied word has the shape of such a count. Whether its start exists depends on the calendar. */
export function countSince(word: string): Codec | undefined {
  const match = UNITS.exec(word);
  if (!match) return undefined;
  const [year, month, day, hour, minute, second] = match.slice(2, 8).map((field = '0') => Number(field));
  // Some files end their start with an offset that has no sign: `0:00`.
  const offset = match[8] ? readOffset(match[8].replace(/^0?0:00$/, 'z')) : 0;
  if (offset === undefined) return undefined;
  const unitMs = UNIT_MS[match[1]];
  const toUt = -offset;

  let last: { calendar: Calendar; count: ReturnType<typeof unitCount> } | undefined;
  function countIn(calendar: Calendar): ReturnType<typeof unitCount> {
    if (last?.calendar === calendar) return last.count;
    const { ms, leap } = createTimeOfDay(hour, minute, second);
    if (leap) throw refuse().noSuchTime('second', second, '0 to 59');
    const start = toDayNumber(calendar, year, month, day);
    last = { calendar, count: unitCount(unitMs, calendar.noLeap ? toNoLeap(start) : start, ms + toUt) };
    return last.count;
  }

  return {
    ...unitCount(unitMs, 0),
    checkStart(calendar) {
      if (!calendar && gregorianDayNumber(year, month, day) < REFORM_DAY) throw refuseCall().startNeedsCalendar(word);
      if (year < 0 && year !== JD_YEAR && calendar?.firstGregorianDay !== -Infinity) {
        throw refuseCall().startBeforeYearZero(word);
      }
      const count = attempt(() => countIn(calendar ?? GREGORIAN));
      if (count instanceof Refusal) throw refuseCall().badStart(word, count);
    },
    read(value, calendar) {
      const moment = countIn(calendar).read(value);
      return calendar.noLeap ? { day: fromNoLeap(moment.day), ms: moment.ms } : moment;
    },
    write: ({ day, ms }, calendar) =>
      countIn(calendar).write({ day: calendar.noLeap ? toNoLeap(day) : day, ms }, calendar),
  };
}
