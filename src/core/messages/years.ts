// The refusals that concern the year of a code such as YDDD: a year that is missing or invalid, or that does not have
// the code's day. refusal.ts explains the fields of a refusal. A remedy is what the user can do, and the last argument
// of its function may say when it applies.
import { once } from '../once';
import { yearInWords } from './date-words';
import { quote } from './phrases';
import { Refusal } from './refusal';
import { chooseTimeUnit, editValue, removeOption, useOption, type DayAndYearOffer } from './remedy';

export const aboutYears = once(() => ({
  /**
   * The days of the year are numbered from `firstDay`.
   * `rolloverHelps` says that the day is in the year before or after.
   */
  noSuchDayOfYear: (year: number, day: number, daysInYear: number, firstDay = 1, rolloverHelps = false) =>
    new Refusal({
      kind: 'noSuchDayOfYear',
      cause: 'No such day of the year',
      explanation: `${yearInWords(year)} has no day ${day}.`,
      remedies: [
        editValue(`use ${firstDay} to ${firstDay + daysInYear - 1}`),
        editValue('check the year and the format'),
        ...(rolloverHelps ? [useOption('rollover', ['rollover'], 'the days are counted across New Year')] : []),
      ],
    }),
  /**
   * For two values such as 1996 and 921. `offers` are the ways to read them as a year and a day. `secondMayBeTime` is
   * for JULIANDATE, whose second value is a time.
   */
  yearAndDay: (offers: readonly DayAndYearOffer[], secondMayBeTime = false) =>
    new Refusal({
      kind: 'yearAndDay',
      cause: secondMayBeTime ? 'Not a time of day' : 'Year and day swapped',
      explanation: 'these may be a year and a day.',
      remedies: [
        { type: 'readAsDayAndYear', offers },
        ...(secondMayBeTime ? [chooseTimeUnit('the second is a time')] : []),
      ],
    }),
  yearNeeded: (formatWord: string) =>
    new Refusal({
      kind: 'yearNeeded',
      cause: 'No year',
      explanation: `${formatWord} does not hold the whole year, and no year is given.`,
      remedies: [{ type: 'giveYear', format: formatWord }],
    }),
  badYear: (year: string) =>
    new Refusal({
      kind: 'badYear',
      cause: 'Not a year',
      explanation: `${quote(year)} is not a year.`,
      remedies: [editValue('give a whole number such as 2024, or a date')],
    }),
  /** For a date in the place of the year. The argument is the refusal of that date. */
  badDateAsYear: ({ explanation, remedies }: Refusal) =>
    new Refusal({
      kind: 'badDateAsYear',
      cause: 'Not a year',
      explanation: `the date that gives its year cannot be read: ${explanation}`,
      remedies,
    }),
  /** `given` is the value that is in the place of the date. It is empty if there is none. */
  referenceDateNeeded: (given: string) =>
    new Refusal({
      kind: 'referenceDateNeeded',
      cause: 'No date to search from',
      explanation: `its year is found from a whole date, ${given ? `but ${quote(given)} is not a date` : 'but no date is given'}.`,
      remedies: [
        { type: 'giveReferenceDate' },
        ...(given ? [removeOption('occurrence', undefined, 'that is its year')] : []),
      ],
    }),
  /** `period` is the time that was searched, such as `the year up to 2026-12-24`. */
  leapDayNotInPeriod: (day: 'day 366' | '29 February', period: string) =>
    new Refusal({
      kind: 'leapDayNotInPeriod',
      cause: 'No such day of the year',
      explanation: `there is no ${day} in ${period}.`,
      remedies: [editValue('check the code and the date beside it')],
    }),
}));
