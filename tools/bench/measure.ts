// Helpers for measuring times and printing them.

/** For an even number of values, it returns the larger of the two in the middle. */
export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return sorted[Math.floor(sorted.length / 2)];
}

/** Returns the milliseconds that `work` takes. Garbage from earlier work is collected first, if Node allows that. */
export function measureTime(work: () => unknown): number {
  globalThis.gc?.();
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Prints rows of text in aligned columns. The first column is aligned to the left, and the others to the right. */
export function printTable(title: string, rows: readonly (readonly string[])[]): void {
  const widths = rows[0].map((_, index) => Math.max(...rows.map((row) => row[index].length)));
  const pad = (cell: string, index: number): string =>
    index === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[index]);
  const lines = rows.map((row) => row.map(pad).join('   '));
  console.log(`\n${title}\n${lines.join('\n')}`);
}
