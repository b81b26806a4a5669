// What the controls of one column need to know about that column and its table.
import type { DateStyle } from '../../addon/protocol';
import type { Finding, Scope } from '../../table';

/** The column that the user is setting up, with its table. */
export interface ColumnContext {
  /** What the detection found in the column. */
  readonly finding: Finding;
  /** The column that holds the value. It matters where the finding has several, such as a year, a month and a day. */
  readonly column: number;
  /** The table, and the rows of it that will be converted. */
  readonly scope: Scope;
  readonly dateStyle: DateStyle;
}
