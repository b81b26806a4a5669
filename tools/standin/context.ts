// Provides the separate JavaScript global scope, or context, in which one call of the built script runs.
// It lacks the common built-ins that Apps Script does not promise, so a script that relies on them fails in the tests.
import vm from 'node:vm';
import type { Behaviour } from './behaviour';

type IntlSupport = Behaviour['intl'];

/** This runs in each new context. Its value is a function that creates a Date which belongs to that context. */
const SETUP_SCRIPT = new vm.Script(`
  // Looking up a global is slow in a context, and these constants make it unnecessary.
  const { Array, Boolean, Date, JSON, Map, Math, Number, Object, RegExp, Set, String } = this;

  const NEWER_THAN_ES2019 = [
    { owner: Array.prototype, names: 'at findLast findLastIndex toReversed toSorted toSpliced with' },
    { owner: String.prototype, names: 'at replaceAll matchAll isWellFormed toWellFormed' },
    { owner: Object, names: 'hasOwn groupBy' },
    { owner: this, names: 'BigInt WeakRef globalThis' },
  ];
  for (const { owner, names } of NEWER_THAN_ES2019) {
    for (const name of names.split(' ')) delete owner[name];
  }

  // The script's time zone may differ from the spreadsheet's, so methods such as getHours must not be used.
  // The pattern also matches setDate and toLocaleString, but not getUTCHours, getTime or toISOString.
  for (const name of Object.getOwnPropertyNames(Date.prototype)) {
    if (/^[gs]et(?!UTC|Time$)|^to(?:Locale|Date|Time)/.test(name)) {
      Date.prototype[name] = () => { throw new Error('The script used its own time zone: ' + name); };
    }
  }

  (instant) => new Date(instant);
`);

/** The code that gives a context each level of support for Intl. */
const INTL_SETUP: Readonly<Record<IntlSupport, string>> = {
  withZones: '',
  withoutZones: `{
    const Real = Intl.DateTimeFormat;
    Intl.DateTimeFormat = function (locale, options) { return new Real(locale, { ...options, timeZone: 'UTC' }); };
  }`,
  absent: 'delete this.Intl',
};

export interface ScriptContext {
  readonly globals: Record<string, unknown>;
  /** A Date that is created outside the context fails the test `instanceof Date` inside it. */
  makeDate(instant: number): Date;
  /** Runs the top level of a script, which defines its functions in `globals`. */
  load(code: string): void;
  /** Clears the globals, and lets a later call use this context. */
  release(): void;
}

const compiledScripts = new Map<string, vm.Script>();

/** Creating a context takes longer than most calls, so they are reused. Calls can nest, so several may be needed. */
const unusedContexts: Record<IntlSupport, ScriptContext[]> = { withZones: [], withoutZones: [], absent: [] };

/** Compiles each text only once, although every call of the script loads it again. */
function compile(code: string): vm.Script {
  const script = compiledScripts.get(code) ?? new vm.Script(code, { filename: 'Code.js' });
  compiledScripts.set(code, script);
  return script;
}

/** Creates a context with no script in it. It joins `unusedContexts` only when it is released. */
function createContext(intl: IntlSupport): ScriptContext {
  const globals = vm.createContext({});
  const makeDate = SETUP_SCRIPT.runInContext(globals) as ScriptContext['makeDate'];
  vm.runInContext(INTL_SETUP[intl], globals);
  const context: ScriptContext = {
    globals,
    makeDate,
    load(code) {
      compile(code).runInContext(globals);
    },
    release() {
      for (const name of Object.keys(globals)) globals[name] = undefined;
      unusedContexts[intl].push(context);
    },
  };
  return context;
}

/** Returns a context with no script in it. The caller must release it afterwards. */
export function acquireContext(intl: IntlSupport): ScriptContext {
  return unusedContexts[intl].pop() ?? createContext(intl);
}
