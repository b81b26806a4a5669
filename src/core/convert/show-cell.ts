// Shows the contents of cells in a message, as in `Cannot convert "2016-05-25 14:30:00"`.
import { Refusal, aboutValue, attempt } from '../messages/refusal';
import { writeIso } from '../text/write';
import { GREGORIAN } from '../time/calendar';
import { createClockTime } from '../time/clock';
import { isDate, type Cell, type Host } from './cells';
import { readDateCell } from './read-date';

/** Matches the end of ISO text that says nothing: `Z`, no milliseconds, or the time of midnight. */
const EMPTY_END_OF_ISO = /(?: 00:00:00)?\.000Z$|Z$/;

/** Returns a cell as text. A date cell gives the date and time that the spreadsheet shows. */
export function showCell(cell: Cell, host: Host): string {
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  if (!isDate(cell)) return String(cell ?? '');
  const iso = attempt(() => {
    const { day, ms } = readDateCell(cell, host.cellZone());
    return writeIso(createClockTime(day, ms), GREGORIAN);
  });
  if (iso instanceof Refusal) return 'date cell';
  return iso.replace('T', ' ').replace(EMPTY_END_OF_ISO, '');
}

/** Returns a copy of a refusal that names the cells which were refused. */
export function nameRefusedCells(cells: readonly Cell[], refusal: Refusal, host: Host): Refusal {
  const value = cells.length === 1 ? showCell(cells[0], host) : cells.map((cell) => showCell(cell, host)).join(', ');
  return aboutValue(value, refusal);
}
