// The refusals of one option that is unknown or wrongly written. An option is a text argument such as "MJD", and
// `typedOption` is that text as the user typed it. refusal.ts explains the fields of a refusal. A remedy is what the
// user can do: the first argument of `editFormula` and `editValue` is the advice, and the second says when it applies.
// `useOption` offers options that will work, whereas `chooseOption` only gives examples of one kind of option.
import { once } from '../once';
import { MAX_LAYOUT_LENGTH, MAX_TEXT_LENGTH } from './limits';
import { quote } from './phrases';
import { Refusal } from './refusal';
import { chooseOption, editFormula, editValue, useOption, type Remedy } from './remedy';

/** Offers `DMY` for a pattern such as `DD/MM/YYYY`, `MDY` for `MM/DD/YYYY`, and nothing for any other. */
function offerOrderOfPattern(pattern: string): Remedy[] {
  const condition = 'your dates are text in this pattern';
  if (/^\W*d+\W*m/i.test(pattern)) return [useOption('order', ['DMY'], condition)];
  if (/^\W*m+\W*d/i.test(pattern)) return [useOption('order', ['MDY'], condition)];
  return [];
}

export const aboutOptionWords = once(() => ({
  /** `suggestions` offer the words that the user may have meant. */
  unknownOption: (typedOption: string, suggestions: readonly Remedy[]) =>
    new Refusal({
      kind: 'unknownOption',
      cause: 'Unknown option',
      explanation: `${quote(typedOption)} is not an option.`,
      remedies: suggestions,
    }),
  /** For a name such as "Julian day". `meanings` has one remedy for each format that the name may mean. */
  ambiguousName: (typedOption: string, meanings: readonly Remedy[]) =>
    new Refusal({
      kind: 'ambiguousName',
      cause: 'Unknown option',
      explanation: `${quote(typedOption)} ${meanings.length > 1 ? 'has more than one meaning' : 'is not an option'}.`,
      remedies: meanings,
    }),
  weekCode: (typedOption: string) =>
    new Refusal({
      kind: 'weekCode',
      cause: 'Unknown option',
      explanation: `${quote(typedOption)} counts weeks, and week codes are not supported.`,
      remedies: [editFormula('work out the date with the functions DATE and WEEKDAY instead')],
    }),
  notAnOption: (typedOption: string) =>
    new Refusal({
      kind: 'notAnOption',
      cause: 'Unknown option',
      explanation: `${quote(typedOption)} is not an option.`,
      remedies: [
        editFormula(
          'use a format such as "MJD", a kind of result such as "iso", or a time zone such as "Europe/Paris"',
        ),
      ],
    }),
  optionTooLong: (typedOption: string) =>
    new Refusal({
      kind: 'optionTooLong',
      cause: 'Unknown option',
      explanation: `${quote(typedOption)} is not an option. An option has at most ${MAX_TEXT_LENGTH} characters.`,
      remedies: [editFormula('use a word such as "MJD"')],
    }),
  todayAsOption: (typedOption: string) =>
    new Refusal({
      kind: 'todayAsOption',
      cause: 'Unknown option',
      explanation: `${quote(typedOption)} is not an option.`,
      remedies: [editFormula('type TODAY() without quotes', "you want today's date")],
    }),
  dateWithoutYear: (typedOption: string) =>
    new Refusal({
      kind: 'dateWithoutYear',
      cause: 'No year',
      explanation: `${quote(typedOption)} is a date without its year.`,
      remedies: [editValue('add the year, as in 4 January 2026')],
    }),
  eraAsOption: (typedOption: string) =>
    new Refusal({
      kind: 'eraAsOption',
      cause: 'Unknown option',
      explanation: `${quote(typedOption)} is not an option.`,
      remedies: [
        editValue('write the era in the date, like 15 March 44 BC'),
        editValue('write 44 BCE as -43', 'the year is a number'),
      ],
    }),
  /** For GREGORIANDATE with a pattern such as "MM/DD/YYYY". */
  displayPattern: (typedOption: string) =>
    new Refusal({
      kind: 'displayPattern',
      cause: 'Unknown option',
      explanation: `${quote(typedOption)} is a pattern for showing a date, not an option.`,
      remedies: [
        editFormula('remove it, and choose the pattern under Format > Number'),
        // TEXT does not understand the patterns of other programs, such as `%m/%d`.
        ...(typedOption.includes('%')
          ? []
          : [editFormula(`put TEXT(..., ${quote(typedOption)}) around the formula`, 'you need text')]),
        editFormula('use JULIANDATE', 'the value is already a date'),
      ],
    }),
  displayPatternInJulianDate: (typedOption: string) =>
    new Refusal({
      kind: 'displayPatternInJulianDate',
      cause: 'Unknown option',
      explanation: `${quote(typedOption)} is a pattern for showing a date, not an option.`,
      remedies: [
        editFormula('remove it'),
        ...offerOrderOfPattern(typedOption),
        editFormula('use Format > Number instead of JULIANDATE', 'you only want to show the date in this way'),
      ],
    }),
  badLayout: (typedOption: string) =>
    new Refusal({
      kind: 'badLayout',
      cause: 'Unknown option',
      explanation: `${quote(typedOption)} is not a layout that can be read. A layout has at most ${MAX_LAYOUT_LENGTH} characters.`,
      remedies: [chooseOption('format', ['YYDDD', 'DDD-YY', 'DDD?Y', 'YYYY.DDD.HH:MM'])],
    }),
  badAt: (typedOption: string) =>
    new Refusal({
      kind: 'badAt',
      cause: 'Unknown option',
      explanation: `${quote(typedOption)} needs the number of the character at which the code starts, from 1 to ${MAX_TEXT_LENGTH}.`,
      remedies: [chooseOption('codeStart', ['at 7'])],
    }),
  badCount: (typedOption: string) =>
    new Refusal({
      kind: 'badCount',
      cause: 'Unknown option',
      explanation: `${quote(typedOption)} is not a count that can be read. The unit must be days, hours, minutes, seconds, milliseconds, microseconds or nanoseconds.`,
      remedies: [chooseOption('format', ['days since 1850-01-01'])],
    }),
  /** For a count such as "days since 2023-02-30". The second argument is the refusal of that date. */
  badStart: (typedOption: string, { explanation, remedies }: Refusal) =>
    new Refusal({
      kind: 'badStart',
      cause: 'No such start',
      explanation: `The start of ${quote(typedOption)} does not exist: ${explanation}`,
      remedies,
    }),
  startBeforeYearZero: (typedOption: string) =>
    new Refusal({
      kind: 'startBeforeYearZero',
      cause: 'Unclear year',
      explanation: `${quote(typedOption)} starts in a negative year, and programs number those years in two ways.`,
      remedies: [editValue('count from a later start'), chooseOption('format', ['JD', 'JD-0.5'])],
    }),
  calendarWithFalseDates: (typedOption: string) =>
    new Refusal({
      kind: 'calendarWithFalseDates',
      cause: 'Unknown calendar',
      explanation: `The calendar ${quote(typedOption)} has dates that do not exist, such as 29 February 2023.`,
      remedies: [editValue('first convert the file to the NetCDF calendar standard or noleap')],
    }),
  /** `zones` and `offsets` are what the abbreviation can stand for. Both are empty if that is not known. */
  zoneAbbreviation: (typedOption: string, zones: readonly string[], offsets: readonly string[]) =>
    new Refusal({
      kind: 'zoneAbbreviation',
      cause: 'Unclear time zone',
      explanation: `${quote(typedOption)} is an abbreviation, which can mean more than one offset.`,
      remedies:
        zones.length > 0
          ? [useOption('zone', zones), useOption('zone', offsets, 'you mean a fixed offset')]
          : [chooseOption('zone', ['Europe/Paris', '+05:30'])],
    }),
  unknownZone: (typedOption: string, similarZone: string) =>
    new Refusal({
      kind: 'unknownZone',
      cause: 'Unknown time zone',
      explanation: `${quote(typedOption)} is not a known time zone or offset.`,
      remedies: [chooseOption('zone', [similarZone, '+05:30'])],
    }),
  badUt1: (typedOption: string) =>
    new Refusal({
      kind: 'badUt1',
      cause: 'UT1 needs its offset',
      explanation: `${quote(typedOption)} needs UT1 minus UTC in seconds, between -1 and 1.`,
      remedies: [chooseOption('scale', ['UT1=-0.2'])],
    }),
  /** For a faulty "mixed 1918-02-14", which names the day on which the Gregorian calendar replaced the Julian one. */
  badChangeover: (typedOption: string) =>
    new Refusal({
      kind: 'badChangeover',
      cause: 'Unknown calendar',
      explanation: `${quote(typedOption)} needs the first day of the Gregorian calendar, from 0200-03-01 on.`,
      remedies: [chooseOption('calendar', ['mixed 1918-02-14'])],
    }),
}));
