// Imitates the Sheet class of Apps Script, as far as the add-on uses it. The position of a column is its number, from 1.
// An execution is one call of the script. It queues writes until the next read or flush, and `prepareToRead` carries
// them out.
import type { Execution } from '../execution';
import type { Column } from '../model/column';
import type { Sheet } from '../model/sheet';
import { createMetadataFinder } from './metadata';
import { createArea, createRangeService, type RangeService } from './range';
import { PROTECTED_MESSAGE, RangeCells } from './range-cells';
import { createSheetStyleMethods } from './styles';

/** Matches the address of one whole column, such as `C:C`. */
const WHOLE_COLUMN = /^([A-Z]+):\1$/;

export function createSheetService(execution: Execution, sheet: Sheet): object {
  /** Queues a write, which fails if the column does not exist or is protected. */
  function changeColumn(position: number, change: (column: Column) => void): void {
    execution.queueWrite(sheet, () => {
      const column = sheet.column(position);
      if (!column) throw new Error('Those columns are out of bounds.');
      if (column.isProtected) throw new Error(PROTECTED_MESSAGE);
      change(column);
    });
  }

  function setColumnHidden(position: number, isHidden: boolean): void {
    changeColumn(position, (column) => {
      column.isHidden = isHidden;
    });
  }

  /**
   * Google does not document whether the new column is filled by the results of an array formula (a spill) that pass
   * through it, or whether it inherits the type of a column in a Table. Two switches decide.
   */
  function insertColumnAfter(position: number): void {
    changeColumn(position, () => {
      execution.workbook.checkRoomFor(sheet.rowCount);
      const { insertedType, columnInsideSpill } = execution.workbook.behaviour;
      const isInsideSpill = sheet.column(position + 1)?.isSpilledInto() === true;
      sheet.insertColumnAfter(position);
      const newColumn = sheet.column(position + 1);
      newColumn.isGapInSpill = isInsideSpill && columnInsideSpill === 'leftEmpty';
      if (insertedType === 'none') newColumn.isTyped = false;
    });
  }

  /** Takes either an address such as `B2:C9`, or the numbers of the first row and column with a size. */
  function getRange(topOrAddress: number | string, left: number, height = 1, width = 1): RangeService {
    if (typeof topOrAddress === 'number') {
      return createRangeService(execution, sheet, createArea(topOrAddress, left, height, width));
    }
    return createRangeService(execution, sheet, sheet.area(topOrAddress), WHOLE_COLUMN.test(topOrAddress));
  }

  return execution.createService('Sheet', {
    getSheetId: () => sheet.id,
    getName: () => sheet.name,
    getType: () => (sheet.isChart ? 'OBJECT' : 'GRID'),
    getSheetValues: (top: number, left: number, height: number, width: number) =>
      new RangeCells(execution, sheet, createArea(top, left, height, width)).readValues(),
    getLastRow: () => execution.prepareToRead(sheet).lastRow(true),
    getLastColumn: () => execution.prepareToRead(sheet).lastColumn(true),
    getMaxRows: () => execution.prepareToRead(sheet).rowCount,
    getMaxColumns: () => execution.prepareToRead(sheet).columns.length,
    isColumnHiddenByUser: (position: number) => execution.prepareToRead(sheet).column(position).isHidden,
    getRange,
    getActiveRangeList() {
      const ranges = sheet.selection.map((area) => createRangeService(execution, sheet, area));
      return ranges.length === 0 ? null : execution.createService('RangeList', { getRanges: () => ranges });
    },
    createDeveloperMetadataFinder: () => createMetadataFinder(execution, [sheet]),

    insertColumnAfter,
    deleteColumn: (position: number) => changeColumn(position, () => sheet.deleteColumn(position)),
    hideColumn: (range: RangeService) => setColumnHidden(range.getColumn(), true),
    unhideColumn: (range: RangeService) => setColumnHidden(range.getColumn(), false),
    hideColumns: (position: number) => setColumnHidden(position, true),
    showColumns: (position: number) => setColumnHidden(position, false),
    setColumnWidth(position: number, width: number) {
      changeColumn(position, (column) => {
        column.width = width;
      });
    },
    ...createSheetStyleMethods(execution, sheet),
  });
}
