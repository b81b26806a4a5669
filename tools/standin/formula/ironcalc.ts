// Loads IronCalc, a spreadsheet engine that calculates formulas as Excel does.
import { readFileSync } from 'node:fs';
import type * as IronCalc from '@ironcalc/wasm' with { 'resolution-mode': 'import' };
import { buildSync } from 'esbuild';
import { ROOT } from '../../paths';

/** A workbook in IronCalc. Its sheets are numbered from 0, and its rows and columns from 1. */
export type Model = IronCalc.Model;

let engine: typeof IronCalc | undefined;

/** IronCalc comes only as an ES module, which jest cannot require. So it is converted to CommonJS and run from here. */
function loadEngine(): typeof IronCalc {
  const { outputFiles } = buildSync({
    absWorkingDir: ROOT,
    entryPoints: ['@ironcalc/wasm'],
    bundle: true,
    format: 'cjs',
    logLevel: 'error',
    write: false,
  });
  const commonJsModule = { exports: {} as typeof IronCalc };
  const runModule = new Function('module', outputFiles[0].text);
  runModule(commonJsModule);
  commonJsModule.exports.initSync({ module: readFileSync(require.resolve('@ironcalc/wasm/wasm_bg.wasm')) });
  return commonJsModule.exports;
}

/** Returns an empty workbook in English, which calculates its formulas only when `evaluate` is called. */
export function newModel(): Model {
  engine ??= loadEngine();
  const model = new engine.Model('Book', 'en', 'UTC', 'en');
  model.pauseEvaluation();
  return model;
}
