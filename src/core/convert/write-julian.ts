// Turns the clock time of an ordinary date into a value of the chosen format, such as an MJD or a YYDDD code.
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

export function createJulianWriter(options: Options): JulianWriter {
  const { format = getJulianDateFormat(), calendar = GREGORIAN } = options;
  return format.wholeDay ? createWholeDayWriter(format, calendar) : createTimedWriter(format, calendar, options);
}

/** The writer for a format without a time. It takes the day as written, and drops the time. */
function createWholeDayWriter(format: Format, calendar: Calendar): JulianWriter {
  return (clock) => {
    checkDay(calendar, clock.day);
    // A second 60 that was not a leap second is a mistake in the data, and this conversion refuses it.
    if (clock.leap) clockToUtc(clock, undefined, false);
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
    if (calendar.noLeap) moment = { day: moveWithoutLeapDays(clock.day, moment.day), ms: moment.ms };
    return format.write(moment, calendar);
  };
}
