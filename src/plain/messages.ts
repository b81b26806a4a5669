// The refusals that say why there is no plain formula, which is a formula with only built-in functions.
// Their explanations are whole sentences, because they are about a conversion and not about one value.
// A `kind` is a stable name for programs to test. A "remedy" is what the user can do about the refusal.
import { Refusal, editFormula, editValue, showCell, type Cell, type Host, type Remedy } from '../core';

const MAX_QUOTED_LENGTH = 40;

function refuseConversion(kind: string, explanation: string, ...remedies: Remedy[]): Refusal {
  return new Refusal({ kind, cause: 'No plain formula', explanation, remedies });
}

function refuseCells(kind: string, explanation: string, ...remedies: Remedy[]): Refusal {
  return new Refusal({ kind, cause: 'No plain formula for these cells', explanation, remedies });
}

function refuseRequest(kind: string, explanation: string, advice: string): Refusal {
  return new Refusal({ kind, cause: 'Bad request', explanation, remedies: [editFormula(advice)] });
}

/** The conversion has no plain formula, whatever its cells hold. */
export const noFormula = {
  lightTime: () =>
    refuseConversion(
      'plainLightTime',
      "A plain formula cannot correct for light time, because that needs the Earth's orbit.",
    ),
  scale: (name: string) =>
    refuseConversion(
      'plainScale',
      `A plain formula cannot convert the time scale ${name}, because that needs a table of leap seconds.`,
    ),
  zone: () =>
    refuseConversion(
      'plainZone',
      'A plain formula cannot use a named zone, because it does not know when the clocks change.',
      { type: 'chooseOption', option: 'zone', examples: ['+05:30'], condition: 'the offset from UTC never changes' },
    ),
  calendar: () =>
    refuseConversion(
      'plainCalendar',
      'A plain formula cannot use another calendar, because built-in functions know only the Gregorian one.',
    ),
  ladyDay: () => refuseConversion('plainLadyDay', 'A plain formula cannot read a year that starts on 25 March.'),
  result: (resultKind: string) =>
    refuseConversion(
      'plainResult',
      `A plain formula always gives one date cell, so it cannot give "${resultKind}".`,
      editValue('use Format > Number to change how that cell looks'),
    ),
  format: (formatWord: string) =>
    refuseConversion(
      'plainFormat',
      `A plain formula cannot read or write "${formatWord}". Only the add-on's own functions can.`,
    ),
  year: (year: number) =>
    refuseConversion(
      'plainYear',
      `A plain formula works only from 1900-03-01 to 9999, so it cannot use the year ${year}.`,
    ),
  referenceDate: (date: string) =>
    refuseConversion(
      'plainReferenceDate',
      `A plain formula can search only from a date in 1928 or later, and not from ${date}.`,
    ),
  occurrenceWithRollover: (occurrenceOption: string) =>
    refuseConversion(
      'plainOccurrenceWithRollover',
      `A plain formula cannot use "${occurrenceOption}" together with "rollover", because it would have to compare five different years.`,
      { type: 'removeOption', option: 'rollover', word: 'rollover' },
    ),
  secondTime: (formatWord: string) =>
    refuseConversion(
      'plainSecondTime',
      `${formatWord} includes its own time of day.`,
      editValue('leave out the separate time'),
    ),
};

/** The conversion has a plain formula, but it would be wrong for some cells of this column. */
export const unsupportedCells = {
  form: (cell: Cell, host: Host) =>
    refuseCells(
      'plainCellForm',
      `A plain formula cannot read "${showCell(cell, host).slice(0, MAX_QUOTED_LENGTH)}". It needs numbers, date cells, or codes in their usual form.`,
    ),
  dateCell: () =>
    refuseCells(
      'plainDateCell',
      'A plain formula cannot tell a date cell from a number, and in this column the difference matters.',
    ),
  leapSecond: () =>
    refuseCells('plainLeapSecond', 'A plain formula cannot give a leap second, and this column has one.'),
  years: () =>
    refuseCells(
      'plainYears',
      'A plain formula works only from 1900-03-01 to 9999, and some of these dates are outside that range.',
    ),
};

/** The function `plainFormula` of the npm package was called wrongly. */
export const badRequest = {
  shape: () =>
    refuseRequest(
      'plainRequestShape',
      'The request is not valid.',
      "give { of, cells, options }, where of is 'JULIANDATE' or 'GREGORIANDATE', cells is a list such as ['A2'], and options is a list of words",
    ),
  cell: (cell: string) =>
    refuseRequest(
      'plainRequestCell',
      `"${cell}" is not one cell.`,
      'give a reference such as A2, or an expression such as TODAY()',
    ),
  fixedYear: () =>
    refuseRequest(
      'plainRequestYear',
      'A number among the options is a year.',
      'give at most one, as a whole number, and only to GREGORIANDATE',
    ),
  timeCells: () =>
    refuseRequest(
      'plainRequestTime',
      'Too many cells are given.',
      'give the time as one cell, or as hour, minute and second without a unit',
    ),
  noReferenceDate: (occurrenceOption: string) =>
    refuseRequest(
      'plainRequestNoDate',
      `"${occurrenceOption}" needs a whole date, and not only a year.`,
      'give a date cell or TODAY() as the second cell',
    ),
  noYear: (formatWord: string) =>
    refuseRequest(
      'plainRequestNoYear',
      `${formatWord} does not include its whole year.`,
      'give the year as the second cell, or as a number among the options',
    ),
};
