// The refusals of a cell that holds no date or number, and of text that is not the position of a star.
// refusal.ts explains the fields of a refusal. A remedy is what the user can do, and the last argument of its function
// may say when it applies.
import { once } from '../once';
import { MAX_TEXT_LENGTH, MAX_YEAR } from './limits';
import { quote } from './phrases';
import { Refusal } from './refusal';
import { chooseOption, editFormula, editValue } from './remedy';

const POSITION_EXAMPLES = '13:36:40.95 +51:54:49.4 or 204.1706 +51.9137';

export const aboutCells = once(() => ({
  notAValue: () =>
    new Refusal({
      kind: 'notAValue',
      cause: 'Not a date or number',
      explanation: 'it is not a date, a number or text.',
      remedies: [editValue('check that the cell holds a date')],
    }),
  textTooLong: () =>
    new Refusal({
      kind: 'textTooLong',
      cause: 'Text too long',
      explanation: `it is longer than ${MAX_TEXT_LENGTH} characters.`,
      remedies: [editValue('keep only the date in the cell')],
    }),
  yearOutOfRange: () =>
    new Refusal({
      kind: 'yearOutOfRange',
      cause: 'Year out of range',
      explanation: `the date is outside the years -${MAX_YEAR} to ${MAX_YEAR}.`,
      remedies: [editValue('check the value and its format')],
    }),
  /** `mayHaveEra` adds an example with BC, which would only confuse someone whose cell holds ordinary text. */
  unreadableDate: (mayHaveEra = false) =>
    new Refusal({
      kind: 'unreadableDate',
      cause: 'Not a date',
      explanation: 'it is not a date that can be read.',
      remedies: [editValue(`write it like 2016-05-25 14:30 or ${mayHaveEra ? '15 March 44 BC' : '25 May 2016'}`)],
    }),
  noSingleDay: () =>
    new Refusal({
      kind: 'noSingleDay',
      cause: 'No single day',
      explanation: 'an approximate or partial date has no single day.',
      remedies: [editValue('choose one day, and write it like 5 Apr 1725')],
    }),
  codeAsDate: () =>
    new Refusal({
      kind: 'codeAsDate',
      cause: 'Not a date',
      explanation: 'it is not a date that can be read.',
      remedies: [
        editValue('write it like 2016-05-25 14:30'),
        { type: 'changeDirection', direction: 'toDate', condition: 'it holds a code such as 24060' },
      ],
    }),
  todayAsText: () =>
    new Refusal({
      kind: 'todayAsText',
      cause: 'Not a date',
      explanation: "a word does not give today's date.",
      remedies: [editFormula('type TODAY() without quotes, as in JULIANDATE(TODAY())')],
    }),
  unreadableNumber: () =>
    new Refusal({
      kind: 'unreadableNumber',
      cause: 'Not a number',
      explanation: 'it is not a Julian date that can be read.',
      remedies: [editValue('write a number such as 2457533.5'), chooseOption('format', ['YY-DDD'], 'it is a code')],
    }),
  ambiguousComma: (digits: string) =>
    new Refusal({
      kind: 'ambiguousComma',
      cause: 'Comma with two meanings',
      explanation: 'the comma can separate thousands or decimals.',
      remedies: [editValue(`write ${digits.replace(',', '')} or ${digits.replace(',', '.')}`)],
    }),
  // A position is an option and not a value, so these two explanations are whole sentences.
  unreadablePosition: (text: string) =>
    new Refusal({
      kind: 'unreadablePosition',
      cause: 'Not a position',
      explanation: `${quote(text)} is not a position.`,
      remedies: [editValue(`give the right ascension, then the declination with its sign, like ${POSITION_EXAMPLES}`)],
    }),
  positionOutOfRange: (text: string) =>
    new Refusal({
      kind: 'positionOutOfRange',
      cause: 'Not a position',
      explanation: `${quote(text)} is out of range. The right ascension must be below 24 hours or 360 degrees, and the declination from -90 to +90.`,
      remedies: [editValue(`write it like ${POSITION_EXAMPLES}`)],
    }),
}));
