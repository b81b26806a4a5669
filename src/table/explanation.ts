// The types that explain why a column was or was not found to hold dates. `npm run inspect` prints them.
import type { Finding } from './finding';
import type { Reading } from './recipe/reading';

/** What the header, the row of units and the comments say about a column. */
export interface HeaderExplanation {
  /** The conclusion from the labels: `date`, `neutral`, `ambiguous`, `notDate` or `qualifier`. */
  readonly hint: string;
  /** The meanings of the words that were recognised, such as `date` or `dayOfYear`. */
  readonly meanings: readonly string[];
  /** What the column is the date of: "discovery" for DISCOVERY_DATE. It is `''` if the header does not say. */
  readonly subject: string;
  /** The formats that the labels name. */
  readonly namedFormats: readonly string[];
}

export interface RejectedFormat {
  readonly format: string;
  /** A whole sentence. Many formats share the same sentence, so a report can group them. */
  readonly reason: string;
}

/**
 * How likely a format is that fits the values. The scores are natural logarithms, and only their differences matter.
 */
export interface FormatScore {
  readonly reading: Reading;
  /** The sum of the terms. */
  readonly total: number;
  /** The terms that are not zero. */
  readonly terms: readonly { readonly name: string; readonly value: number }[];
}

/** A comparison of one reading with another date in the same rows. */
export interface CrossCheckExplanation {
  /** The column of the other date, or its year, month and day columns. */
  readonly referenceColumns: readonly number[];
  readonly reading: Reading;
  readonly matchingRows: number;
  readonly comparedRows: number;
}

/** The rule that decided the column in one pass of the detection. */
export interface PassDecision {
  readonly pass: string;
  readonly rule: string;
  readonly state: Finding['state'];
}

export interface ColumnExplanation {
  readonly column: number;
  readonly header: HeaderExplanation;
  /** `numbers`, `dates`, `times` or `text`. It is absent if the column holds no values. */
  readonly valueKind?: string;
  /** The format that the column's own labels or values point to, as a sentence: "The header says MJD." */
  readonly hypothesis?: string;
  readonly rejectedFormats: readonly RejectedFormat[];
  /** The highest score comes first. */
  readonly scores: readonly FormatScore[];
  readonly crossChecks: readonly CrossCheckExplanation[];
  /** One entry for each pass that judged the column, in order. The last one counts. */
  readonly decisions: readonly PassDecision[];
}
