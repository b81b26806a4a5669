// One conversion applied to each row: what the sidebar previews, writes, and offers as a formula.
import {
  MS_PER_DAY,
  Refusal,
  TIME_UNITS,
  UNIX_EPOCH_DAY,
  UTC,
  createToDateConverter,
  findFormat,
  isDate,
  createToJulianConverter,
  normalizeMoment,
  parseOptions,
  refuseCall,
  createPartsToJulianConverter,
  toSerial,
  type Cell,
  type DayOrder,
  type Direction,
  type Host,
  type Options,
} from '../../core';

export const PART_NAMES = ['year', 'month', 'day', 'hour', 'minute', 'second'] as const;

/** What a column gives to a date. Beside a value may stand `year`, and then `time` or `hour`, `minute` and perhaps `second`. */
export type Role = 'value' | 'time' | (typeof PART_NAMES)[number];

/** `join` makes one ordinary date of several columns. */
export type Purpose = Direction | 'join';

export interface Recipe {
  readonly direction: Purpose;
  /** The option words, as a formula would take them. For `join` they say how the columns are read, and name no format. */
  readonly words: readonly string[];
  /** One for each column that is read, in the order of the formula's arguments. */
  readonly roles: readonly Role[];
  /** A year that was typed, where no column holds it. */
  readonly year?: number;
  /** A fixed date in place of the year, such as `2026-01-02`, for the words `nearest`, `on or before` and `on or after`. */
  readonly referenceDate?: string;
}

/** A date is its serial number, which no zone can shift. */
export type RowResult = number | string | number[] | Refusal;

export interface RowConverter {
  readonly options: Options;
  /** Takes one cell for each of the recipe's roles. */
  convert(cells: readonly Cell[]): RowResult;
}

type OrderOfColumn = () => DayOrder | undefined;

/** The count that carries a joined date from one function to the other. It keeps the millisecond in 15 digits. */
const CARRIER = 'MJD';

function asSerial(result: RowResult | Date): RowResult {
  if (!isDate(result)) return result;
  const { day, ms } = normalizeMoment(UNIX_EPOCH_DAY, result.getTime());
  return toSerial(day, ms);
}

function toDates(
  { words, roles, year, referenceDate }: Recipe,
  host: Host,
  orderOfColumn: OrderOfColumn,
): RowConverter {
  const options = parseOptions(words, 'toDate', host);
  if (year !== undefined && !options.format?.yearArgument) {
    throw refuseCall().yearNotUsed(String(year), options.format?.word ?? 'JD');
  }
  const convert = createToDateConverter(options, host, orderOfColumn);
  const hasYears = roles[1] === 'year';
  const timeAt = hasYears ? 2 : 1;
  const timeIn = (cells: readonly Cell[]): Cell[] | undefined =>
    roles.length > timeAt ? cells.slice(timeAt) : undefined;
  return {
    options,
    convert: (cells) =>
      asSerial(convert(cells[0], referenceDate ?? year ?? (hasYears ? cells[1] : undefined), timeIn(cells))),
  };
}

function toJulian({ words, roles }: Recipe, host: Host, orderOfColumn: OrderOfColumn): RowConverter {
  const options = parseOptions(words, 'toJulian', host);
  if (roles.length === 1) {
    const convert = createToJulianConverter(options, host, orderOfColumn);
    return { options, convert: (cells) => asSerial(convert(cells[0])) };
  }
  const convert = createPartsToJulianConverter(options, host, orderOfColumn, roles.length === 2 ? [0] : [0, 1, 2]);
  return { options, convert: (cells) => asSerial(convert(cells)) };
}

function joined(recipe: Recipe, host: Host, orderOfColumn: OrderOfColumn): RowConverter {
  const inner = toJulian({ ...recipe, words: [CARRIER, ...recipe.words] }, host, orderOfColumn);
  const outer = toDates({ direction: 'toDate', words: [CARRIER], roles: ['value'] }, host, orderOfColumn);
  return {
    options: outer.options,
    convert(cells) {
      const count = inner.convert(cells);
      return typeof count === 'number' ? outer.convert([count]) : count;
    },
  };
}

/**
 * Date cells are given as `Date`s that show their clock time in UTC. `orderOfColumn` is asked about the first column.
 * Throws the refusal of a bad option.
 */
export function createRowConverter(recipe: Recipe, sheet: Host, orderOfColumn: OrderOfColumn): RowConverter {
  const make = { toDate: toDates, toJulian, join: joined }[recipe.direction];
  return make(recipe, { ...sheet, cellZone: () => UTC }, orderOfColumn);
}

export function givesDates({ direction }: Recipe, { result = 'date' }: Options): boolean {
  return direction !== 'toJulian' && result === 'date';
}

/** How much a number needs shown: 0 is whole, 1 is whole seconds for a date and halves otherwise, 2 is everything. */
export function requiredPrecision(value: number, asDate: boolean): number {
  if (Number.isInteger(value)) return 0;
  const isCoarse = asDate ? Math.round(value * MS_PER_DAY) % 1000 === 0 : Number.isInteger(value * 2);
  return isCoarse ? 1 : 2;
}

/** Where the year may be left out, a formula would take a column of fractions or hours for it, so it is written after all. */
function yearArgument({ words, roles, year }: Recipe): number | undefined {
  const hasBareTime = roles[1] === 'hour' || (roles[1] === 'time' && !TIME_UNITS.some((unit) => words.includes(unit)));
  return year ?? (hasBareTime ? findFormat(words[0])?.defaultYear : undefined);
}

/** The formula, without its `=`, given a range for each role. Sheets accepts `;` in every locale. */
export function writeFormulaCall(recipe: Recipe, ranges: readonly string[], separator = ';'): string {
  const { direction, words } = recipe;
  const year = direction === 'toDate' ? yearArgument(recipe) : undefined;
  const call = (name: string, args: readonly string[]): string => `${name}(${args.join(`${separator} `)})`;
  const quoted = (word: string): string => `"${word.replace(/"/g, '""')}"`;
  if (direction === 'toJulian') return call('JULIANDATE', [...ranges, ...words.map(quoted)]);
  if (direction === 'join') {
    return call('GREGORIANDATE', [
      call('JULIANDATE', [...ranges, ...[CARRIER, ...words].map(quoted)]),
      quoted(CARRIER),
    ]);
  }
  const [format, ...others] = words.map(quoted);
  const [value, ...beside] = ranges;
  if (recipe.referenceDate)
    return call('GREGORIANDATE', [value, format, quoted(recipe.referenceDate), ...beside, ...others]);
  return call('GREGORIANDATE', [value, format, ...(year === undefined ? [] : [String(year)]), ...beside, ...others]);
}
