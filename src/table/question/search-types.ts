// The types that the steps of the search share. The search looks for readings (a format with its options) that fit the
// examples, which are the rows whose dates the user has typed.
import type { Reading } from '../recipe/reading';
import type { RowDate } from './row-date';

export type CountUnit = 'days' | 'hours' | 'minutes' | 'seconds' | 'milliseconds' | 'microseconds' | 'nanoseconds';

/** The start of a count that is no known format, and was calculated from the examples. */
export interface WorkedOutStart {
  /** The date that the value 0 stands for. */
  readonly date: RowDate;
  readonly unit: CountUnit;
}

/** A reading that may fit the examples. */
export interface Candidate {
  readonly reading: Reading;
  /**
   * Whether its year or its time zone was chosen to make the examples fit. Such a reading is more likely to fit by
   * chance than one that takes everything from the table, so it ranks lower.
   */
  readonly isAdjustedToExamples?: boolean;
  readonly workedOutStart?: WorkedOutStart;
}
