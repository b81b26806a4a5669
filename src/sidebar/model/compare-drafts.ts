// Compares a draft, which is the reading that the user is working on, with the readings that were offered.
// The user can change a reading after choosing it, for example its year, so equality is not enough.
import { getTimeInputs, type Finding } from '../../table';
import { findSourceFormat, readsOrdinaryDates, type Draft, type ReadingOrDraft } from './draft';
import { findYearColumn } from './draft-year';

function isSameFormat(first: ReadingOrDraft, second: ReadingOrDraft): boolean {
  if (readsOrdinaryDates(first) || readsOrdinaryDates(second)) {
    return readsOrdinaryDates(first) && readsOrdinaryDates(second);
  }
  return findSourceFormat(first)?.word === findSourceFormat(second)?.word;
}

/** Whether the draft still has the format that the detection put first, and the user has not questioned it. */
export function followsFinding(draft: Draft, { readings }: Finding): boolean {
  const wasQuestioned = draft.knownDates !== undefined || draft.typed?.question === 'date';
  return !wasQuestioned && isSameFormat(draft, readings[0]);
}

/** Lists the values in which two drafts of the same format can differ, always in the same order. */
function listTraits(draft: Draft): unknown[] {
  const { at, calendar, ladyDay, order, occurrence, scale } = draft.words;
  const [timeInput] = getTimeInputs(draft);
  return [
    timeInput?.column,
    at,
    calendar,
    ladyDay,
    order,
    occurrence,
    scale,
    findYearColumn(draft),
    draft.referenceDate,
    draft.year,
  ];
}

/** Returns the position of the candidate that has the draft's format and differs least from it, or -1 if none has. */
export function findClosestCandidate(candidates: readonly Draft[], draft: Draft): number {
  const draftTraits = listTraits(draft);
  const scores = candidates.map((candidate) => {
    if (!isSameFormat(candidate, draft)) return -1;
    return listTraits(candidate).filter((trait, index) => trait === draftTraits[index]).length;
  });
  const bestScore = Math.max(-1, ...scores);
  return bestScore < 0 ? -1 : scores.indexOf(bestScore);
}
