// The stand-in is a local imitation of Google Sheets, for the tests and the preview.
// It holds a spreadsheet and runs the built dist/Code.js on it. As Google does, it loads the script again for each call.
import { readFileSync } from 'node:fs';
import { fromRoot } from '../paths';
import { acquireContext } from './context';
import { CustomFunctions, NoSuchFunction } from './custom-functions';
import { Execution, type Authority, type Observer } from './execution';
import { recalculate } from './formula/recalculate';
import type { Sheet } from './model/sheet';
import { Workbook } from './model/workbook';
import { sendArgument, sendResult } from './script-run';
import { createScriptGlobals } from './services/globals';

let builtScriptText: string | undefined;

/** Returns the text of dist/Code.js, which is read only once. */
export function builtScript(): string {
  builtScriptText ??= readFileSync(fromRoot('dist/Code.js'), 'utf8');
  return builtScriptText;
}

export class StandIn extends Workbook {
  /** A test sets this to watch the script's service calls, or to make one fail. */
  observe?: Observer;
  /** The text of a script to run in place of dist/Code.js, such as that of an earlier release. */
  script?: string;
  private sidebarCallCount = 0;
  private readonly customFunctions: CustomFunctions = new CustomFunctions(this, (name, makeArguments) =>
    this.run(name, 'customFunction', makeArguments),
  );

  /**
   * Runs a top-level function of the script, and returns its result. `authority` is what it may do: `full` for the menu
   * and the sidebar, and less for a custom function or for onOpen. A callback makes the arguments, because a Date must
   * belong to this call.
   */
  run(
    name: string,
    authority: Authority = 'full',
    makeArguments: (execution: Execution) => unknown[] = () => [],
  ): unknown {
    // A stale sheet is calculated again when it is next read, which gives NOW() and RAND() new values.
    if (authority === 'full' && this.behaviour.volatileCells === 'atEachCall') this.activeSheet.isStale = true;
    const context = acquireContext(this.behaviour.intl);
    const execution = new Execution({
      workbook: this,
      authority,
      observer: this.observe,
      recalculate: (sheet) => this.calculated(sheet),
      makeDate: context.makeDate,
    });
    Object.assign(context.globals, createScriptGlobals(execution));
    try {
      context.load(this.script ?? builtScript());
      const scriptFunction = context.globals[name];
      const isPrivate = name.endsWith('_');
      if (typeof scriptFunction !== 'function' || isPrivate) {
        throw new NoSuchFunction(`Script function not found: ${name}`);
      }
      return scriptFunction(...makeArguments(execution));
    } finally {
      context.release();
      if (authority === 'full') this.customFunctions.advanceLoading();
      // This is last, because it carries out the queued writes, and so may throw.
      execution.finish();
    }
  }

  /** Runs a top-level function as the sidebar does, through google.script.run, which copies arguments and result. */
  scriptRun(name: string, ...args: unknown[]): unknown {
    this.sidebarCallCount++;
    const { keyOrder } = this.behaviour;
    // Google does not promise to keep the order of an object's keys. With `changing`, every second call reverses it.
    const reversesKeys = keyOrder === 'changing' ? this.sidebarCallCount % 2 === 0 : keyOrder === 'reversed';
    const copiedArguments = args.map((arg) => sendArgument(arg, reversesKeys));
    const result = this.run(name, 'full', () => copiedArguments);
    return sendResult(result, reversesKeys);
  }

  /** Brings the results of the sheet's formulas up to date, and returns the sheet. */
  calculated(sheet: Sheet = this.activeSheet): Sheet {
    if (!sheet.isStale) return sheet;
    recalculate(sheet, (name, args) => this.customFunctions.call(name, args));
    sheet.openGapsInSpills();
    return sheet;
  }
}
