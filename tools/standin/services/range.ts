import { instantToSerial, serialToInstant } from '../dates';
import type { Execution } from '../execution';
import { translateToGerman } from '../formula/translate';
import { addressOf, numbersFrom, overlap, type Area } from '../model/area';
import { showsDate, type Entry, type Stored } from '../model/cell-text';
import type { Column } from '../model/column';
import type { Sheet } from '../model/sheet';
import { rangeStyles } from './styles';

export type RangeService = { getColumn(): number };

export const PROTECTED =
  'You are trying to edit a protected cell or object. Please contact the spreadsheet owner to remove protection if you need to edit.';

/** Where Ctrl and an arrow key lead: the end of this run of filled cells, the start of the next, or the sheet's edge. */
function nextDataRow(column: Column, from: number, step: number, edge: number): number {
  if (column.isHidden) throw new Error('Service error: Spreadsheets');
  const isFilled = (row: number): boolean => column.valueAt(row) !== '' || column.formulas.has(row);
  if (from === edge) return from;
  let row = from + step;
  const inRun = isFilled(from) && isFilled(row);
  while (row !== edge && (inRun ? isFilled(row + step) : !isFilled(row))) row += step;
  return row;
}

function columnsIn(sheet: Sheet, { top, left, bottom, right }: Area): Column[] {
  if (top < 1 || left < 1 || bottom < top || right < left || bottom > sheet.rowCount || right > sheet.columns.length) {
    throw new Error('The coordinates of the range are outside the dimensions of the sheet.');
  }
  return sheet.columns.slice(left - 1, right);
}

function readCells<T>(run: Execution, sheet: Sheet, area: Area, cell: (column: Column, row: number) => T): T[][] {
  const columns = columnsIn(run.current(sheet), area);
  const rows: T[][] = [];
  for (let row = area.top; row <= area.bottom; row++) {
    rows.push(columns.length === 1 ? [cell(columns[0], row)] : columns.map((column) => cell(column, row)));
  }
  return rows;
}

export function valuesIn(run: Execution, sheet: Sheet, area: Area): (Stored | object)[][] {
  const { zone, behaviour } = run.workbook;
  if (behaviour.volatileCells === 'atEachReading') sheet.isStale = true;
  return readCells(run, sheet, area, (column, row) => {
    if (column.images[row]) return { valueType: 'IMAGE', toString: () => 'CellImage' };
    const value = column.valueAt(row);
    if (typeof value !== 'number' || !showsDate(column.formatAt(row))) return value;
    return run.makeDate(serialToInstant(value, zone ?? '', behaviour));
  });
}

