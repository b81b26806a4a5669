// The result of the detection, as the sidebar receives it: a table, and a finding for each of its columns. A finding
// says whether a column holds dates, and lists the readings (the ways to interpret it) that are worth offering.
import type { CalendarDate, Cell } from '../core';
import type { Input, Reading } from './recipe/reading';
import type { SheetWindow, Span } from './sheet/window';

/** These Julian Dates are corrected for the time that a star's light needs to cross the solar system. */
export type LightTimeKind = 'HJD' | 'BJD' | 'BKJD' | 'BTJD';

/** A column that may hold the time of day of a date. It can also be an hour, a minute and a second column together. */
export interface OfferedTime {
  /** The inputs to add to the end of a reading's inputs. */
  readonly inputs: readonly Input[];
  /** The option word for the unit, such as `hhmm`. Time cells and time text need none. */
  readonly timeUnit?: string;
}

export interface Finding {
  /** The column of the date, or each of its year, month and day columns. Selecting one of them opens the finding. */
  readonly columns: readonly number[];
  /**
   * `sure` means that the first reading can be used at once, `asks` that the user must choose, and `none` that there
   * are no dates.
   */
  readonly state: 'sure' | 'asks' | 'none';
  /** The name of the rule that decided the state. It is meant for maintainers. */
  readonly rule: string;
  /** Plain sentences for the user, such as "The header says MJD." They may quote the user's text. */
  readonly reason: string;
  /**
   * The most likely reading comes first. A sure finding may have further readings to change to, and `none` has none.
   */
  readonly readings: readonly Reading[];
  /**
   * The other columns that may hold the time of day, most likely first. The time is a separate choice from the format.
   * A time that clearly belongs to the date is already part of each reading, and is not repeated here.
   */
  readonly offeredTimes: readonly OfferedTime[];
  /**
   * Whether it asks on weak evidence, such as values that merely fit some format under a header that does not speak of
   * a date. Such a column is not listed until it is selected.
   */
  readonly isGuess?: boolean;
  /**
   * This is set if the labels say that the values are corrected for light time. The format is then `JD`, `JD-n`, `BKJD`
   * or `BTJD`.
   */
  readonly lightTime?: LightTimeKind;
  /** Whether an import seems to have swapped the days and the months. */
  readonly seemsSwapped?: boolean;
}

export interface TableColumn {
  /** The number of the column in the sheet, where A is 1. */
  readonly column: number;
  /** The header as the user wrote it, or `''` if there is none. */
  readonly header: string;
  /** There is one cell for each of the table's `sampledRows`. */
  readonly cells: readonly Cell[];
}

export interface Table {
  readonly window: SheetWindow;
  /** Today's date, as the caller gave it. The code in this folder never reads the clock. */
  readonly today: CalendarDate;
  /**
   * All the rows that belong to the table, from its titles to its notes. Each row of the sheet belongs to one table.
   */
  readonly extent: Span;
  /** The columns that belong to the table. Other tables may stand beside it. */
  readonly extentColumns: Span;
  readonly headerRow?: number;
  /** The first and the last row of data. */
  readonly data: Span;
  /** Whether the sheet holds nothing under the data, so that a formula's range can be left open, as in `B2:B`. */
  readonly isOpenEnded: boolean;
  /** The numbers of the rows of data that the window holds, in order. In a large sheet these are not all the rows. */
  readonly sampledRows: readonly number[];
  /** The columns that have a header or a value, in order. */
  readonly columns: readonly TableColumn[];
  /** Each of `columns` is in exactly one finding. */
  readonly findings: readonly Finding[];
  /** Sentences that tell the user what was left out because the sheet is too large. */
  readonly unseen?: string;
}
