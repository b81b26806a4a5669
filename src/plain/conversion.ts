// Describes a conversion for which a plain formula is wanted, and checks that built-in functions can do it.
// A "plain formula" has only built-in functions. An "option word" is a text argument such as "MJD" or "+05:30".
import {
  GREGORIAN,
  Refusal,
  UTC,
  attempt,
  fixedZone,
  gregorianDayNumber,
  getJulianDateFormat,
  intlZone,
  parseOptions,
  unknownZone,
  type FormatArithmetic,
  type Direction,
  type Format,
  type Host,
  type Options,
} from '../core';
import { noFormula } from './messages';

/** One conversion, as the sidebar or the package describes it. */
export interface Conversion {
  /** `toDate` is GREGORIANDATE, and `toJulian` is JULIANDATE. `join` makes one ordinary date from several cells. */
  readonly direction: Direction | 'join';
  /** The option words, such as `['DOY', 'hhmm']`. */
  readonly words: readonly string[];
  /**
   * What each cell holds. For `toDate` they are `value` and perhaps `year`. Otherwise they are `value`, or `year`,
   * `month` and `day`. A time may follow in both cases, either as `time`, or as `hour`, `minute` and perhaps `second`.
   */
  readonly roles: readonly string[];
  /** One year for all rows, if no cell holds the year. */
  readonly year?: number;
  /** One date for all rows, such as `2026-01-02`, for the options `nearest`, `on or before` and `on or after`. */
  readonly referenceDate?: string;
}

/** What the option words of a conversion mean. */
export interface Settings {
  readonly options: Options;
  readonly format: Format;
  /** The arithmetic of the format, as data. */
  readonly arithmetic: FormatArithmetic;
  /** The milliseconds by which the ordinary dates are ahead of UTC. */
  readonly offset: number;
}

/**
 * Returns the first year that a code can hold, if its year field counts from `baseYear`. In JD Edwards the field may be
 * 0, which is 1900. In an era such as Minguo it starts at 1. Trying to write a day of the base year shows which it is.
 */
export function findFirstYearOfCode(format: Format, baseYear: number): number {
  const lastDayOfBaseYear = { day: gregorianDayNumber(baseYear, 12, 31), ms: 0 };
  const hasYearZero = !(attempt(() => format.write(lastDayOfBaseYear, GREGORIAN)) instanceof Refusal);
  return hasYearZero ? baseYear : baseYear + 1;
}

/** A plain formula is copied with its file to other places, so it cannot depend on any one spreadsheet's time zone. */
export const HOST_WITHOUT_LOCAL_ZONE: Host = {
  cellZone: () => UTC,
  localZone: () => unknownZone('local'),
  namedZone: intlZone,
};

/** Parses the option words. Throws a refusal for an invalid word, or for one that built-in functions cannot follow. */
export function resolveSettings({ direction, words: optionWords }: Pick<Conversion, 'direction' | 'words'>): Settings {
  // `join` reads its cells as JULIANDATE does, and so takes the same options.
  const optionDirection = direction === 'toDate' ? 'toDate' : 'toJulian';
  const options = parseOptions(optionWords, optionDirection, HOST_WITHOUT_LOCAL_ZONE);
  const { format = getJulianDateFormat(), calendar = GREGORIAN, zone = UTC, result = 'date' } = options;
  const scale = options.scale ?? format.scale;

  // The checks are independent, so their order decides only which reason the user sees.
  // A star's position, and a time scale such as TT, need astronomical data that a formula does not have.
  if (options.position) throw noFormula.lightTime();
  if (scale && scale.name !== 'UT') throw noFormula.scale(scale.name);
  // The function DATE knows only the Gregorian calendar, with years that start on 1 January and not on Lady Day.
  if (calendar !== GREGORIAN || format.isOldStyle) throw noFormula.calendar();
  if (options.ladyDay) throw noFormula.ladyDay();
  if (options.occurrence && options.rollover) throw noFormula.occurrenceWithRollover(options.occurrence);
  // A formula can add a constant such as +05:30, but cannot know when a zone changes its clocks.
  const hasConstantOffset = fixedZone(zone.name) !== undefined;
  if (!hasConstantOffset) throw noFormula.zone();
  const isResultNumber = result === 'date' || result === 'serial';
  if (!isResultNumber) throw noFormula.result(result);
  if (!format.arithmetic) throw noFormula.format(format.word);
  // The offset is constant, so any instant will do.
  return { options, format, arithmetic: format.arithmetic, offset: zone.offsetAt(0) };
}
