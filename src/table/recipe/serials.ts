// The dates that a reading gives, by the same converter that a job uses.
import { SERIAL_EPOCH_DAY, UTC, Refusal, findCommonDayOrder, attempt, once, type Cell, type Host } from '../../core';
import { toRecipe, type Reading } from './reading';
import { createRowConverter } from './recipe';

/** The serial number of a row's date; undefined for a blank or a failure. */
export type SerialReader = (index: number) => number | undefined;

const IN_UTC: Host = { cellZone: () => UTC, localZone: () => UTC, namedZone: () => undefined };
const SERIAL_COUNT = `JD-${SERIAL_EPOCH_DAY - 0.5}`;

const NOT_YET = Infinity;

function converterOf(reading: Reading, columns: readonly (readonly Cell[])[]): (index: number) => number {
  const asSerials: Reading =
    reading.direction === 'toDate'
      ? { ...reading, words: { ...reading.words, result: 'serial' } }
      : { ...reading, direction: 'toJulian', format: SERIAL_COUNT };
  const orderOfColumn = once(() => findCommonDayOrder([columns[0]]));
  const converter = attempt(() => createRowConverter(toRecipe(asSerials), IN_UTC, orderOfColumn));
  return (index) => {
    const result = converter instanceof Refusal ? converter : converter.convert(columns.map((cells) => cells[index]));
    return typeof result === 'number' ? result : NaN;
  };
}

/** Each row is converted when it is first asked for: most readings are dropped after a few. */
export function createSerialReader(reading: Reading, cellsOf: (column: number) => readonly Cell[]): SerialReader {
  let convert: (index: number) => number;
  let known: Float64Array | undefined;
  return (index) => {
    if (!known) {
      const columns = reading.inputs.map(({ column }) => cellsOf(column));
      convert = converterOf(reading, columns);
      known = new Float64Array(columns[0].length).fill(NOT_YET);
    }
    if (known[index] === NOT_YET) known[index] = convert(index);
    return Number.isNaN(known[index]) ? undefined : known[index];
  };
}
