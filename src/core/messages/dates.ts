// The refusals of a date that does not exist, or that is written in a way that has more than one meaning.
// refusal.ts explains the fields of a refusal. A remedy is what the user can do: `useFormat` and `useOption` promise a
// result, whereas `chooseOption` only gives examples. Their last argument may say when they apply.
import { once } from '../once';
import { MONTHS, isoDate, yearInWords } from './date-words';
import { listAlternatives, quoteAlternatives } from './phrases';
import { Refusal } from './refusal';
import {
  chooseOption,
  editFormula,
  editValue,
  removeOption,
  useFormat,
  useOption,
  type OptionName,
  type Remedy,
} from './remedy';

/** Returns the remedy of using one of these option words, or no remedy if there are no words. */
function offerIfAny(option: OptionName, optionWords: readonly string[], condition: string): Remedy[] {
  return optionWords.length > 0 ? [useOption(option, optionWords, condition)] : [];
}

/** Offers the Julian calendar for 29 February in a year such as 1900, which is a leap year only in that calendar. */
function offerJulianLeapDay(year: number, month: number, day: number): Remedy[] {
  const isPastJulianLeapDay = month === 2 && day === 29 && year % 100 === 0 && year < 2000;
  return isPastJulianLeapDay ? [useOption('calendar', ['julian calendar'], 'the date is in the Julian calendar')] : [];
}

