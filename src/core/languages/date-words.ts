// Describes the words by which a date in another language is read, such as "le mercredi 25 mai 2016 à 14h30".
// The names of months, weekdays and UTC in the language files are from Unicode CLDR 48 (https://cldr.unicode.org),
// copyright Unicode, Inc., used under the Unicode License v3 (https://www.unicode.org/license.txt), with a few added.

/** Words separated by commas, such as `'à, a las'`. Letter case and accents are ignored. */
export type WordList = string;

/**
 * The date words of one language. Leave out what the language does not have.
 * The words of all languages are used together, so a column may mix languages.
 */
export interface DateWords {
  /** The locales, such as `de` and `de-AT`, whose dates must be readable. The tests get those dates from `Intl`. */
  readonly locales: readonly string[];

  /**
   * Set this for every language that you add. Its abbreviations may be letters in lot numbers, such as `10 LIS 124`, in
   * which earlier releases found a code. With this flag, GREGORIANDATE still finds that code, and does not call the
   * text a date.
   */
  readonly givesWayToCodes?: boolean;

  /**
   * The names of each month, from January on. The first three or more letters of a name are recognised too, but a whole
   * name counts before the start of a longer one. A language cannot be added if one of its names means another month in
   * a listed language, as the Croatian `listopad` does in Polish: one of the two would be misread or refused.
   */
  readonly months?: readonly WordList[];
  /**
   * The names and abbreviations of each weekday, from Monday on. Leave out an abbreviation that is another day in a
   * listed language: the Czech `so` is Saturday, but the German `so` is Sunday. A Czech date with it is then refused
   * for its wrong weekday, and never misread. The test that reads the dates of `Intl` needs an exception for that
   * abbreviation.
   */
  readonly weekdays?: readonly WordList[];

  /** "le" in "le mercredi". */
  readonly beforeWeekday?: WordList;
  /** "feira" in "quarta-feira". */
  readonly afterWeekday?: WordList;
  /** "den" in "den 25. Mai". */
  readonly beforeDay?: WordList;
  /** "er" in "1er février". */
  readonly dayEndings?: WordList;
  /** Words between the day, the month and the year, such as "de" in "25 de mayo de 2016". */
  readonly fillers?: WordList;
  /** The word "year" after the number of the year, such as "г" in "25 мая 2016 г." Write it without its full stop. */
  readonly afterYear?: WordList;

  /** "um" in "um 14:30". */
  readonly beforeTime?: WordList;
  /** "Uhr" in "14:30 Uhr", and "h" in "14 h 30". */
  readonly afterHour?: WordList;
  /** "min" in "14 h 30 min". */
  readonly afterMinute?: WordList;
  /** "s" in "14 h 30 min 05 s". */
  readonly afterSecond?: WordList;
  /** The names of Coordinated Universal Time. */
  readonly utc?: WordList;

  readonly eras?: EraWords;
  readonly eastAsian?: EastAsianWords;
}

/**
 * The words for BCE and CE. Full stops, spaces and hyphens are ignored.
 * An era is either a whole expression, or is built from a direction, an optional linking word and a starting point, as
 * in "antes de Cristo". The parts of all languages are combined, so prefer whole expressions for a new language.
 */
export interface EraWords {
  /** Whole expressions for BCE, such as "p.e.v." */
  readonly bce?: WordList;
  /** Whole expressions for CE, such as "notre ère". Each can also be a starting point, as in "avant notre ère". */
  readonly ce?: WordList;
  /** The direction of BCE, such as "vor" or "v." */
  readonly before?: WordList;
  /** The direction of CE, such as "nach" or "n." */
  readonly after?: WordList;
  readonly linkingWords?: WordList;
  /** Starting points that need a direction, such as "Chr." */
  readonly startingPoints?: WordList;
  /** The word "birth", which may follow a starting point, as in "vor Christi Geburt". */
  readonly birth?: WordList;
}

/** The characters of a language that writes each unit after its number, as in "2016年5月25日 午後2時30分". */
export interface EastAsianWords {
  readonly year: WordList;
  readonly month: WordList;
  readonly day: WordList;
  readonly hour: WordList;
  readonly minute: WordList;
  readonly second: WordList;
  /** Words before a time that mean "am". */
  readonly am: WordList;
  /** Words before a time that mean "pm". */
  readonly pm: WordList;
  /** Words that mean "pm" only before hour 12. */
  readonly noon?: WordList;
  /** Words that mean "pm" except before hour 12, where they would mean midnight. */
  readonly evening?: WordList;
}
