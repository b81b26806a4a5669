// What the selection means for a table: which findings are listed, which are ticked, and for which rows.
import { isWithin, spanLength, type Area, type Finding, type Span, type Table } from '../../table';

export interface Listing {
  readonly listed: readonly Finding[];
  /** The column, if only one is selected. */
  readonly column?: number;
  /** Whether only A1 is selected, as it is in any file that has just been opened. That is no choice of column A. */
  readonly isUntouched: boolean;
  /** Those with a selected column. */
  readonly selected: readonly Finding[];
  /** How many selected columns show no sign of being dates, and are too many to list. */
  readonly unlisted: number;
}

const MOST_WITHOUT_EVIDENCE = 4;

export const hasEvidence = ({ state, isGuess }: Finding): boolean => state !== 'none' && !isGuess;
const isSureJulian = ({ state, readings }: Finding): boolean => state === 'sure' && readings[0].direction === 'toDate';

function areasOver({ columns }: Finding, selection: readonly Area[]): Area[] {
  return selection.filter((area) => columns.some((column) => isWithin(area.columns, column)));
}

type HasFormat = (finding: Finding) => boolean;

/** In a table of one column there is nothing else to mean, and in one of one row A1 is all of column A. */
function isUntouchedIn({ columns, data }: Table, selection: readonly Area[]): boolean {
  return (
    columns.length > 1 && data.last > 1 && selection.every((area) => area.rows.last === 1 && area.columns.last === 1)
  );
}

/** A column that is no date becomes one by getting a format. */
export function listingOf(table: Table, selection: readonly Area[], hasFormat: HasFormat): Listing {
  const { findings } = table;
  const isUntouched = isUntouchedIn(table, selection);
  const ends = new Set(selection.flatMap(({ columns }) => [columns.first, columns.last]));
  const selected = findings.filter((finding) => areasOver(finding, selection).length > 0);
  const dates = findings.filter((finding) => hasEvidence(finding) || hasFormat(finding));
  const doubtful = selected.filter(
    (finding) => !dates.includes(finding) && (!isUntouched || (finding.isGuess && dates.length === 0)),
  );
  const added = doubtful.length <= MOST_WITHOUT_EVIDENCE ? doubtful : [];
  return {
    listed: [...dates, ...added].sort((a, b) => Math.min(...a.columns) - Math.min(...b.columns)),
    column: ends.size === 1 ? selection[0].columns.first : undefined,
    isUntouched,
    selected,
    unlisted: doubtful.length - added.length,
  };
}

/** One selected row stands for all of them; several areas, for all that they span. */
export function rowsOf(finding: Finding, { data }: Table, selection: readonly Area[]): Span {
  const spans = areasOver(finding, selection).map(({ rows }) => (spanLength(rows) === 1 ? data : rows));
  const first = Math.max(data.first, Math.min(...spans.map((rows) => rows.first)));
  const last = Math.min(data.last, Math.max(...spans.map((rows) => rows.last)));
  return first <= last ? { first, last } : data;
}

interface FirstView {
  readonly ticked: readonly Finding[];
  readonly open?: Finding;
}

const asks = ({ state }: Finding): boolean => state === 'asks';

/** Someone who opens this sidebar is likelier to have come for a doubtful Julian value than for an ordinary date. */
function likeliestView(listed: readonly Finding[]): FirstView {
  const sure = listed.filter(isSureJulian);
  const ticked = sure.length > 0 ? sure : [...listed.filter(asks), ...listed].slice(0, 1);
  return { ticked, open: ticked[0] };
}

/** What is ticked and open before the user touches either. */
export function firstView({ listed, column, selected, isUntouched }: Listing, hasFormat: HasFormat): FirstView {
  if (isUntouched) return likeliestView(listed);
  const own = column === undefined ? undefined : selected[0];
  if (own && (own.state !== 'none' || hasFormat(own))) return { ticked: [own], open: own };
  const candidates = (column === undefined ? selected : listed).filter(hasEvidence);
  const ticked = candidates.filter(isSureJulian);
  if (ticked.length > 0) return { ticked, open: ticked.length === 1 ? ticked[0] : undefined };
  return { ticked, open: candidates.find(asks) ?? own ?? (candidates.length === 1 ? candidates[0] : undefined) };
}
