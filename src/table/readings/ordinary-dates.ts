// Lists the readings of a column of ordinary dates, which are date cells or dates written as text.
// A candidate is one way to read a column, with the dates that it gives.
import { MS_PER_DAY, SERIAL_EPOCH_DAY, UNIX_EPOCH_DAY, findCommonDayOrder, isDate } from '../../core';
import type { ColumnEvidence, TableEvidence } from '../evidence/evidence';
import { addOptionWords, createCandidate, createReading, type Candidate } from './candidate';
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

export function readDatesAsWritten(column: ColumnEvidence, table: TableEvidence): Candidate {
  const converted = createCandidate({ ...createReading(column, 'JD'), direction: 'toJulian' }, table);
  // Other columns are compared with date cells very often, so these are read directly, without the converter.
  function getSerial(row: number): number | undefined {
    const cell = column.cells[row];
    return isDate(cell) ? cell.getTime() / MS_PER_DAY + SERIAL_OF_1970 : converted.getSerial(row);
  }
  return { reading: converted.reading, getSerial };
}

/** Whether dates such as 03-04-2016 fail because no date in the sample shows which number is the day. */
function isDayOrderUnclear({ cells, values }: ColumnEvidence, asWritten: Candidate): boolean {
  const hasNumericDayAndMonth = values.writtenDates.some(({ fields }) => fields.firstNumber !== undefined);
  if (!hasNumericDayAndMonth) return false;
  const sampleCells = values.sampleRows.map((row) => cells[row]);
  if (findCommonDayOrder([sampleCells])) return false;
  return values.sampleRows.some((row) => asWritten.getSerial(row) === undefined);
}

export function describeOrdinaryDates(column: ColumnEvidence, table: TableEvidence): OrdinaryDates {
  const asWritten = readDatesAsWritten(column, table);
  const withOrder = (order: string): Candidate => addOptionWords(asWritten, { order }, table);
  const hasShortYears = column.values.writtenDates.some(({ fields }) => fields.year.length === 2);
  return {
    asWritten,
    calendarChoices: listCalendarsOfDates(column, asWritten, table),
    dayOrderChoices: isDayOrderUnclear(column, asWritten) ? [withOrder('DMY'), withOrder('MDY')] : undefined,
    startsWithShortYear: column.hasShortYearFirst && hasShortYears,
  };
}
