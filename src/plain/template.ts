// The formula for a column, unless its cells need something that a plain formula cannot do.
import { Refusal, attempt, isDate, isErrorText, type Cell } from '../core';
import { ANYWHERE, settingsOf, type Conversion, type Settings } from './conversion';
import { unsupportedCells } from './messages';
import type { Notation } from './notation';
import {
  DATES,
  DATES_AS_YEARS,
  FRACTIONS_OF_A_DAY,
  TIME_CELLS,
  julianValues,
  numbers,
  years,
  type Reader,
} from './readers';
import { writePlainFormula } from './write';

export interface SeenRow {
  /** One for each role. A date cell shows its clock time in UTC. */
  readonly cells: readonly Cell[];
  /** Whether our function refuses the row, so that the formula only has to fail too. */
  readonly isRefused: boolean;
}

interface Column {
  readonly role: string;
  readonly holdsDateCells: boolean;
}

/** One cell after a year, a month and a day is the hour, unless it is a time cell or has a unit. */
function roleOf({ direction, roles }: Conversion, index: number, holdsTimes: boolean): string {
  const isFourthOfFour = direction !== 'toDate' && index === 3 && roles.length === 4;
  return isFourthOfFour ? (holdsTimes ? 'time' : 'hour') : roles[index];
}

function readerOf(
  { role, holdsDateCells }: Column,
  { direction, roles }: Conversion,
  settings: Settings,
  decimalMark: Notation['decimalMark'],
): Reader {
  const { definition, options } = settings;
  const isToDate = direction === 'toDate';
  if (role === 'value') return isToDate ? julianValues(decimalMark, settings) : DATES;
  if (role === 'year') {
    const isCalendarYear = definition.kind !== 'yearDay' || definition.daysEarly === 0;
    return isToDate && holdsDateCells && isCalendarYear ? DATES_AS_YEARS : years(decimalMark, options.shortYear);
  }
  if (role === 'time' && !options.timeUnit) return roles[0] === 'value' ? FRACTIONS_OF_A_DAY : TIME_CELLS;
  if (role === 'hour' && isToDate) return numbers(decimalMark, Number.isInteger);
  const endsInSeconds = role === 'second' || (role === 'time' && options.timeUnit === 'hhmmss');
  return numbers(decimalMark, (value) => !endsInSeconds || value % 100 < 60);
}

function check(reader: Reader, cell: Cell, isRefused: boolean): void {
  if (cell === '' || cell === undefined || cell === null || isErrorText(cell)) return;
  if (isDate(cell)) {
    if (!reader.readsDateCell?.(cell)) throw unsupportedCells.dateCell();
  } else if (typeof cell === 'boolean' || (isRefused ? reader.mistakes(cell) : !reader.reads(cell))) {
    const needsDateCells = reader === DATES_AS_YEARS || reader === TIME_CELLS;
    throw needsDateCells && typeof cell === 'number'
      ? unsupportedCells.dateCell()
      : unsupportedCells.form(cell, ANYWHERE);
  }
}

/**
 * One row's formula with `=`, `;` and no decimal literal, where `{0}`, `{1}`… stand for its cells. Or why there is none.
 * `decimalMark` is the spreadsheet's, by which it reads a number that is stored as text.
 */
export function writePlainTemplate(
  conversion: Conversion,
  rows: readonly SeenRow[],
  decimalMark: Notation['decimalMark'],
): string | Refusal {
  return attempt(() => {
    const settings = settingsOf(conversion);
    const columns = conversion.roles.map((_, index): Column => {
      const holdsDateCells = rows.some(({ cells }) => isDate(cells[index]));
      return {
        role: roleOf(conversion, index, holdsDateCells || settings.options.timeUnit !== undefined),
        holdsDateCells,
      };
    });
    const readers = columns.map((column) => readerOf(column, conversion, settings, decimalMark));
    const template = writePlainFormula(
      { ...conversion, roles: columns.map(({ role }) => role) },
      readers.map((reader, index) => (reader === DATES_AS_YEARS ? `YEAR({${index}})` : `{${index}}`)),
      { separator: ';' },
    );
    if (template instanceof Refusal) return template;
    for (const { cells, isRefused } of rows) readers.forEach((reader, index) => check(reader, cells[index], isRefused));
    return template;
  });
}
