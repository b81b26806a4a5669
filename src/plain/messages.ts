// Why there is no plain formula. Each is a full message.
import { Refusal, showCell, type Cell, type Host } from '../core';

const none = (message: string): Refusal => new Refusal('No plain formula', message);
const unfit = (message: string): Refusal => new Refusal('Out of reach of a plain formula', message);
const badCall = (message: string): Refusal => new Refusal('Bad request', message);

/** Whatever the cells hold. */
export const noFormula = {
  lightTime: () => none("A plain formula cannot take out light time, which needs the Earth's orbit."),
  scale: (name: string) =>
    none(`A plain formula cannot convert the time scale ${name}, which needs a table of leap seconds.`),
  zone: () =>
    none('A plain formula cannot follow the clock changes of a named zone. A fixed offset such as "+05:30" has one.'),
  calendar: () => none('A plain formula cannot use another calendar: built-in functions know only the Gregorian one.'),
  ladyDay: () => none('A plain formula cannot read a year that starts on 25 March.'),
  result: (kind: string) => none(`A plain formula gives one date cell, not "${kind}". Give that cell a number format.`),
  format: (word: string) => none(`A plain formula cannot read or write "${word}", whose form only our parser knows.`),
  year: (year: number) => none(`A plain formula holds from 1900-03-01 to 9999, so it cannot take the year ${year}.`),
  ownTime: (word: string) => none(`${word} holds its own time of day, so no time may stand beside it.`),
};

/** For some cells of a column. */
export const unsupportedCells = {
  form: (cell: Cell, host: Host) =>
    unfit(
      `A plain formula cannot read "${showCell(cell, host).slice(0, 40)}" as our functions do. It needs numbers, date cells, or codes in their usual form.`,
    ),
  dateCell: () =>
    unfit('A plain formula cannot tell a date cell from a number, and this column needs them told apart.'),
  leapSecond: () => unfit('A plain formula cannot hold a leap second.'),
  years: () => unfit('A plain formula holds from 1900-03-01 to 9999, and some of these dates lie outside.'),
};

/** About what the package's function was given. */
export const badRequest = {
  shape: () =>
    badCall(
      "Give { of, cells, options }: of is 'JULIANDATE' or 'GREGORIANDATE', cells is a list such as ['A2'], and options is a list of words.",
    ),
  cell: (cell: string) =>
    badCall(`"${cell}" is not one cell. Give a reference such as A2, or an expression such as TODAY().`),
  typedYear: () =>
    badCall('A number among the options is a year: give at most one, a whole number, and only to GREGORIANDATE.'),
  timeCells: () => badCall('Too many cells. A time is one cell, or hour, minute and second with no unit.'),
  noYear: (word: string) =>
    badCall(
      `${word} does not hold its whole year. Give the year as the second cell, or as a number among the options.`,
    ),
};
