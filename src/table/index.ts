// The table's one door. ESLint lets no other part of src import a file behind it.
export { columnLetter, columnRange } from './sheet/a1';
export { type Finding, type Table } from './finding';
export { recipeOf, type Input, type Reading, type Words } from './recipe/reading';
export { appearanceOf } from './plan/appearance';
export type { ColumnPlan, SeenColumn } from './plan/column-plan';
export { datesOf, type Dates } from './plan/dates';
export { datePattern, notationOf } from './plan/locale';
export { plainTemplateOf } from './plan/plain-template';
export { formulaOf, isPart, planOf } from './plan/plan';
export { previewOf, showSource, type Preview } from './plan/preview';
export { ROLLOVER, wouldRolloverHelp } from './plan/rollover';
export { cellsOf, tryReading, type Scope, type Trial } from './plan/trial';
export { readTable } from './read-table';
export { detailOf, formulaCall, givesDates, rowConverter, type Purpose, type Recipe, type Role } from './recipe/recipe';
export { serialsOf } from './recipe/serials';
export {
  HEAD_ROWS,
  WINDOW_COLUMNS,
  WINDOW_ROWS,
  isWithin,
  lengthOf,
  rowToWire,
  weightOf,
  type Area,
  type SheetWindow,
  type Span,
  type WireCell,
} from './sheet/window';
