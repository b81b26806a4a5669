// Whether the values after GREGORIANDATE's first end in an hour, a minute and perhaps a second.
import { isBlank, isGrid, type Argument, type Cell, type Host } from '../convert/cells';
import type { Options } from '../convert/options';
import { isTimeCellOrText } from '../convert/read-time';
import { cellsOf, isEmpty, isWholeBetween } from './arguments';

const LAST_HOUR = 24;
const LAST_MINUTE = 59;

const isLongYear = (value: Argument): boolean => isWholeBetween(value, LAST_MINUTE + 1, Infinity);

/** Whether it holds an hour, and no whole number that is too large for one. */
export function holdsHours(value: Argument): boolean {
  const wholes = cellsOf(value).filter((cell) => isWholeBetween(cell, -Infinity, Infinity));
  return wholes.length > 0 && wholes.every((cell) => isWholeBetween(cell, 0, LAST_HOUR));
}

/**
 * The year and the parts of the time, each in its place. Undefined where the values are better read as a year and one
 * time, among blank options and repeats of the year.
 */
export function yearAndTimeParts(
  values: readonly Argument[],
  { format, timeUnit, shortYear }: Options,
  host: Host,
): [year: Argument, parts: Argument[]] | undefined {
  const yearPlaces = format?.yearArgument ? 1 : 0;
  const placed = [...values];
  while (yearPlaces && isBlank(placed[0]) && isLongYear(placed[1])) placed.shift();
  while (placed.length > yearPlaces + 3 && isEmpty(placed[placed.length - 1])) placed.pop();
  const year = yearPlaces ? placed[0] : undefined;
  const parts = placed.slice(yearPlaces);
  if (timeUnit || parts.length < 2 || parts.length > 3) return undefined;
  // The hour stands where the year or a blank should.
  if (format?.yearArgument === 'optional' && !shortYear && holdsHours(year)) return undefined;
  if (parts.some((part) => (isLongYear(part) && part === year) || (!isGrid(part) && isTimeCellOrText(part, host)))) {
    return undefined;
  }

  const [first, ...more] = placed.filter((value) => !(yearPlaces ? isBlank(value) : isEmpty(value)));
  if (more.filter((value) => value !== first).length > yearPlaces) return [year, parts];

  const isTime = (cell: Cell): boolean => isTimeCellOrText(cell, host) || (Number(cell) > 0 && Number(cell) < 1);
  const [hour, ...rest] = parts;
  const startsWithHour = rest.every(isBlank)
    ? holdsHours(hour)
    : cellsOf(hour).some((cell) => isWholeBetween(cell, 0, LAST_MINUTE));
  return startsWithHour && !parts.some((part) => cellsOf(part).some(isTime)) ? [year, parts] : undefined;
}
