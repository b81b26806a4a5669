// What the user has chosen in the list of columns: how to read each column, what is ticked, and which row is open.
// A draft is the format, the options and the columns that the user is choosing for one date column. Its `inputs` are
// those columns. Choices are stored under a column's key, which stays the same when the column moves to another letter.
import { hasFormat, type Draft } from '../model/draft';
import type { ColumnKeys } from './column-keys';

export interface SavedDraft {
  readonly draft: Draft;
  /** The key of each column that the draft reads, in the order of `draft.inputs`. */
  readonly inputKeys: readonly string[];
  /** Whether it was copied from another column's answer. A later answer for that column may replace it. */
  readonly isCopied: boolean;
}

interface SavedTick {
  readonly isTicked: boolean;
  /** How often the column had been converted when the user set the tick. */
  readonly conversionCount: number;
  /** The `viewId` of the list when the user set the tick. */
  readonly viewId: string;
}

export interface Choices {
  readonly drafts: Readonly<Record<string, SavedDraft>>;
  readonly ticks: Readonly<Record<string, SavedTick>>;
  /** The row that the user opened, with no key if the user closed it. This holds while the list has the same `viewId`. */
  readonly openRow?: { readonly viewId: string; readonly key?: string };
}

export const NO_CHOICES: Choices = { drafts: {}, ticks: {} };

/** Applies a change to the current choices, and draws the list again. */
export type ChangeChoices = (change: (choices: Choices) => Choices) => void;

/** The facts about a row of the list that its choices depend on. */
export interface ChoiceTarget {
  readonly key: string;
  /** This text changes when other columns are selected, and when a conversion is added or undone. */
  readonly viewId: string;
  readonly conversionCount: number;
}

export function saveTicks(choices: Choices, targets: readonly ChoiceTarget[], isTicked: boolean): Choices {
  const ticks = { ...choices.ticks };
  for (const { key, viewId, conversionCount } of targets) ticks[key] = { isTicked, conversionCount, viewId };
  return { ...choices, ticks };
}

/**
 * Returns true if the user has ticked the column, false if the user has unticked it, and undefined if no such choice
 * holds any longer. `isOnlySelectedColumn` says whether the sheet's selection lies in this column alone.
 */
export function readTick(choices: Choices, target: ChoiceTarget, isOnlySelectedColumn: boolean): boolean | undefined {
  const tick: SavedTick | undefined = choices.ticks[target.key];
  // Converting a column uses up its tick, and undoing that conversion brings the tick back.
  if (tick?.conversionCount !== target.conversionCount) return undefined;
  // Selecting a column in the sheet is a newer choice than having unticked it before.
  const wasSelectedSince = isOnlySelectedColumn && tick.viewId !== target.viewId;
  return wasSelectedSince && !tick.isTicked ? undefined : tick.isTicked;
}

export function saveOpenRow(choices: Choices, { key, viewId }: ChoiceTarget, isOpen: boolean): Choices {
  return { ...choices, openRow: { viewId, key: isOpen ? key : undefined } };
}

/**
 * A column that the user sets up is meant to be converted. `draft.typed` is an answer that is still being typed, or that
 * has failed. Convert is off while any ticked column is incomplete, so a tick makes it wait for the typing to end. But a
 * column whose answer has failed, or which has no answer, would only keep the others from being converted.
 */
function deservesTick(draft: Draft): boolean {
  if (draft.typed?.error !== undefined) return false;
  return draft.typed !== undefined || hasFormat(draft);
}

/** Saves a column's draft, and ticks or unticks the column to suit it. That replaces any tick set by hand. */
export function saveDraft(
  choices: Choices,
  target: ChoiceTarget,
  { draft, isCopied }: Omit<SavedDraft, 'inputKeys'>,
  keys: ColumnKeys,
): Choices {
  const inputKeys = draft.inputs.map(({ column }) => keys.getKey(column));
  const drafts = { ...choices.drafts, [target.key]: { draft, inputKeys, isCopied } };
  return saveTicks({ ...choices, drafts }, [target], deservesTick(draft));
}

/** Returns a column's saved draft with present column numbers. It is undefined if a column that the draft reads is gone. */
export function readDraft(choices: Choices, key: string, keys: ColumnKeys): SavedDraft | undefined {
  const saved: SavedDraft | undefined = choices.drafts[key];
  if (!saved) return undefined;
  const inputs = [];
  for (const [index, input] of saved.draft.inputs.entries()) {
    const column = keys.findColumn(saved.inputKeys[index]);
    if (column === undefined) return undefined;
    inputs.push({ ...input, column });
  }
  return { ...saved, draft: { ...saved.draft, inputs } };
}
