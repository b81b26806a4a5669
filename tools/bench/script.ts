// Loads a built Code.js for the benchmark. It runs as a plain function, because global look-ups are slow in node:vm.
import { readFileSync } from 'node:fs';
import type { Argument } from '../../src/core';
import { fromRoot } from '../paths';
import { measureTime } from './measure';

/** The time zone of the spreadsheet in which the script believes that it runs. */
export const ZONE = 'America/New_York';
export const BUILT_SCRIPT_FILE = fromRoot('dist/Code.js');

type CustomFunction = (...args: Argument[]) => unknown;

export interface Script {
  readonly JULIANDATE: CustomFunction;
  readonly GREGORIANDATE: CustomFunction;
}

const fakeSpreadsheetApp = { getActive: () => ({ getSpreadsheetTimeZone: () => ZONE }) };
let loadCount = 0;

/**
 * Runs the script's top level, and returns its two custom functions. They need only the spreadsheet's zone from Sheets.
 */
function evaluateScript(code: string): Script {
  // The number at the end makes the text different each time, so that V8 cannot reuse what it has compiled before.
  loadCount++;
  const body = `${code}\nreturn { JULIANDATE, GREGORIANDATE }; // ${loadCount}`;
  return new Function('SpreadsheetApp', body)(fakeSpreadsheetApp) as Script;
}

/** Loads the script as Sheets does for each formula: nothing is compiled or cached yet. */
export function loadScript(file = BUILT_SCRIPT_FILE): Script {
  return evaluateScript(readFileSync(file, 'utf8'));
}

/** Returns the milliseconds that it takes to load the script and convert one cell. */
export function timeOneFormula(file: string): number {
  const code = readFileSync(file, 'utf8');
  // A date in words is the slowest first cell, because it needs the most regular expressions.
  return measureTime(() => evaluateScript(code).JULIANDATE('July 4, 1776 12:00:00.0 UT'));
}
