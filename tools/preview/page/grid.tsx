// The preview's grid of cells, with selection by mouse and keyboard.
// It draws only the rows near the scroll position, so that a file of any length can be opened.
// A view is the server's description of those rows and of the selection. An area is a rectangle of cells, numbered from
// 1.
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { createCellArea, type Area } from '../../standin/model/area';
import type { View } from '../view';
import { GridRow, type MouseHandlers } from './grid-row';
import type { SendAction } from './use-view';

// These sizes are in pixels, and must agree with style.css.
const ROW_HEIGHT = 22;
const ROW_NUMBER_WIDTH = 56;

/** New rows are fetched each time the grid has been scrolled by this many. */
const ROWS_PER_SCROLL_STEP = 30;
const LEFT_MOUSE_BUTTON = 1;

interface Step {
  readonly rows: number;
  readonly columns: number;
}

const STEPS_BY_KEY: Readonly<Record<string, Step>> = {
  ArrowUp: { rows: -1, columns: 0 },
  ArrowDown: { rows: 1, columns: 0 },
  ArrowLeft: { rows: 0, columns: -1 },
  ArrowRight: { rows: 0, columns: 1 },
};

/** Returns the smallest area that contains both. */
function joinAreas(first: Area, second: Area): Area {
  return {
    top: Math.min(first.top, second.top),
    left: Math.min(first.left, second.left),
    bottom: Math.max(first.bottom, second.bottom),
    right: Math.max(first.right, second.right),
  };
}

/** Returns the cell one step from this one. It skips hidden columns, and stops at the edge of the sheet. */
function moveCell({ top, left }: Area, step: Step, { columns, rowCount }: View): Area {
  const columnIndex = columns.findIndex(({ position }) => position === left);
  const newColumn = columns[columnIndex + step.columns]?.position ?? left;
  const newRow = Math.min(rowCount, Math.max(1, top + step.rows));
  return createCellArea(newRow, newColumn);
}

/**
 * Scrolls as little as is needed to show the row. It may not be drawn yet, so its place is calculated from its number.
 */
function scrollToRow(grid: HTMLElement, row: number): void {
  const scrollWithRowAtTop = (row - 1) * ROW_HEIGHT;
  // The second row in this sum is the row of column letters, which is always in view.
  const scrollWithRowAtBottom = scrollWithRowAtTop + 2 * ROW_HEIGHT - grid.clientHeight;
  grid.scrollTop = Math.min(scrollWithRowAtTop, Math.max(grid.scrollTop, scrollWithRowAtBottom));
}

interface Props {
  readonly view: View;
  readonly sendAction: SendAction;
  /** Asks for a view whose rows start at this one. */
  setFirstRow(firstRow: number): void;
  /** Starts to edit the current cell, with the character that was typed or else with the text that it has. */
  onEdit(typedCharacter?: string): void;
}

