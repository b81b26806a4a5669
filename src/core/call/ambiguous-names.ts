// Names that people use for more than one format, such as "Julian day". They are refused with a list of their meanings.
// Each meaning is a "remedy": a format or another option to type, and the condition under which it is the right one.
// `toJulian` is the function JULIANDATE. `simplifyName` removes spaces and punctuation.
import type { Direction } from '../convert/options';
import { findFormatByName, simplifyName } from '../formats/format-names';
import { useFormat, useOption, type Remedy } from '../messages/remedy';

function offerFormat(formatWord: string, condition: string): Remedy {
  return useFormat([{ word: formatWord }], condition);
}

/** Returns a remedy for each meaning of an ambiguous name, or undefined if the name is not one of these. */
export function findMeaningsOfName(name: string, direction: Direction): Remedy[] | undefined {
  const dayOfYear = offerFormat('DOY', 'you mean the day of the year');
  const yearAndDay = offerFormat('YYDDD', 'you mean a year and a day');
  const astronomicalDate = offerFormat('JD', "you mean the astronomers' date");
  const dayNumber = offerFormat('JDN', "you mean the astronomers' day number");
  const julianCalendar = useOption('calendar', ['julian calendar'], 'you mean the calendar');
  const oldStyle = offerFormat('old style', 'it is a date in the Julian calendar');

  switch (simplifyName(name)) {
    case 'julian':
      if (direction === 'toJulian') return [dayOfYear, yearAndDay, astronomicalDate, julianCalendar];
      return [dayOfYear, yearAndDay, astronomicalDate, oldStyle, julianCalendar];
    case 'juliandate':
      if (direction === 'toJulian') return [dayOfYear, yearAndDay, astronomicalDate];
      return [dayOfYear, yearAndDay, astronomicalDate, oldStyle];
    case 'julianday':
    case 'juliandays':
    case 'jday':
    case 'daynumber':
      return [dayOfYear, dayNumber];
    case 'ordinal':
    case 'ordinaldate':
      return [dayOfYear, offerFormat('YYYY-DDD', 'you mean a year and a day')];
    case 'wateryear':
      return [offerFormat('water day', 'you mean the day of the water year')];
    case 'timestamp':
    case 'epoch':
      return [offerFormat('Unix', 'you mean seconds since 1970'), offerFormat('Unix ms', 'you mean milliseconds')];
    case 'gpstime':
      return [
        offerFormat('GPS seconds', 'you mean a count of seconds'),
        useOption('scale', ['GPS'], 'you mean the time scale'),
      ];
    case 'mjd2000':
      return [
        offerFormat('days since 2000-01-01', 'you mean days since midnight'),
        offerFormat('J2000', 'you mean days since noon'),
      ];
    default:
      return findLayoutsWithTime(name);
  }
}

/**
 * A name such as `year and day, with a time` does not say which fields the time has. Returns a remedy for each usual
 * way, here `YYYYDDDHHMM` and `YYYYDDDHHMMSS`, or undefined for any other name.
 */
function findLayoutsWithTime(name: string): Remedy[] | undefined {
  const dateName = /^(.+?),? with a time$/.exec(name)?.[1];
  const letters = dateName ? findFormatByName(dateName)?.layout?.letters : undefined;
  if (!letters) return undefined;
  return [offerFormat(`${letters}HHMM`, 'the time has no seconds'), offerFormat(`${letters}HHMMSS`, 'it has seconds')];
}