export const aboutDates = once(() => ({
  noSuchMonth: (month: number) =>
    new Refusal({
      kind: 'noSuchMonth',
      cause: 'No such date',
      explanation: `there is no month ${month}.`,
      remedies: [editValue('use 1 to 12, and check the order of the day and the month')],
    }),
  noSuchDay: (year: number, month: number, day: number, daysInMonth: number) =>
    new Refusal({
      kind: 'noSuchDay',
      cause: 'No such date',
      explanation: `${MONTHS[month - 1]} ${yearInWords(year)} has no day ${day}.`,
      remedies: [editValue(`use 1 to ${daysInMonth}`), ...offerJulianLeapDay(year, month, day)],
    }),
  noSuchTime: (field: string, value: number, allowedValues: string) =>
    new Refusal({
      kind: 'noSuchTime',
      cause: 'No such time',
      explanation: `there is no ${field} ${value}.`,
      remedies: [editValue(`use ${allowedValues}`)],
    }),
  noYearZero: () =>
    new Refusal({
      kind: 'noYearZero',
      cause: 'No such date',
      explanation: 'with BCE or CE there is no year 0 and no negative year. The year after 1 BCE is 1 CE.',
      remedies: [editValue('use a year from 1 up')],
    }),
  unknownEra: (letters: string) =>
    new Refusal({
      kind: 'unknownEra',
      cause: 'Unclear year',
      explanation: `the letters ${letters} are not a known era or time zone.`,
      remedies: [
        editValue('give the year in BCE or CE'),
        { type: 'changeDirection', direction: 'toDate', condition: 'it is a lot code' },
      ],
    }),
  unclearYear: (year: string) =>
    new Refusal({
      kind: 'unclearYear',
      cause: 'Unclear year',
      explanation: `the year ${year} can be read in more than one way.`,
      remedies: [editValue('write all four digits, or write the year with CE or BCE')],
    }),
  shortYearFirst: (digits: string) =>
    new Refusal({
      kind: 'shortYearFirst',
      cause: 'Unclear year',
      explanation: `${digits} cannot be a day, and a year that comes first needs four digits.`,
      remedies: [editValue('write the whole year, as in 1998-06-17')],
    }),
  numberedMonth: () =>
    new Refusal({
      kind: 'numberedMonth',
      cause: 'Unclear month',
      explanation: 'in Quaker dates before 1752 the first month is March, so the 11th is January.',
      remedies: [editValue("write the month's name"), chooseOption('ladyDay', ['lady day'], 'the date is before 1752')],
    }),
  unclearMonth: (abbreviation: string, months: readonly string[]) =>
    new Refusal({
      kind: 'unclearMonth',
      cause: 'Unclear month',
      explanation: `"${abbreviation}" could be ${listAlternatives(months)}.`,
      remedies: [editValue("write the month's full name or its number")],
    }),
  badDualYear: () =>
    new Refusal({
      kind: 'badDualYear',
      cause: 'Unclear year',
      explanation: 'a year with a slash must be two years in a row, and is used only from 1 January to 24 March.',
      remedies: [editValue('write it like 11 Feb 1731/2, or give only one year')],
    }),
  wrongWeekday: (actualWeekday: string) =>
    new Refusal({
      kind: 'wrongWeekday',
      cause: 'Wrong weekday',
      explanation: `that date is a ${actualWeekday}.`,
      remedies: [
        editValue('correct the date or the weekday'),
        chooseOption('calendar', ['julian calendar'], 'the date is in another calendar'),
      ],
    }),
  ambiguousOrder: () =>
    new Refusal({
      kind: 'ambiguousOrder',
      cause: 'Day and month unclear',
      explanation: 'it is not clear whether the day or the month comes first.',
      remedies: [useOption('order', ['DMY', 'MDY'])],
    }),
  /** `possibleOrders` are the orders of day and month in which the date exists if its year comes last. */
  yearMayComeFirst: (possibleOrders: readonly string[]) =>
    new Refusal({
      kind: 'yearMayComeFirst',
      cause: 'Day and month unclear',
      explanation: 'it is not clear whether the year comes first or last.',
      remedies: [
        editValue('write the year with four digits'),
        ...offerIfAny('order', possibleOrders, 'the year comes last'),
      ],
    }),
  wrongOrder: (month: number, rightOrder: string) =>
    new Refusal({
      kind: 'wrongOrder',
      cause: 'Day and month swapped',
      explanation: `in this order of day and month, the month would be ${month}.`,
      remedies: [editValue('correct the date'), useOption('order', [rightOrder])],
    }),
  /** `julianOption` is the option word that reads the date in the Julian calendar. */
  calendarNeeded: (julianOption: string, existsInGregorian: boolean) =>
    new Refusal({
      kind: 'calendarNeeded',
      cause: 'Calendar unclear',
      explanation: 'a date before 1582-10-15 is usually in the Julian calendar, but not always.',
      remedies: [
        useOption('calendar', [julianOption], 'it is Julian'),
        ...offerIfAny('calendar', existsInGregorian ? ['gregorian'] : [], 'it is Gregorian'),
      ],
    }),
  skippedByCalendar: (firstGregorianDate: { year: number; month: number; day: number }) =>
    new Refusal({
      kind: 'skippedByCalendar',
      cause: 'No such date',
      explanation: `this day was skipped when the calendar changed on ${isoDate(firstGregorianDate)}.`,
      remedies: [editValue('check the date'), useOption('calendar', ['julian calendar', 'gregorian'])],
    }),
  ladyDayNotJulian: () =>
    new Refusal({
      kind: 'ladyDayNotJulian',
      cause: 'Calendar unclear',
      explanation: 'a year that starts on 25 March belongs to the Julian calendar, but this date is read as Gregorian.',
      remedies: [useOption('calendar', ['julian calendar', 'british']), removeOption('ladyDay', 'lady day')],
    }),
  outsideOrbits: () =>
    new Refusal({
      kind: 'outsideOrbits',
      cause: 'Year outside the format',
      explanation: 'the travel time of light can be calculated only from 1800 to 2200.',
      remedies: [editValue('check the value'), useFormat([{ word: 'JD' }])],
    }),
  alreadyJulian: () =>
    new Refusal({
      kind: 'alreadyJulian',
      cause: 'Already a Julian date',
      explanation: 'it looks like a Julian date already.',
      remedies: [{ type: 'changeDirection', direction: 'toDate' }],
    }),
  /** `otherLayouts` are the layouts, such as `MMDDYYYY`, in which the same digits are a date. */
  badCompactDate: (otherLayouts: readonly string[]) =>
    new Refusal({
      kind: 'badCompactDate',
      cause: 'No such date',
      explanation: 'eight digits are read as year, month and day (yyyymmdd), and that date does not exist.',
      remedies: [
        editValue('write it like 20160525'),
        ...(otherLayouts.length > 0
          ? [editFormula(`use GREGORIANDATE with ${quoteAlternatives(otherLayouts)}`, 'the year comes last')]
          : []),
      ],
    }),
  unreadableLongNumber: () =>
    new Refusal({
      kind: 'unreadableLongNumber',
      cause: 'Not a date',
      explanation: 'this number is not a date with a time.',
      remedies: [
        editValue('write it like 20160525143005 or 2016-05-25 14:30'),
        { type: 'changeDirection', direction: 'toDate', condition: 'it is a code or a count such as Unix time' },
      ],
    }),
  /** `part` is `year`, `month` or `day`. In the refusals below, it may also be `hour`, `minute` or `second`. */
  missingPart: (part: string) =>
    new Refusal({
      kind: 'missingPart',
      cause: `No ${part}`,
      explanation: `the ${part} is blank.`,
      remedies: [editValue('give a year, a month and a day')],
    }),
  partNotNumber: (part: string) =>
    new Refusal({
      kind: 'partNotNumber',
      cause: 'Not a number',
      explanation: `the ${part} is not a number.`,
      remedies: [
        editValue('give numbers, such as 2016, 5, 25 for a date and 14, 30 for a time'),
        ...(part === 'year' ? [editValue('write it as a negative number: 44 BCE is -43', 'the year is BCE')] : []),
      ],
    }),
  timeWordBesideParts: (timeUnit: string) =>
    new Refusal({
      kind: 'timeWordBesideParts',
      cause: 'Option does not apply',
      explanation: `"${timeUnit}" is for a time that is one value, but this time has several.`,
      remedies: [removeOption('timeUnit', timeUnit), editFormula('give only the year, month, day and time')],
    }),
  partNotWhole: (part: string) =>
    new Refusal({
      kind: 'partNotWhole',
      cause: 'Fraction in the wrong place',
      explanation: `the ${part} has a fraction.`,
      remedies: [
        editValue('use whole numbers. Only the last value may have a fraction, and not the year or the month'),
      ],
    }),
}));
