// Lists the readings of ordinary dates, in one cell or in year, month and day columns, in each calendar that they may
// be in.
// A reading is one way to interpret columns as dates. Its direction is `toJulian` for dates that are fine as they are,
// and `join` for those that are rewritten as one Gregorian date. The caller tests the readings against the examples,
// which are the rows whose dates the user has typed.
// "Old Style" means the Julian calendar. In old British records the year began on 25 March, which is called Lady Day.
import {
  JULIAN,
  gregorianDayNumber,
  isDate,
  isWrittenDate,
  readMonthName,
  toCalendarDate,
  type CalendarDate,
  type Cell,
} from '../../core';
import { readCellNumber, tidyCellText } from '../outline/cells';
import { readColumnAs, withOptionWords, type Input, type OptionWords, type Reading } from '../recipe/reading';
import { timestampToDay } from './example';
import { readTimestamps, type SearchContext } from './search-context';

// These are the option words of old calendars. `julian calendar` is Julian throughout. The others change to Gregorian:
// `british` in 1752, `mixed` in 1582, and the rest on the day that they name.
const RUSSIAN_CALENDAR = 'mixed 1918-02-14';
const RUSSIAN_CHANGE_DAY = gregorianDayNumber(1918, 2, 14);
const BRITISH_CHANGE_DAY = gregorianDayNumber(1752, 9, 14);
/** Protestant Germany, Denmark and Norway. */
const GERMAN_CALENDAR = 'mixed 1700-03-01';

/** Of two calendars that fit equally well, the earlier in the list wins. */
const OLD_CALENDARS = ['british', 'julian calendar', 'mixed', GERMAN_CALENDAR, RUSSIAN_CALENDAR];
/** Hardly any record is Julian after February 1918, so Russia moves ahead if the dates run past its change. */
const OLD_CALENDARS_PAST_1918 = ['british', RUSSIAN_CALENDAR, 'julian calendar', 'mixed', GERMAN_CALENDAR];

/** Every reading has a format. For ordinary dates it is the output that is offered first, and `join` ignores it. */
const DEFAULT_OUTPUT_FORMAT = 'JD';

/** Of the columns that could be one part of the date, only the nearest few are tried. */
const MAX_COLUMNS_PER_PART = 3;

/** Returns the reading twice: with years that start on 1 January, and with years that start on 25 March. */
function listYearStarts(reading: Reading): Reading[] {
  return [reading, withOptionWords(reading, { ladyDay: 'lady day' })];
}

/**
 * Whether the first example lies between the British and the Russian change of calendar, and some row is written with a
 * date from the Russian change on. An earlier example could be from any country.
 */
function runsPastRussianChange(joined: Reading, context: SearchContext): boolean {
  const exampleDay = context.examples[0].date.day;
  if (exampleDay < BRITISH_CHANGE_DAY || exampleDay >= RUSSIAN_CHANGE_DAY) return false;
  const asWritten = withOptionWords(joined, { calendar: 'gregorian' });
  const timestamps = readTimestamps(asWritten, context.comparedIndexes, context);
  return timestamps.some((timestamp) => timestamp !== undefined && timestampToDay(timestamp) >= RUSSIAN_CHANGE_DAY);
}

/** Returns the reading in each old calendar, with years from 1 January and with years from 25 March. */
function listOldCalendarVariants(reading: Reading, context: SearchContext): Reading[] {
  const joined: Reading = { ...reading, direction: 'join' };
  const calendars = runsPastRussianChange(joined, context) ? OLD_CALENDARS_PAST_1918 : OLD_CALENDARS;
  return calendars.flatMap((calendar) => listYearStarts(withOptionWords(joined, { calendar })));
}

