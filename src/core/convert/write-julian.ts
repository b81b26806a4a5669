// Turns the clock time of an ordinary date into a value of the chosen format, such as an MJD or a YYDDD code.
// A "clock time" is a Julian day number and the time that a clock shows, perhaps with an offset, and its flag `leap`
// marks second 60. A "time scale" is one of the astronomers' ways to count time. The atomic ones, such as TT, count
// leap seconds.
import type { Format } from '../formats/format';
import { getJulianDateFormat } from '../formats/table';
import { GREGORIAN, checkDay, type Calendar } from '../time/calendar';
import { clockToUtc, type ClockTime } from '../time/clock';
import { earthToCentre } from '../time/light-time';
import { MS_PER_DAY, normalizeMoment, type Moment } from '../time/moment';
import { moveWithoutLeapDays } from '../time/no-leap';
import { changeScale, fromUtc, isAtomic } from '../time/scales';
import type { Options } from './options';

/** It throws a refusal if the time does not exist, or if the format cannot hold the date. */
export type JulianWriter = (clock: ClockTime) => number | string;

/**
 * Creates the function that writes each result of one call. Without a named format, it writes an astronomical Julian
 * Date.
 */
export function createJulianWriter(options: Options): JulianWriter {
  const { format = getJulianDateFormat(), calendar = GREGORIAN } = options;
  return format.wholeDay ? createWholeDayWriter(format, calendar) : createTimedWriter(format, calendar, options);
}

/** The writer for a format without a time. It takes the day as written, and drops the time. */
function createWholeDayWriter(format: Format, calendar: Calendar): JulianWriter {
  return (clock) => {
    checkDay(calendar, clock.day);
    // `clockToUtc` is called only for its check: it throws a refusal for a second 60 that was not a leap second.
    if (clock.leap) clockToUtc(clock);
    return format.write(clock, calendar);
  };
}

/**
 * The writer for a format with a time.
 * It applies the zone, then the time scale, then the travel time of a star's light.
 */
function createTimedWriter(format: Format, calendar: Calendar, options: Options): JulianWriter {
  const { zone, position } = options;
  const scale = options.scale ?? format.scale;
  const countsLeapSeconds = scale !== undefined && isAtomic(scale.name);

  /** Returns the day and the milliseconds in the result's time scale. The text itself may name a scale: `14:30 TT`. */
  function toTimeScale(clock: ClockTime): Moment {
    const moment = clockToUtc(clock, zone, countsLeapSeconds);
    if (scale) return clock.scale ? changeScale(moment, clock.scale, scale) : fromUtc(moment, scale);
    // Only a format with a field for the seconds can hold a leap second. In any other, it runs into the next day.
    const isInLeapSecond = moment.ms >= MS_PER_DAY;
    return isInLeapSecond && !format.includesTime ? normalizeMoment(moment.day, moment.ms) : moment;
  }

  return (clock) => {
    checkDay(calendar, clock.day);
    let moment = toTimeScale(clock);
    if (position && format.centre) moment = earthToCentre(moment, position, format.centre);
    // The steps above may have moved the day onto 29 February, which a calendar of 365 days lacks.
    if (calendar.noLeap) moment = { day: moveWithoutLeapDays(clock.day, moment.day), ms: moment.ms };
    return format.write(moment, calendar);
  };
}
