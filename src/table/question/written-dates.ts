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

function readPart(cell: Cell): number | undefined {
  const number = readCellNumber(cell);
  return number === undefined ? undefined : Math.floor(number);
}

/** Finds the year, month and day columns that hold this date in the first example's row. One must be the searched column. */
function findPartColumns({ year, month, day }: CalendarDate, context: SearchContext): Reading[] {
  const { column, cells, otherColumns, examples } = context;
  const { index } = examples[0];
  const findColumns = (holdsPart: (cell: Cell) => boolean): { column: number; cell: Cell }[] =>
    [{ column, cells }, ...otherColumns]
      .map((other) => ({ column: other.column, cell: other.cells[index] }))
      .filter(({ cell }) => holdsPart(cell))
      .slice(0, MAX_COLUMNS_PER_PART);

  // Before Lady Day, a record has the number of the year before.
  const writtenYears: (number | undefined)[] = [year, year - 1, year % 100];
  const years = findColumns((cell) => writtenYears.includes(readCellNumber(cell)));
  const months = findColumns((cell) => (readCellNumber(cell) ?? readMonthName(tidyCellText(cell) ?? '')) === month);
  const days = findColumns((cell) => readPart(cell) === day);

  const readings: Reading[] = [];
  for (const yearPart of years) {
    const isShortYear = year >= 100 && readCellNumber(yearPart.cell) === year % 100;
    const words = isShortYear ? { shortYear: 'short year' } : {};
    for (const monthPart of months) {
      // The day usually stands beside its month.
      const distanceFromMonth = (part: { column: number }): number => Math.abs(part.column - monthPart.column);
      for (const dayPart of [...days].sort((a, b) => distanceFromMonth(a) - distanceFromMonth(b))) {
        const inputs: Input[] = [
          { role: 'year', column: yearPart.column },
          { role: 'month', column: monthPart.column },
          { role: 'day', column: dayPart.column },
        ];
        const usedColumns = new Set(inputs.map((input) => input.column));
        if (usedColumns.size < inputs.length || !usedColumns.has(column)) continue;
        readings.push({ direction: 'join', format: 'JD', words, inputs });
      }
    }
  }
  return readings;
}

/** Lists the readings in which the searched column is the year, the month or the day of a date in three columns. */
export function listDatePartReadings(context: SearchContext): Reading[] {
  const { date, gregorianDate } = context.examples[0];
  const gregorian = findPartColumns(gregorianDate, context);
  const julian = findPartColumns(toCalendarDate(JULIAN, date.day), context);
  // An example from after a change of calendar is Gregorian, although the earlier rows are not.
  return [...gregorian, ...[...julian, ...gregorian].flatMap(listOldCalendarVariants)];
}
