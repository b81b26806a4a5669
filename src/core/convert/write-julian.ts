import { getJulianDateFormat } from '../formats/table';
import type { Options } from './options';
import { GREGORIAN, checkDay } from '../time/calendar';
import { clockToUtc, type ClockTime } from '../time/clock';
import { earthToCentre } from '../time/light-time';
import { MS_PER_DAY, normalizeMoment } from '../time/moment';
import { moveWithoutLeapDays } from '../time/no-leap';
import { changeScale, fromUtc, isAtomic } from '../time/scales';

export type JulianWriter = (clock: ClockTime) => number | string;

export function julianWriter(options: Options): JulianWriter {
  const { format = getJulianDateFormat(), calendar = GREGORIAN, zone, position } = options;
  const scale = options.scale ?? format.scale;
  const exact = scale !== undefined && isAtomic(scale.name);

  if (format.wholeDay) {
    return (clock) => {
      checkDay(calendar, clock.day);
      // The time is dropped, but a false leap second is still a mistake in the data.
      if (clock.leap) clockToUtc(clock, undefined, false);
      return format.write(clock, calendar);
    };
  }
  return (clock) => {
    checkDay(calendar, clock.day);
    let moment = clockToUtc(clock, zone, exact);
    if (scale) moment = clock.scale ? changeScale(moment, clock.scale, scale) : fromUtc(moment, scale);
    // Only a format that spells out its time can hold a leap second.
    else if (moment.ms >= MS_PER_DAY && !format.includesTime) moment = normalizeMoment(moment.day, moment.ms);
    if (position && format.centre) moment = earthToCentre(moment, position, format.centre);
    if (calendar.noLeap) moment = { day: moveWithoutLeapDays(clock.day, moment.day), ms: moment.ms };
    return format.write(moment, calendar);
  };
}
