// About a Julian value and its format.
import { once } from '../once';
import { yearInWords } from './date-words';
import { TIME_WORDS, because, quote } from './phrases';
import type { Refusal } from './refusal';

export interface Found {
  readonly code: string;
  readonly codeStart: number;
}

const ABOUT_ROLLOVER = {
  helps: ' If the days run on across the new year, add "rollover".',
  'too far': ' It is too far even for "rollover".',
};

export const aboutFormats = once(() => ({
  noSuchDayOfYear: (year: number, day: number, length: number, first = 1, rollover?: keyof typeof ABOUT_ROLLOVER) =>
    because(
      'No such day of the year',
      `${yearInWords(year)} has no day ${day}. Use ${first} to ${first + length - 1}, or check the year and the format.${rollover ? ABOUT_ROLLOVER[rollover] : ''}`,
    ),
  alreadyDate: () =>
    because(
      'Already a date',
      'it is a date already. Use JULIANDATE to get its Julian date, or add "old style" if it is in the Julian calendar.',
    ),
  formatNeeded: (readings: readonly string[], asSerial?: string) =>
    because(
      'Format not named',
      `it is probably not an astronomical Julian Date. Name its format: ${readings.join(', ') || 'for example "MJD"'}, or "JD" if it is one.${asSerial ? ` If it is a date cell that lost its format, Format > Number > Date shows ${asSerial}.` : ''}`,
    ),
  compactDateAsJulian: (date: string) =>
    because(
      'Already a date',
      `it looks like the date ${date}, for which add "YYYYMMDD", or use JULIANDATE. Otherwise name its format, such as "Unix" or "JD".`,
    ),
  layoutNeeded: (readings: readonly string[]) =>
    because('Format not named', `it may have a code inside. Name its layout: ${readings.join(', ')}.`),
  fitsAnother: ({ cause, message }: Refusal, reading: string) => because(cause, `${message} It fits ${reading}.`),
  mayHoldCode: ({ cause, message }: Refusal) =>
    because(cause, `${message} If the code is part of it, say at which character it starts, as in "at 3".`),
  todayAsJulian: () => because('Not a number', "it is not a Julian value. For today's, use JULIANDATE(TODAY())."),
  noCodeInText: (word: string, readings: readonly string[]) =>
    because(
      'No code in the text',
      `no run of digits in it is a ${word} code. If the code is part of a longer run, say at which character it starts${readings.length > 0 ? `: ${readings.join(', ')}` : ', as in "at 7"'}.`,
    ),
  noCodeAt: (word: string, at: number) =>
    because(
      'No code in the text',
      `no ${word} code starts at character ${at}. Count again from 1, or remove "at ${at}".`,
    ),
  twoCodes: (word: string, first: Found, second: Found) =>
    because(
      'Two codes in the text',
      `both ${first.code} and ${second.code} are ${word} codes. Add "at ${first.codeStart}" or "at ${second.codeStart}".`,
    ),
  fractionOnHorolog: () =>
    because(
      'Fraction on a whole day',
      'HOROLOG has seconds after a comma, and a fraction may have lost their zeros. Give it as text, like "51281,44745".',
    ),
  leapDayInNoLeap: () =>
    because('No such date', 'a calendar of 365 days has no 29 February. Leave that day out, or name another calendar.'),
  labelContradicts: (label: string, option: string) =>
    because('Another format', `the text is ${label}, but the option says ${option}. Remove the option, or correct it.`),
  labelTakesNoZone: (label: string) =>
    because('Another format', `${label} is a whole day, with no zone or time scale. Remove that option.`),
  notThisCode: (word: string, example: string) =>
    because(
      'Does not fit the format',
      `it is not a ${word} code, which looks like ${example}. Check the value, or name another format.`,
    ),
  fractionOnDayNumber: (word: string) =>
    because(
      'Fraction on a whole day',
      `${word} counts whole days, but this has a fraction. Remove it, or use a format with a time, such as "JD".`,
    ),
  yearOutsideFormat: (word: string, first: number, last: number) =>
    because(
      'Year outside the format',
      `${word} holds only the years ${first} to ${last}. Use another format, such as "JDN".`,
    ),
  yearAndDay: (formulas: readonly string[], mayBeTime = false) =>
    because(
      mayBeTime ? 'Not a time of day' : 'Year and day swapped',
      `it may be a year and a day. Use ${formulas.join(' or ')}.${mayBeTime ? ` If the second is a time, add its unit: ${TIME_WORDS}.` : ''}`,
    ),
  yearNeeded: (word: string) =>
    because(
      'No year',
      `${word} does not hold its whole year, and no year is given. Add one, as in GREGORIANDATE(A2, "${word}", 2024), or fill in the year cell.`,
    ),
  badYear: (year: string) =>
    because('Not a year', `${quote(year)} is not a year. Give a whole number such as 2024, or a date.`),
  badDateAsYear: (why: string) => because('Not a year', `its year is given by a date, and ${why}`),
}));
