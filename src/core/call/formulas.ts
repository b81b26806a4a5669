// The functions JULIANDATE and GREGORIANDATE, independent of Sheets. They take a formula's arguments, and return a
// value or a range of values. A bad cell in a range becomes error text, and any other mistake is thrown as a
// `ConversionError`.
// An "option word" is a text argument such as "MJD", and every other argument is a "value". A `Refusal` says why
// something cannot be converted. `host` supplies time zones. `toDate` is GREGORIANDATE, and `toJulian` is JULIANDATE.
import { isGrid, type Argument, type Host, type Value } from '../convert/cells';
import type { OrderOfRange } from '../convert/date-context';
import type { Direction, Options } from '../convert/options';
import { refuseShortStarDate } from '../convert/other-formats';
import { createToDateConverter } from '../convert/to-date';
import { createPartsToJulianConverter, createToJulianConverter } from '../convert/to-julian';
import type { DateResult } from '../convert/write-date';
import { findFormat } from '../formats/format-names';
import { findDayAndYearOffers } from '../formats/likely';
import { ConversionError, Refusal, aboutValue, attempt } from '../messages/refusal';
import { refuse, refuseCall } from '../messages/refuse';
import { once } from '../once';
import { findCommonDayOrder } from '../text/day-order';
import { removeBlankOptions, sortArguments } from './arguments';
import { checkAdvice, hasOffers } from './check-advice';
import { parseOptions } from './option-words';
import { buildGrid, findResultSize, getCell, toRangeCell, type RangeSize } from './ranges';
import { findSampleCells } from './trial-call';
import { findYearAndTime } from './year-and-time';

export type Result = Value | Value[][];

/** Year, month, day, hour, minute and second. */
const MAX_DATE_VALUES = 6;

export function evaluateJulianDate(args: readonly Argument[], host: Host): Result {
  return throwIfRefused(evaluateCall(args, 'toJulian', host));
}

export function evaluateGregorianDate(args: readonly Argument[], host: Host): Result {
  return throwIfRefused(evaluateCall(args, 'toDate', host));
}

function throwIfRefused(result: Result | Refusal): Result {
  if (result instanceof Refusal) throw new ConversionError(result.message);
  return result;
}

/**
 * Evaluates either function, and returns its refusal as data.
 * Every format or option that the refusal offers has been tried.
 */
export function evaluateCall(args: readonly Argument[], direction: Direction, host: Host): Result | Refusal {
  const convert = direction === 'toDate' ? convertToDates : convertToJulian;
  const evaluate = (callArguments: readonly Argument[]): Result | Refusal =>
    attempt(() => convert(callArguments, host));
  const result = evaluate(args);
  if (!(result instanceof Refusal) || !hasOffers(result)) return result;
  return checkAdvice(result, { cells: findSampleCells(args), direction, host, evaluate });
}

/** A range is searched for its order of day and month at most once, and only when it has an unclear date. */
function createOrderOfRange(value: Argument): OrderOfRange {
  return once(() => (isGrid(value) ? findCommonDayOrder(value) : undefined));
}

/** Evaluates JULIANDATE. The refusal of a single value is returned, and that of the whole call is thrown. */
function convertToJulian(args: readonly Argument[], host: Host): Result | Refusal {
  const sorted = sortArguments(args);
  const options = parseOptions(sorted.optionWords, 'toJulian', host);
  const values = removeBlankOptions(sorted.values);
  if (values.length > MAX_DATE_VALUES) throw refuseCall().tooManyValues();
  // One value is a date, and three are a year, a month and a day. Options such as "hhmm" need a time as well.
  const isOnlyDate = values.length === 1 || values.length === 3;
  // A blank that was removed as a skipped option may also have been the time.
  const hadBlank = 1 + sorted.laterValues.length > values.length;
  if (options.refusalIfNoTime && isOnlyDate && !hadBlank) throw options.refusalIfNoTime;

  const size = findResultSize(values);
  const convertAt = createJulianCellConverter(values, options, host);
  return size ? buildGrid(size, convertAt) : convertAt(0, 0);
}

