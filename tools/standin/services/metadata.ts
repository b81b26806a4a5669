// Imitates developer metadata in Apps Script: hidden labels that a script attaches to columns, and that move with them.
// An execution is one call of the script. It queues writes until the next read or flush, and `prepareToRead` carries
// them out.
import type { Execution } from '../execution';
import type { Column, Metadata } from '../model/column';
import type { Sheet } from '../model/sheet';
import { createRangeService, type RangeService } from './range';

function createMetadataService(execution: Execution, sheet: Sheet, column: Column, metadata: Metadata): object {
  /** Returns the whole column that has this metadata, at the position where it is at this moment. */
  function getColumn(): RangeService {
    const position = execution.prepareToRead(sheet).columns.indexOf(column) + 1;
    const area = { top: 1, left: position, bottom: sheet.rowCount, right: position };
    const isWholeColumn = true;
    return createRangeService(execution, sheet, area, isWholeColumn);
  }

  return execution.createService('DeveloperMetadata', {
    getValue: () => metadata.value,
    getLocation: () => execution.createService('DeveloperMetadataLocation', { getColumn }),
    remove() {
      execution.queueWrite(sheet, () => {
        column.metadata = column.metadata.filter((other) => other !== metadata);
      });
    },
  });
}

/** Creates a finder that searches these sheets for metadata with the given key, or for all metadata if there is no key. */
export function createMetadataFinder(execution: Execution, sheets: readonly Sheet[], key?: string): object {
  function findInSheet(sheet: Sheet): object[] {
    return execution.prepareToRead(sheet).columns.flatMap((column) => {
      const matches = column.metadata.filter((metadata) => key === undefined || metadata.key === key);
      return matches.map((metadata) => createMetadataService(execution, sheet, column, metadata));
    });
  }

  return execution.createService('DeveloperMetadataFinder', {
    withKey: (wantedKey: string) => createMetadataFinder(execution, sheets, wantedKey),
    find: () => sheets.filter((sheet) => !sheet.isChart).flatMap(findInSheet),
  });
}
