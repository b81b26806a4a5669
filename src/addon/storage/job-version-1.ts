// Upgrades the columns of a job that was stored in version 1. That version kept the plan (the target) and the progress
// (the stage) of a new column in one object. This file works only with stored names, which job-shape.ts lists: it turns
// such an object into the one that version 2 would have stored.
//
// A recipe says how to convert: the direction, and option words such as "MJD". A fingerprint is a hash of a source
// column.
import { Refusal, attempt, parseOptions, type Options } from '../../core';
import { givesDates, type Recipe } from '../../table';
import { createSheetHost } from '../host';
import type { StoredObject } from './json';

/** The fingerprints of version 1 were made from this many rows at the top of a column. */
export const FINGERPRINT_ROWS_IN_VERSION_1 = 30;

// Version 1 stored no number formats and no width. It calculated them with these constants.
const DATE_FORMATS = ['yyyy-mm-dd', 'yyyy-mm-dd hh:mm:ss', 'yyyy-mm-dd hh:mm:ss.000'];
const DEFAULT_DECIMALS = 8;
const DECIMALS_OF_PARTS = 3;
const PIXELS_PER_CHARACTER = 7;
const MIN_WIDTH = 200;
const MAX_WIDTH = 260;

/** The fields that the upgrade reads. The other fields keep their names and their values. */
interface Version1Column extends StoredObject {
  readonly recipe: { readonly direction: 'toDate' | 'toJulian'; readonly words: readonly string[] };
  readonly source: StoredObject;
  /** The column that holds the year of each row. */
  readonly years?: StoredObject;
  readonly header?: { readonly text: string };
  readonly phase: 'insert' | 'format' | 'write' | 'check' | 'done';
}

/**
 * Returns how many decimals the finest number format has, or `text` if the results are codes that are written as text.
 */
function chooseDecimals({ direction }: Recipe, options: Options): number | 'text' {
  if (direction === 'toJulian') return options.format?.decimalPlacesOrText ?? DEFAULT_DECIMALS;
  return options.result === 'parts' ? DECIMALS_OF_PARTS : DEFAULT_DECIMALS;
}

/** Returns three number formats: for whole numbers or days, for halves or whole seconds, and for anything finer. */
function chooseNumberFormats({ direction, words }: Version1Column['recipe']): string[] {
  const recipe: Recipe = { direction, words, roles: ['value'] };
  const parsed = attempt(() => parseOptions(words, direction, createSheetHost()));
  const options = parsed instanceof Refusal ? {} : parsed;
  if (givesDates(recipe, options)) return DATE_FORMATS;
  const decimals = chooseDecimals(recipe, options);
  if (decimals === 'text') return ['0', '0', '0'];
  return ['0', '0.0', `0.${'0'.repeat(Math.max(1, decimals))}`];
}

function upgradeTarget(old: Version1Column, targetIndex: number): StoredObject {
  const sources = [{ ...old.source, marker: 'source' }];
  if (old.years) sources.push({ ...old.years, marker: 'years' });
  const headerWidth = (old.header?.text.length ?? 0) * PIXELS_PER_CHARACTER;
  return {
    recipe: { ...old.recipe, roles: old.years ? ['value', 'year'] : ['value'] },
    sources,
    anchor: 0,
    markedBy: targetIndex,
    partIndex: old.partIndex,
    hidesSource: old.hidesSource,
    header: old.header,
    numberFormats: chooseNumberFormats(old.recipe),
    width: Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, headerWidth)),
    isOpenEnded: old.partHash === undefined,
    data: old.data,
    labels: old.labels,
    total: old.total,
    partHash: old.partHash,
  };
}

/**
 * In version 1, `insert` also covered marking the place, which `inserting` records. `format` came directly after the
 * insertion, and continuing from `insert` repeats it.
 */
function upgradePhase({ phase, inserting }: Version1Column): string {
  if (phase === 'insert') return inserting ? 'insert' : 'mark';
  if (phase === 'format') return 'insert';
  // The check finds out what is still to be written, so a column that was being written can continue from there.
  return phase === 'write' ? 'check' : phase;
}

/** Returns undefined if the stored column is missing or damaged. */
export function upgradeVersion1Column(stored: StoredObject | undefined, targetIndex: number): StoredObject | undefined {
  const old = stored as Version1Column | undefined;
  if (!old?.data || !Array.isArray(old.recipe?.words)) return undefined;
  const { inserting, nextRow, redone, checksum } = old;
  return {
    target: upgradeTarget(old, targetIndex),
    stage: { phase: upgradePhase(old), inserting, nextRow, redone, checksum },
  };
}
