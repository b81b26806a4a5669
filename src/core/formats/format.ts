// The types that describe a format: one way to write a date as a Julian value, such as MJD or YYDDD. A "count" is a
// format that counts days or another unit from a start. A "code" has fields of digits, such as YY and DDD. Every format
// converts to and from a moment, which is a Julian day number and the milliseconds into that day.
// A format's "word" is the option that names it. A "time scale" is one of the astronomers' ways to count time, such as
// TT.
import type { Calendar } from '../time/calendar';
import type { Centre } from '../time/light-time';
import type { Moment } from '../time/moment';
import type { Scale } from '../time/scales';
import type { CodeLayout } from './layout';

/**
 * Where one field is among the digits of a code. In YYDDD, the year has the place value 1000 and the size 100,
 * so it is `floor(code / 1000) % 100`. A field that the code does not have has the size 1, and so is always 0.
 */
export interface CodeField {
  readonly placeValue: number;
  readonly size: number;
}

export interface CodeFields {
  readonly year: CodeField;
  readonly month: CodeField;
  /** The day of the month if the code has a month, and otherwise the day of the year. */
  readonly day: CodeField;
  readonly hour: CodeField;
  readonly minute: CodeField;
  readonly second: CodeField;
  /** What is added to the year field to give the whole year: 1900 for CYYDDD, and 0 for most codes. */
  readonly baseYear: number;
}

/** A format's arithmetic as data. Plain formulas, which use only built-in functions, are written from it. */
export type FormatArithmetic =
  /** Equal steps of `msPerUnit`, or of one day, from the moment that the value `origin` stands for. */
  | { readonly kind: 'count'; readonly origin: number }
  /** The days of a year, numbered from `first`. The year starts `daysEarly` days before 1 January. */
  | { readonly kind: 'yearDay'; readonly first: number; readonly daysEarly: number }
  | { readonly kind: 'decimalYear' }
  | ({ readonly kind: 'code' } & CodeFields);

/** The result of reading text that has a format's own shape. The moment is undefined if the text means "no date". */
export interface TextReading {
  readonly moment: Moment | undefined;
}

/** The arithmetic of a format: how it reads and writes values, and which arguments and options it can use. */
export interface Codec {
  /** The format holds a day and no time. It takes the date as written, so a zone or a time scale does not apply. */
  readonly wholeDay: boolean;
  /** The number of decimal places that show a value to the millisecond, or `text` if values are written as text. */
  readonly decimalPlacesOrText: number | 'text';
  /**
   * Whether a year must be given beside the value, or may be given to change the century.
   * Absent if the value has its whole year.
   */
  readonly separateYear?: 'needed' | 'optional';
  /** The value holds the last digits of its year, so the year argument is the latest year that it may mean. */
  readonly holdsLastDigitsOfYear?: boolean;
  /** After how many years the same value comes back: 1, 10 or 100. It is absent if the value holds its whole year. */
  readonly cycleYears?: number;
  /** The latest year that a value may mean when no year is given. */
  readonly defaultLatestYear?: number;
  /** Returns the format's year that a day belongs to. A water year, for example, starts on 1 October. */
  findYearOfDay?(day: number, calendar: Calendar): number;
  /** Every value holds a time of day, so no time may be given beside it. */
  readonly includesTime?: boolean;
  /** The value holds a day of the year, which the option `rollover` lets run into the year before or after. */
  readonly allowsRollover?: boolean;
  /** The values are written dates, so the options for reading dates apply. This is true only of `old style`. */
  readonly isOldStyle?: boolean;
  /** Where the digits of a code are. Only a format with a layout can be searched for in longer text. */
  readonly layout?: CodeLayout;
  /** It is absent if the format has no plain formula. */
  readonly arithmetic?: FormatArithmetic;
  /** How many milliseconds a step of 1 in the value is, for a format whose fraction is the time. */
  readonly msPerUnit?: number;
  /** A quick test that builds no refusal. It is false only for a value that `read` would refuse without `rollover`. */
  mayHold?(value: number): boolean;
  /** Reads a number. Returns undefined if it means "no date", and throws a refusal if it is invalid. */
  read(value: number, calendar: Calendar, year: number | undefined, rollover?: boolean): Moment | undefined;
  /** Reads normalized text in the format's own shape, such as `24-060`. Returns undefined for text of another shape. */
  readText?(text: string, calendar: Calendar, year: number | undefined, rollover?: boolean): TextReading | undefined;
  /**
   * For a count such as `days since 1850-01-01`: throws a refusal if its start is unclear or invalid in the named
   * calendar.
   */
  checkStart?(namedCalendar: Calendar | undefined): void;
  write(moment: Moment, calendar: Calendar): number | string;
}

export type Family = 'Day counts' | 'Day-of-year codes' | 'Packed dates' | 'Other';

/** When a message should suggest a format for a number that has no format named. */
export interface Suggestion {
  /** The format is suggested for the numbers from `from` up to, but not including, `below`. */
  readonly from: number;
  readonly below: number;
  /** Few people use the format, so other suggestions come first. */
  readonly isRare?: boolean;
  /** The values are measurements, so a whole number is unlikely to be one. */
  readonly needsFraction?: boolean;
  /** The format is suggested only if the call names its time scale. */
  readonly needsItsScale?: boolean;
}

/** What is known about a format apart from its arithmetic. */
export interface FormatDetails {
  /** The option word, such as `CYYDDD`. */
  readonly word: string;
  /** Other option words for the same format. Like the word, they also work as a label in a cell: `JDE 124060`. */
  readonly aliases?: readonly string[];
  /** The alias that more people know than the word. Messages and generated formulas use it. */
  readonly betterKnownWord?: string;
  /**
   * The word is not read as a label in a cell, because that would change the result for text that contains it by
   * chance.
   */
  readonly isNeverLabel?: boolean;
  /** The everyday name, for lists. It is accepted as an option word, but not as a label in a cell. */
  readonly name: string;
  /** Other everyday names. They are accepted like the name, and a search of the formats should find them. */
  readonly otherNames?: readonly string[];
  /** What a value is, as a phrase for someone who does not know the format: `days since 17 November 1858`. */
  readonly description: string;
  readonly family: Family;
  /** The time scale that applies unless the call names another. */
  readonly scale?: Scale;
  /** The word includes the time scale, as `BJD_TDB` does, so the call must not name another. */
  readonly wordNamesScale?: boolean;
  /** Whether the format needs a star's position, or can use one, to correct for the travel time of light. */
  readonly starPosition?: 'needed' | 'optional';
  /** The place at which the format times the arrival of a star's light. */
  readonly centre?: Centre;
  /** The word of a format that people often mistake for this one. It is offered for a value that this one refuses. */
  readonly oftenConfusedWith?: string;
  readonly suggestion?: Suggestion;
}

export interface Format extends Codec, FormatDetails {}

/**
 * A format whose arithmetic is not built yet.
 * Sheets loads the script again for each formula, which needs only one format.
 */
export interface FormatRow extends FormatDetails {
  createCodec(): Codec;
}
