import type { Calendar } from '../time/calendar';
import type { Centre } from '../time/light-time';
import type { Moment } from '../time/moment';
import type { Scale } from '../time/scales';
import type { CodeLayout } from './layout';

/** A field is worth `place` in the number that a code's digits make, and is below `size`. One that is absent is 0. */
export interface CodeField {
  readonly placeValue: number;
  readonly size: number;
}

/** `baseYear` is added to a year field that holds the whole year. */
export type CodeFields = Readonly<Record<'year' | 'month' | 'day' | 'hour' | 'minute' | 'second', CodeField>> & {
  readonly baseYear: number;
};

/** A format's arithmetic as data, from which its plain formula is written. */
export type Definition =
  /** Even steps of `unitMs`, or of a day, from the moment that the value `origin` stands for. */
  | { readonly kind: 'count'; readonly origin: number }
  /** Days numbered from `first`, in a year that starts `daysEarly` before 1 January. */
  | { readonly kind: 'yearDay'; readonly first: number; readonly daysEarly: number }
  | { readonly kind: 'decimalYear' }
  | ({ readonly kind: 'code' } & CodeFields);

/** How a format maps to moments, and what it can do. A row of the table in table.ts adds its names. */
export interface Codec {
  /** Takes the date as written, and so no zone or time scale unless a time stands beside it. */
  readonly wholeDay: boolean;
  /** Decimal places that show a number to the millisecond, or `text` for a format that is written as text. */
  readonly shownAs: number | 'text';
  /** Whether a year beside the value is needed, or can move the default century. Absent if the format has its whole year. */
  readonly yearArgument?: 'needed' | 'optional';
  /** The value holds the last digits of its year, so the year beside it is the latest that it may mean, not the year itself. */
  readonly yearIsLatest?: boolean;
  /** After how many years the same value comes back: 1, 10 or 100. It is absent if the value holds its whole year. */
  readonly cycleYears?: number;
  /** The latest year where none is given. */
  readonly defaultYear?: number;
  /** The year that a day belongs to, where that is not always its calendar year. */
  findYearOfDay?(day: number, calendar: Calendar): number;
  /** Its values always hold a time of day, so no time may stand beside them. */
  readonly includesTime?: boolean;
  /** It holds a day of the year, which `rollover` lets run into the year before or after. */
  readonly allowsRollover?: boolean;
  /** Its values are written dates, so the options for reading those apply. */
  readonly readsDates?: boolean;
  /** Where its digits stand, if it is a code, which can be searched for in longer text. */
  readonly layout?: CodeLayout;
  /** Absent if its arithmetic is of none of these kinds. */
  readonly definition?: Definition;
  /** Milliseconds that 1 in a value is worth, for a format whose fraction is the time. */
  readonly unitMs?: number;
  /** A quick test that builds no message. False only for a value that `read` would refuse without `rollover`. */
  mayHold?(value: number): boolean;
  /** Undefined for a value that stands for "no date". */
  read(value: number, calendar: Calendar, year: number | undefined, rollover?: boolean): Moment | undefined;
  /** Reads tidied text in a shape of the format's own, such as `24-060`. Undefined for text of another shape. */
  readText?(
    text: string,
    calendar: Calendar,
    year: number | undefined,
    rollover?: boolean,
  ): { moment: Moment | undefined } | undefined;
  /** For a count whose word gives its start: refuses the start if the named calendar, or the lack of one, leaves it unclear. */
  checkStart?(named: Calendar | undefined): void;
  write(moment: Moment, calendar: Calendar): number | string;
}

export type Family = 'Day counts' | 'Day-of-year codes' | 'Packed dates' | 'Other';

export interface Format extends Codec {
  /** A word that a formula accepts. */
  readonly word: string;
  /** Other words for the same format. */
  readonly aliases: readonly string[];
  /** The alias that is better known than the word. */
  readonly betterKnownWord?: string;
  /** In a cell's text its word is like any other. It came after such texts were read, and they keep their result. */
  readonly isNoLabel?: boolean;
  /** In plain words, for lists and messages. */
  readonly name: string;
  readonly family: Family;
  /** The time scale that applies unless another is named. */
  readonly scale?: Scale;
  /** Its word names the scale, as `BJD_TDB` does, so no other may be named. */
  readonly namesScale?: boolean;
  /** Whether it needs a star's position, or can use one, to take out the light time. */
  readonly position?: 'needed' | 'optional';
  /** Where it times the star's light. */
  readonly centre?: Centre;
  /** The word of a format that is often taken for this one, to offer for a value that this one refuses. */
  readonly oftenConfusedWith?: string;
  /** Values in this range make the format a likely reading of an unnamed number. */
  readonly typical?: readonly [from: number, below: number];
  /** Few people have it, so other likely readings come first. */
  readonly rare?: boolean;
  /** Likely only for values with a fraction. */
  readonly measured?: boolean;
  /** Likely only where its own time scale is named. */
  readonly onlyInItsScale?: boolean;
}
