// The strongest evidence: the same date, standing elsewhere in the row.
import { SERIAL_EPOCH_DAY, gregorianDayNumber, isDate } from '../../core';
import type { Column } from '../evidence/evidence';
import { quantile } from '../evidence/values';
import type { Reading } from '../recipe/reading';
import { calendarDateOf, needsYear, type Candidate } from '../readings/candidate';
import type { Options } from '../readings/options';
import type { SerialReader } from '../recipe/serials';

/** How hard a date is to mistake. A witness may overrule only what is less firm than itself. */
export enum Firmness {
  Unsure,
  LacksYear,
  Named,
  Unmistakable,
  Ordinary,
}

export interface Witness {
  readonly columns: readonly Column[];
  readonly subject: string;
  readonly reading: Reading;
  readonly dateAt: SerialReader;
  readonly firmness: Firmness;
}

/** Of a column that would be sure by itself. */
export function firmnessOf({ column, ordinary, parts, claimed: [first] }: Options): Firmness {
  if (ordinary || parts) return Firmness.Ordinary;
  if (!first) return Firmness.Unsure;
  if (needsYear(first.reading.format)) return Firmness.LacksYear;
  return quantile(column.values, 0.5) > 1e6 ? Firmness.Unmistakable : Firmness.Named;
}

/** The dates as they were before an import swapped the day and the month of those that it could. */
function swappedBack({ dateAt }: Candidate, { cells }: Column): SerialReader {
  return (index) => {
    const serial = dateAt(index);
    if (serial === undefined || !isDate(cells[index])) return serial;
    const { year, month, day } = calendarDateOf(serial);
    return gregorianDayNumber(year, day, month) - SERIAL_EPOCH_DAY + serial - Math.floor(serial);
  };
}

/** An ordinary date that asks is a witness in each of its readings: one that agrees shows that both are right. */
export function witnessesFrom(options: Options, readings: readonly Candidate[], isSure: boolean): Witness[] {
  const { column, ordinary, parts } = options;
  const columns = parts?.columns ?? [column];
  if (readings.length === 0 || column.isOurResult || (parts && column !== parts.columns[2])) return [];
  const witness = ({ reading, dateAt }: Candidate, firmness: Firmness): Witness => ({
    columns,
    subject: column.subject,
    reading,
    dateAt,
    firmness,
  });
  const [first] = readings;
  return [
    ...(ordinary && !isSure ? readings : [first]).map((one) =>
      witness(one, isSure ? firmnessOf(options) : Firmness.Unsure),
    ),
    ...(column.values.swap ? [witness({ ...first, dateAt: swappedBack(first, column) }, Firmness.Unsure)] : []),
  ];
}

export const isOrdinary = ({ reading }: Witness): boolean => reading.direction !== 'toDate';
