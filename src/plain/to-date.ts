// GREGORIANDATE in built-in functions.
import { refuseCall, type Definition } from '../core';
import { isPresent, readCode } from './codes';
import type { Conversion, Settings } from './conversion';
import { countOf, limitsOf, serialOfCount } from './counts';
import { digitsIn, type Digits } from './digits';
import {
  FIRST_YEAR,
  LAST_YEAR,
  asNumber,
  isMidnight,
  isWhole,
  later,
  orBlank,
  orError,
  plus,
  type Checked,
} from './expression';
import { badRequest, noFormula } from './messages';
import { allBlank, type Operand } from './operand';
import { timeInCell, timeInParts } from './times';
import { asYear, dayOfYear, eveOf, typedYear, unsafeYear, yearInCell, yearShapeOf, type Year } from './years';

/** A Julian value as a serial number. */
interface Reading extends Checked {
  /** An expression whose fraction is the value's own time. Absent if it can have none. */
  readonly timeIn?: string;
}

const DAY_OF_YEAR: Definition = { kind: 'yearDay', first: 1, daysEarly: 0 };
/** An unnamed format is JD only for values that can be nothing else. From 1858 to 9999 all are. */
const SURELY_JD = [2_400_000, 5_373_484.5];

/** Undefined for a format whose cell is read as one number, as a day of the year alone is. */
export function digitsOf(
  cell: string,
  { format: { layout }, options: { codeStart: at } }: Settings,
): Digits | undefined {
  return layout && (at || layout.spelling !== 'DDD') ? digitsIn(cell, layout, at) : undefined;
}

function readNumber(value: string, settings: Settings, given: number | Year | undefined, offset: number): Reading {
  const { format, options } = settings;
  const definition = settings.definition.kind === 'code' ? DAY_OF_YEAR : settings.definition;
  if (definition.kind === 'count') {
    const count = countOf(format, definition.origin);
    const [from, below] = SURELY_JD;
    const conditions = options.format
      ? limitsOf(value, count)
      : [`${asNumber(value)}>${from}`, `${asNumber(value)}<${below}`];
    const serial = serialOfCount(value, count, offset);
    return { value: serial, conditions, timeIn: count.isWhole ? undefined : serial };
  }
  if (definition.kind === 'yearDay') {
    const hasFraction = format.unitMs !== undefined;
    const [day, wholeDay] = [value, hasFraction ? `INT(${value})` : value].map((one) =>
      plus(one, 1 - definition.first),
    );
    const date = dayOfYear(asYear(given as number | Year), day, wholeDay, options.rollover);
    return {
      // Such a year has the same February as its calendar year, and so the same length.
      value: later(plus(date.value, -definition.daysEarly), offset),
      conditions: hasFraction ? date.conditions : [isWhole(value), ...date.conditions],
      timeIn: hasFraction ? value : undefined,
    };
  }
  const year = unsafeYear(`INT(${value})`);
  const serial = `${eveOf(year)}+1+(${value}-${year.value})*(DATE(${year.value},12,31)-${eveOf(year)})`;
  const conditions = [`${year.value}>=${FIRST_YEAR}`, `${year.value}<=${LAST_YEAR}`];
  return { value: later(serial, offset), conditions, timeIn: serial };
}

/** A blank time leaves the day alone: only a value with a time of its own then moves with the offset. */
function withTime({ value, conditions, timeIn }: Reading, cells: readonly Operand[], settings: Settings): Checked {
  const { offset, options } = settings;
  const time = cells.length === 1 ? timeInCell(cells[0], options.timeUnit) : timeInParts(cells, true);
  const isDayAlone = timeIn ? [isMidnight(timeIn)] : [];
  const ifBlank = offset && timeIn ? `IF(${isDayAlone[0]},0,${later('', offset).replace(/^\+/, '')})` : '0';
  const ifGiven = orError({ value: later(time.value, offset), conditions: [...isDayAlone, ...time.conditions] });
  return { value: `${value}+IF(${allBlank(cells)},${ifBlank},${ifGiven})`, conditions };
}

function givenYear(
  { year }: Conversion,
  cell: Operand | undefined,
  { format, options }: Settings,
): number | Year | undefined {
  if (!format.yearArgument) {
    if (year !== undefined) throw refuseCall().yearNotUsed(String(year), format.word);
    return undefined;
  }
  if (year !== undefined) return typedYear(year, options.shortYear);
  if (cell) return yearInCell(cell, options.shortYear, format.defaultYear);
  if (!format.defaultYear) throw badRequest.noYear(format.word);
  return format.defaultYear;
}

export function toDate(
  conversion: Conversion,
  [{ value, cell }, ...beside]: readonly Operand[],
  settings: Settings,
): string {
  const { format, definition, options } = settings;
  const yearCell = conversion.roles[1] === 'year' ? beside[0] : undefined;
  const timeCells = beside.slice(yearCell ? 1 : 0);
  const hasTime = timeCells.length > 0;
  if (options.refusalIfNoTime && !hasTime) throw options.refusalIfNoTime;
  if (format.includesTime && hasTime) throw noFormula.ownTime(format.word);

  const given = givenYear(conversion, yearCell, settings);
  const offset = hasTime ? 0 : settings.offset;
  const finish = (reading: Reading): Checked => (hasTime ? withTime(reading, timeCells, settings) : reading);
  const digits = digitsOf(value, settings);
  // A day of the year is compared with its year, which shows a fraction unless it may roll over.
  const yearShape = yearCell && (digits || options.rollover) ? yearShapeOf(yearCell) : [];
  const isBlank = `TRIM(${cell})=""`;
  if (!digits || definition.kind !== 'code') {
    const date = finish(readNumber(value, settings, given, offset));
    return orBlank(isBlank, orError({ ...date, conditions: [...yearShape, ...date.conditions] }));
  }

  const code = readCode(digits, definition, given, options.rollover);
  const date = orError(finish({ ...code, value: later(code.value, offset) }));
  const hasNoDate = isPresent(definition.year);
  // A lone 0 means "no date" too, though it lacks the marks or the places of the code.
  const isLoneZero = options.codeStart ? `${value}=0` : `${value}&""="0"`;
  return orBlank(
    hasNoDate && !digits.fits(0) ? `OR(${isBlank},${isLoneZero})` : isBlank,
    orError({
      value: orBlank(hasNoDate ? `${asNumber(digits.all)}=0` : undefined, date),
      conditions: [...digits.shape, ...yearShape],
    }),
  );
}
