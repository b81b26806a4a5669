// Lists the readings of a column of ordinary dates, which are date cells or dates written as text.
//
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A candidate is a reading that is being considered. Its `getSerial(row)` gives its date in a row, or undefined.
// - A serial (number) is a date as the days since 30 December 1899: 45351.5 is noon on 29 February 2024.
// - A row is an index into a column's cells. `filledRows` hold a value other than 0, and `sampleRows` are up to 24 of
//   them.
// - `writtenDates` are the sampled texts that are dates, each split into `fields` such as its year, which are still
//   text.
import { MS_PER_DAY, SERIAL_EPOCH_DAY, UNIX_EPOCH_DAY, findCommonDayOrder, isDate } from '../../core';
import type { ColumnEvidence, TableEvidence } from '../evidence/evidence';
import { DEFAULT_TARGET_FORMAT, addOptionWords, createCandidate, createReading, type Candidate } from './candidate';
import { listCalendarsOfDates } from './old-style';

export interface OrdinaryDates {
  /** The dates as they stand, in today's calendar. */
  readonly asWritten: Candidate;
  /** This is set if the dates may be in the old Julian calendar. It has a candidate for each possible calendar. */
  readonly calendarChoices?: readonly Candidate[];
  /**
   * This is set if the column does not show whether 03/04 is in March or in April. It has a candidate for each order.
   */
  readonly dayOrderChoices?: readonly Candidate[];
  /** Whether a label says that the dates start with two digits of the year, as 01JUN16 does for 16 June 2001. */
  readonly startsWithShortYear: boolean;
}

const SERIAL_OF_1970 = UNIX_EPOCH_DAY - SERIAL_EPOCH_DAY;

/**
 * Returns the candidate that gives the dates as they stand. Its reading converts from dates (`toJulian`), not to them.
 */
export function readDatesAsWritten(column: ColumnEvidence, table: TableEvidence): Candidate {
  const converted = createCandidate({ ...createReading(column, DEFAULT_TARGET_FORMAT), direction: 'toJulian' }, table);
  // Other columns are compared with date cells very often, so these are read directly, without the converter.
  function getSerial(row: number): number | undefined {
    const cell = column.cells[row];
    return isDate(cell) ? cell.getTime() / MS_PER_DAY + SERIAL_OF_1970 : converted.getSerial(row);
  }
  return { reading: converted.reading, getSerial };
}

/** Whether dates such as 03-04-2016 fail because the sample proves no order of day and month, or proves both. */
function isDayOrderUnclear(
  { values }: ColumnEvidence,
  asWritten: Candidate,
  inEachOrder: readonly Candidate[],
): boolean {
  // `firstNumber` is the 03 of such a date, which may be the day or the month.
  const hasNumericDayAndMonth = values.writtenDates.some(({ fields }) => fields.firstNumber !== undefined);
  if (!hasNumericDayAndMonth) return false;
  const provenOrder = findCommonDayOrder([values.sampleCells]);
  if (provenOrder) return false;
  // A date that fails in both orders, such as 31.02.2016, is simply wrong.
  const needsOrder = (row: number): boolean =>
    asWritten.getSerial(row) === undefined && inEachOrder.some(({ getSerial }) => getSerial(row) !== undefined);
  return values.sampleRows.some(needsOrder);
}

export function describeOrdinaryDates(column: ColumnEvidence, table: TableEvidence): OrdinaryDates {
  const asWritten = readDatesAsWritten(column, table);
  const inEachOrder = ['DMY', 'MDY'].map((order) => addOptionWords(asWritten, { order }, table));
  const hasShortYears = column.values.writtenDates.some(({ fields }) => fields.year.length === 2);
  return {
    asWritten,
    calendarChoices: listCalendarsOfDates(column, asWritten, table),
    dayOrderChoices: isDayOrderUnclear(column, asWritten, inEachOrder) ? inEachOrder : undefined,
    startsWithShortYear: column.hasShortYearFirst && hasShortYears,
  };
}
