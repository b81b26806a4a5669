// The table's one door. ESLint lets no other part of src import a file behind it.
export { columnLetter, columnRange } from './sheet/a1';
export { type Finding, type Table } from './finding';
export { toRecipe, type Input, type Reading, type OptionWords } from './recipe/reading';
export { chooseAppearance } from './plan/appearance';
export type { ColumnPlan, SeenColumn } from './plan/column-plan';
export { summarizeDates, type DateSummary } from './plan/dates';
export { getDatePattern, getFormulaNotation } from './plan/locale';
export { buildPlainTemplate } from './plan/plain-template';
export { buildLiveFormula, coversPartOfTable, buildPlan } from './plan/plan';
export { buildPreview, showSource, type Preview } from './plan/preview';
export { ROLLOVER, wouldRolloverHelp } from './plan/rollover';
export { getColumnCells, tryReading, type Scope, type Trial } from './plan/trial';
export { readTable } from './read-table';
export {
  requiredPrecision,
  writeFormulaCall,
  givesDates,
  createRowConverter,
  type Purpose,
  type Recipe,
  type Role,
} from './recipe/recipe';
export { createSerialReader } from './recipe/serials';
export {
  HEAD_ROWS,
  WINDOW_COLUMNS,
  WINDOW_ROWS,
  isWithin,
  spanLength,
  serializeRow,
  measureWindowShare,
  type Area,
  type SheetWindow,
  type Span,
  type SerializedCell,
} from './sheet/window';
