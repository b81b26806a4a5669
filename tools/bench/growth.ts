// Measures how the time and the memory of one formula grow with the number of cells that it converts.
// A workload is a kind of column with the formula that converts it, such as "Date cells to JD".
import { printTable } from './measure';
import { HEAP_LIMIT_MB, measureInNewProcess } from './new-process';
import { BUILT_SCRIPT_FILE } from './script';
import { WORKLOADS, type Workload } from './workloads';

const CELL_COUNTS = [100_000, 1_000_000];

/** Returns one row of the table: the workload's name, and its time and memory for each number of cells. */
function measureWorkload({ name }: Workload): string[] {
  const results = CELL_COUNTS.map((cellCount) => {
    const { milliseconds, megabytes } = measureInNewProcess(BUILT_SCRIPT_FILE, name, cellCount);
    return `${milliseconds.toFixed(0)} ms, ${megabytes.toFixed(0)} MB`;
  });
  return [name, ...results];
}

/** Measures and prints the workloads that belong to this part of the benchmark. */
export function printGrowth(part: Workload['part']): void {
  const header = ['Work', ...CELL_COUNTS.map((count) => `${count.toLocaleString('en-US')} cells`)];
  const rows = WORKLOADS.filter((workload) => workload.part === part).map(measureWorkload);
  printTable(`Growth, with the heap limited to ${HEAP_LIMIT_MB} MB`, [header, ...rows]);
}
