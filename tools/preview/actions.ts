// What a person can do in the preview's grid.
import { IANAZone } from 'luxon';
import { formatAddress, numbersFrom, type Area } from '../standin/model/area';
import type { StandIn } from '../standin/standin';
import { BadInput, readCsv, readPasted } from './csv';
import { currentCell } from './view';

export type Action =
  | { readonly kind: 'look' }
  | { readonly kind: 'select'; readonly areas: readonly Area[] }
  | { readonly kind: 'enter' | 'paste'; readonly text: string }
  | { readonly kind: 'clear' }
  | { readonly kind: 'open'; readonly name: string; readonly base64: string }
  | { readonly kind: 'zone'; readonly zone: string }
  | { readonly kind: 'sheet'; readonly id: number }
  | { readonly kind: 'menu'; readonly functionName: string };

/** A file opens as a new sheet, so that nothing is lost. */
export function openCsv(sheets: StandIn, fileName: string, bytes: Uint8Array): void {
  const { rows, notice } = readCsv(bytes, fileName);
  const stem = fileName.replace(/\.\w+$/, '');
  let name = stem;
  for (let number = 2; sheets.sheets.some((sheet) => sheet.name === name); number++) name = `${stem} ${number}`;
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  sheets.addSheet(name, Math.max(1000, rows.length), width + (rows.length > 100_000 ? 3 : 10)).paste('A1', rows);
  if (notice) sheets.alerts.push(notice);
}

function clearSelection({ activeSheet: sheet }: StandIn): void {
  for (const { top, left, bottom, right } of sheet.selection) {
    for (const column of sheet.columns.slice(left - 1, right)) {
      for (const row of numbersFrom(top, bottom)) column.put(row, { value: '' });
    }
  }
  sheet.isStale = true;
}

export function perform(sheets: StandIn, action: Action): void {
  const sheet = sheets.activeSheet;
  switch (action.kind) {
    case 'select':
      sheet.selection = action.areas.filter(({ bottom, right }) => bottom <= sheet.rowCount && sheet.column(right));
      return;
    case 'enter':
    case 'paste':
      return sheet.paste(
        formatAddress(currentCell(sheets)),
        action.kind === 'enter' ? [[action.text]] : readPasted(action.text),
      );
    case 'clear':
      return clearSelection(sheets);
    case 'open':
      return openCsv(sheets, action.name, Buffer.from(action.base64, 'base64'));
    case 'zone':
      if (!IANAZone.isValidZone(action.zone)) throw new BadInput('Choose a time zone from the list.');
      return sheets.setZone(action.zone);
    case 'sheet':
      sheets.activeSheet = sheets.sheets.find(({ id }) => id === action.id) ?? sheet;
      return;
    case 'menu':
      return void sheets.run(action.functionName);
    case 'look':
  }
}
