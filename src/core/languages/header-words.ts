/**
 * Words by what they mean, with commas between them. Letter case, accents and punctuation do not matter, an `s` may
 * follow a word, and the words of a phrase may run together. Where two overlap, the first and then the longer counts.
 *
 * - `price*` may start a longer word, `*price` may end one, and `*price*` may stand anywhere.
 * - `#` is a number of one or two digits, and `_` is any letter.
 * - `tag?` means something else in another language, and counts only in a table with a second word of this one.
 */
export interface HeaderWords {
  readonly date?: string;
  /** A Julian day or date, which names no one format. */
  readonly julian?: string;
  /** What happened on a date, where a header leaves out the word "date". */
  readonly event?: string;
  readonly time?: string;
  /** A date with its time, and so no time of day. */
  readonly moment?: string;
  readonly zone?: string;

  readonly year?: string;
  /** A year that does not start on 1 January. */
  readonly shiftedYear?: string;
  /** A year that a day beside it need not lie in. */
  readonly otherYear?: string;
  readonly month?: string;
  readonly day?: string;
  readonly days?: string;
  readonly dayOfYear?: string;
  readonly dayOfMonth?: string;
  readonly hour?: string;
  readonly minute?: string;
  readonly second?: string;
  /** A word for a part of a date that is too short to be believed by itself. */
  readonly initial?: string;
  readonly decimal?: string;
  readonly oldStyle?: string;

  /** A lot number, which may hold a date. */
  readonly lot?: string;
  readonly rowNumber?: string;
  /** Something that is no date, unless the header speaks of one too. */
  readonly other?: string;
  /** It may head a coordinate or a serial number such as 2024001, but also a date. */
  readonly vague?: string;
  /** A length of time, which is counted in the same units as a date. */
  readonly span?: string;
  /** It qualifies another column, whatever else the header says: MJD_err. */
  readonly qualifier?: string;
  /** It says nothing of what a date is the date of. */
  readonly filler?: string;
  /** It only happens to hold one of the other words, as "validated" does. */
  readonly unrelated?: string;

  /** It starts a row of sums under the data. */
  readonly total?: string;
  /** It starts a note under the data. */
  readonly note?: string;
  /** It stands in a row of units. */
  readonly unit?: string;
  /** It starts a comment that describes a column. */
  readonly column?: string;
  /** In a comment, it dates the file and not the data. */
  readonly fileDate?: string;
  /** In a comment, it dates the data. */
  readonly dataDate?: string;
}
