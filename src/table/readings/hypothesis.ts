// A hypothesis is the format that a column's own labels or values point to, before it is compared with other dates in
// the table. Only a hypothesis or another date column can make the detection sure.
import type { Reading } from '../recipe/reading';

/**
 * - `formatName`: a label, or each value, names the format ("MJD").
 * - `valuePattern`: the values have a form that little else has (2457533.5).
 * - `loggerDays`: the numbers rise through the year in a neighbouring column, as the days of a data logger do.
 * - `dayHeader`: the header speaks of a day, and the numbers have the size of days of the year.
 */
export type HypothesisSource = 'formatName' | 'valuePattern' | 'loggerDays' | 'dayHeader';

export interface Hypothesis {
  readonly source: HypothesisSource;
  /** A sentence for the user. */
  readonly reason: string;
  /** There are several if the evidence fits each of them. A reading that needs a year does not have one yet. */
  readonly readings: readonly Reading[];
  /** Whether the name of the format may mean a product or a person here, as in "SAS passengers". */
  readonly mayBeOtherName?: boolean;
  /** For a pattern: how much higher its format scores than the best format that gives other dates. */
  readonly scoreLead?: number;
  /**
   * Whether the header speaks of a date and the pattern would count under any such header. A date column that disagrees
   * is then taken to be the date of something else.
   */
  readonly outweighsConflict?: boolean;
}
