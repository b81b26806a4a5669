// Google Sheets as far as the add-on can tell. It runs the built dist/Code.js, loaded afresh for each call.
import { readFileSync } from 'node:fs';
import { fromRoot } from '../paths';
import { takeContext } from './context';
import { instantToSerial, serialToInstant } from './dates';
import { Execution, NotModelled, type Authority, type Observer } from './execution';
import { failure, type Operand } from './formula/operand';
import { recalculate } from './formula/recalculate';
import { showsDate, toFifteenDigits, type Stored } from './model/cell-text';
import type { Computed } from './model/column';
import type { Sheet } from './model/sheet';
import { Workbook } from './model/workbook';
import { carryArgument, carryResult } from './script-run';
import { scriptGlobals } from './services/globals';

class NoSuchFunction extends Error {}

type ScriptValue = Stored | Date | null | undefined;
const REMEMBERED_CALLS = 200;

let built: string | undefined;
export const builtScript = (): string => (built ??= readFileSync(fromRoot('dist/Code.js'), 'utf8'));

export class StandIn extends Workbook {
  observe?: Observer;
  /** The text of another build to run, such as a release's, to see what it leaves stored. */
  script?: string;
  /** Like Sheets, it runs a custom function again only when its arguments change. */
  private readonly results = new Map<string, Operand>();
  private scriptRuns = 0;
  /** How many calls from the menu or the sidebar have ended. Custom functions load for a number of such calls. */
  private finishedCalls = 0;
  /** For each call of a custom function, the value of `finishedCalls` when it started to load. */
  private readonly loadingStarts = new Map<string, number>();

  /** Runs a top-level function, as a menu item or a trigger does. */
  run(name: string, authority: Authority = 'full', argsFor: (run: Execution) => unknown[] = () => []): unknown {
    if (authority === 'full' && this.behaviour.volatileCells === 'atEachCall') this.activeSheet.isStale = true;
    const context = takeContext(this.behaviour);
    const run = new Execution(this, authority, this.observe, (sheet) => this.calculated(sheet), context.makeDate);
    Object.assign(context.globals, scriptGlobals(run));
    try {
      context.load(this.script ?? builtScript());
      const entry = context.globals[name];
      if (typeof entry !== 'function' || name.endsWith('_'))
        throw new NoSuchFunction(`Script function not found: ${name}`);
      return entry(...argsFor(run));
    } finally {
      context.release();
      if (authority === 'full') this.advanceLoading();
      run.finish();
    }
  }

  /** A call from the sidebar, through google.script.run. */
  scriptRun(name: string, ...args: unknown[]): unknown {
    const reversesKeys = { kept: false, reversed: true, changing: this.scriptRuns++ % 2 === 1 }[
      this.behaviour.keyOrder
    ];
    const carried = args.map((arg) => carryArgument(arg, reversesKeys));
    return carryResult(
      this.run(name, 'full', () => carried),
      reversesKeys,
    );
  }

  /** The sheet, with its formulas up to date. */
  calculated(sheet: Sheet = this.activeSheet): Sheet {
    if (!sheet.isStale) return sheet;
    recalculate(sheet, (name, args) => this.rememberedCall(name, args));
    sheet.openGapsInSpills();
    return sheet;
  }

  private advanceLoading(): void {
    this.finishedCalls++;
    if (this.loadingStarts.size === 0) return;
    for (const sheet of this.sheets) {
      const isLoading = sheet.columns.some(({ computed }) => computed.some((cell) => cell?.isLoading));
      if (isLoading) sheet.isStale = true;
    }
  }

  private isStillLoading(name: string, args: Operand[]): boolean {
    if (this.behaviour.loadingCalls === 0) return false;
    const key = JSON.stringify([name, args]);
    const start = this.loadingStarts.get(key) ?? this.finishedCalls;
    this.loadingStarts.set(key, start);
    return this.finishedCalls - start < this.behaviour.loadingCalls;
  }

  private loadingCell(): Computed {
    const value = this.behaviour.loadingCell;
    return { value, isLoading: true, message: value.startsWith('#') ? 'Loading data...' : undefined };
  }

  private rememberedCall(name: string, args: Operand[]): Operand {
    if (this.isStillLoading(name, args)) return this.loadingCell();
    const key = JSON.stringify([name, args, this.zone, this.behaviour]);
    if (this.results.size > REMEMBERED_CALLS) this.results.clear();
    const result = this.results.get(key) ?? this.callCustomFunction(name, args);
    this.results.set(key, result);
    return result;
  }

  private callCustomFunction(name: string, args: Operand[]): Operand {
    const unknown = failure('#NAME?', `Unknown function: ${name}.`);
    const { customFunctions, volatileArgument } = this.behaviour;
    const isVolatile = args.flat(2).some((cell) => cell.isVolatile);
    if (customFunctions === 'unknown') return unknown;
    if (customFunctions === 'loading' || (isVolatile && volatileArgument === 'loadsForEver')) return this.loadingCell();
    if (isVolatile) {
      return failure(
        '#ERROR!',
        'This function is not allowed to reference a cell with NOW(), RAND(), or RANDBETWEEN()',
      );
    }
    try {
      const result = this.run(name, 'customFunction', (run) => args.map((arg) => this.toArgument(run, arg)));
      if (!Array.isArray(result)) return this.toCell(result as ScriptValue);
      return result.map((row) => [row].flat().map((value) => this.toCell(value as ScriptValue)));
    } catch (error) {
      if (error instanceof NotModelled) throw error;
      return error instanceof NoSuchFunction ? unknown : failure('#ERROR!', (error as Error).message);
    }
  }

  private toArgument(run: Execution, operand: Operand): ScriptValue | ScriptValue[][] {
    const toValue = ({ value, format = '' }: Computed): ScriptValue => {
      if (value === '') return this.behaviour.blankArgument;
      const isDate = typeof value === 'number' && showsDate(format);
      return isDate ? run.makeDate(serialToInstant(value, this.zone ?? '', this.behaviour)) : value;
    };
    if (!Array.isArray(operand)) return toValue(operand);
    const asValue = operand.length * operand[0].length === 1 && this.behaviour.oneCellRange === 'value';
    return asValue ? toValue(operand[0][0]) : operand.map((cells) => cells.map(toValue));
  }

  private toCell(value: ScriptValue): Computed {
    if (typeof value === 'number') return { value: toFifteenDigits(value) };
    if (typeof value !== 'object' || value === null) return { value: value ?? '' };
    const serial = toFifteenDigits(instantToSerial(value.getTime(), this.zone ?? '', this.behaviour));
    const showsTime = this.behaviour.returnedDate === 'withTime' && !Number.isInteger(serial);
    return { value: serial, format: showsTime ? 'yyyy-mm-dd hh:mm:ss' : 'yyyy-mm-dd' };
  }
}
