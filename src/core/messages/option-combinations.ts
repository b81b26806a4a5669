// The refusals of an option word that is valid alone, but does not fit the function or the other options of the call.
import { once } from '../once';
import { OPTION_DESCRIPTIONS } from './formula-advice';
import { quote } from './phrases';
import { Refusal } from './refusal';
import { chooseOption, editFormula, removeOption, useFormat, useOption, type OptionName } from './remedy';

/** The same count without the correction for the travel time of light: `JD-2450000` for `BJD_TDB-2450000`. */
function withoutLightTime(format: string): string {
  return format.replace(/^[hb]jd(?:_[a-z]+)?/i, 'JD');
}

export const aboutOptionCombinations = once(() => ({
  conflictingOptions: (first: string, second: string, option: OptionName) =>
    new Refusal({
      kind: 'conflictingOptions',
      cause: 'Two options of one kind',
      explanation: `${quote(first)} and ${quote(second)} both name the ${OPTION_DESCRIPTIONS[option]}.`,
      remedies: [editFormula('keep only one of them')],
    }),
  atWithoutLayout: (word: string) =>
    new Refusal({
      kind: 'atWithoutLayout',
      cause: 'Option does not apply',
      explanation: `${quote(word)} says where a code starts, but the format is not a code.`,
      remedies: [chooseOption('format', ['YYDDD']), removeOption('codeStart', word)],
    }),
  onlyForReading: (word: string, option: OptionName) =>
    new Refusal({
      kind: 'onlyForReading',
      cause: 'Option does not apply',
      explanation: `${quote(word)} applies only when a code is converted to a date.`,
      remedies: [removeOption(option, word)],
    }),
  wildcardInResult: (layout: string) =>
    new Refusal({
      kind: 'wildcardInResult',
      cause: 'Option does not apply',
      explanation: `The ? in ${quote(layout)} applies only when a code is converted to a date.`,
      remedies: [
        useFormat([{ word: layout.replace(/[^A-Z]/g, '') }]),
        editFormula('join it to the result with &', 'the code needs other text'),
      ],
    }),
  occurrenceNotUsed: (word: string, format: string) =>
    new Refusal({
      kind: 'occurrenceNotUsed',
      cause: 'Option does not apply',
      explanation: `${quote(word)} finds a missing year, but ${format} does not need a year.`,
      remedies: [removeOption('occurrence', word), chooseOption('format', ['DOY', 'YDDD'])],
    }),
  /** `given` is the value that is in the place of the date. */
  occurrenceWithoutDate: (word: string, given: string) =>
    new Refusal({
      kind: 'occurrenceWithoutDate',
      cause: 'No date to search from',
      explanation: `${quote(word)} needs a whole date, but ${quote(given)} is not a date.`,
      remedies: [{ type: 'giveReferenceDate' }, removeOption('occurrence', word, 'you know the year')],
    }),
  startNeedsCalendar: (word: string) =>
    new Refusal({
      kind: 'startNeedsCalendar',
      cause: 'Calendar unclear',
      explanation: `${quote(word)} starts before 1582-10-15, so it needs a calendar.`,
      remedies: [
        useOption('calendar', ['mixed'], 'the file names no calendar or the standard one'),
        useOption('calendar', ['gregorian'], 'the file says proleptic_gregorian'),
      ],
    }),
  netCdfCalendarAlone: (word: string) =>
    new Refusal({
      kind: 'netCdfCalendarAlone',
      cause: 'Option does not apply',
      explanation: `${quote(word)} is a NetCDF calendar, which applies only to a count since a start.`,
      remedies: [chooseOption('format', ['days since 1850-01-01']), removeOption('calendar', word)],
    }),
  positionNeeded: (format: string) =>
    new Refusal({
      kind: 'positionNeeded',
      cause: 'No position',
      explanation: `${format} needs the star's position.`,
      remedies: [
        chooseOption('position', ['13:36:40.95 +51:54:49.4']),
        useFormat([{ word: withoutLightTime(format) }], 'an error of up to 8 minutes does not matter'),
      ],
    }),
  positionNotUsed: (word: string, format: string) =>
    new Refusal({
      kind: 'positionNotUsed',
      cause: 'Option does not apply',
      explanation: `${quote(word)} is a star's position, but ${format} does not use one.`,
      remedies: [removeOption('position'), chooseOption('format', ['HJD', 'BJD', 'BKJD', 'BTJD'])],
    }),
  timeWordAlone: (word: string) =>
    new Refusal({
      kind: 'timeWordAlone',
      cause: 'Option does not apply',
      explanation: `${quote(word)} is the unit of a time, but no time is given.`,
      remedies: [editFormula('add the time after the value and any year'), removeOption('timeUnit', word)],
    }),
  wholeDayWithTime: (format: string, option: OptionName, word: string, takesTime: boolean) =>
    new Refusal({
      kind: 'wholeDayWithTime',
      cause: 'Option does not apply',
      explanation: `${format} is a whole day with no time, so ${quote(word)} does not apply.`,
      remedies: [
        removeOption(option, word),
        takesTime ? editFormula('give a time beside the value') : useFormat([{ word: 'JD' }], 'you need the time'),
      ],
    }),
  resultInJulianDate: (word: string) =>
    new Refusal({
      kind: 'resultInJulianDate',
      cause: 'Option does not apply',
      explanation: `${quote(word)} applies only when the result is a date.`,
      remedies: [removeOption('result', word)],
    }),
}));
