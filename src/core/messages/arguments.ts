// The refusals of a call whose values or ranges cannot be matched to the function's parameters.
// refusal.ts explains the fields of a refusal. A remedy is what the user can do, and the last argument of its function
// may say when it applies. Each `value` is an argument as a message shows it.
import { once } from '../once';
import { MAX_YEAR } from './limits';
import { quote } from './phrases';
import { Refusal } from './refusal';
import { chooseOption, chooseTimeUnit, editFormula, editValue } from './remedy';

export const aboutArguments = once(() => ({
  yearNotUsed: (value: string, formatWord: string) =>
    new Refusal({
      kind: 'yearNotUsed',
      cause: 'Option does not apply',
      explanation: `${quote(value)} is in the place of a year, but ${formatWord} takes no year.`,
      remedies: [editFormula('remove it'), chooseOption('format', ['DOY', 'MMDD']), chooseTimeUnit('it is a time')],
    }),
  notAYear: (value: string) =>
    new Refusal({
      kind: 'notAYear',
      cause: 'Not a year',
      explanation: `${quote(value)} is not a year.`,
      remedies: [editValue(`give a whole number from -${MAX_YEAR} to ${MAX_YEAR}, such as 2024, or a date`)],
    }),
  twoYears: (first: string, second: string) =>
    new Refusal({
      kind: 'twoYears',
      cause: 'Two options of one kind',
      explanation: `${quote(first)} and ${quote(second)} both give the year.`,
      remedies: [editFormula('keep only one of them'), chooseTimeUnit('the second is a time')],
    }),
  hourAsYear: (value: string) =>
    new Refusal({
      kind: 'hourAsYear',
      cause: 'Not a year',
      explanation: `${quote(value)} is in the place of the year.`,
      remedies: [
        editFormula('put the year before it, or "" for a code that holds its year', 'it is the hour'),
        editValue('write all four digits', 'it is the year'),
      ],
    }),
  tooManyBeside: (value: string) =>
    new Refusal({
      kind: 'tooManyBeside',
      cause: 'Too many values',
      explanation: `${quote(value)} is one value too many.`,
      remedies: [
        editFormula(
          'after the Julian date, give its year if the format takes one, and then one time, or hour, minute and second',
        ),
      ],
    }),
  tooManyValues: () =>
    new Refusal({
      kind: 'tooManyValues',
      cause: 'Too many values',
      explanation: 'There are more than six values.',
      remedies: [editFormula('give year, month, day, hour, minute and second, and put each option in quotes')],
    }),
  shapesDiffer: (first: string, second: string) =>
    new Refusal({
      kind: 'shapesDiffer',
      cause: 'Ranges differ',
      explanation: `The ranges differ in size (rows x columns): ${first} and ${second}.`,
      remedies: [editFormula('use ranges of the same size, or single values')],
    }),
  partsOfWideRange: () =>
    new Refusal({
      kind: 'partsOfWideRange',
      cause: 'Ranges differ',
      explanation: '"parts" fills six columns for each value, so the range must not have more than one column.',
      remedies: [editFormula('give it one cell or one column')],
    }),
  notRows: () =>
    new Refusal({
      kind: 'notRows',
      cause: 'Not a range',
      explanation: 'A range is a list of rows, but this is a list of values.',
      remedies: [editFormula('put each value in a row of its own: [[a], [b]]')],
    }),
  tooManyCells: () =>
    new Refusal({
      kind: 'tooManyCells',
      cause: 'Range too large',
      explanation: 'The range has more than 2,000,000 cells.',
      remedies: [editFormula('split it over several formulas')],
    }),
}));
