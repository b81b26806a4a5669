// The rules for ordinary dates: date cells, written dates, and dates in year, month and day columns ("parts"). They are
// sure unless their calendar, their year or the order of day and month is in doubt. The first rule that applies
// decides, so each rule that accepts comes after its doubts.
//
// - `asWritten` is the way to read the dates as they stand, in today's calendar.
// - `calendarChoices` and `dayOrderChoices` are set only if there is such a doubt, and hold the alternatives to offer.
import { acceptAsSure, askUser, rejectAsNoDate, type Rule } from './rule';

const OLD_CALENDAR = 'These dates may be in the old Julian calendar (Old Style).';

export const ORDINARY_DATE_RULES: readonly Rule[] = [
  {
    name: 'parts in an old calendar',
    decide({ parts }) {
      if (!parts?.calendarChoices) return undefined;
      return askUser(OLD_CALENDAR, parts.calendarChoices);
    },
  },
  {
    name: 'parts without headers',
    decide({ parts }) {
      if (!parts || parts.isNamed) return undefined;
      return askUser('These columns could be a year, a month and a day.', [parts.asWritten]);
    },
  },
  {
    name: 'parts with a year in doubt',
    decide({ parts }) {
      if (!parts?.asWritten.yearDoubt) return undefined;
      return askUser(parts.asWritten.yearDoubt, [parts.asWritten]);
    },
  },
  {
    name: 'parts with headers',
    decide({ parts }) {
      if (!parts) return undefined;
      return acceptAsSure('The headers say year, month and day.', parts.asWritten);
    },
  },
  {
    name: 'dates in an old calendar',
    decide({ ordinaryDates }) {
      if (!ordinaryDates?.calendarChoices) return undefined;
      return askUser(OLD_CALENDAR, ordinaryDates.calendarChoices);
    },
  },
  {
    name: 'short year first',
    decide({ ordinaryDates }) {
      if (!ordinaryDates?.startsWithShortYear) return undefined;
      return rejectAsNoDate('These dates start with two digits of the year, which would be mistaken for the day.');
    },
  },
  {
    name: 'unclear order of day and month',
    decide({ ordinaryDates }) {
      if (!ordinaryDates?.dayOrderChoices) return undefined;
      return askUser('It is not clear whether the day or the month comes first.', ordinaryDates.dayOrderChoices);
    },
  },
  {
    name: 'swapped on import',
    decide({ ordinaryDates, column }) {
      if (!ordinaryDates || column.values.dayMonthSwap !== 'likely') return undefined;
      return askUser('Some of these dates may already be wrong in the sheet.', [ordinaryDates.asWritten]);
    },
  },
  {
    name: 'ordinary dates',
    decide({ ordinaryDates }) {
      if (!ordinaryDates) return undefined;
      return acceptAsSure('These are ordinary dates.', ordinaryDates.asWritten);
    },
  },
];
