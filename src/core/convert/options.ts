// What the option words of a call, such as "MJD", "iso" or "Europe/Paris", mean once they have been read.
import type { Format } from '../formats/format';
import type { Refusal } from '../messages/refusal';
import type { DayOrder } from '../text/day-order';
import type { Calendar } from '../time/calendar';
import type { Position } from '../time/light-time';
import type { Scale } from '../time/scales';
import { UTC, type Zone } from '../time/zone';

/** `toJulian` is the function JULIANDATE, and `toDate` is GREGORIANDATE. */
export type Direction = 'toJulian' | 'toDate';

export const RESULT_KINDS = ['date', 'iso', 'text', 'serial', 'parts'] as const;
export type ResultKind = (typeof RESULT_KINDS)[number];

export const TIME_UNITS = ['hhmm', 'hhmmss', 'hours', 'seconds'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

/** The words that find a code's year from a reference date beside it. occurrence.ts explains them. */
export const OCCURRENCE_WORDS = ['nearest', 'on or before', 'on or after'] as const;
export type Occurrence = (typeof OCCURRENCE_WORDS)[number];

/** The options of one call. A kind of option that the call does not name is absent. */
export interface Options {
  format?: Format;
  /** The time zone of the ordinary date. */
  zone?: Zone;
  calendar?: Calendar;
  /** The time scale of the Julian value, such as TT. */
  scale?: Scale;
  /** Whether the day or the month comes first in a date that is written as text. */
  order?: DayOrder;
  result?: ResultKind;
  /** The unit of a time that is given as a number. */
  timeUnit?: TimeUnit;
  /** The years 0 to 99 mean 1950 to 2049. */
  shortYear?: boolean;
  /** The written year starts on 25 March, as in old English records. */
  ladyDay?: boolean;
  /** A day of the year may run into the year before or after. */
  rollover?: boolean;
  /** The year argument is a whole date, and the result is this occurrence of the code's day. */
  occurrence?: Occurrence;
  /** The character, counted from 1, at which a code starts. The option word is, for example, `at 7`. */
  codeStart?: number;
  /** The position of a star, for the formats that allow for the travel time of its light. */
  position?: Position;
  /**
   * Present if the options are valid only with a time beside the value.
   * It is the refusal to give when there is none.
   */
  refusalIfNoTime?: Refusal;
}

/**
 * Returns the kind of option, if any, that would shift a time of day: a zone other than UTC, or a time scale other than
 * UT, which is the time on clocks. Such an option cannot apply to a format without a time.
 */
export function findTimeShiftingOption({ zone, scale }: Options): 'zone' | 'scale' | undefined {
  if (zone && zone !== UTC) return 'zone';
  if (scale && scale.name !== 'UT') return 'scale';
  return undefined;
}
