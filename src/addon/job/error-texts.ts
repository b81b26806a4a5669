// With the output `values`, a row that fails gets an error text such as `#ERROR: Cannot convert…`. A job remembers the
// hashes of those texts, so that it can later tell them from anything that a person has typed or changed. A refusal is
// the reason why a row failed, and `toRangeCell` turns it into its error text.
import { Refusal, isErrorText, toRangeCell } from '../../core';
import { hashCell } from '../sheet/hash';
import { VERSION } from '../version';
import type { CellResult } from './expected';
import type { Job } from './job';

/** This limits the size of a stored job. Further texts are recognised only while nobody has edited the column. */
const MAX_ERROR_HASHES = 50;

/** A result is a failure if the row was refused, or if its source holds an error such as `#N/A`, which is passed on. */
export function isFailure(result: CellResult): boolean {
  return result instanceof Refusal || isErrorText(result);
}

/** Whether the hashes that a job has stored show that it did not write this error text. A full list shows nothing. */
export function isForeignErrorText(text: string, errorHashes: readonly number[] | undefined): boolean {
  const hasAllHashes = errorHashes !== undefined && errorHashes.length < MAX_ERROR_HASHES;
  return hasAllHashes && !errorHashes.includes(hashCell(text));
}

/**
 * Replaces each refusal with its exact error text, so that a comparison notices a text that a person has edited. The
 * refusals of a job from another release stay, and so match any of our error texts, because the wording may differ.
 */
export function withExactErrorTexts({ release }: Job, entries: readonly CellResult[]): readonly CellResult[] {
  return release === VERSION ? entries.map((entry) => toRangeCell(entry)) : entries;
}

/** Returns the hashes of the first different error texts that are written for these results. */
export function hashErrorTexts(results: readonly CellResult[]): number[] {
  const hashes = new Set<number>();
  for (let index = 0; index < results.length && hashes.size < MAX_ERROR_HASHES; index++) {
    if (isFailure(results[index])) hashes.add(hashCell(toRangeCell(results[index])));
  }
  return Array.from(hashes);
}
