// Makes one measurement of a built Code.js in a process of its own, and prints it as JSON. new-process.ts starts it.
// Its arguments are `<file> load`, or `<file> <name of a workload> <number of cells>`.
// A workload is a kind of column with the formula that converts it, such as "Date cells to JD".
import { measureTime } from './measure';
import type { Measurement } from './new-process';
import { loadScript, timeOneFormula } from './script';
import { WORKLOADS, createRows } from './workloads';

const BYTES_PER_MEGABYTE = 2 ** 20;

/** The input and the results are kept here, so that they still count when memory is measured. */
const keptData: unknown[] = [];

/** Returns the milliseconds for loading the script and converting the column. It adds both columns to `keptData`. */
function timeWorkload(file: string, name: string, cellCount: number): number {
  const workload = WORKLOADS.find((candidate) => candidate.name === name);
  if (!workload) throw new Error(`There is no workload named "${name}".`);
  const rows = createRows(workload, cellCount);
  return measureTime(() => keptData.push(rows, workload.convert(loadScript(file), rows)));
}

const [file, task, cellCount] = process.argv.slice(2);
const milliseconds = task === 'load' ? timeOneFormula(file) : timeWorkload(file, task, Number(cellCount));
globalThis.gc?.();
const measurement: Measurement = { milliseconds, megabytes: process.memoryUsage().heapUsed / BYTES_PER_MEGABYTE };
console.log(JSON.stringify(measurement));
