// What a table holds, as the page is told it.
import type { CalendarDate, Cell } from '../core';
import type { Input, Reading } from './recipe/reading';
import type { SheetWindow, Span } from './sheet/window';

export type LightTimeKind = 'HJD' | 'BJD' | 'BKJD' | 'BTJD';

/** A column that may hold the time of day of a date. It can also be an hour, a minute and a second column together. */
export interface OfferedTime {
  /** The inputs to add to the end of a reading's inputs. */
  readonly inputs: readonly Input[];
  /** The option word for the unit, such as `hhmm`. Time cells and time text need none. */
  readonly timeUnit?: string;
}

export interface Finding {
  /** The columns that open it when they are selected: its value, or each of its parts. */
  readonly columns: readonly number[];
  readonly state: 'sure' | 'asks' | 'none';
  /** The name of the rule that decided it. */
  readonly rule: string;
  /** In plain words: "The header says MJD". It may quote the user's text. */
  readonly reason: string;
  /** Likeliest first. A sure finding has its own first, and perhaps others to change to. `none` has none. */
  readonly readings: readonly Reading[];
  /**
   * The other columns that may hold the time of day, most likely first. The time is a separate choice from the format.
   * A time that clearly belongs to the date is already part of each reading, and is not repeated here.
   */
  readonly offeredTimes: readonly OfferedTime[];
  /** Whether it asks only because some format fits the size of its values. Such a column is not listed until selected. */
  readonly isGuess?: boolean;
  /** Set if its name says that the light time is in it. `format` is then `JD`, `JD-n`, `BKJD` or `BTJD`. */
  readonly lightTime?: LightTimeKind;
  /** Whether an import seems to have swapped its days and months. */
  readonly seemsSwapped?: boolean;
}

export interface TableColumn {
  readonly column: number;
  /** As the user wrote it; `''` if there is none. */
  readonly header: string;
  /** One for each of the table's `sampledRows`. */
  readonly cells: readonly Cell[];
}

export interface Table {
  readonly window: SheetWindow;
  /** Today's date, as the caller gave it. The code in this folder never reads the clock. */
  readonly today: CalendarDate;
  /** All the rows that belong to it, from its titles to its notes. Each row of the sheet belongs to one table. */
  readonly extent: Span;
  /** The columns that belong to it, where other tables may stand beside it. */
  readonly extentColumns: Span;
  readonly headerRow?: number;
  readonly data: Span;
  /** Whether the sheet holds nothing under the data, so that a formula's range can be left open. */
  readonly isOpenEnded: boolean;
  /** The rows of data that the window holds, in order. */
  readonly sampledRows: readonly number[];
  /** Those that hold something, in order. */
  readonly columns: readonly TableColumn[];
  /** Each of `columns` is in exactly one. */
  readonly findings: readonly Finding[];
  /** What lies beyond the window's limits, as a sentence. */
  readonly unseen?: string;
}
