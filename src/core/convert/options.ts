import type { Format } from '../formats/format';
import type { Refusal } from '../messages/refusal';
import type { DayOrder } from '../text/day-order';
import type { Calendar } from '../time/calendar';
import type { Position } from '../time/light-time';
import type { Scale } from '../time/scales';
import { UTC, type Zone } from '../time/zone';

export type Direction = 'toJulian' | 'toDate';
export const RESULT_KINDS = ['date', 'iso', 'text', 'serial', 'parts'] as const;
export type ResultKind = (typeof RESULT_KINDS)[number];

export const TIME_UNITS = ['hhmm', 'hhmmss', 'hours', 'seconds'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

/** The words that find a code's year from a reference date beside it. occurrence.ts explains them. */
export const OCCURRENCE_WORDS = ['nearest', 'on or before', 'on or after'] as const;
export type Occurrence = (typeof OCCURRENCE_WORDS)[number];

/** What the option words of one call say. A kind that is not named is absent. */
export interface Options {
  format?: Format;
  zone?: Zone;
  calendar?: Calendar;
  scale?: Scale;
  order?: DayOrder;
  result?: ResultKind;
  /** The unit of a time that is given as a number. */
  timeUnit?: TimeUnit;
  /** Years of 0 to 99 mean 1950 to 2049. */
  shortYear?: boolean;
  /** The record's year starts on 25 March. */
  ladyDay?: boolean;
  /** A day of the year may run into the year before or after. */
  rollover?: boolean;
  /** The year argument is a whole date, and the result is this occurrence of the code's day. */
  occurrence?: Occurrence;
  /** The character, from 1, at which a code starts. */
  codeStart?: number;
  position?: Position;
  /** Why these options make no sense unless a time stands beside the value. */
  refusalIfNoTime?: Refusal;
}

/** The kind of an option that would move a time of day, and so has no place beside a whole-day format. */
export function timeOptionIn({ zone, scale }: Options): 'zone' | 'scale' | undefined {
  if (zone && zone !== UTC) return 'zone';
  return scale && scale.name !== 'UT' ? 'scale' : undefined;
}
