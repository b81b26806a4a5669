// A marker is developer metadata on a column. It moves with its column and is deleted with it, so a job can find its
// columns wherever they have been moved. Each new column (target) of a job has its own key, and the value names the
// marker: `result` is the new column, `next` is the column that was in its place, and the other names are source
// columns.
import { columnLetter, type Span } from '../../table';
import type { Range, Sheet, Spreadsheet } from '../sheet/types';

type Metadata = GoogleAppsScript.Spreadsheet.DeveloperMetadata;

/** Markers stay in users' spreadsheets, so this key must never change. */
function makeKey(jobId: string, targetIndex: number): string {
  return `julianDate.v1.${jobId}.${targetIndex}`;
}

function findMetadata(container: Sheet | Spreadsheet, jobId: string, targetIndex: number): Metadata[] {
  return container.createDeveloperMetadataFinder().withKey(makeKey(jobId, targetIndex)).find();
}

export function removeMarkers(container: Sheet | Spreadsheet, jobId: string, targetIndex: number): void {
  for (const metadata of findMetadata(container, jobId, targetIndex)) metadata.remove();
}

interface Marker {
  /** It is absent if this call has added the marker. */
  readonly metadata?: Metadata;
  /** It is absent until someone asks for it. */
  column?: number;
}

/** The markers of one job during one call of the script. Service calls are slow, so nothing is looked up twice. */
export class Markers {
  private readonly markersByTarget: Map<string, Marker>[] = [];
  /** For each column, the ranges that have been made in it, by address. Making a range is a service call too. */
  private rangesByColumn: Record<string, Range>[] = [];

  /** A job that starts in this call has no markers to look up. */
  private readonly isNewJob: boolean;

  constructor(
    private readonly sheet: Sheet,
    private readonly jobId: string,
    { isNewJob = false } = {},
  ) {
    this.isNewJob = isNewJob;
  }

  /** Returns the present position of the column that has this marker, or undefined if no column has it. */
  findColumn(targetIndex: number, name: string): number | undefined {
    const marker = this.getMarkers(targetIndex).get(name);
    if (!marker) return undefined;
    marker.column ??= marker.metadata?.getLocation().getColumn()?.getColumn();
    return marker.column;
  }

  /** Whether this call has already looked up, or added, the markers of the target. */
  areKnown(targetIndex: number): boolean {
    return this.markersByTarget[targetIndex] !== undefined;
  }

  /** Puts a marker on a column. If an earlier call left the same marker, that one is removed. */
  add(targetIndex: number, name: string, column: number): void {
    this.remove(targetIndex, name);
    this.getWholeColumn(column).addDeveloperMetadata(makeKey(this.jobId, targetIndex), name);
    this.getMarkers(targetIndex).set(name, { column });
  }

  /** Removes a marker that an earlier call left, if there is one. */
  remove(targetIndex: number, name: string): void {
    const markers = this.getMarkers(targetIndex);
    markers.get(name)?.metadata?.remove();
    markers.delete(name);
  }

  /**
   * Updates the known positions after this call has inserted (`distance` 1) or deleted (-1) the column at `position`.
   */
  shiftColumns(position: number, distance: 1 | -1): void {
    // A cached range stays at its address, so those of the columns that have moved are dropped.
    this.rangesByColumn = this.rangesByColumn.slice(0, position);
    this.markersByTarget.forEach((markers) => {
      for (const marker of markers.values()) {
        if (marker.column !== undefined && marker.column >= position) marker.column += distance;
      }
    });
  }

  /** Returns some rows of a column as a range, which is made only once in a call. */
  getRange(column: number, { first, last }: Span): Range {
    const letter = columnLetter(column);
    return this.getCachedRange(column, `${letter}${first}:${letter}${last}`);
  }

  /** The address has the form `C:C`, because only such a range accepts developer metadata. */
  getWholeColumn(column: number): Range {
    const letter = columnLetter(column);
    return this.getCachedRange(column, `${letter}:${letter}`);
  }

  private getCachedRange(column: number, address: string): Range {
    this.rangesByColumn[column] ??= {};
    const ranges = this.rangesByColumn[column];
    ranges[address] ??= this.sheet.getRange(address);
    return ranges[address];
  }

  /** Returns the markers of one target by their names. They are looked up in the sheet on first use. */
  private getMarkers(targetIndex: number): Map<string, Marker> {
    if (!this.markersByTarget[targetIndex]) {
      const found = this.isNewJob ? [] : findMetadata(this.sheet, this.jobId, targetIndex);
      this.markersByTarget[targetIndex] = new Map(found.map((metadata) => [metadata.getValue() ?? '', { metadata }]));
    }
    return this.markersByTarget[targetIndex];
  }
}
