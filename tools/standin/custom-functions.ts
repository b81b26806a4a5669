// Calls the script's custom functions, such as JULIANDATE, for the formulas in cells.
// It converts cells to the values that a script receives, and the script's result back to cells.
// An operand is the value of a formula or of a part of one: a single cell, or rows of cells. A volatile value depends
// on NOW(), RAND() or RANDBETWEEN(). A function is "loading" while its cell waits for the result. `behaviour` holds
// switches for what Google does not document.
import { instantToSerial, serialToInstant } from './dates';
import { NotModelled, type Execution } from './execution';
import { createErrorCell, type Operand } from './formula/operand';
import { roundToFifteenDigits, showsDate, type CellValue } from './model/cell-text';
import type { ComputedCell } from './model/column';
import type { Workbook } from './model/workbook';

/** The script has no public function of the name that was called. */
export class NoSuchFunction extends Error {}

type ScriptValue = CellValue | Date | null | undefined;

/** Runs a function of the script. Its arguments are made by a callback, because each Date must belong to that run. */
type RunFunction = (name: string, makeArguments: (execution: Execution) => unknown[]) => unknown;

const MAX_CACHED_RESULTS = 200;
const VOLATILE_MESSAGE = 'This function is not allowed to reference a cell with NOW(), RAND(), or RANDBETWEEN()';

export class CustomFunctions {
  /** As in Sheets, a custom function runs again only when its arguments change. */
  private readonly cachedResults = new Map<string, Operand>();
  /** How many calls from the menu or the sidebar have ended. Loading is measured in such calls, and not in seconds. */
  private finishedCallCount = 0;
  /** For each function with its arguments, what `finishedCallCount` was when it started to load. */
  private readonly loadingStarts = new Map<string, number>();

  constructor(
    private readonly workbook: Workbook,
    private readonly runFunction: RunFunction,
  ) {}

  /** Returns the cell or cells that a call such as `JULIANDATE(A1)` gives. A failure becomes an error cell. */
  call(name: string, args: Operand[]): Operand {
    if (this.isStillLoading(name, args)) return this.createLoadingCell();
    if (this.cachedResults.size >= MAX_CACHED_RESULTS) this.cachedResults.clear();
    const key = JSON.stringify([name, args, this.workbook.zone, this.workbook.behaviour]);
    const result = this.cachedResults.get(key) ?? this.callWithoutCache(name, args);
    this.cachedResults.set(key, result);
    return result;
  }

  /** Records that a call from the menu or the sidebar has ended, after which a loading function may have its result. */
  advanceLoading(): void {
    this.finishedCallCount++;
    if (this.loadingStarts.size === 0) return;
    for (const sheet of this.workbook.sheets) {
      const hasLoadingCell = sheet.columns.some(({ computed }) => computed.some((cell) => cell?.isLoading));
      if (hasLoadingCell) sheet.isStale = true;
    }
  }

  /**
   * Tells whether this call must still wait. The first question about a call also records that it has started to load.
   */
  private isStillLoading(name: string, args: Operand[]): boolean {
    const { loadingCalls } = this.workbook.behaviour;
    if (loadingCalls === 0) return false;
    // Unlike the key of a result, this leaves out the zone and the switches: only new arguments make a cell load again.
    const key = JSON.stringify([name, args]);
    const start = this.loadingStarts.get(key) ?? this.finishedCallCount;
    this.loadingStarts.set(key, start);
    return this.finishedCallCount - start < loadingCalls;
  }

  /** The switch `loadingCell` is the text of such a cell. With a text such as #N/A, the cell is also an error. */
  private createLoadingCell(): ComputedCell {
    const value = this.workbook.behaviour.loadingCell;
    const isError = value.startsWith('#');
    return { value, isLoading: true, message: isError ? 'Loading data...' : undefined };
  }

  /**
   * Runs the function. Its errors become error cells, except NotModelled, which reports a gap in the stand-in itself.
   */
  private callWithoutCache(name: string, args: Operand[]): Operand {
    const { customFunctions, volatileArgument } = this.workbook.behaviour;
    const unknownFunctionError = createErrorCell('#NAME?', `Unknown function: ${name}.`);
    if (customFunctions === 'unknown') return unknownFunctionError;
    if (customFunctions === 'loading') return this.createLoadingCell();
    const hasVolatileArgument = args.flat(2).some((cell) => cell.isVolatile);
    if (hasVolatileArgument) {
      return volatileArgument === 'error' ? createErrorCell('#ERROR!', VOLATILE_MESSAGE) : this.createLoadingCell();
    }
    try {
      const result = this.runFunction(name, (execution) => args.map((arg) => this.toArgument(arg, execution)));
      return this.toOperand(result);
    } catch (error) {
      if (error instanceof NotModelled) throw error;
      if (error instanceof NoSuchFunction) return unknownFunctionError;
      return createErrorCell('#ERROR!', (error as Error).message);
    }
  }

  /** Returns what the script receives for an argument: one value for a cell, and rows of values for a range. */
  private toArgument(operand: Operand, execution: Execution): ScriptValue | ScriptValue[][] {
    if (!Array.isArray(operand)) return this.toScriptValue(operand, execution);
    const rows = operand.map((cells) => cells.map((cell) => this.toScriptValue(cell, execution)));
    const isOneCell = rows.length === 1 && rows[0].length === 1;
    return isOneCell && this.workbook.behaviour.oneCellRange === 'value' ? rows[0][0] : rows;
  }

  /** A date cell holds a number of days and has a date format. It becomes a Date, in the spreadsheet's time zone. */
  private toScriptValue({ value, format = '' }: ComputedCell, execution: Execution): ScriptValue {
    const { zone, behaviour } = this.workbook;
    if (value === '') return behaviour.blankArgument;
    const isDate = typeof value === 'number' && showsDate(format);
    return isDate ? execution.makeDate(serialToInstant(value, zone ?? '', behaviour)) : value;
  }

  /** A function may return one value, rows of values, or a flat list, which fills a column. */
  private toOperand(result: unknown): Operand {
    if (!Array.isArray(result)) return this.toCell(result as ScriptValue);
    const rows: ScriptValue[][] = result.map((row) => (Array.isArray(row) ? row : [row]));
    return rows.map((values) => values.map((value) => this.toCell(value)));
  }

  /** A Date becomes a serial, which is a number of days since 1899-12-30, with a date format. Null becomes a blank. */
  private toCell(value: ScriptValue): ComputedCell {
    if (typeof value === 'number') return { value: roundToFifteenDigits(value) };
    if (typeof value !== 'object' || value === null) return { value: value ?? '' };
    const { zone, behaviour } = this.workbook;
    const serial = roundToFifteenDigits(instantToSerial(value.getTime(), zone ?? '', behaviour));
    const showsTime = behaviour.returnedDate === 'withTime' && !Number.isInteger(serial);
    return { value: serial, format: showsTime ? 'yyyy-mm-dd hh:mm:ss' : 'yyyy-mm-dd' };
  }
}
