// Measures a built Code.js in a new process, where no earlier work affects the time or the memory.
import { execFileSync } from 'node:child_process';
import { fromRoot } from '../paths';

/** A measurement that needs more memory than this makes the benchmark fail. */
export const HEAP_LIMIT_MB = 512;

export interface Measurement {
  readonly milliseconds: number;
  readonly megabytes: number;
}

/**
 * `task` is either `load`, which loads the file and converts one cell, or the name of a kind of column in workloads.ts,
 * of which `cellCount` cells are converted.
 */
export function measureInNewProcess(file: string, task: string, cellCount = 1): Measurement {
  const nodeOptions = ['--expose-gc', `--max-old-space-size=${HEAP_LIMIT_MB}`, '--import', 'tsx'];
  const program = [fromRoot('tools/bench/script-process.ts'), file, task, String(cellCount)];
  return JSON.parse(execFileSync(process.execPath, [...nodeOptions, ...program], { encoding: 'utf8' }));
}
