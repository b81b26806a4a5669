// About a call as a whole. Each is a full message.
import { once } from '../once';
import { MAX_LAYOUT_LENGTH, MAX_TEXT_LENGTH, MAX_YEAR } from './limits';
import { TIME_WORDS, because, quoteAlternatives, quote, zonesOrOffsets } from './phrases';

export const refuseCall = once(() => ({
  unknownOption: (word: string, nearest: readonly string[]) =>
    because('Unknown option', `${quote(word)} is not an option. Did you mean ${quoteAlternatives(nearest)}?`),
  conflictingOptions: (first: string, second: string, kind: string) =>
    because('Two options of one kind', `${quote(first)} and ${quote(second)} both name the ${kind}. Keep one of them.`),
  notAnOption: (shown: string) =>
    because(
      'Unknown option',
      `${quote(shown)} is not an option. Use a word in quotes: a format such as "MJD", a result such as "iso", or a zone such as "Europe/Paris".`,
    ),
  optionTooLong: (word: string) =>
    because(
      'Unknown option',
      `${quote(word)} is not an option, which has at most ${MAX_TEXT_LENGTH} characters. Use a word such as "MJD".`,
    ),
  todayAsOption: (word: string) =>
    because('Unknown option', `${quote(word)} is not an option. For today's date, type TODAY() without quotes.`),
  eraAsOption: (word: string) =>
    because(
      'Unknown option',
      `${quote(word)} is not an option. Write an era in the date, like "15 March 44 BC". As a number, 44 BCE is -43.`,
    ),
  displayPattern: (word: string) =>
    because(
      'Unknown option',
      `${quote(word)} is a pattern for showing a date, not an option. Choose it under Format > Number, or put TEXT(..., ${quote(word)}) around the formula. To read such text, use JULIANDATE with "DMY" or "MDY".`,
    ),
  badLayout: (word: string) =>
    because(
      'Unknown option',
      `${quote(word)} is not a layout. Write one like "YYDDD", "DDD-YY", "DDD?Y" or "YYYY.DDD.HH:MM", in at most ${MAX_LAYOUT_LENGTH} characters.`,
    ),
  badAt: (word: string) =>
    because(
      'Unknown option',
      `${quote(word)} needs the character at which the code starts, from 1 to ${MAX_TEXT_LENGTH}. Write it like "at 7".`,
    ),
  atWithoutLayout: (word: string) =>
    because(
      'Option does not apply',
      `${quote(word)} says where a code starts. Name the code's layout, such as "YYDDD", or remove it.`,
    ),
  onlyForReading: (word: string) =>
    because(
      'Option does not apply',
      `${quote(word)} is for a code that GREGORIANDATE reads. Remove it, and join other text to the result with &.`,
    ),
  badCount: (word: string) =>
    because(
      'Unknown option',
      `${quote(word)} is not a count that can be read. Use days, hours, minutes, seconds or milliseconds and a start, like "days since 1850-01-01".`,
    ),
  badStart: (word: string, why: string) =>
    because('No such start', `The start of ${quote(word)} does not exist: ${why}`),
  startNeedsCalendar: (word: string) =>
    because(
      'Calendar unclear',
      `${quote(word)} starts before 1582-10-15, so it needs a calendar. Add "mixed", which is NetCDF's default, or "gregorian" if the file says proleptic_gregorian.`,
    ),
  startBeforeYearZero: (word: string) =>
    because(
      'Unclear year',
      `Programs differ by a year on a start such as that of ${quote(word)}. Count from a later start, or use "JD" or an offset such as "JD-0.5".`,
    ),
  netCdfCalendarAlone: (word: string) =>
    because(
      'Option does not apply',
      `${quote(word)} is a NetCDF calendar, for a count such as "days since 1850-01-01". Name such a count, or remove it.`,
    ),
  calendarWithFalseDates: (word: string) =>
    because(
      'Unknown calendar',
      `${quote(word)} has dates that do not exist, such as 29 February 2023. Convert the file to the calendar "standard" or "noleap" first.`,
    ),
  positionNeeded: (format: string) =>
    because(
      'No position',
      `${format} needs the star's position, like "13:36:40.95 +51:54:49.4". Add it, or use "${format.replace(/^[hb]jd(?:_[a-z]+)?/i, 'JD')}" and be up to 8 minutes off.`,
    ),
  positionNotUsed: (word: string, format: string) =>
    because(
      'Option does not apply',
      `${quote(word)} is a star's position, and ${format} takes none. Remove it, or name "HJD", "BJD", "BKJD" or "BTJD".`,
    ),
  timeWordAlone: (word: string) =>
    because(
      'Option does not apply',
      `${quote(word)} is the unit of a time, and no time is given. Add the time after the value and any year, or remove it.`,
    ),
  zoneAbbreviation: (word: string, zones: readonly string[]) =>
    because(
      'Unclear time zone',
      `${quote(word)} is an abbreviation, which can mean more than one offset. Use ${zonesOrOffsets(zones)}.`,
    ),
  unknownZone: (word: string, nearest: string) =>
    because(
      'Unknown time zone',
      `${quote(word)} is not a time zone known here. Use a name such as "${nearest}", or an offset up to 18 hours such as "+05:30".`,
    ),
  badUt1: (word: string) =>
    because(
      'UT1 needs its offset',
      `${quote(word)} needs UT1 minus UTC in seconds, between -1 and 1. Write it like "UT1=-0.2".`,
    ),
  badChangeover: (word: string) =>
    because(
      'Unknown calendar',
      `${quote(word)} needs the first Gregorian day, from 0200-03-01 on. Write it like "mixed 1918-02-14".`,
    ),
  wholeDayWithTime: (format: string, word: string, takesTime: boolean) =>
    because(
      'Option does not apply',
      `${format} is a whole day, taken as written, so ${quote(word)} does not apply. Remove it, or ${takesTime ? 'give a time beside the value' : 'use a format with a time, such as "JD"'}.`,
    ),
  resultInJulianDate: (word: string) =>
    because(
      'Option does not apply',
      `${quote(word)} is a kind of result of GREGORIANDATE. Remove it, or name a format such as "MJD".`,
    ),
  yearNotUsed: (shown: string, format: string) =>
    because(
      'Option does not apply',
      `${quote(shown)} stands where a year would, and ${format} takes no year. Remove it, or name a format that does, such as "DOY" or "MMDD". If it is a time, add its unit: ${TIME_WORDS}.`,
    ),
  notAYear: (shown: string) =>
    because(
      'Not a year',
      `${quote(shown)} is not a year. Give a whole number from -${MAX_YEAR} to ${MAX_YEAR}, such as 2024, or a date.`,
    ),
  twoYears: (first: string, second: string) =>
    because(
      'Two options of one kind',
      `${quote(first)} and ${quote(second)} both give the year. Keep one of them, or if the second is a time, add its unit: ${TIME_WORDS}.`,
    ),
  hourAsYear: (shown: string) =>
    because(
      'Not a year',
      `${quote(shown)} stands where the year does. If it is the hour, put the year before it, or "" if the code holds its year. If it is the year, write all four digits.`,
    ),
  tooManyBeside: (shown: string) =>
    because(
      'Too many values',
      `${quote(shown)} is one value too many. After the Julian value give its year, if the format takes one, and then one time, or hour, minute and second with no unit.`,
    ),
  tooManyValues: () =>
    because(
      'Too many values',
      'There are more than six values. Give year, month, day, hour, minute and second, and options as words in quotes.',
    ),
  shapesDiffer: (first: string, second: string) =>
    because(
      'Ranges differ',
      `The ranges differ in size (rows x columns): ${first} and ${second}. Use ranges of the same size, or single values.`,
    ),
  partsOfWideRange: () =>
    because('Ranges differ', '"parts" fills six columns for each value. Give it one cell or one column.'),
  notRows: () =>
    because(
      'Not a range',
      'A range is a list of rows, and this is a list of values. Put each value in a row of its own: [[a], [b]].',
    ),
  tooManyCells: () =>
    because('Range too large', 'The range has more than 2,000,000 cells. Split it over several formulas.'),
}));
