// Converters from ordinary dates to Julian values. A converter is created once for a call, and then runs on each cell
// or row. It returns a refusal for a bad value, gives a blank for a blank, and passes on an error that is already in a
// cell.
// `host` supplies time zones. `orderOfRange` says whether the other dates prove that the day or the month comes first.
import { Refusal } from '../messages/refusal';
import { isBlank, isErrorText, type Cell, type Host, type Value } from './cells';
import { createDateContext, type OrderOfRange } from './date-context';
import type { Options } from './options';
import { readDateOrRefusal } from './read-date';
import { readParts } from './read-parts';
import { readDateAndTime } from './read-time';
import { nameRefusedCells } from './show-cell';
import { createJulianWriter } from './write-julian';

/** Creates the converter for a date that is in one cell. */
export function createToJulianConverter(
  options: Options,
  host: Host,
  orderOfRange: OrderOfRange,
): (cell: Cell) => Value | Refusal {
  const context = createDateContext(options, host, orderOfRange);
  const writeJulian = createJulianWriter(options);
  return (cell) => {
    if (isBlank(cell)) return '';
    if (isErrorText(cell)) return cell;
    try {
      const clock = readDateOrRefusal(cell, context);
      return clock instanceof Refusal ? nameRefusedCells([cell], clock, host) : writeJulian(clock);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return nameRefusedCells([cell], error, host);
    }
  };
}

/**
 * Creates the converter for a date that is in several cells: a date and a time, or year, month, day and so on.
 * A row gives a blank when the cells at all of `dateIndexes` are blank, even if its other cells are filled.
 */
export function createPartsToJulianConverter(
  options: Options,
  host: Host,
  orderOfRange: OrderOfRange,
  dateIndexes: readonly number[],
): (cells: readonly Cell[]) => Value | Refusal {
  const context = createDateContext(options, host, orderOfRange);
  const writeJulian = createJulianWriter(options);
  return (cells) => {
    const errorText = cells.find(isErrorText);
    if (errorText) return errorText;
    if (dateIndexes.every((index) => isBlank(cells[index]))) return '';
    try {
      const clock = cells.length === 2 ? readDateAndTime(cells[0], cells[1], context) : readParts(cells, context);
      return writeJulian(clock);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return nameRefusedCells(cells, error, host);
    }
  };
}
