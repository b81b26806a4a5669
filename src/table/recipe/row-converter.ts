// Applies a recipe to the cells of one row. The preview and the script that writes the results both use this.
// A recipe describes one conversion. Its `words` are a formula's options, with the format first. Its `roles` say what
// each cell of the row holds: a `value`, then perhaps a `year` and a time; or a `year`, a `month`, a `day` and so on.
// A date comes out as a serial number, the days since 1899-12-30, because no time zone can shift a number. A host
// supplies the spreadsheet's time zones. A Refusal says why something cannot be converted.
import {
  Refusal,
  UNIX_EPOCH_DAY,
  UTC,
  createPartsToJulianConverter,
  createToDateConverter,
  createToJulianConverter,
  editValue,
  isDate,
  normalizeMoment,
  parseOptions,
  refuseCall,
  toSerial,
  type Cell,
  type DayOrder,
  type Host,
  type Options,
} from '../../core';
import { JOIN_FORMAT, type Recipe } from './recipe';

/** An array holds the six parts of a date. The empty string is the result of a blank row. */
export type RowResult = number | string | number[] | Refusal;

interface RowConverter {
  /** The recipe's option words, after parsing. For `join`, these are only the options of its last step. */
  readonly options: Options;
  /** Takes one cell for each of the recipe's roles. */
  convert(cells: readonly Cell[]): RowResult;
}

/**
 * Returns the order of day and month on which a column's written dates agree. `roleIndex` names the column by its
 * index in the recipe's roles. It is called only for text such as `03/04/2016`, and should remember its answer.
 */
export type DayOrderGetter = (roleIndex: number) => DayOrder | undefined;

/** As a serial number, a year up to this one would be a day between 1900 and 1906. */
const LATEST_BARE_YEAR = 2200;

/** Converts a `Date`, whose clock time is in UTC, to a serial number. Any other result is returned as it is. */
function dateToSerial(result: RowResult | Date): RowResult {
  if (!isDate(result)) return result;
  const { day, ms } = normalizeMoment(UNIX_EPOCH_DAY, result.getTime());
  return toSerial(day, ms);
}

/** Converts Julian values to dates, as GREGORIANDATE does. Throws a Refusal if the options or the year are invalid. */
function createDateRowConverter(recipe: Recipe, host: Host, getDayOrder: DayOrderGetter): RowConverter {
  const { words: optionWords, roles, year, referenceDate } = recipe;
  const options = parseOptions(optionWords, 'toDate', host);
  const acceptsYear = options.format?.separateYear !== undefined;
  // A fixed year that the format cannot use is wrong for every row, so the whole recipe is refused.
  if (year !== undefined && !acceptsYear) {
    // Options that name no format read a Julian Date.
    throw refuseCall().yearNotUsed(String(year), options.format?.word ?? 'JD');
  }
  // A row's cells are the value, then perhaps the year, and then any cells of the time.
  const hasYearColumn = roles[1] === 'year';
  const firstTimeIndex = hasYearColumn ? 2 : 1;
  const hasTime = roles.length > firstTimeIndex;
  const getValueOrder = (): DayOrder | undefined => getDayOrder(0);
  // The year column may hold whole written dates, which then choose the year.
  const getYearColumnOrder = (): DayOrder | undefined => getDayOrder(1);
  const convertValue = createToDateConverter(options, host, getValueOrder, getYearColumnOrder);
  return {
    options,
    convert(cells) {
      const yearCell = hasYearColumn ? cells[1] : undefined;
      // A formula has one argument for the year. A fixed date or year takes it, even if there is a year column.
      const yearArgument = referenceDate ?? year ?? yearCell;
      const timeCells = hasTime ? cells.slice(firstTimeIndex) : undefined;
      return dateToSerial(convertValue(cells[0], yearArgument, timeCells));
    },
  };
}

/** Converts ordinary dates to Julian values, as JULIANDATE does. Throws a Refusal if an option is invalid. */
function createJulianRowConverter(recipe: Recipe, host: Host, getDayOrder: DayOrderGetter): RowConverter {
  const { words: optionWords, roles } = recipe;
  const options = parseOptions(optionWords, 'toJulian', host);
  const getValueOrder = (): DayOrder | undefined => getDayOrder(0);
  if (roles.length === 1) {
    const convertDate = createToJulianConverter(options, host, getValueOrder);
    return { options, convert: (cells) => dateToSerial(convertDate(cells[0])) };
  }
  // Two columns are a date and a time. More are a year, a month, a day and so on.
  // A row gives a blank if the cells of its date are all blank, even if it has a time.
  const dateIndexes = roles.length === 2 ? [0] : [0, 1, 2];
  const convertParts = createPartsToJulianConverter(options, host, getValueOrder, dateIndexes);
  return { options, convert: (cells) => dateToSerial(convertParts(cells)) };
}

/**
 * Makes one date from ordinary dates that are in several columns or in another calendar. It converts to a Julian value
 * and back, exactly as the formula for `join` does.
 */
function createJoinRowConverter(recipe: Recipe, host: Host, getDayOrder: DayOrderGetter): RowConverter {
  const toJulianRecipe: Recipe = { ...recipe, words: [JOIN_FORMAT, ...recipe.words] };
  const toDateRecipe: Recipe = { direction: 'toDate', words: [JOIN_FORMAT], roles: ['value'] };
  const toJulian = createJulianRowConverter(toJulianRecipe, host, getDayOrder);
  const toDate = createDateRowConverter(toDateRecipe, host, getDayOrder);
  return {
    options: toDate.options,
    convert(cells) {
      const julianValue = toJulian.convert(cells);
      return typeof julianValue === 'number' ? toDate.convert([julianValue]) : julianValue;
    },
  };
}

/** Makes a converter of ordinary dates refuse a number such as 1998, which a formula takes for a day in 1905. */
function refuseBareYears({ options, convert }: RowConverter): RowConverter {
  return {
    options,
    convert(cells) {
      const [cell] = cells;
      const isBareYear = typeof cell === 'number' && Number.isInteger(cell) && cell > 0 && cell <= LATEST_BARE_YEAR;
      if (!isBareYear) return convert(cells);
      return new Refusal({
        kind: 'bareYear',
        cause: 'Not a whole date',
        explanation: 'it looks like a year without a month and a day.',
        remedies: [editValue('type the whole date')],
        value: String(cell),
      });
    },
  };
}

const CONVERTER_FACTORIES = {
  toDate: createDateRowConverter,
  toJulian: createJulianRowConverter,
  join: createJoinRowConverter,
};

/**
 * Returns the converter for a recipe, or throws a Refusal if an option is invalid. Date cells must be given to it as
 * `Date`s that show their clock time in UTC.
 */
export function createRowConverter(recipe: Recipe, sheetHost: Host, getDayOrder: DayOrderGetter): RowConverter {
  const host = { ...sheetHost, cellZone: () => UTC };
  const converter = CONVERTER_FACTORIES[recipe.direction](recipe, host, getDayOrder);
  // The format `old style` is the only Julian format whose values are written dates.
  const readsDates = recipe.direction !== 'toDate' || converter.options.format?.isOldStyle === true;
  const hasWholeDateInOneCell = readsDates && recipe.roles[0] === 'value';
  return hasWholeDateInOneCell ? refuseBareYears(converter) : converter;
}