/** `isWholeColumn` is true only for a range made as `C:C`, the one kind that takes metadata. */
export function rangeService(run: Execution, sheet: Sheet, area: Area, isWholeColumn = false): RangeService {
  const { workbook } = run;
  const { top, left, bottom, right } = area;
  const [height, width] = [bottom - top + 1, right - left + 1];
  if (![top, left, height, width].every((size) => Number.isInteger(size) && size >= 1)) {
    throw new Error('The starting row and column, and the numbers of rows and columns, must be at least 1.');
  }

  const columns = (): Column[] => columnsIn(sheet, area);
  const read = <T>(cell: (column: Column, row: number) => T): T[][] => readCells(run, sheet, area, cell);

  function formulaAt(column: Column, row: number): string {
    const written = column.formulas.get(row) ?? '';
    const formula = workbook.behaviour.functionNames === 'german' ? translateToGerman(written) : written;
    if (workbook.behaviour.formulaText === 'asWritten') return formula;
    return formula.replace(/"[^"]*"|\{[^}]*\}|; ?|\b\d+E\d+/g, (piece) =>
      piece[0] === ';' ? ',' : /^\d/.test(piece) ? String(Number(piece)) : piece,
    );
  }

  function change(work: (column: Column, across: number) => void): void {
    run.write(sheet, () => {
      if (columns().some((column) => column.isProtected)) throw new Error(PROTECTED);
      columns().forEach(work);
    });
  }

  function checkShape(rows: readonly (readonly unknown[])[]): void {
    if (rows.length !== height || rows.some((cells) => cells.length !== width)) {
      throw new Error('The number of rows or columns in the data does not match the range.');
    }
  }

  function entryOf(column: Column, row: number, input: Stored | Date | null): Entry {
    if (typeof input !== 'object' || input === null) return column.parse(row, input ?? '');
    return { value: instantToSerial(input.getTime(), workbook.zone ?? '', workbook.behaviour), format: 'm/d/yyyy' };
  }

  function setValues(rows: readonly (readonly (Stored | Date)[])[]): void {
    checkShape(rows);
    change((column, across) => {
      const underFilter = workbook.behaviour.writesUnderFilter;
      const all = numbersFrom(top, bottom);
      const isHidden = (row: number): boolean => sheet.filteredRows.has(row);
      if (underFilter === 'refused' && all.some(isHidden)) {
        throw new Error('This operation is not supported on a range with a filtered out row.');
      }
      (underFilter === 'skipHiddenRows' ? all.filter((row) => !isHidden(row)) : all).forEach((row, index) => {
        if (underFilter === 'loseHiddenRows' && isHidden(row)) return;
        const entry = entryOf(column, row, rows[index][across]);
        if (entry.value !== '' && column.accepts?.(entry.value) === false) {
          throw new Error('The data you entered in this cell violates the data validation rules set on this cell.');
        }
        column.put(row, entry);
      });
    });
  }

  function setFormats(formatAt: (down: number, across: number) => string, missesHiddenRows: boolean): void {
    change((column, across) => {
      if (column.isTyped) throw new Error("You can't set the number format of cells in a typed column.");
      const missed = Array.from(missesHiddenRows ? sheet.filteredRows : [], (row) => ({
        row,
        format: column.formats[row] ?? column.format,
      }));
      if (isWholeColumn) Object.assign(column, { format: formatAt(0, across), formats: [] });
      else numbersFrom(top, bottom).forEach((row, down) => (column.formats[row] = formatAt(down, across)));
      for (const { row, format } of missed) column.formats[row] = format;
    });
  }

  const fill = (value: Stored | Date): void => setValues(numbersFrom(1, height).map(() => Array(width).fill(value)));
  const at = (row: number, column: number, rows: number, across: number): RangeService =>
    rangeService(run, sheet, { top: row, left: column, bottom: row + rows - 1, right: column + across - 1 });

  return run.service('Range', {
    getRow: () => top,
    getLastRow: () => bottom,
    getColumn: () => left,
    getLastColumn: () => right,
    getA1Notation: () => addressOf(area, sheet.rowCount, sheet.columns.length),
    offset: (down: number, across: number, rows = height, wide = width) => at(top + down, left + across, rows, wide),
    getNextDataCell(direction: 'UP' | 'DOWN') {
      if (sheet.merges.some((merge) => overlap(merge, area))) throw new Error('Service error: Spreadsheets');
      const [step, edge] = direction === 'UP' ? [-1, 1] : [1, run.current(sheet).rowCount];
      return at(nextDataRow(run.current(sheet).column(left), top, step, edge), left, 1, 1);
    },
    activate() {
      workbook.activeSheet = sheet;
      sheet.selection = [area];
    },

    getValue: () => valuesIn(run, sheet, area)[0][0],
    getValues: () => valuesIn(run, sheet, area),
    getDisplayValues: () => read((column, row) => column.displayAt(row)),
    getNumberFormats: () => read((column, row) => column.formatAt(row) || '0.###############'),
    getFormula: () => read(formulaAt)[0][0],
    getFormulas: () => read(formulaAt),
    isBlank: () =>
      read((column, row) => column.valueAt(row) === '' && !column.isEntered(row))
        .flat()
        .every(Boolean),
    isPartOfMerge: () => run.current(sheet).merges.some((merge) => overlap(merge, area)),
    canEdit: () => !workbook.isViewOnly && !columns().some((column) => column.isProtected),

    setValues,
    setValue: fill,
    setFormula: fill,
    clearContent: () => change((column) => numbersFrom(top, bottom).forEach((row) => column.put(row, { value: '' }))),
    setNumberFormat: (format: string) => setFormats(() => format, workbook.behaviour.formatsUnderFilter !== 'exact'),
    setNumberFormats(formats: string[][]) {
      checkShape(formats);
      setFormats((down, across) => formats[down][across], workbook.behaviour.formatsUnderFilter === 'missEveryFormat');
    },
    clearDataValidations() {
      if (!isWholeColumn) run.notModelled('validation on part of a column');
      change((column) => {
        if (column.isTyped) throw new Error('This operation is not allowed on cells in typed columns.');
        delete column.accepts;
      });
    },
    addDeveloperMetadata(key: string, value: string) {
      if (!isWholeColumn) throw new Error('Developer metadata may only be added to entire rows or columns.');
      change((column) => column.metadata.push({ key, value }));
    },
    ...rangeStyles(run, sheet, area),
  });
}
