// Answers a poll, with a new window only if the one that the page holds will not do.
import { isWithin, type Span } from '../../table';
import type { CachedRange, SheetSnapshot } from '../protocol';
import { stillEndsAt } from './last-row';
import { around } from './sample';
import { activePlace, covers, focusOf, isPartOf, keyOf, readKey, type Place } from './selection';
import type { Spreadsheet } from './types';
import { readWindow } from './window';

function willDo({ key, columns, rows, runs }: CachedRange, place: Place): boolean {
  const seen = readKey(key);
  const { row, column } = focusOf({ ...place, lastRow: seen.filledRow });
  if (key !== keyOf(place, seen) || !isWithin(columns, column) || !stillEndsAt(place, seen.filledRow)) return false;
  const isHeld = (span: Span): boolean => runs.some((run) => covers(run, span));
  if (seen.filledRow === 0 || isHeld(around(row, seen.reach, seen.filledRow))) return true;
  return (
    isWithin(rows, row) &&
    (!place.selection.some((area) => isPartOf(rows, area.rows)) || isHeld({ first: row, last: row }))
  );
}

export function lookAt(spreadsheet: Spreadsheet, place: Place | undefined, cached?: CachedRange): SheetSnapshot {
  if (!place) return { key: '', selection: [], isChart: true };
  const { selection } = place;
  if (cached && willDo(cached, place)) return { key: cached.key, selection };
  const { window, reach } = readWindow(spreadsheet, place);
  return { key: keyOf(place, { filledRow: window.lastRow, reach }), selection, window };
}

export function look(cached?: CachedRange): SheetSnapshot {
  const spreadsheet = SpreadsheetApp.getActive();
  return lookAt(spreadsheet, activePlace(spreadsheet), cached);
}
