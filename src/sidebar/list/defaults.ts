// Decides which listed columns are ticked, and which one is open, before the user changes either.
// A column's finding is `sure` if its format was detected with certainty. Otherwise it `asks` the user, or found
// `none`. The first of its readings is the likeliest format. A column is done if it has been converted, or holds
// results. Its draft is its format and options, once they are detected or answered.
import type { TableSelection } from './selection';
import { hasDateEvidence, isAnswered, isReady, type TableColumn } from './table-columns';

interface Defaults {
  readonly ticked: readonly TableColumn[];
  readonly open?: TableColumn;
}

/** Whether the column certainly holds Julian values, and not ordinary dates. */
function isSureJulian({ finding }: TableColumn): boolean {
  return finding.state === 'sure' && finding.readings[0].direction === 'toDate';
}

/**
 * Ticks the sure Julian values that are ready to convert. Opens the first column that asks, or else the only ticked
 * column, or else the only candidate.
 */
function chooseAmong(candidates: readonly TableColumn[]): Defaults {
  const ticked = candidates.filter((column) => isSureJulian(column) && isReady(column));
  const asking = candidates.find(({ finding }) => finding.state === 'asks');
  const likeliest = ticked.length > 0 ? ticked : candidates;
  return { ticked, open: asking ?? (likeliest.length === 1 ? likeliest[0] : undefined) };
}

/** The defaults for a file that has just been opened, where the selection says nothing about what the user wants. */
function chooseWithoutSelection(listed: readonly TableColumn[]): Defaults {
  const remaining = listed.filter(({ isDone }) => !isDone);
  const defaults = chooseAmong(remaining);
  const hasJulianValues = defaults.ticked.length > 0 || defaults.open?.finding.state === 'asks';
  if (hasJulianValues || remaining.length === 0) return defaults;

  // Only ordinary dates are left. The first is the likeliest, unless the user has already converted what they came for.
  const [first] = remaining;
  const isFirstVisit = remaining.length === listed.length;
  return { ticked: isFirstVisit && isReady(first) ? [first] : [], open: first };
}

/**
 * The defaults when the user has selected cells of one column, which is `selected` unless that column is empty. If it
 * shows no sign of dates, the sure Julian columns elsewhere are ticked.
 */
function chooseForOneColumn(listed: readonly TableColumn[], selected: TableColumn | undefined): Defaults {
  // A click on a result is usually only a look at it.
  if (selected?.history.createdBy) return { ticked: [] };
  // A column that has been converted opens, but is not converted again unless the user ticks it.
  if (selected?.isDone) return { ticked: [], open: selected };
  const mayHoldDates = selected !== undefined && (selected.finding.state !== 'none' || isAnswered(selected.draft));
  if (mayHoldDates) return { ticked: isAnswered(selected.draft) ? [selected] : [], open: selected };

  const others = chooseAmong(listed.filter(({ isDone, finding }) => !isDone && hasDateEvidence(finding)));
  return { ticked: others.ticked, open: selected ?? others.open };
}

/** The selection in the sheet decides: only A1, one column, or several columns, of which those with dates count. */
export function chooseDefaults(listed: readonly TableColumn[], selection: TableSelection): Defaults {
  if (selection.isUntouched) return chooseWithoutSelection(listed);
  const selected = listed.filter(({ isSelected }) => isSelected);
  if (selection.onlyColumn !== undefined) return chooseForOneColumn(listed, selected[0]);
  return chooseAmong(selected.filter(({ isDone, finding }) => !isDone && hasDateEvidence(finding)));
}
