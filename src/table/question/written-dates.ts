// The readings of ordinary dates, in one cell or in year, month and day columns, in each calendar that they may be in.
// "Old Style" means the Julian calendar. In old British records the year began on 25 March, which is called Lady Day.
import { JULIAN, isDate, isWrittenDate, readMonthName, toCalendarDate, type CalendarDate, type Cell } from '../../core';
import { readCellNumber, tidyCellText } from '../outline/cells';
import { readColumnAs, withOptionWords, type Input, type OptionWords, type Reading } from '../recipe/reading';
import type { SearchContext } from './search-context';

/** Records that run past a change of calendar are Julian only up to it. These are the best-known changes. */
const OLD_CALENDARS = [
  'british',
  'julian calendar',
  'mixed',
  // Protestant Germany, Denmark and Norway.
  'mixed 1700-03-01',
  // Russia.
  'mixed 1918-02-14',
];

/** Of the columns that could be one part of the date, only the nearest few are tried. */
const MAX_COLUMNS_PER_PART = 3;

function listYearStarts(reading: Reading): Reading[] {
  return [reading, withOptionWords(reading, { ladyDay: 'lady day' })];
}

/** Returns the reading in each old calendar, with years from 1 January and with years from 25 March. */
function listOldCalendarVariants(reading: Reading): Reading[] {
  const joined: Reading = { ...reading, direction: 'join' };
  return OLD_CALENDARS.flatMap((calendar) => listYearStarts(withOptionWords(joined, { calendar })));
}

/** Lists the readings of a column that has a whole date in each cell. */
export function listWrittenDateReadings({ column, examples }: SearchContext): Reading[] {
  const { cell } = examples[0];
  const oldStyle = readColumnAs(column, 'old style');
  const isOrdinaryDate = isDate(cell) || isWrittenDate(tidyCellText(cell) ?? '');
  // A number such as 17310211 can be an Old Style date too.
  if (!isOrdinaryDate) return listYearStarts(oldStyle);

  const ordinary: Reading = { ...readColumnAs(column, 'JD'), direction: 'toJulian' };
  const dayOrders: OptionWords[] = isDate(cell) ? [{}] : [{}, { order: 'DMY' }, { order: 'MDY' }];
  return dayOrders.flatMap((order) => {
    const asWritten = withOptionWords(ordinary, order);
    return [asWritten, withOptionWords(asWritten, { calendar: 'gregorian' }), ...listOldCalendarVariants(asWritten)];
  });
}

/** A column whose cell, in the first example's row, could be the year, the month or the day. */
interface PartColumn {
  readonly column: number;
  readonly cell: Cell;
}

/** Returns the nearest columns whose cell passes the test. The searched column itself comes first. */
function findPartColumns(holdsPart: (cell: Cell) => boolean, context: SearchContext): PartColumn[] {
  const { column, cells, otherColumns, examples } = context;
  return [{ column, cells }, ...otherColumns]
    .map((other) => ({ column: other.column, cell: other.cells[examples[0].index] }))
    .filter(({ cell }) => holdsPart(cell))
    .slice(0, MAX_COLUMNS_PER_PART);
}

function joinParts(year: PartColumn, month: PartColumn, day: PartColumn): Reading {
  const inputs: Input[] = [
    { role: 'year', column: year.column },
    { role: 'month', column: month.column },
    { role: 'day', column: day.column },
  ];
  const hasTwoDigitYear = Number(readCellNumber(year.cell)) < 100;
  return { direction: 'join', format: 'JD', words: hasTwoDigitYear ? { shortYear: 'short year' } : {}, inputs };
}

/** Lists a reading for each three columns that hold this date in the first example's row, and include the searched one. */
function listPartReadings({ year, month, day }: CalendarDate, context: SearchContext): Reading[] {
  // Before Lady Day, a record has the number of the year before.
  const writtenYears = [year, year - 1, year % 100];
  const holdsYear = (cell: Cell): boolean => writtenYears.some((written) => written === readCellNumber(cell));
  const holdsMonth = (cell: Cell): boolean =>
    (readCellNumber(cell) ?? readMonthName(tidyCellText(cell) ?? '')) === month;
  const holdsDay = (cell: Cell): boolean => Math.floor(Number(readCellNumber(cell))) === day;
  const monthColumns = findPartColumns(holdsMonth, context);
  const dayColumns = findPartColumns(holdsDay, context);

  const readings = findPartColumns(holdsYear, context).flatMap((yearColumn) =>
    monthColumns.flatMap((monthColumn) => {
      // The day usually stands beside its month.
      const distance = ({ column }: PartColumn): number => Math.abs(column - monthColumn.column);
      const nearestFirst = [...dayColumns].sort((a, b) => distance(a) - distance(b));
      return nearestFirst.map((dayColumn) => joinParts(yearColumn, monthColumn, dayColumn));
    }),
  );
  return readings.filter(({ inputs }) => {
    const usedColumns = new Set(inputs.map(({ column }) => column));
    return usedColumns.size === inputs.length && usedColumns.has(context.column);
  });
}

/** Lists the readings in which the searched column is the year, the month or the day of a date in three columns. */
export function listDatePartReadings(context: SearchContext): Reading[] {
  const { date, gregorianDate } = context.examples[0];
  const gregorian = listPartReadings(gregorianDate, context);
  const julian = listPartReadings(toCalendarDate(JULIAN, date.day), context);
  // An example from after a change of calendar is Gregorian, although the earlier rows are not.
  return [...gregorian, ...[...julian, ...gregorian].flatMap(listOldCalendarVariants)];
}
