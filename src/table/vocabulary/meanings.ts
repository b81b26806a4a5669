// The meanings that a word in a column header can have. `HeaderWords` in the core lists those that every language has,
// and explains how words are written. This file adds the meanings of technical abbreviations, which have no language.
import type { HeaderWords } from '../../core';

/** The abbreviations that are used in fields of work, such as astronomy or accounting, listed by meaning. */
export interface TechnicalWords extends HeaderWords {
  /** Words that show that a table is about astronomy, such as `airmass`. */
  readonly astronomy?: string;
  /** The astronomical Julian Date, which counts days from noon. Its first digits may have been left out. */
  readonly jd?: string;
  /** The heliocentric Julian Date, which is corrected to the time at which light reaches the Sun. */
  readonly HJD?: string;
  /** The barycentric Julian Date, which is corrected to the centre of mass of the solar system. */
  readonly BJD?: string;
  /** The time scale Barycentric Dynamical Time. */
  readonly TDB?: string;
  /** The time scale Terrestrial Time. */
  readonly TT?: string;
  /** The time scale International Atomic Time. */
  readonly TAI?: string;
  /** A year that has two digits. */
  readonly shortYear?: string;
  /** A time of day that is written as one number, such as 1430. */
  readonly hhmm?: string;
  /** A time of day with seconds that is written as one number, such as 143005. */
  readonly hhmmss?: string;
  /** The number of seconds since midnight. */
  readonly secondOfDay?: string;
  /** A day of the year that some programs count from 0 and others from 1. */
  readonly zeroOrOne?: string;
  /** The date and the time of a record's last update in JD Edwards. These two columns belong only with each other. */
  readonly lastUpdate?: string;
  /** The letters OS. They mean Old Style only above old dates, because they also stand for an operating system. */
  readonly oldStyleInitials?: string;
  /** An event that often lies after today, such as an expiry. It moves the latest year of a code into the future. */
  readonly futureEvent?: string;
  /** An event that never lies after today, such as a birth. */
  readonly pastEvent?: string;
  /** The making or packing of goods. It usually comes before the other dates in its row, but may be planned ahead. */
  readonly productionEvent?: string;
  /** The calendar of climate models in which every year has 365 days. */
  readonly noleap?: string;
  /** Any other calendar of climate models. The add-on cannot convert these. */
  readonly modelCalendar?: string;
}

export type Meaning = keyof TechnicalWords;
