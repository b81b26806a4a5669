// Which of the rows above some data name its columns.
import { findHighestScoring, countWhere, shareWhere } from '../sheet/sampling';
import { readLabel, mentionsDateOrTime } from '../vocabulary/read-label';
import { looksLikeUnit } from '../vocabulary/label-patterns';
import { indexesHolding, type Profile } from './profile';
import type { SheetRow } from './rows';

/** Units, rules and station details may stand between a header and its data, but not more of them than this. */
const REACH = 8;

export function isUnit(row: SheetRow, index: number): boolean {
  const text = String(row.cells[index]);
  if (row.kindAt(index) === 'missing' || looksLikeUnit(text)) return true;
  const { firstWordMeanings: startsWith, wordCount: length, meanings: says } = readLabel(text);
  return startsWith.has('unit') ? length === 1 || !says.has('other') : says.has('hhmm') || says.has('hhmmss');
}

/** Whether it has words over most of the columns, and over half of those that hold values. */
function isHeaderOf(row: SheetRow, profile: Profile): boolean {
  const isNamed = (index: number): boolean => row.kindAt(index) === 'word';
  const [values, filled] = [indexesHolding(profile, 'values'), indexesHolding(profile, 'values', 'words')];
  // Years or wavelengths may head the columns of a wide table, but a station's latitudes and heights come in several rows.
  const mayBeNumbered =
    filled.length > 2 && !row.isComment && row.kindAt(filled[0]) !== 'value' && !row.isLikeNeighbour();
  const isNumbered = (index: number): boolean => mayBeNumbered && row.kindAt(index) === 'value';
  const named = shareWhere(filled, isNamed);
  // A sentence that was split at its commas.
  if (named < 1 && row.isComment && row.cells.some((cell) => String(cell).trim().split(/\s+/).length > 5)) return false;
  if (named >= 0.3 && countWhere(filled, isNamed) >= 2 && (row.isComment || !row.hasValue()) && values.some(isNamed))
    return true;
  return values.some(isNamed) && shareWhere(filled, (index) => isNamed(index) || isNumbered(index)) > 0.5;
}

export interface Heading {
  readonly header?: SheetRow;
  /** The header, then each row near it that says more of the columns, such as their units. */
  readonly labels: readonly SheetRow[];
}

/** `above` ends just before the data. */
export function headingOf(above: readonly SheetRow[], profile: Profile): Heading {
  const near = above.filter((row) => !row.isBlank && row.indexesOf('word', 'value').length > 0).slice(-REACH);
  const filled = indexesHolding(profile, 'values', 'words');
  const worded = (row: SheetRow): number[] => filled.filter((index) => row.kindAt(index) === 'word');
  const names = (row: SheetRow): string[] =>
    worded(row).flatMap((index) => (isUnit(row, index) ? [] : [String(row.cells[index])]));
  const speaksOfDates = (row: SheetRow): boolean => names(row).some((name) => mentionsDateOrTime(readLabel(name)));
  // A row of units may be as full as the header, which may leave the first column unnamed.
  const merit = (row: SheetRow): number =>
    (names(row).length * 2 < worded(row).length ? 0.7 : 1) * worded(row).length + (speaksOfDates(row) ? 0.1 : 0);
  const fitting = near.filter((row) => isHeaderOf(row, profile));

  // Only the last block of such rows counts: a title, or the header of the station's details, stands apart from it.
  let start = near.indexOf(fitting[fitting.length - 1]);
  if (start < 0) return { labels: [] };
  const isBeside = (upper: SheetRow, lower: SheetRow): boolean =>
    !upper.hasValue() && (upper.rowNumber + 1 === lower.rowNumber || names(lower).length === 0);
  while (start > 0 && fitting.includes(near[start - 1]) && isBeside(near[start - 1], near[start])) start--;
  const block = near.slice(start).filter((row) => fitting.includes(row) || !row.hasValue());
  // In one column, a title is as wide as the header, which is then the last of them.
  const ordered = filled.length === 1 ? [...block].reverse() : block;
  const header =
    block.length === 1 ? block[0] : findHighestScoring(ordered, (row) => (fitting.includes(row) ? merit(row) : -1));
  // A header as wide as the station's details under it, and not as wide as the data, is theirs.
  const details = near.find((row) => header && row.rowNumber > header.rowNumber && row.hasValue() && !row.isComment);
  if (details?.cells.length === header?.cells.length && details?.cells.length !== profile.length) return { labels: [] };
  const others = block.filter((row) => row !== header && (fitting.includes(row) || !row.isComment));
  return { header, labels: header ? [header, ...others.filter((row) => row.rowNumber > header.rowNumber)] : [] };
}
