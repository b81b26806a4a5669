// Compares a draft with the readings that were offered. The user can change a reading after choosing it, for example
// its year, so equality is not enough.
// A reading is a format with its options and columns, such as "column B as YYDDD". A draft is a reading that the user
// is still editing. Its `words` are the options as a formula takes them, such as `{ order: 'DMY' }`. A finding is what
// the detection found in a column: a state (`sure`, `asks` the user, or `none`) and its readings, the likeliest first.
import { findSourceFormat, getTimeInputs, type Finding } from '../../table';
import { readsOrdinaryDates, type Draft, type ReadingOrDraft } from './draft';
import { findYearColumn } from './draft-year';

/** Whether both read their values in the same format. Ordinary dates count as one format, whatever they become. */
function isSameFormat(first: ReadingOrDraft, second: ReadingOrDraft): boolean {
  if (readsOrdinaryDates(first) || readsOrdinaryDates(second)) {
    return readsOrdinaryDates(first) && readsOrdinaryDates(second);
  }
  return findSourceFormat(first)?.word === findSourceFormat(second)?.word;
}

/**
 * Whether the draft has the format that the detection put first, and the user has neither chosen nor typed a date. The
 * finding must have a reading.
 */
export function followsFinding(draft: Draft, { readings }: Finding): boolean {
  const wasQuestioned = draft.knownDates !== undefined || draft.typed?.question === 'date';
  return !wasQuestioned && isSameFormat(draft, readings[0]);
}

/** Lists the values that tell apart two offered readings of the same format, always in the same order. */
function listTraits(draft: Draft): unknown[] {
  const { at: codeStart, calendar, ladyDay, order: dayOrder, occurrence, scale: timeScale } = draft.words;
  const [timeInput] = getTimeInputs(draft);
  const options = [codeStart, calendar, ladyDay, dayOrder, occurrence, timeScale];
  return [...options, timeInput?.column, findYearColumn(draft), draft.referenceDate, draft.year];
}

/**
 * Returns the index of the candidate that has the draft's format and differs least from it. Of equally close ones it
 * takes the first. The result is -1 if none has that format.
 */
export function findClosestCandidate(candidates: readonly Draft[], draft: Draft): number {
  const draftTraits = listTraits(draft);
  const scores = candidates.map((candidate) => {
    if (!isSameFormat(candidate, draft)) return -1;
    return listTraits(candidate).filter((trait, index) => trait === draftTraits[index]).length;
  });
  const bestScore = Math.max(-1, ...scores);
  return bestScore < 0 ? -1 : scores.indexOf(bestScore);
}
