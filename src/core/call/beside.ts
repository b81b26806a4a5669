// Which of the values after GREGORIANDATE's first is its year, and which its time.
import { isBlank, isDate, isErrorText, isGrid, type Argument, type Cell, type Host } from '../convert/cells';
import { createDateContext, showCell } from '../convert/converters';
import type { Options } from '../convert/options';
import { isTimeCellOrText, readTime } from '../convert/read-time';
import { readReferenceDay, readYear } from '../convert/read-year';
import { Refusal, attempt } from '../messages/refusal';
import { refuseCall } from '../messages/refuse';
import { cellsOf, isEmpty } from './arguments';
import { holdsHours, yearAndTimeParts } from './time-parts';

/** The time is no value if it is left out, one even if that is blank, or its hour, minute and perhaps second. */
type Beside = readonly [year: Argument, time: readonly Argument[]];

/** With a time word, the last value is the time, and a blank holds a place unless there are too many. */
function byPlace(values: readonly Argument[], { format }: Options): readonly Argument[] {
  const kept = values.map((value) => value ?? '');
  const places = format?.yearArgument ? 2 : 1;
  for (let index = kept.length - 1; index >= 0 && kept.length > places; index--) {
    if (isEmpty(kept[index])) kept.splice(index, 1);
  }
  const lacksYear = !format?.yearArgument || (format.yearArgument === 'optional' && kept.length === 1);
  return lacksYear ? [undefined, ...kept] : kept;
}

/** Where a year or a time may stand: whether it holds times, and nothing that could be a year. */
function holdsTimes(value: Argument, { refusalIfNoTime: needsTime }: Options, host: Host): boolean {
  const cells = cellsOf(value);
  if (cells.every((cell) => isBlank(cell) || isErrorText(cell))) return needsTime !== undefined;
  const isWhole = (cell: Cell): boolean => !isBlank(cell) && !isDate(cell) && Number.isInteger(Number(cell));
  return !cells.some(isWhole) && cells.some((cell) => isTimeCellOrText(cell, host));
}

/** With no time word, blanks and a repeat of the year are skipped. */
function byLooks(values: readonly Argument[], options: Options, host: Host): readonly Argument[] {
  const { format, refusalIfNoTime: needsTime } = options;
  const [first, ...more] = values.filter((value) => !(format?.yearArgument ? isBlank(value) : isEmpty(value)));
  const rest = more.filter((value) => value !== first);
  const lacksYear =
    !format?.yearArgument ||
    (format.yearArgument === 'optional' && rest.length === 0 && holdsTimes(first, options, host));
  const [year, time, ...extra] = lacksYear ? [undefined, first, ...rest] : [first, ...rest];
  // Beside a zone or a scale, only a time gives a whole day any use for them, so a blank is that time.
  return [year, time ?? (needsTime && values.some(isEmpty) ? '' : undefined), ...extra];
}

export function yearAndTime(values: readonly Argument[], options: Options, host: Host): Beside {
  if (values.length === 0 && !options.refusalIfNoTime) return [undefined, []];
  const { format, timeUnit, refusalIfNoTime: needsTime, shortYear } = options;
  const inParts = yearAndTimeParts(values, options, host);
  const [year, time, ...extra] = inParts
    ? [inParts[0], '']
    : timeUnit
      ? byPlace(values, options)
      : byLooks(values, options, host);
  const show = (value: Argument): string => (isGrid(value) ? 'a range' : showCell(value, host));
  const yearIsHour = (): Refusal | undefined =>
    !timeUnit && !shortYear && holdsHours(year) ? refuseCall().hourAsYear(show(year)) : undefined;
  if (extra.length > 0) throw yearIsHour() ?? refuseCall().tooManyBeside(show(extra[0]));
  if (needsTime && time === undefined) throw needsTime;

  // A single value that cannot serve would fail every row, so it fails the call.
  const context = createDateContext(options, host, () => undefined);
  const fails = (value: Argument, read: (cell: Cell) => unknown): boolean =>
    !isGrid(value) && !isBlank(value) && !isErrorText(value) && attempt(() => read(value)) instanceof Refusal;
  if (options.occurrence) {
    const isSingleValue = !isGrid(year) && year !== '' && !isErrorText(year);
    const referenceDay = isSingleValue ? attempt(() => readReferenceDay(year, context)) : undefined;
    if (referenceDay instanceof Refusal && referenceDay.kind === 'referenceDateNeeded')
      throw refuseCall().occurrenceWithoutDate(options.occurrence, show(year));
  } else if (typeof year !== 'string' || Number.isFinite(Number(year))) {
    if (fails(year, (cell) => readYear(cell, format, context))) throw refuseCall().notAYear(show(year));
  }
  if (!timeUnit && !isGrid(time) && !isTimeCellOrText(time, host) && fails(time, (cell) => readTime(cell, context))) {
    throw format?.yearArgument
      ? (yearIsHour() ?? refuseCall().twoYears(show(year), show(time)))
      : refuseCall().yearNotUsed(show(time), format?.word ?? 'JD');
  }
  return inParts ?? [year, time === undefined ? [] : [time]];
}
