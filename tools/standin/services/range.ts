// Imitates the Range class of Apps Script, as far as the add-on uses it.
// An execution is one call of the script. It queues writes until the next read or flush, and `prepareToRead` carries
// them out.
import type { Execution } from '../execution';
import { getFormulaText } from '../formula/formula-text';
import { areasOverlap, createCellArea, formatAddress, numbersFrom, type Area } from '../model/area';
import type { Column } from '../model/column';
import type { Sheet } from '../model/sheet';
import { RangeCells, type WrittenValue } from './range-cells';
import { createRangeStyleMethods } from './styles';

/** The part of a Range that other services use, when a script passes one to them. */
export type RangeService = { getColumn(): number };

/** getNumberFormats gives this for a cell whose format is Automatic. */
const AUTOMATIC_FORMAT = '0.###############';

/** Describes an area as getRange does: by its first cell and its size. */
export function createArea(top: number, left: number, height: number, width: number): Area {
  return { top, left, bottom: top + height - 1, right: left + width - 1 };
}

/**
 * Returns the row to which Ctrl and an arrow key move. Inside a run of filled cells, that is the end of the run.
 * Otherwise it is the next filled cell. `step` is 1 for down and -1 for up, and the search stops at `edgeRow`.
 */
function findNextDataRow(column: Column, startRow: number, step: number, edgeRow: number): number {
  if (startRow === edgeRow) return startRow;
  const isFilled = (row: number): boolean => column.valueAt(row) !== '' || column.formulas.has(row);
  let row = startRow + step;
  if (isFilled(startRow) && isFilled(row)) {
    while (row !== edgeRow && isFilled(row + step)) row += step;
  } else {
    while (row !== edgeRow && !isFilled(row)) row += step;
  }
  return row;
}

/**
 * Creates the Range for an area. `isWholeColumn` is true for a range such as `C:C`, but not for `C1:C1000`. Only such a
 * range accepts metadata, or lets its validation be cleared.
 */
export function createRangeService(
  execution: Execution,
  sheet: Sheet,
  area: Area,
  isWholeColumn = false,
): RangeService {
  const { workbook } = execution;
  const { top, left, bottom, right } = area;
  const height = bottom - top + 1;
  const width = right - left + 1;
  if (![top, left, height, width].every((number) => Number.isInteger(number) && number >= 1)) {
    throw new Error('The starting row and column, and the numbers of rows and columns, must be at least 1.');
  }
  const cells = new RangeCells(execution, sheet, area, isWholeColumn);

  function checkShape(rows: readonly (readonly unknown[])[]): void {
    if (rows.length !== height || rows.some((row) => row.length !== width)) {
      throw new Error('The number of rows or columns in the data does not match the range.');
    }
  }

  function setValues(rows: readonly (readonly WrittenValue[])[]): void {
    checkShape(rows);
    cells.writeValues(rows);
  }

  function fillWithValue(value: WrittenValue): void {
    setValues(numbersFrom(1, height).map(() => Array<WrittenValue>(width).fill(value)));
  }

  function getFormulas(): string[][] {
    return cells.read((column, row) => {
      const formula = column.formulas.get(row);
      return formula ? getFormulaText(formula, workbook.behaviour) : '';
    });
  }

  function isPartOfMerge(): boolean {
    return execution.prepareToRead(sheet).merges.some((merge) => areasOverlap(merge, area));
  }

  /**
   * Returns the cell to which Ctrl and an arrow key move from the first cell. It fails in a hidden column or a merge.
   */
  function getNextDataCell(direction: 'UP' | 'DOWN'): RangeService {
    const column = execution.prepareToRead(sheet).column(left);
    if (column.isHidden || isPartOfMerge()) throw new Error('Service error: Spreadsheets');
    const step = direction === 'UP' ? -1 : 1;
    const edgeRow = direction === 'UP' ? 1 : sheet.rowCount;
    const row = findNextDataRow(column, top, step, edgeRow);
    return createRangeService(execution, sheet, createCellArea(row, left));
  }

  return execution.createService('Range', {
    getRow: () => top,
    getLastRow: () => bottom,
    getColumn: () => left,
    getLastColumn: () => right,
    getA1Notation: () => formatAddress(area, sheet.rowCount, sheet.columns.length),
    offset: (rowOffset: number, columnOffset: number, newHeight = height, newWidth = width) =>
      createRangeService(execution, sheet, createArea(top + rowOffset, left + columnOffset, newHeight, newWidth)),
    getNextDataCell,
    activate() {
      workbook.activeSheet = sheet;
      sheet.selection = [area];
    },

    getValue: () => cells.readValues()[0][0],
    getValues: () => cells.readValues(),
    getDisplayValues: () => cells.read((column, row) => column.displayAt(row)),
    getNumberFormats: () => cells.read((column, row) => column.formatAt(row) || AUTOMATIC_FORMAT),
    getFormula: () => getFormulas()[0][0],
    getFormulas,
    isBlank() {
      const blankFlags = cells.read((column, row) => column.valueAt(row) === '' && !column.isEntered(row));
      return blankFlags.flat().every(Boolean);
    },
    isPartOfMerge,
    canEdit: () => !workbook.isViewOnly && !cells.getColumns().some((column) => column.isProtected),

    setValues,
    setValue: fillWithValue,
    setFormula: fillWithValue,
    clearContent: () => cells.clearContent(),
    // Under a filter, Sheets may skip hidden rows in neither of these two methods, only in the first, or in both.
    setNumberFormat(format: string) {
      const skipsHiddenRows = workbook.behaviour.formatsUnderFilter !== 'exact';
      cells.writeFormats(() => format, skipsHiddenRows);
    },
    setNumberFormats(formats: string[][]) {
      checkShape(formats);
      const skipsHiddenRows = workbook.behaviour.formatsUnderFilter === 'missEveryFormat';
      cells.writeFormats((rowOffset, columnOffset) => formats[rowOffset][columnOffset], skipsHiddenRows);
    },
    clearDataValidations() {
      if (!isWholeColumn) execution.failAsNotModelled('validation on part of a column');
      cells.changeColumns((column) => {
        if (column.isTyped) throw new Error('This operation is not allowed on cells in typed columns.');
        delete column.accepts;
      });
    },
    addDeveloperMetadata(key: string, value: string) {
      if (!isWholeColumn) throw new Error('Developer metadata may only be added to entire rows or columns.');
      cells.changeColumns((column) => column.metadata.push({ key, value }));
    },
    ...createRangeStyleMethods(execution, sheet, area),
  });
}
