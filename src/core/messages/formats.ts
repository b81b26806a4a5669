// The refusals of a Julian value that has no format, or that does not fit its format.
// A `formatWord` is the option that names a format, such as `MJD`. A "label" is such a word inside a cell: `MJD 57533`.
// An "offer" is a format that is known to convert the value, perhaps with the date that it gives.
// refusal.ts explains the fields of a refusal. A remedy is what the user can do: `useFormat` and `useOption` promise
// that the value will convert, whereas `chooseOption` only gives examples. Their last argument may say when they apply.
import { once } from '../once';
import { Refusal } from './refusal';
import {
  chooseOption,
  editFormula,
  editValue,
  removeOption,
  useFormat,
  useOption,
  type FormatOffer,
  type OptionName,
  type Remedy,
} from './remedy';

/** A code that was found inside longer text, and the character, counted from 1, at which it starts. */
export interface FoundCode {
  readonly code: string;
  readonly codeStart: number;
}

/** Offers the formats that fit. If none does, the user has to choose one. */
function useOrChooseFormat(offers: readonly FormatOffer[]): Remedy {
  return offers.length > 0 ? useFormat(offers) : chooseOption('format', ['MJD']);
}

export const aboutFormats = once(() => ({
  /**
   * With the option `julian calendar`, the result of `old style` would be the same date again, so that option must go.
   */
  alreadyDate: (asksForJulianCalendar: boolean) =>
    new Refusal({
      kind: 'alreadyDate',
      cause: 'Already a date',
      explanation: 'it is already a date.',
      remedies: [
        { type: 'changeDirection', direction: 'toJulian' },
        useFormat(
          [{ word: 'old style', without: asksForJulianCalendar ? 'calendar' : undefined }],
          'it is in the Julian calendar',
        ),
      ],
    }),
  formatNeeded: (offers: readonly FormatOffer[], furtherRemedies: readonly Remedy[]) =>
    new Refusal({
      kind: 'formatNeeded',
      cause: 'Format not named',
      explanation: 'it is probably not an astronomical Julian Date.',
      remedies: [useOrChooseFormat(offers), ...furtherRemedies],
    }),
  compactDateAsJulian: (date: string) =>
    new Refusal({
      kind: 'compactDateAsJulian',
      cause: 'Already a date',
      explanation: `it looks like the date ${date}.`,
      remedies: [
        useFormat([{ word: 'YYYYMMDD' }]),
        { type: 'changeDirection', direction: 'toJulian' },
        chooseOption('format', ['Unix'], 'it is another kind of number'),
      ],
    }),
  layoutNeeded: (offers: readonly FormatOffer[]) =>
    new Refusal({
      kind: 'layoutNeeded',
      cause: 'Format not named',
      explanation: 'it may hold a code.',
      remedies: [useFormat(offers)],
    }),
  todayAsJulian: () =>
    new Refusal({
      kind: 'todayAsJulian',
      cause: 'Not a number',
      explanation: 'it is not a Julian date.',
      remedies: [editFormula('use JULIANDATE(TODAY())', "you want today's Julian date")],
    }),
  /** `example` is the code of 2024-02-29. `offers` are the places in longer digit groups where a code could start. */
  noCodeInText: (formatWord: string, example: string, offers: readonly FormatOffer[]) =>
    new Refusal({
      kind: 'noCodeInText',
      cause: 'No code in the text',
      explanation: `no group of digits in it is a ${formatWord} code, such as ${example} for 2024-02-29.`,
      remedies: [
        editValue('check the value and its format'),
        ...(offers.length > 0 ? [useFormat(offers, 'the code is part of a longer group')] : []),
      ],
    }),
  noCodeAt: (formatWord: string, codeStart: number) =>
    new Refusal({
      kind: 'noCodeAt',
      cause: 'No code in the text',
      explanation: `no ${formatWord} code starts at character ${codeStart}.`,
      remedies: [editValue('count the characters again from 1'), removeOption('codeStart', `at ${codeStart}`)],
    }),
  twoCodes: (formatWord: string, first: FoundCode, second: FoundCode) =>
    new Refusal({
      kind: 'twoCodes',
      cause: 'Two codes in the text',
      explanation: `both ${first.code} and ${second.code} are ${formatWord} codes.`,
      remedies: [useOption('codeStart', [`at ${first.codeStart}`, `at ${second.codeStart}`])],
    }),
  fractionOnHorolog: () =>
    new Refusal({
      kind: 'fractionOnHorolog',
      cause: 'Fraction on a whole day',
      explanation: 'Sheets has read this HOROLOG value as a decimal number, so its seconds may have lost their zeros.',
      remedies: [editValue('enter it as text, like 51281,44745')],
    }),
  leapDayInNoLeap: () =>
    new Refusal({
      kind: 'leapDayInNoLeap',
      cause: 'No such date',
      explanation: 'a calendar of 365 days has no 29 February.',
      remedies: [editValue('leave that day out'), chooseOption('calendar')],
    }),
  /** `offer` is present if the label's format is known to convert the value. */
  labelContradicts: (label: string, namedFormatWord: string, offer?: FormatOffer) =>
    new Refusal({
      kind: 'labelContradicts',
      cause: 'Another format',
      explanation: `the text is in the format ${label}, but ${namedFormatWord} was chosen.`,
      remedies: [offer ? useFormat([offer]) : chooseOption('format'), editValue('correct the text')],
    }),
  labelTakesNoZone: (label: string, option: OptionName) =>
    new Refusal({
      kind: 'labelTakesNoZone',
      cause: 'Another format',
      explanation: `${label} is a whole day, which has no time zone or time scale.`,
      remedies: [removeOption(option)],
    }),
  labelNeedsPosition: (label: string) =>
    new Refusal({
      kind: 'labelNeedsPosition',
      cause: 'No position',
      explanation: `the text is in the format ${label}, which needs the star's position.`,
      remedies: [editFormula(`add two options: "${label}" and the position, such as "13:36:40.95 +51:54:49.4"`)],
    }),
  /** For HJD and BJD, the Julian Dates of a star's light. Astronomers often subtract 2450000 from them. */
  tooSmallForStarDate: (formatWord: string, offers: readonly FormatOffer[]) =>
    new Refusal({
      kind: 'tooSmallForStarDate',
      cause: 'Does not fit the format',
      explanation: `the number is too small for a full ${formatWord}, which has seven digits before its fraction.`,
      remedies: [offers.length > 0 ? useFormat(offers) : chooseOption('format', [`${formatWord}-2450000`])],
    }),
  notThisCode: (formatWord: string, example: string) =>
    new Refusal({
      kind: 'notThisCode',
      cause: 'Does not fit the format',
      explanation: `it is not a ${formatWord} code, which looks like ${example}.`,
      remedies: [editValue('check the value'), chooseOption('format')],
    }),
  /** `formatWordWithTime` names a format with the same start that can hold a time, if there is one. */
  fractionOnDayNumber: (formatWord: string, formatWordWithTime?: string) =>
    new Refusal({
      kind: 'fractionOnDayNumber',
      cause: 'Fraction on a whole day',
      explanation: `${formatWord} counts whole days, but this value has a fraction.`,
      remedies: [
        editValue('remove the fraction'),
        ...(formatWordWithTime ? [useFormat([{ word: formatWordWithTime }], 'the fraction is the time')] : []),
      ],
    }),
  yearOutsideFormat: (formatWord: string, firstYear: number, lastYear: number) =>
    new Refusal({
      kind: 'yearOutsideFormat',
      cause: 'Year outside the format',
      explanation: `${formatWord} holds only the years ${firstYear} to ${lastYear}.`,
      remedies: [editValue('check the year'), useFormat([{ word: 'JDN' }])],
    }),
}));
