/** What Google does not document. The product must not depend on any of it, so tests switch each one. */
export interface Behaviour {
  blankArgument: '' | null | undefined;
  /** How `A1:A1` reaches a custom function. */
  oneCellRange: 'value' | 'grid';
  /** Which side of the gap a cell's Date falls on when summer time skips its clock time. */
  skippedTime: 'later' | 'earlier';
  repeatedTime: 'earlier' | 'later';
  milliseconds: 'rounded' | 'cut';
  /** The calendar in which a cell before 1582 becomes a Date. */
  oldCalendar: 'gregorian' | 'julian';
  /** Whether offsets from before 1900 are those of Intl, or today's standard time as in Java. */
  oldOffsets: 'intl' | 'standard';
  /** How Sheets' clocks stand to Intl's from 2023 on, as if one of them lacked a change of a zone's rules. */
  recentOffsets: 'intl' | 'hourAhead' | 'hourBehind';
  /** Whose recent offsets Utilities.formatDate has. */
  serviceOffsets: 'sheets' | 'intl';
  intl: 'withZones' | 'withoutZones' | 'absent';
  /** A filter's hidden rows may be passed over, so that later values move down, or may just lose their own. */
  writesUnderFilter: 'exact' | 'skipHiddenRows' | 'loseHiddenRows' | 'refused';
  /** Whether they miss the number format that a whole range is given, or also one that is given cell by cell. */
  formatsUnderFilter: 'exact' | 'missRangeFormat' | 'missEveryFormat';
  /** When a Table fills an empty header with a name. */
  tableNames: 'atOnce' | 'afterTheCall';
  /** Whether a column inserted beside a typed one has its type. */
  insertedType: 'inherited' | 'none';
  /** How a cell shows a Date that a custom function returns. */
  returnedDate: 'withTime' | 'dateOnly';
  /** What the spill of `QUERY`, `IMPORTDATA` or an array formula does with a column that is inserted inside it. */
  columnInsideSpill: 'filled' | 'leftEmpty';
  /** When NOW(), RAND() and RANDBETWEEN() are worked out again, besides at each change. */
  volatileCells: 'onlyAtChanges' | 'atEachCall' | 'atEachReading';
  /** What a custom function shows when it is given one of them. Google's pages say both. */
  volatileArgument: 'error' | 'loadsForEver';
  /** Whether a custom function may be given TODAY(). */
  todayAsArgument: 'allowed' | 'refused';
  /** What a script reads in a custom function's cell. `unknown` is for an add-on that is not in use, or was just pushed. */
  customFunctions: 'ready' | 'loading' | 'unknown';
  /** What a script reads in the cell of a custom function that is still loading. */
  loadingCell: 'Loading...' | '#N/A' | '#ERROR!' | '';
  /**
   * For how many calls of the script a custom function loads, each time it gets new arguments. With 1, it loads until the
   * end of the call that first reads it, and the next call sees its result.
   */
  loadingCalls: number;
  /** The language of the built-in functions' names when a script reads a formula. In German, IF is WENN. */
  functionNames: 'english' | 'german';
  /** What FIND, MID, LEFT, LEN and the other text functions see in a cell that holds a formatted number. */
  numberInTextFunction: 'value' | 'displayedText';
  /** Whether a sort changes a formula's references as pasting it in its new row would. */
  sortedFormulas: 'adjusted' | 'unchanged';
  /** Whether a script that reads a formula gets it as it was written, or with the locale's commas and 6E6 written out. */
  formulaText: 'asWritten' | 'respelled';
  /** The order of an object's keys once google.script.run has carried it. `changing` differs from one call to the next. */
  keyOrder: 'kept' | 'reversed' | 'changing';
}

export const USUAL_BEHAVIOUR: Readonly<Behaviour> = {
  blankArgument: '',
  oneCellRange: 'value',
  skippedTime: 'later',
  repeatedTime: 'earlier',
  milliseconds: 'rounded',
  oldCalendar: 'gregorian',
  oldOffsets: 'intl',
  recentOffsets: 'intl',
  serviceOffsets: 'sheets',
  intl: 'withZones',
  writesUnderFilter: 'exact',
  formatsUnderFilter: 'exact',
  tableNames: 'atOnce',
  insertedType: 'inherited',
  returnedDate: 'withTime',
  columnInsideSpill: 'filled',
  volatileCells: 'onlyAtChanges',
  volatileArgument: 'error',
  todayAsArgument: 'allowed',
  customFunctions: 'ready',
  loadingCell: 'Loading...',
  loadingCalls: 0,
  functionNames: 'english',
  numberInTextFunction: 'value',
  sortedFormulas: 'adjusted',
  formulaText: 'respelled',
  keyOrder: 'kept',
};
