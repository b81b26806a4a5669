// The switches of the stand-in, our local imitation of Google Sheets.
// Each is a point that Google does not document. The add-on must work whichever way it is, so tests try each value.

export interface Behaviour {
  // Dates and time zones. A cell holds a clock time, and a script receives it as a Date, which is an instant.

  /** Whether a clock time that summer time skips becomes an instant after the skipped hour, or before it. */
  skippedTime: 'later' | 'earlier';
  /** Which of its two instants a clock time becomes when the end of summer time repeats it. */
  repeatedTime: 'earlier' | 'later';
  /** What happens to fractions of a millisecond when a cell becomes a Date. */
  milliseconds: 'rounded' | 'cut';
  /** The calendar in which a cell before 1582 becomes a Date. */
  oldCalendar: 'gregorian' | 'julian';
  /** Whether a zone's offsets before 1900 are those of Intl, or its present standard time, as in Java. */
  oldOffsets: 'intl' | 'standard';
  /** How Sheets' clocks differ from Intl's from 2023 on. They would differ if one missed a change in a zone's rules. */
  recentOffsets: 'intl' | 'hourAhead' | 'hourBehind';
  /** Whether Utilities.formatDate has the recent offsets of Sheets or of Intl. */
  serviceOffsets: 'sheets' | 'intl';
  /** Whether the script has Intl, and whether Intl knows time zones. */
  intl: 'withZones' | 'withoutZones' | 'absent';

  // Custom functions.

  /** What a custom function receives for a blank cell. */
  blankArgument: '' | null | undefined;
  /** Whether a custom function receives `A1:A1` as a single value or as rows of values. */
  oneCellRange: 'value' | 'grid';
  /** How a cell shows a Date that a custom function returns. */
  returnedDate: 'withTime' | 'dateOnly';
  /** With `loading`, custom functions never finish. With `unknown`, they give #NAME?, as in an add-on that is not in use. */
  customFunctions: 'ready' | 'loading' | 'unknown';
  /** What a script reads in the cell of a custom function that is still loading. */
  loadingCell: 'Loading...' | '#N/A' | '#ERROR!' | '';
  /**
   * For how many calls of the script a custom function loads, each time it gets new arguments. With 1, it loads until the
   * end of the call that first reads it, and the next call sees its result.
   */
  loadingCalls: number;
  /** What a custom function does when it is given NOW(), RAND() or RANDBETWEEN(). Google's pages say both. */
  volatileArgument: 'error' | 'loadsForEver';
  /** Whether a custom function may be given TODAY(). */
  todayAsArgument: 'allowed' | 'refused';

  // Other formulas.

  /** When NOW(), RAND() and RANDBETWEEN() get new values. They always do when the sheet changes. */
  volatileCells: 'onlyAtChanges' | 'atEachCall' | 'atEachReading';
  /** What FIND, MID, LEFT, LEN and the other text functions see in a cell that holds a formatted number. */
  numberInTextFunction: 'value' | 'displayedText';
  /** Whether the results of QUERY or of an array formula fill a column that is inserted among them. */
  columnInsideSpill: 'filled' | 'leftEmpty';
  /** Whether sorting changes a formula's references, as pasting it into its new row would. */
  sortedFormulas: 'adjusted' | 'unchanged';
  /** Whether a script reads a formula as it was written, or with `,` in place of `;` and 6000000 in place of 6E6. */
  formulaText: 'asWritten' | 'respelled';
  /** The language of the built-in functions' names when a script reads a formula. In German, IF is WENN. */
  functionNames: 'english' | 'german';

  // Filters, and the Tables that Format > Convert to table makes.

  /**
   * What setValues does with rows that a filter hides. With `skipHiddenRows`, all later values move down.
   * With `loseHiddenRows`, only the values for the hidden rows are lost.
   */
  writesUnderFilter: 'exact' | 'skipHiddenRows' | 'loseHiddenRows' | 'refused';
  /** Whether hidden rows are left out by setNumberFormat (`missRangeFormat`), or by setNumberFormats too. */
  formatsUnderFilter: 'exact' | 'missRangeFormat' | 'missEveryFormat';
  /** When a Table fills an empty header with a name such as "Column 3". */
  tableNames: 'atOnce' | 'afterTheCall';
  /** Whether a column that is inserted beside a Table's typed column gets its type. */
  insertedType: 'inherited' | 'none';

  // The sidebar.

  /** The order of an object's keys after google.script.run has sent it. `changing` differs from one call to the next. */
  keyOrder: 'kept' | 'reversed' | 'changing';
}

export const DEFAULT_BEHAVIOUR: Readonly<Behaviour> = {
  skippedTime: 'later',
  repeatedTime: 'earlier',
  milliseconds: 'rounded',
  oldCalendar: 'gregorian',
  oldOffsets: 'intl',
  recentOffsets: 'intl',
  serviceOffsets: 'sheets',
  intl: 'withZones',

  blankArgument: '',
  oneCellRange: 'value',
  returnedDate: 'withTime',
  customFunctions: 'ready',
  loadingCell: 'Loading...',
  loadingCalls: 0,
  volatileArgument: 'error',
  todayAsArgument: 'allowed',

  volatileCells: 'onlyAtChanges',
  numberInTextFunction: 'value',
  columnInsideSpill: 'filled',
  sortedFormulas: 'adjusted',
  formulaText: 'respelled',
  functionNames: 'english',

  writesUnderFilter: 'exact',
  formatsUnderFilter: 'exact',
  tableNames: 'atOnce',
  insertedType: 'inherited',

  keyOrder: 'kept',
};
