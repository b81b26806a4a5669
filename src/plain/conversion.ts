// What is to be converted, and whether built-in functions can do it.
import {
  GREGORIAN,
  UTC,
  fixedZone,
  intlZone,
  getJulianDateFormat,
  parseOptions,
  unknownZone,
  type Definition,
  type Direction,
  type Format,
  type Host,
  type Options,
} from '../core';
import { noFormula } from './messages';

export interface Conversion {
  /** `join` makes one date of several cells, and its words name no format. */
  readonly direction: Direction | 'join';
  readonly words: readonly string[];
  /**
   * One for each cell. To a date: `value`, perhaps `year`, then `time` or `hour`, `minute` and perhaps `second`.
   * Otherwise `value`, or `year`, `month` and `day`, and then a time in the same ways.
   */
  readonly roles: readonly string[];
  /** A year that was typed. */
  readonly year?: number;
}

export interface Settings {
  readonly options: Options;
  readonly format: Format;
  readonly definition: Definition;
  /** Milliseconds by which the dates are ahead of UT. */
  readonly offset: number;
}

/** A formula travels with its file, so `local` is no zone that it can know. */
export const ANYWHERE: Host = { cellZone: () => UTC, localZone: () => unknownZone('local'), namedZone: intlZone };

/** Throws the refusal of a bad word, or of one that has no plain formula. */
export function settingsOf({ direction, words }: Pick<Conversion, 'direction' | 'words'>): Settings {
  const options = parseOptions(words, direction === 'toDate' ? direction : 'toJulian', ANYWHERE);
  const { format = getJulianDateFormat(), calendar = GREGORIAN, zone = UTC, result = 'date' } = options;
  const scale = options.scale ?? format.scale;
  if (options.position) throw noFormula.lightTime();
  if (scale && scale.name !== 'UT') throw noFormula.scale(scale.name);
  if (calendar !== GREGORIAN || format.readsDates) throw noFormula.calendar();
  if (options.ladyDay) throw noFormula.ladyDay();
  if (!fixedZone(zone.name)) throw noFormula.zone();
  if (result !== 'date' && result !== 'serial') throw noFormula.result(result);
  if (!format.definition) throw noFormula.format(format.word);
  return { options, format, definition: format.definition, offset: zone.offsetAt(0) };
}
