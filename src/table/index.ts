// The public API of src/table. ESLint lets the other parts of src import only this file.
export { columnLetter, columnRange } from './sheet/a1';
export type { ColumnExplanation } from './explanation';
export type { Finding, OfferedTime, Table, TableColumn } from './finding';
export {
  findSourceFormat,
  getTimeInputs,
  lacksYear,
  toRecipe,
  withTimeInputs,
  type Input,
  type OptionWords,
  type Reading,
} from './recipe/reading';
export { chooseAppearance } from './plan/appearance';
export type { ColumnPlan } from './plan/column-plan';
export { summarizeDates, type DateSummary } from './plan/dates';
export { getDatePattern, getFormulaNotation } from './plan/locale';
export { buildPlainTemplate } from './plan/plain-template';
export { buildLiveFormula, coversPartOfTable, buildPlan } from './plan/plan';
export { buildPreview, type Preview, type PreviewRow } from './plan/preview';
export { ROLLOVER, wouldRolloverHelp } from './plan/rollover';
export { getColumnCells, tryReading, type Scope, type Trial } from './plan/trial';
export type { Example } from './question/example';
export {
  findFormatsForValue,
  suggestFormats,
  type FormatAnswer,
  type FormatQuestion,
} from './question/format-question';
export { readKnownDate } from './question/known-date';
export { askAboutColumn, type Answer, type Question } from './question/question';
export { getRowDate, serialToRowDate, type RowDate } from './question/row-date';
export type { NearMiss } from './question/near-miss';
export { findNearMiss, searchReadings, type FittingReading } from './question/search';
export type { WorkedOutStart } from './question/search-types';
export { VALUE_COLUMN, VALUE_ROW, createScopeForValue, type SpreadsheetSettings } from './question/single-value';
export { explainTable, readTable } from './read-table';
export { writeFormulaCall } from './recipe/formula-call';
export { requiredPrecision } from './recipe/precision';
export { givesDates, type Purpose, type Recipe, type Role } from './recipe/recipe';
export { createRowConverter } from './recipe/row-converter';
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
