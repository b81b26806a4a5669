// The types that describe a format to the detection: its names, its years, and how common it is.
// The core knows how to convert each format. This folder only says how to recognise it in a table.
import type { Meaning } from '../meanings';

/** A range of years. It ends in a fixed year, or a number of years after the current one, so that it never expires. */
export type YearRange =
  { readonly from: number; readonly to: number } | { readonly from: number; readonly yearsAhead: number };

export function getLastYear(range: YearRange, currentYear: number): number {
  return 'to' in range ? range.to : currentYear + range.yearsAhead;
}

/**
 * A kind of values that few columns have unless they are in this format, such as valid codes like 20240229 in every
 * row. A column that matches a pattern can be recognised although no label names its format.
 */
export interface ValuePattern {
  /** It completes the sentence "Every value is …". */
  readonly description: string;
  /** Nearly all the dates must lie in these years. */
  readonly years: YearRange;
  /** If this is set, the header must contain a word with one of these meanings. */
  readonly requiredMeanings?: readonly Meaning[];
  /** If this is set, the dates must fall on about the same day of several different months. */
  readonly isMonthly?: boolean;
}

export interface KnownFormat {
  /** The name that a formula takes for this format, such as `MJD` or `YYDDD`. */
  readonly word: string;
  /** Whether its values are whole numbers, usually have a fraction, or can be either. */
  readonly numberKind: 'whole' | 'fraction' | 'any';
  /**
   * An estimate of how many of 100 date columns are in this format. It is used only to put readings in order.
   * A format with the frequency 0 is tried only when a label names it.
   */
  readonly frequency: number;
  /** The years that its data can lie in. It is absent for a format that takes its year from somewhere else. */
  readonly possibleYears?: YearRange;
  /** The years that most of its data lies in. The default is the current year and the 21 years before it. */
  readonly usualYears?: YearRange;
  /** Its names, separated by commas. They are written like the header words of a language, with `*` as a wildcard. */
  readonly names?: string;
  /** Names that also belong to a product, a company or a person, as in "SAS passengers". */
  readonly ambiguousNames?: string;
  /** Names of database fields. Such a name gives the format, and also says what the column is the date of. */
  readonly fieldNames?: string;
  /** A label in any language names the format if it has all the meanings in one of these lists. */
  readonly namedByMeanings?: readonly (readonly Meaning[])[];
  /** Its name in a sentence for the user, if that differs from `word`. */
  readonly displayName?: string;
  /** Meanings of a header that make the format more likely, although they do not name it. */
  readonly favouredBy?: readonly Meaning[];
  readonly isAstronomical?: boolean;
  /** Whether it is much more likely in a table with Chinese text. */
  readonly isTaiwanese?: boolean;

  /** Whether the detection looks for it inside longer text, such as the lot number L24060A. */
  readonly isSearchedInText?: boolean;
  /**
   * Whether it is never a plain number. A layout with a separator can be one, because a dot passes for a decimal point.
   */
  readonly isOnlyText?: boolean;
  readonly patterns?: readonly ValuePattern[];
}

/** The years from which most records on computers come. */
export const YEARS_OF_RECORDS: YearRange = { from: 1960, yearsAhead: 0 };
