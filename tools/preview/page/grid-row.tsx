// One row of cells in the preview's grid.
import type { JSX } from 'preact';
import { areasOverlap, createCellArea, type Area } from '../../standin/model/area';
import type { CellView, ColumnView } from '../view';

/** The padding and the border of a cell, in pixels. */
const CELL_PADDING = 9;

/** The handlers with which the mouse selects an area. */
export interface MouseHandlers {
  onMouseDown(event: MouseEvent): void;
  onMouseEnter(event: MouseEvent): void;
}

interface Props {
  readonly row: number;
  /** One for each of `columns`, which leaves out hidden columns. */
  readonly cells: readonly CellView[];
  readonly columns: readonly ColumnView[];
  readonly selection: readonly Area[];
  /** The cell into which typing goes. */
  readonly currentCell: Area;
  createMouseHandlers(area: Area): MouseHandlers;
  onDoubleClick(): void;
}

export function GridRow({
  row,
  cells,
  columns,
  selection,
  currentCell,
  createMouseHandlers,
  onDoubleClick,
}: Props): JSX.Element {
  /**
   * Returns the pixels that the text of `cells[index]` may fill: its own cell and the empty cells directly after it.
   */
  function measureRoomForText(index: number): number {
    const nextFilledIndex = cells.findIndex(({ text }, otherIndex) => otherIndex > index && text !== '');
    const freeColumns = columns.slice(index, nextFilledIndex < 0 ? undefined : nextFilledIndex);
    return freeColumns.reduce((sum, { width }) => sum + width, 0) - CELL_PADDING;
  }

  function renderCell({ position, letter }: ColumnView, index: number): JSX.Element {
    const { text, isNumber, errorMessage, style } = cells[index];
    const cellArea = createCellArea(row, position);
    // As in Sheets, long text continues over the empty cells to its right.
    const overflows = text !== '' && !isNumber && cells[index + 1]?.text === '';
    const classNames = [
      isNumber ? 'number' : '',
      errorMessage ? 'error' : '',
      areasOverlap(cellArea, currentCell) ? 'current' : '',
      overflows ? 'overflowing' : '',
    ];
    return (
      <div
        key={letter}
        role="gridcell"
        data-cell={letter + row}
        class={classNames.join(' ').trim()}
        style={{ ...style }}
        aria-selected={selection.some((area) => areasOverlap(area, cellArea))}
        title={errorMessage ?? text}
        onDblClick={onDoubleClick}
        {...createMouseHandlers(cellArea)}
      >
        {overflows ? <span style={{ maxWidth: `${measureRoomForText(index)}px` }}>{text}</span> : text}
      </div>
    );
  }

  return (
    <div role="row">
      <div role="rowheader">{row}</div>
      {columns.map(renderCell)}
    </div>
  );
}
