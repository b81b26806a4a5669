// Converts rows to serial numbers, through the same converter that the script uses when it writes results.
// A serial number is how a spreadsheet stores a date: the days since 1899-12-30, with the time as a fraction. A reading
// is one way to interpret columns as dates: a format, its options, and its inputs, which are the columns that it reads.
import { SERIAL_EPOCH_DAY, UTC, Refusal, attempt, once, type Cell, type Host } from '../../core';
import { createDayOrderGetter } from './day-orders';
import { toRecipe, withOptionWords, writeUnshifted, type Reading } from './reading';
import { createRowConverter, type RowResult } from './row-converter';

/** Returns the cells of a column, one for each row. */
type ColumnGetter = (column: number) => readonly Cell[];

/** Returns the serial number of the date in the row with this index, or undefined for a blank or a failure. */
export type SerialReader = (index: number) => number | undefined;

/** A host supplies time zones to the converter. This one has only UTC, and knows no zone by name. */
export const UTC_HOST: Host = { cellZone: () => UTC, localZone: () => UTC, namedZone: () => undefined };

/**
 * The Julian format whose values are serial numbers: `JD-2415018.5`. A Julian Date starts at noon, hence the half day.
 */
export const SERIAL_FORMAT_WORD = `JD-${SERIAL_EPOCH_DAY - 0.5}`;

/** Changes a reading so that its results are the serial numbers of its dates. */
function toSerialReading(reading: Reading): Reading {
  const readsJulianValues = reading.direction === 'toDate';
  return readsJulianValues
    ? withOptionWords(reading, { result: 'serial' })
    : writeUnshifted(reading, SERIAL_FORMAT_WORD);
}

/**
 * Returns a function that converts the row with a given index to a serial number. That function gives `''` for a blank
 * row and a Refusal for a bad one. If one of the reading's options is invalid, every row gives that Refusal.
 */
export function createSerialConverter(
  reading: Reading,
  getCells: ColumnGetter,
  host: Host,
): (index: number) => RowResult {
  const columns = reading.inputs.map(({ column }) => getCells(column));
  const getDayOrder = createDayOrderGetter(columns);
  const converter = attempt(() => createRowConverter(toRecipe(toSerialReading(reading)), host, getDayOrder));
  if (converter instanceof Refusal) return () => converter;
  return (index) => converter.convert(columns.map((cells) => cells[index] ?? ''));
}

// A Float64Array holds only numbers, so these two stand for the other states of a row.
const NOT_CONVERTED_YET = Infinity;
const NO_DATE = NaN;

/**
 * Returns a reader that converts each row when it is first asked for, and remembers the result. That saves work,
 * because most callers drop a reading after a few rows. The reader's index must be that of one of the cells.
 */
export function createSerialReader(reading: Reading, getCells: ColumnGetter, host = UTC_HOST): SerialReader {
  const prepare = once(() => ({
    convert: createSerialConverter(reading, getCells, host),
    serials: new Float64Array(getCells(reading.inputs[0].column).length).fill(NOT_CONVERTED_YET),
  }));
  return (index) => {
    const { convert, serials } = prepare();
    if (serials[index] === NOT_CONVERTED_YET) {
      const result = convert(index);
      serials[index] = typeof result === 'number' ? result : NO_DATE;
    }
    return Number.isNaN(serials[index]) ? undefined : serials[index];
  };
}
