// Decides which of the values after GREGORIANDATE's first one is its year, and which is its time. Both may be left out,
// and a blank may be a missing value or a skipped option, so the format and the values must decide.
// Each value is a cell or a range. A format's `separateYear` is `needed` for DOY, `optional` for YYDDD, where it only
// sets the century, and absent for MJD. Among the options, `timeUnit` is a word such as "hhmm", `shortYear` allows
// years of two digits, and `refusalIfNoTime` is present if some option is valid only with a time.
import { isBlank, isDate, isErrorText, isGrid, type Argument, type Cell, type Host } from '../convert/cells';
import { createDateContext } from '../convert/date-context';
import type { Options } from '../convert/options';
import { isTimeCellOrText, readTime } from '../convert/read-time';
import { isReferenceDate, readYear } from '../convert/read-year';
import { showCell } from '../convert/show-cell';
import { Refusal, attempt } from '../messages/refusal';
import { refuseCall } from '../messages/refuse';
import { isBlankOrBlankRange, listCells } from './arguments';
import { holdsOnlyHours, matchYearAndTimeParts, removeBlanksAndRepeats, type YearAndTime } from './time-parts';

/** The values of a call that gives its time, if any, as one value. An absent year or time is undefined. */
interface AssignedValues {
  readonly year: Argument;
  readonly time: Argument;
  /** The values that are left over. Any such value is a mistake. */
  readonly extraValues: readonly Argument[];
}

/** Returns the year and the time among the values after the first. Throws a refusal if the values cannot be those. */
export function findYearAndTime(values: readonly Argument[], options: Options, host: Host): YearAndTime {
  const inParts = values.length > 0 ? matchYearAndTimeParts(values, options, host) : undefined;
  if (inParts) {
    checkYear(inParts.year, options, host);
    return inParts;
  }

  const { year, time, extraValues } = options.timeUnit
    ? assignByPosition(values, options)
    : assignByContent(values, options, host);
  if (extraValues.length > 0) {
    throw refuseHourAsYear(year, options, host) ?? refuseCall().tooManyBeside(showArgument(extraValues[0], host));
  }
  if (time === undefined && options.refusalIfNoTime) throw options.refusalIfNoTime;
  checkYear(year, options, host);
  checkTime(year, time, options, host);
  return { year, time: time === undefined ? [] : [time] };
}

function assignInOrder(values: readonly Argument[], startsWithYear: boolean): AssignedValues {
  if (startsWithYear) return { year: values[0], time: values[1], extraValues: values.slice(2) };
  return { year: undefined, time: values[0], extraValues: values.slice(1) };
}

/**
 * Assigns the values after the code, in a call that names the unit of its time, such as
 * `GREGORIANDATE(60, "DOY", 2024, 1430, "hhmm")`. The year comes first and the time second. A single value is the year
 * if the format needs one, and otherwise the time. A blank counts as a value, but if there are too many values, blanks
 * are removed, starting from the end.
 */
function assignByPosition(values: readonly Argument[], { format }: Options): AssignedValues {
  // A skipped argument becomes a blank, because a blank time is allowed, while a unit with no time is refused.
  const keptValues = values.map((value) => value ?? '');
  const maxCount = format?.separateYear ? 2 : 1;
  for (let index = keptValues.length - 1; index >= 0 && keptValues.length > maxCount; index--) {
    if (isBlankOrBlankRange(keptValues[index])) keptValues.splice(index, 1);
  }
  const omitsOptionalYear = format?.separateYear === 'optional' && keptValues.length === 1;
  return assignInOrder(keptValues, format?.separateYear !== undefined && !omitsOptionalYear);
}

/**
 * For a call that names no unit. Blanks are skipped. Where the year is optional, a single value is the time if it looks
 * like one.
 */
function assignByContent(values: readonly Argument[], options: Options, host: Host): AssignedValues {
  const { format, refusalIfNoTime } = options;
  const takesYear = format?.separateYear !== undefined;
  const filledValues = removeBlanksAndRepeats(values, takesYear);
  const omitsOptionalYear =
    format?.separateYear === 'optional' && filledValues.length <= 1 && holdsTimes(filledValues[0], options, host);
  const assigned = assignInOrder(filledValues, takesYear && !omitsOptionalYear);
  // A zone or a time scale beside a whole day is valid only with a time, so in such a call a blank must be that time.
  const hasBlankTime = assigned.time === undefined && refusalIfNoTime !== undefined && values.some(isBlankOrBlankRange);
  return hasBlankTime ? { ...assigned, time: '' } : assigned;
}

/** Whether a cell or a range holds times, and no whole number that could be a year. */
function holdsTimes(value: Argument, { refusalIfNoTime }: Options, host: Host): boolean {
  const cells = listCells(value);
  // Empty cells show nothing, so they are the time only if the options need one.
  if (cells.every((cell) => isBlank(cell) || isErrorText(cell))) return refusalIfNoTime !== undefined;
  const isWholeNumber = (cell: Cell): boolean => !isBlank(cell) && !isDate(cell) && Number.isInteger(Number(cell));
  return !cells.some(isWholeNumber) && cells.some((cell) => isTimeCellOrText(cell, host));
}

function showArgument(value: Argument, host: Host): string {
  return isGrid(value) ? 'a range' : showCell(value, host);
}

/**
 * Whether an argument is one filled cell.
 * If such a value is invalid, every row would fail, so the whole call is refused.
 */
function isSingleValue(value: Argument): value is Cell {
  return !isGrid(value) && !isBlank(value) && !isErrorText(value);
}

/** Returns the refusal of a year that is probably the hour of a time in parts, or undefined if it is not. */
function refuseHourAsYear(year: Argument, { timeUnit, shortYear }: Options, host: Host): Refusal | undefined {
  if (timeUnit || shortYear || !holdsOnlyHours(year)) return undefined;
  return refuseCall().hourAsYear(showArgument(year, host));
}

/**
 * Throws a refusal if a single value cannot be the year, or cannot be the date that an option such as `nearest` needs.
 * A range is not checked here, because each of its rows gets its own message.
 */
function checkYear(year: Argument, options: Options, host: Host): void {
  const { occurrence, format } = options;
  if (!isSingleValue(year)) return;
  if (occurrence) {
    if (!isReferenceDate(year, host)) throw refuseCall().occurrenceWithoutDate(occurrence, showCell(year, host));
    return;
  }
  // Text that is not a number may be a date. Its own refusal, which comes later, says better what is wrong with it.
  if (typeof year === 'string' && !Number.isFinite(Number(year))) return;
  const context = createDateContext(options, host);
  const yearOrRefusal = attempt(() => readYear(year, format, context));
  if (yearOrRefusal instanceof Refusal) throw refuseCall().notAYear(showCell(year, host));
}

/** Throws a refusal if a single value in the place of the time is not a time. It was then probably meant as a year. */
function checkTime(year: Argument, time: Argument, options: Options, host: Host): void {
  const { format, timeUnit } = options;
  if (timeUnit || !isSingleValue(time) || isTimeCellOrText(time, host)) return;
  if (!(attempt(() => readTime(time, { host, timeUnit })) instanceof Refusal)) return;
  if (!format?.separateYear) throw refuseCall().yearNotUsed(showCell(time, host), format?.word ?? 'JD');
  throw refuseHourAsYear(year, options, host) ?? refuseCall().twoYears(showArgument(year, host), showCell(time, host));
}
