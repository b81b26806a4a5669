// A plan holds everything that the script needs to convert one column. The sidebar builds it, and a job never changes
// it.
// A job is one press of Convert. It stores these fields, so their names must stay as they are. A recipe is the
// formula's options, with the role of each source column, such as `value` or `year`.
import type { Recipe } from '../recipe/recipe';
import type { Span } from '../sheet/window';

/**
 * A column as the user saw it. The fingerprint is a hash of its cells, which shows whether it is still in that place.
 */
interface SeenColumn {
  readonly column: number;
  readonly fingerprint: number;
}

export interface ColumnPlan {
  readonly recipe: Recipe;
  /** One for each of the recipe's roles. */
  readonly sources: readonly SeenColumn[];
  /** The index in `sources` of the column that the result goes to the right of: the value, or the rightmost part. */
  readonly anchor: number;
  /** The rows to convert. The rows above and below them get no result. */
  readonly rows: Span;
  /**
   * Whether `rows` is only a selected part of the table's data. Such a part can be found again only by its row numbers.
   */
  readonly isPart: boolean;
  /** Whether the sheet holds nothing below `rows`, so that a live formula's range can be left open. */
  readonly isOpenEnded: boolean;
  readonly headerRow?: number;
  /**
   * One for each new column, from left to right. The result `parts` has six. They are written only to a `headerRow`.
   */
  readonly headers: readonly string[];
  /** A number format for each result of `requiredPrecision`. The job takes the one that its results need. */
  readonly numberFormats: readonly [whole: string, coarse: string, fine: string];
  /** The width of each new column, in pixels. */
  readonly width: number;
  /**
   * The formula of one row for the output `plain`, with its `=`. It has `;` between arguments and no decimal numbers,
   * so that it works in every locale. `{0}`, `{1}` and so on stand for that row's cell in each of the sources.
   */
  readonly plainFormula?: string;
}
