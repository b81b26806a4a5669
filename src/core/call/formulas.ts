// The two formulas, free of Sheets: arguments in, a value or rows of values out.
import { sortArguments, withoutBlankOptions } from './arguments';
import { yearAndTime } from './beside';
import { isGrid, type Argument, type Host, type Value } from '../convert/cells';
import { createToDateConverter, createToJulianConverter, createPartsToJulianConverter } from '../convert/converters';
import { findDayAndYearOffers } from '../formats/likely';
import { aboutValue, refuse, refuseCall } from '../messages/refuse';
import { once } from '../once';
import { parseOptions } from './option-words';
import { cellAt, commonShape, fillGrid, toRangeCell, type Shape } from './ranges';
import { ConversionError, Refusal, attempt } from '../messages/refusal';
import { findCommonDayOrder, type DayOrder } from '../text/day-order';
import type { DateResult } from '../convert/write-date';

export type Result = Value | Value[][];

function throwRefusal(work: () => Result | Refusal): Result {
  const result = attempt(work);
  if (result instanceof Refusal) throw new ConversionError(result.message);
  return result;
}

function orderOf(input: Argument): () => DayOrder | undefined {
  return once(() => (isGrid(input) ? findCommonDayOrder(input) : undefined));
}

export function evaluateJulianDate(args: readonly Argument[], host: Host): Result {
  return throwRefusal(() => {
    const sorted = sortArguments(args);
    const options = parseOptions(sorted.words, 'toJulian', host);
    const values = withoutBlankOptions(sorted.values);
    if (values.length > 6) throw refuseCall().tooManyValues();
    const lacksTime = (values.length === 1 || values.length === 3) && sorted.beside.length < values.length;
    if (options.refusalIfNoTime && lacksTime) throw options.refusalIfNoTime;
    const [input] = values;
    const shape = commonShape(values);
    let convertAt: (row: number, column: number) => Value | Refusal;
    if (values.length === 1) {
      const convert = createToJulianConverter(options, host, orderOf(input));
      convertAt = (row, column) => convert(cellAt(input, row, column));
    } else {
      const convert = createPartsToJulianConverter(options, host, orderOf(input), valuesThatBlankARow(values));
      convertAt = (row, column) => convert(values.map((value) => cellAt(value, row, column)));
    }
    return shape ? fillGrid(shape, convertAt) : convertAt(0, 0);
  });
}

/** The date's own values. Where some are ranges, a single year or month beside them does not fill their empty rows. */
function valuesThatBlankARow(values: readonly Argument[]): number[] {
  if (values.length === 2) return [0];
  const ranges = [0, 1, 2].filter((index) => isGrid(values[index]));
  return ranges.length > 0 ? ranges : [0, 1, 2];
}

export function evaluateGregorianDate(args: readonly Argument[], host: Host): Result {
  return throwRefusal(() => {
    const { beside, words } = sortArguments(args);
    const options = parseOptions(words, 'toDate', host);
    const [input] = args;
    const formulas = !options.format && beside.length === 1 ? findDayAndYearOffers(input, beside[0]) : [];
    if (formulas.length > 0) throw aboutValue(`${input}, ${beside[0]}`, refuse().yearAndDay(formulas));
    const [year, time] = yearAndTime(beside, options, host);
    const shape = commonShape([input, year, ...time], true);
    const convert = createToDateConverter(options, host, orderOf(input), orderOf(year));
    const convertAt = (row: number, column: number): DateResult | Refusal =>
      convert(
        cellAt(input, row, column),
        cellAt(year, row, column),
        time.length > 0 ? time.map((value) => cellAt(value, row, column)) : undefined,
      );
    if (options.result === 'parts') return asParts(shape, convertAt);
    // Only `parts` gives several numbers for a cell.
    const valueAt = convertAt as (row: number, column: number) => Value | Refusal;
    return shape ? fillGrid(shape, valueAt) : valueAt(0, 0);
  });
}

function asParts(
  shape: Shape | undefined,
  convertAt: (row: number, column: number) => DateResult | Refusal,
): Result | Refusal {
  if (!shape) {
    const result = convertAt(0, 0);
    return Array.isArray(result) ? [result] : result;
  }
  if (shape.columns > 1) throw refuseCall().partsOfWideRange();
  return Array.from({ length: shape.rows }, (_, row) => {
    const result = toRangeCell(convertAt(row, 0));
    return Array.isArray(result) ? result : [result, '', '', '', '', ''];
  });
}