export function Grid({ view, sendAction, setFirstRow, onEdit }: Props): JSX.Element {
  const { columns, selection, rowCount } = view;
  const grid = useRef<HTMLDivElement>(null);
  /** Where the selection began, and where it ends. Dragging, or Shift with a click or an arrow key, moves only the end. */
  const selectionStart = useRef(createCellArea(1, 1));
  const selectionEnd = useRef(createCellArea(1, 1));
  const lastArea = selection.at(-1) ?? createCellArea(1, 1);
  const currentCell = createCellArea(lastArea.top, lastArea.left);

  // Each sheet gets a new Grid, which starts at the top.
  useEffect(() => setFirstRow(1), []);

  // When one cell is selected, by the keyboard or by a link in the sidebar, it is scrolled into view.
  useEffect(() => {
    const isOneCell = lastArea.top === lastArea.bottom && lastArea.left === lastArea.right;
    if (!grid.current || !isOneCell) return;
    selectionStart.current = currentCell;
    selectionEnd.current = currentCell;
    scrollToRow(grid.current, currentCell.top);
    grid.current.querySelector('.current')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [currentCell.top, currentCell.left]);

  /** Selects from `selectionStart` to `end`. The areas in `otherAreas` stay selected too. */
  function selectUpTo(end: Area, otherAreas: readonly Area[] = []): void {
    selectionEnd.current = end;
    sendAction({ kind: 'select', areas: [...otherAreas, joinAreas(selectionStart.current, end)] });
  }

  /**
   * Returns the handlers for a cell or a whole column. Shift or dragging extends the selection, and Ctrl adds an area
   * to it.
   */
  function createMouseHandlers(area: Area): MouseHandlers {
    return {
      onMouseDown({ shiftKey, ctrlKey, metaKey }) {
        // Leaving the formula bar enters its text, which must happen before the selection moves.
        grid.current?.focus();
        if (!shiftKey) selectionStart.current = area;
        selectUpTo(area, ctrlKey || metaKey ? selection : []);
      },
      onMouseEnter({ buttons }) {
        if (buttons === LEFT_MOUSE_BUTTON) selectUpTo(area, selection.slice(0, -1));
      },
    };
  }

  function moveSelection(step: Step, extendsSelection: boolean): void {
    const cell = moveCell(extendsSelection ? selectionEnd.current : currentCell, step, view);
    if (!extendsSelection) selectionStart.current = cell;
    selectUpTo(cell);
  }

  /** Keys that the grid does not use, such as Tab and Ctrl+V, are left to the browser. */
  function handleKey(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const isShortcut = event.ctrlKey || event.metaKey;
    if (isShortcut && key === 'd') sendAction({ kind: 'fillDown' });
    else if (isShortcut) return;
    else if (key in STEPS_BY_KEY) moveSelection(STEPS_BY_KEY[key], shiftKey);
    else if (key === 'Delete' || key === 'Backspace') sendAction({ kind: 'clear' });
    else if (key === 'Enter' || key === 'F2') onEdit();
    else if (key.length === 1) onEdit(key);
    else return;
    event.preventDefault();
  }

  function fetchRowsNearScrollPosition(): void {
    const rowsAboveView = (grid.current?.scrollTop ?? 0) / ROW_HEIGHT;
    // The rows start one step above the visible ones, so that scrolling up a little shows no gap.
    const stepsAbove = Math.max(0, Math.floor(rowsAboveView / ROWS_PER_SCROLL_STEP) - 1);
    setFirstRow(stepsAbove * ROWS_PER_SCROLL_STEP + 1);
  }

  const columnWidths = [ROW_NUMBER_WIDTH, ...columns.map(({ width }) => width)].map((width) => `${width}px`);
  return (
    <div
      id="grid"
      role="grid"
      aria-label="Cells"
      tabIndex={0}
      ref={grid}
      onKeyDown={handleKey}
      onScroll={fetchRowsNearScrollPosition}
    >
      <div class="cells" style={{ height: `${(rowCount + 1) * ROW_HEIGHT}px`, '--columns': columnWidths.join(' ') }}>
        <div role="row" class="letters">
          <div role="columnheader" aria-label="Row" />
          {columns.map(({ position, letter }) => (
            <div
              key={letter}
              role="columnheader"
              {...createMouseHandlers({ ...createCellArea(1, position), bottom: rowCount })}
            >
              {letter}
            </div>
          ))}
        </div>
        {/* This takes the place of the rows above those that are drawn. */}
        <div style={{ height: `${(view.firstRow - 1) * ROW_HEIGHT}px` }} />
        {view.rows.map((cells, index) => (
          <GridRow
            key={view.firstRow + index}
            row={view.firstRow + index}
            cells={cells}
            columns={columns}
            selection={selection}
            currentCell={currentCell}
            createMouseHandlers={createMouseHandlers}
            onDoubleClick={() => onEdit()}
          />
        ))}
      </div>
    </div>
  );
}