/** Lists the readings of a column that has a whole date in each cell. The first example's cell decides which apply. */
export function listWrittenDateReadings(context: SearchContext): Reading[] {
  const { column, examples } = context;
  const { cell } = examples[0];
  const isOrdinaryDate = isDate(cell) || isWrittenDate(tidyCellText(cell) ?? '');
  // Any other cell may still be a value of the format `old style`, which also reads a number such as 17310211.
  if (!isOrdinaryDate) return listYearStarts(readColumnAs(column, 'old style'));

  const ordinary: Reading = { ...readColumnAs(column, DEFAULT_OUTPUT_FORMAT), direction: 'toJulian' };
  // Only text, such as 3/4/1720, can have its day and month in either order.
  const dayOrderOptions: OptionWords[] = isDate(cell) ? [{}] : [{}, { order: 'DMY' }, { order: 'MDY' }];
  return dayOrderOptions.flatMap((dayOrderOption) => {
    const asWritten = withOptionWords(ordinary, dayOrderOption);
    // A date before 1582 is refused unless a calendar is named, so the Gregorian calendar is also tried by name.
    return [
      asWritten,
      withOptionWords(asWritten, { calendar: 'gregorian' }),
      ...listOldCalendarVariants(asWritten, context),
    ];
  });
}

/** A column whose cell, in the first example's row, could be the year, the month or the day. */
interface PartColumn {
  readonly column: number;
  readonly cell: Cell;
}

/**
 * Returns the few nearest columns whose cell in the first example's row passes the test. The searched column counts as
 * the nearest.
 */
function findPartColumns(holdsPart: (cell: Cell) => boolean, context: SearchContext): PartColumn[] {
  const { column, cells, otherColumns, examples } = context;
  return [{ column, cells }, ...otherColumns]
    .map((other) => ({ column: other.column, cell: other.cells[examples[0].index] }))
    .filter(({ cell }) => holdsPart(cell))
    .slice(0, MAX_COLUMNS_PER_PART);
}

/** Returns the reading that makes one date from these three columns. */
function joinParts(year: PartColumn, month: PartColumn, day: PartColumn): Reading {
  const inputs: Input[] = [
    { role: 'year', column: year.column },
    { role: 'month', column: month.column },
    { role: 'day', column: day.column },
  ];
  const hasTwoDigitYear = Number(readCellNumber(year.cell)) < 100;
  // The option `short year` reads the years 0 to 99 as 1950 to 2049.
  const optionWords = hasTwoDigitYear ? { shortYear: 'short year' } : {};
  return { direction: 'join', format: DEFAULT_OUTPUT_FORMAT, words: optionWords, inputs };
}

/**
 * Returns the number in a cell. Of a dual year such as 1731/2, which old records have before Lady Day, it is the
 * first.
 */
function readYearCell(cell: Cell): number | undefined {
  const firstOfDualYear = /^(\d{4})\/\d{1,4}$/.exec(tidyCellText(cell) ?? '')?.[1];
  return readCellNumber(firstOfDualYear ?? cell);
}

/**
 * Lists a reading for each three columns that hold this date in the first example's row, and include the searched one.
 */
function listPartReadings({ year, month, day }: CalendarDate, context: SearchContext): Reading[] {
  // A year may be written in full, as the year before (until Lady Day), or with two digits.
  const writtenYears = [year, year - 1, year % 100];
  const holdsYear = (cell: Cell): boolean => writtenYears.some((written) => written === readYearCell(cell));
  const holdsMonth = (cell: Cell): boolean =>
    (readCellNumber(cell) ?? readMonthName(tidyCellText(cell) ?? '')) === month;
  // A day may have its time as a fraction, as in 29.5.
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
  // The typed date is Gregorian. Its row may hold those numbers, or the numbers of the same day in the Julian calendar.
  const gregorian = listPartReadings(gregorianDate, context);
  const julian = listPartReadings(toCalendarDate(JULIAN, date.day), context);
  // An example from after a change of calendar is Gregorian, although the earlier rows are not.
  const inOldCalendars = [...julian, ...gregorian].flatMap((reading) => listOldCalendarVariants(reading, context));
  return [...gregorian, ...inOldCalendars];
}
