// The names under which a job is stored. Each key is a field in the code, and each text is its name in the stored JSON.
// Never change one of these texts, or a text value that a field can hold. After a release, a new field needs a new
// version.
import type { RefusalData, Remedy } from '../../core';
import type { Recipe, Span } from '../../table';
import type {
  Job,
  MarginSummary,
  MarkedColumn,
  RowCounts,
  RowLayout,
  RowsSummary,
  SourceSummary,
  Target,
  TargetHeader,
  TargetState,
} from '../job/job';
import type { FailedCell, FailureGroup, Tally } from '../protocol';
import type { Shape } from './shape';

const SPAN: Shape<Span> = { first: 'first', last: 'last' };

const RECIPE: Shape<Recipe> = {
  direction: 'direction',
  words: 'words',
  roles: 'roles',
  year: 'year',
  referenceDate: 'referenceDate',
};

const MARKED_COLUMN: Shape<MarkedColumn> = {
  column: 'column',
  fingerprint: 'fingerprint',
  marker: 'marker',
  headerHash: 'headerHash',
};

const HEADER: Shape<TargetHeader> = { sourceHash: 'hash', row: 'row', text: 'text' };

const ROWS_SUMMARY: Shape<RowsSummary> = { count: 'count', hashSum: 'sum' };

const MARGIN_SUMMARY: Shape<MarginSummary> = {
  ...ROWS_SUMMARY,
  nearestRowHash: 'hash',
  nearestRowShape: 'shape',
  rowsWithValues: 'values',
};

const SOURCE_SUMMARY: Shape<SourceSummary> = {
  above: { name: 'above', shape: MARGIN_SUMMARY },
  data: { name: 'data', shape: ROWS_SUMMARY },
  below: { name: 'below', shape: MARGIN_SUMMARY },
  emptyRowsAtStart: 'lead',
  emptyRowsAtEnd: 'trail',
};

const TARGET: Shape<Target> = {
  recipe: { name: 'recipe', shape: RECIPE },
  sources: { name: 'sources', shape: MARKED_COLUMN },
  mainSourceIndex: 'anchor',
  spillEnd: { name: 'spillEnd', shape: MARKED_COLUMN },
  markerOwner: 'markedBy',
  partIndex: 'partIndex',
  hidesSource: 'hidesSource',
  header: { name: 'header', shape: HEADER },
  numberFormats: 'numberFormats',
  width: 'width',
  plainFormula: 'plainFormula',
  isOpenEnded: 'isOpenEnded',
  dataRows: { name: 'data', shape: SPAN },
  sourceSummary: { name: 'bounds', shape: SOURCE_SUMMARY },
  labelHashes: 'labels',
  totalBelowData: 'total',
  selectionFingerprint: 'partHash',
};

const ROW_LAYOUT: Shape<RowLayout> = { ...SPAN, headerRow: 'headerRow', isScattered: 'isScattered' };

const ROW_COUNTS: Shape<RowCounts> = { converted: 'converted', blank: 'blank', failed: 'failed' };

const TARGET_STATE: Shape<TargetState> = {
  phase: 'phase',
  insertionPlace: 'inserting',
  automaticHeaderHash: 'tableName',
  layout: { name: 'layout', shape: ROW_LAYOUT },
  dayOrder: 'order',
  referenceDayOrder: 'referenceOrder',
  nextRow: 'nextRow',
  restartCount: 'redone',
  checksum: 'checksum',
  precision: 'detail',
  // Versions 2 and 3 stored `false` here if there was no problem.
  formatProblem: 'unformatted',
  isVolatile: 'isRestless',
  formulaError: 'formulaError',
  isWaiting: 'isWaiting',
  isLoading: 'isLoading',
  translatedNamesHash: 'translatedNames',
  counts: { name: 'counts', shape: ROW_COUNTS },
  errorHashes: 'errorHashes',
  pendingRows: { name: 'pendingRows', shape: SPAN },
  unmatchedCells: { name: 'unmatchedCells', shape: { count: 'count', firstRows: 'firstRows' } },
};

/** What is stored in the property of one new column. */
export interface ColumnRecord {
  readonly target: Target;
  readonly state: TargetState;
}

export const COLUMN_RECORD: Shape<ColumnRecord> = {
  target: { name: 'target', shape: TARGET },
  state: { name: 'stage', shape: TARGET_STATE },
};

const REMEDY: Shape<Remedy> = {
  type: 'type',
  condition: 'condition',
  advice: 'advice',
  option: 'option',
  word: 'word',
  words: 'words',
  examples: 'examples',
  format: 'format',
  direction: 'direction',
  offers: {
    name: 'offers',
    shape: {
      word: 'word',
      codeStart: 'codeStart',
      needsYear: 'needsYear',
      without: 'without',
      date: 'date',
      day: 'day',
      year: 'year',
    },
  },
};

const REFUSAL: Shape<RefusalData> = {
  kind: 'kind',
  cause: 'cause',
  explanation: 'explanation',
  remedies: { name: 'remedies', shape: REMEDY },
  value: 'value',
};

const FAILED_CELL: Shape<FailedCell> = { target: 'target', row: 'row', address: 'address' };

const FAILURE_GROUP: Shape<FailureGroup> = {
  cause: 'cause',
  count: 'count',
  message: 'message',
  refusal: { name: 'refusal', shape: REFUSAL },
  cells: { name: 'cells', shape: FAILED_CELL },
};

const TALLY: Shape<Tally> = {
  ...ROW_COUNTS,
  groups: { name: 'groups', shape: FAILURE_GROUP },
};

/** What is stored in the job's own property. */
interface JobRecord extends Omit<Job, 'targets' | 'states'> {
  readonly version: number;
  readonly targetCount: number;
}

export const JOB_RECORD: Shape<JobRecord> = {
  version: 'version',
  id: 'id',
  sequence: 'sequence',
  release: 'release',
  sheetId: 'sheetId',
  title: 'title',
  output: 'output',
  fingerprintLastRow: 'seenRows',
  status: 'state',
  areSourcesMarked: 'marked',
  tally: { name: 'tally', shape: TALLY },
  waitCount: 'waitCount',
  targetCount: 'targetCount',
};
