// The refusals of an option that is valid alone, but does not fit the function or the other options of the call.
// `typedOption` is the option as the user typed it, `formatWord` is the option that names the format, such as `MJD`,
// and `option` is a kind of option, such as `zone`. refusal.ts explains the fields of a refusal. A remedy is what the
// user can do: `useFormat` and `useOption` promise a result, whereas `chooseOption` only gives examples.
import { once } from '../once';
import { OPTION_DESCRIPTIONS } from './formula-advice';
import { quote } from './phrases';
import { Refusal } from './refusal';
import { chooseOption, editFormula, removeOption, useFormat, useOption, type OptionName } from './remedy';

/** The same count without the correction for the travel time of light: `JD-2450000` for `BJD_TDB-2450000`. */
function withoutLightTime(formatWord: string): string {
  return formatWord.replace(/^[hb]jd(?:_[a-z]+)?/i, 'JD');
}

export const aboutOptionCombinations = once(() => ({
  /** `hasOldStyle` says that one of two formats is `old style`, which people mistake for the calendar's option. */
  conflictingOptions: (first: string, second: string, option: OptionName, hasOldStyle = false) =>
    new Refusal({
      kind: 'conflictingOptions',
      cause: 'Two options of one kind',
      explanation: `${quote(first)} and ${quote(second)} both name the ${OPTION_DESCRIPTIONS[option]}.`,
      remedies: [
        editFormula('keep only one of them'),
        ...(hasOldStyle ? [editFormula('use "julian calendar" in place of "old style"', 'you mean the calendar')] : []),
      ],
    }),
  atWithoutLayout: (typedOption: string) =>
    new Refusal({
      kind: 'atWithoutLayout',
      cause: 'Option does not apply',
      explanation: `${quote(typedOption)} says where a code starts, but the format is not a code.`,
      remedies: [chooseOption('format', ['YYDDD']), removeOption('codeStart', typedOption)],
    }),
  onlyForReading: (typedOption: string, option: OptionName) =>
    new Refusal({
      kind: 'onlyForReading',
      cause: 'Option does not apply',
      explanation: `${quote(typedOption)} applies only when a code is converted to a date.`,
      remedies: [removeOption(option, typedOption)],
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
  /** The option is `nearest`, `on or before` or `on or after`. */
  occurrenceNotUsed: (typedOption: string, formatWord: string) =>
    new Refusal({
      kind: 'occurrenceNotUsed',
      cause: 'Option does not apply',
      explanation: `${quote(typedOption)} finds a missing year, but ${formatWord} does not need a year.`,
      remedies: [removeOption('occurrence', typedOption), chooseOption('format', ['DOY', 'YDDD'])],
    }),
  /** `given` is the value that is in the place of the date. */
  occurrenceWithoutDate: (typedOption: string, given: string) =>
    new Refusal({
      kind: 'occurrenceWithoutDate',
      cause: 'No date to search from',
      explanation: `${quote(typedOption)} needs a whole date, but ${quote(given)} is not a date.`,
      remedies: [{ type: 'giveReferenceDate' }, removeOption('occurrence', typedOption, 'you know the year')],
    }),
  startNeedsCalendar: (typedOption: string) =>
    new Refusal({
      kind: 'startNeedsCalendar',
      cause: 'Calendar unclear',
      explanation: `${quote(typedOption)} starts before 1582-10-15, so it needs a calendar.`,
      remedies: [
        useOption('calendar', ['mixed'], 'the file names no calendar or the standard one'),
        useOption('calendar', ['gregorian'], 'the file says proleptic_gregorian'),
      ],
    }),
  netCdfCalendarAlone: (typedOption: string) =>
    new Refusal({
      kind: 'netCdfCalendarAlone',
      cause: 'Option does not apply',
      explanation: `${quote(typedOption)} is a NetCDF calendar, which applies only to a count since a start.`,
      remedies: [chooseOption('format', ['days since 1850-01-01']), removeOption('calendar', typedOption)],
    }),
  positionNeeded: (formatWord: string) =>
    new Refusal({
      kind: 'positionNeeded',
      cause: 'No position',
      explanation: `${formatWord} needs the star's position.`,
      remedies: [
        chooseOption('position', ['13:36:40.95 +51:54:49.4']),
        useFormat([{ word: withoutLightTime(formatWord) }], 'an error of up to 8 minutes does not matter'),
      ],
    }),
  positionNotUsed: (typedOption: string, formatWord: string) =>
    new Refusal({
      kind: 'positionNotUsed',
      cause: 'Option does not apply',
      explanation: `${quote(typedOption)} is a star's position, but ${formatWord} does not use one.`,
      remedies: [removeOption('position'), chooseOption('format', ['HJD', 'BJD', 'BKJD', 'BTJD'])],
    }),
  timeWordAlone: (typedOption: string) =>
    new Refusal({
      kind: 'timeWordAlone',
      cause: 'Option does not apply',
      explanation: `${quote(typedOption)} is the unit of a time, but no time is given.`,
      remedies: [editFormula('add the time after the value and any year'), removeOption('timeUnit', typedOption)],
    }),
  /**
   * For a zone or a time scale beside a format without a time. `takesTime` says that the function accepts a separate
   * time.
   */
  wholeDayWithTime: (formatWord: string, option: OptionName, typedOption: string, canAddTimeArgument: boolean) =>
    new Refusal({
      kind: 'wholeDayWithTime',
      cause: 'Option does not apply',
      explanation: `${formatWord} is a whole day with no time, so ${quote(typedOption)} does not apply.`,
      remedies: [
        removeOption(option, typedOption),
        canAddTimeArgument
          ? editFormula('give a time beside the value')
          : useFormat([{ word: 'JD' }], 'you need the time'),
      ],
    }),
  resultInJulianDate: (typedOption: string) =>
    new Refusal({
      kind: 'resultInJulianDate',
      cause: 'Option does not apply',
      explanation: `${quote(typedOption)} applies only when the result is a date.`,
      remedies: [removeOption('result', typedOption)],
    }),
}));
