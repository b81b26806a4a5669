// Describes the words by which the sidebar understands column headers, such as "Day of year" or "Price".

/**
 * The header words of one language. Each field is a meaning, and holds the words with that meaning, separated by
 * commas.
 *
 * Letter case, accents and punctuation are ignored. A word also matches with an `s` after it, and a phrase also matches
 * without its spaces. If two words overlap in a header, the earlier one counts, and then the longer one.
 *
 * - `price*` may be the start of a longer word, `*price` may be the end of one, and `*price*` may be anywhere in one.
 * - `#` matches a number of one or two digits, and `_` matches any letter.
 * - `tag?` marks a word that means something else in another language. It counts only if the table's headers have a
 *   second word of this language.
 */
export interface HeaderWords {
  readonly date?: string;
  /** The word "Julian". It does not say which Julian format is meant. */
  readonly julian?: string;
  /** An event that implies a date although the header lacks the word "date", such as "Shipped". */
  readonly event?: string;
  readonly time?: string;
  /** A date together with its time, such as "Timestamp". Such a column is not a time of day. */
  readonly moment?: string;
  /** The abbreviation of a time zone. */
  readonly zone?: string;

  readonly year?: string;
  /** A year that does not start on 1 January, such as "Fiscal year". */
  readonly shiftedYear?: string;
  /** A word that makes a year unrelated to the day in the same row, such as "built" in "Year built". */
  readonly otherYear?: string;
  readonly month?: string;
  readonly day?: string;
  /** The plural of "day", which often means a length of time. */
  readonly days?: string;
  readonly dayOfYear?: string;
  readonly dayOfMonth?: string;
  readonly hour?: string;
  readonly minute?: string;
  readonly second?: string;
  /** An abbreviation for a part of a date that is too short to be trusted alone, such as "D". */
  readonly initial?: string;
  /** A word that says that the value has a fraction, as in "Decimal year". */
  readonly decimal?: string;
  /** A word that says that dates are in the Julian calendar. */
  readonly oldStyle?: string;

  /** A lot or batch number, which may contain a date. */
  readonly lot?: string;
  readonly rowNumber?: string;
  /** Something that is not a date, such as "Price", unless the header also has a word for a date. */
  readonly other?: string;
  /** A word that may be the header of a date, but also of a coordinate or of a serial number such as 2024001. */
  readonly vague?: string;
  /** A length of time, such as "Age". It has the same units as a date, but is not one. */
  readonly span?: string;
  /**
   * A word that makes the column describe another column, whatever else the header says, as "err" does in "MJD_err".
   */
  readonly qualifier?: string;
  /** A word that does not tell one date column from another, such as "of" or "local". */
  readonly filler?: string;
  /** A word that contains one of the other words by chance, as "validated" contains "date". */
  readonly unrelated?: string;

  /** The first word of a row of totals below the data. */
  readonly total?: string;
  /** The first word of a note below the data. */
  readonly note?: string;
  /** A word in a row of units below the headers. */
  readonly unit?: string;
  /** The first word of a comment line that describes a column. */
  readonly column?: string;
  /** A word in a comment line that introduces the date of the file, not the date of the data. */
  readonly fileDate?: string;
  /** A word in a comment line that introduces the date of the data. */
  readonly dataDate?: string;
}