/** Returns the function that works out one cell of JULIANDATE's result from the call's values. */
function createJulianCellConverter(
  values: readonly Argument[],
  options: Options,
  host: Host,
): (row: number, column: number) => Value | Refusal {
  const [firstValue] = values;
  const orderOfRange = createOrderOfRange(firstValue);
  if (values.length === 1) {
    const convertCell = createToJulianConverter(options, host, orderOfRange);
    return (row, column) => convertCell(getCell(firstValue, row, column));
  }
  const convertCells = createPartsToJulianConverter(options, host, orderOfRange, findDateIndexes(values));
  return (row, column) => convertCells(values.map((value) => getCell(value, row, column)));
}

/**
 * Returns the indexes of the values that make a row blank if they are all blank: the date, or the year, month and day.
 * If only some of those three are ranges, only these count, so that one fixed year does not turn empty rows into
 * errors.
 */
function findDateIndexes(values: readonly Argument[]): number[] {
  if (values.length === 2) return [0];
  const partIndexes = [0, 1, 2];
  const rangeIndexes = partIndexes.filter((index) => isGrid(values[index]));
  return rangeIndexes.length > 0 ? rangeIndexes : partIndexes;
}

/** Evaluates GREGORIANDATE. A refusal may be returned or thrown. */
function convertToDates(args: readonly Argument[], host: Host): Result | Refusal {
  const [julian] = args;
  const { laterValues, optionWords } = sortArguments(args);
  const options = attempt(() => parseOptions(optionWords, 'toDate', host));
  if (options instanceof Refusal) return refuseValueInsteadOfPosition(options, julian, optionWords) ?? options;
  // GREGORIANDATE(1996, 60) is probably meant as a year and a day.
  if (!options.format && laterValues.length === 1) {
    const offers = findDayAndYearOffers(julian, laterValues[0]);
    if (offers.length > 0) return aboutValue(`${julian}, ${laterValues[0]}`, refuse().yearAndDay(offers));
  }

  const { year, time } = findYearAndTime(laterValues, options, host);
  // One column of years or times may serve several columns of values.
  const allowsSingleColumn = true;
  const size = findResultSize([julian, year, ...time], allowsSingleColumn);
  const convert = createToDateConverter(options, host, createOrderOfRange(julian), createOrderOfRange(year));
  function convertAt(row: number, column: number): DateResult | Refusal {
    const timeCells = time.length > 0 ? time.map((value) => getCell(value, row, column)) : undefined;
    return convert(getCell(julian, row, column), getCell(year, row, column), timeCells);
  }

  if (options.result === 'parts') return buildRowsOfParts(size, convertAt);
  // Only the option `parts` gives several numbers for one cell.
  const convertToValue = convertAt as (row: number, column: number) => Value | Refusal;
  return size ? buildGrid(size, convertToValue) : convertToValue(0, 0);
}

/**
 * The formats HJD and BJD need the position of a star. If `refusal` asks for it, but the value is too small for the
 * format anyway, returns the refusal of that value, which is of more use. Otherwise returns undefined.
 */
function refuseValueInsteadOfPosition(
  refusal: Refusal,
  julian: Argument,
  optionWords: readonly string[],
): Refusal | undefined {
  if (refusal.kind !== 'positionNeeded') return undefined;
  const [cell] = findSampleCells([julian]);
  const [format] = optionWords.flatMap((optionWord) => findFormat(optionWord) ?? []);
  const hasPosition = false;
  const tooSmall = refuseShortStarDate(Number(cell), format, hasPosition);
  return tooSmall ? aboutValue(String(cell), tooSmall) : undefined;
}

/**
 * Builds the result of the option `parts`: a row of six numbers, from year to second, for each value. `size` is
 * undefined for a single value, whose blank or refusal is returned as it is.
 */
function buildRowsOfParts(
  size: RangeSize | undefined,
  convertAt: (row: number, column: number) => DateResult | Refusal,
): Result | Refusal {
  if (!size) {
    const result = convertAt(0, 0);
    return Array.isArray(result) ? [result] : result;
  }
  if (size.columns > 1) throw refuseCall().partsOfWideRange();
  return Array.from({ length: size.rows }, (_, row) => {
    const result = toRangeCell(convertAt(row, 0));
    // A blank or an error fills only the first of the six columns.
    return Array.isArray(result) ? result : [result, '', '', '', '', ''];
  });
}
