// One call of the script, from its start to its end. It checks the permission for each call of one of Google's services,
// holds writes back as Sheets does, and lets a test watch the service calls or make them fail.
import type { Sheet } from './model/sheet';
import type { Workbook } from './model/workbook';

/** What the call may do. A custom function may only read, and `onOpen` may run before the user has allowed anything. */
export type Authority = 'full' | 'customFunction' | 'none';

export interface ServiceCall {
  /** The class and the method, such as `Range.setValues`. */
  readonly name: string;
  readonly args: readonly unknown[];
  readonly authority: Authority;
}

/** An observer is called before and after each service call. It can make the call fail by throwing. */
export type Observer = (call: ServiceCall, when: 'before' | 'after') => void;

/** An observer throws this to end the script at once, as the time limit does. Writes that were held back are lost. */
export class Killed extends Error {}

/** The script used something that the stand-in does not imitate. This fails the call even if the script catches it. */
export class NotModelled extends Error {}

export const NO_ACCESS_MESSAGE = 'You do not have permission to access the requested document.';

/** The names of the service calls that each authority may make. */
const ALLOWED_CALLS: Readonly<Record<Authority, RegExp>> = {
  full: /./,
  // Utilities, and methods that only read, such as Range.getValues and Range.isBlank, but not SpreadsheetApp.getUi.
  customFunction: /^(?:Utilities\.|\w+\.(?:get(?!Ui$)|is|offset))/,
  // Only what is needed to build the menu.
  none: /^(?:SpreadsheetApp\.getUi|Ui\.createAddonMenu|Menu\.)/,
};

/** The names of the service calls that fail if the user has not granted a scope, which is Google's word for a permission. */
const CALLS_THAT_NEED_SCOPE = {
  'spreadsheets.currentonly': /^SpreadsheetApp\.getActive$/,
  'script.container.ui': /^Ui\.show/,
};

export interface ExecutionSetup {
  readonly workbook: Workbook;
  readonly authority: Authority;
  readonly observer?: Observer;
  /** Brings the results of a sheet's formulas up to date. */
  recalculate(sheet: Sheet): void;
  /** Creates a Date that belongs to the script's own global scope. */
  makeDate(instant: number): Date;
}

export class Execution {
  readonly workbook: Workbook;
  readonly makeDate: ExecutionSetup['makeDate'];
  holdsLock = false;
  private pendingWrites: (() => void)[] = [];
  /** Once this is set, every later service call throws it, and so does `finish`. */
  private fatalError?: Error;

  constructor(private readonly setup: ExecutionSetup) {
    this.workbook = setup.workbook;
    this.makeDate = setup.makeDate;
  }

  /** Creates an object of one of Google's classes, such as Range. Using any member that is not in `members` throws. */
  createService<T extends Record<string, unknown>>(className: string, members: T): T {
    return new Proxy(members, {
      get: (_, key) => {
        const isAskedByJavaScriptItself = typeof key === 'symbol' || key === 'then' || key === 'toJSON';
        if (isAskedByJavaScriptItself) return undefined;
        const name = `${className}.${key}`;
        if (!Object.hasOwn(members, key)) this.failAsNotModelled(name);
        const member = members[key];
        if (typeof member !== 'function') return member;
        const { authority } = this.setup;
        return (...args: unknown[]) => this.runServiceCall({ name, args, authority }, () => member(...args));
      },
    });
  }

  /** Throws NotModelled, and remembers it, so that the call fails even if the script catches the error. */
  failAsNotModelled(feature: string): never {
    this.fatalError = new NotModelled(`The stand-in does not model ${feature}`);
    throw this.fatalError;
  }

  /** Throws Google's error if the authority forbids this call, or if it needs the scope that the user did not grant. */
  private checkPermission({ name, authority }: ServiceCall): void {
    const refusal = `You do not have permission to call ${name}`;
    if (!ALLOWED_CALLS[authority].test(name)) throw new Error(refusal);
    const missingScope = this.workbook.untickedScope;
    if (authority === 'full' && missingScope && CALLS_THAT_NEED_SCOPE[missingScope].test(name)) {
      throw new Error(`${refusal}. Required permissions: https://www.googleapis.com/auth/${missingScope}`);
    }
  }

  /**
   * Runs a permitted call and tells the observer. An ordinary error is thrown on, translated to the user's language.
   */
  private runServiceCall(call: ServiceCall, callMethod: () => unknown): unknown {
    if (this.fatalError) throw this.fatalError;
    this.checkPermission(call);
    try {
      this.setup.observer?.(call, 'before');
      const result = callMethod();
      this.setup.observer?.(call, 'after');
      return result;
    } catch (error) {
      if (error instanceof Killed) this.fatalError = error;
      const isErrorFromGoogle = error instanceof Error && error !== this.fatalError;
      if (isErrorFromGoogle) error.message = this.workbook.translate(error.message);
      throw error;
    }
  }

  /** Holds a write back. It takes effect, or fails, at the next flush or read. */
  queueWrite(sheet: Sheet, write: () => void): void {
    this.pendingWrites.push(() => {
      if (this.workbook.isViewOnly) throw new Error(NO_ACCESS_MESSAGE);
      write();
      // A Table in Sheets fills its empty headers with names such as "Column 3", either here or in `finish`.
      if (this.workbook.behaviour.tableNames === 'atOnce') this.workbook.nameTableColumns();
      // Its formulas must be calculated again.
      sheet.isStale = true;
    });
  }

  /** Carries out the writes that were held back. If one fails, those after it are lost. */
  flush(): void {
    const writes = this.pendingWrites;
    this.pendingWrites = [];
    for (const write of writes) write();
  }

  /** Returns the sheet as a read must see it: with all writes carried out and all formulas up to date. */
  prepareToRead(sheet: Sheet): Sheet {
    this.flush();
    if (!this.workbook.sheets.includes(sheet)) throw new Error(`Sheet ${sheet.id} not found`);
    if (sheet.isChart) throw new Error('The action is not supported for OBJECT sheet.');
    this.setup.recalculate(sheet);
    return sheet;
  }

  /**
   * Does what Google does when the script returns or throws: it releases the lock and carries out the last writes.
   * After a fatal error, those writes are lost, and the error is thrown again.
   */
  finish(): void {
    if (this.holdsLock) this.workbook.isLocked = false;
    if (!this.fatalError) this.flush();
    if (this.setup.authority === 'full') this.workbook.nameTableColumns();
    if (this.fatalError) throw this.fatalError;
  }
}
