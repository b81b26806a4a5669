// The question "What date is 1234B2?" and its answers. Each answer is the date that one reading gives for that value.
import { Refusal } from '../../core';
import {
  askAboutColumn,
  getRowDate,
  searchReadings,
  type Example,
  type FittingReading,
  type Reading,
  type Finding,
  type Question,
  type RowDate,
} from '../../table';
import { showRowCells, type Answer } from './answers';
import { cached } from './cache';
import type { ColumnContext } from './column-context';
import { describeReading } from './describe-reading';
import { hasFormat, readsOrdinaryDates, findSourceFormat, toDraft, type Draft, type ReadingOrDraft } from './draft';
import { switchToReading } from './draft-format';
import { findYearColumn, hasYearSource, readTypedYear } from './draft-year';
import { completeReading } from './complete-reading';
import { showDate, showDayAndMonth } from './show-dates';

const MAX_ANSWERS = 4;

export interface DateQuestionModel {
  /** Whether the doubt is about the whole date, only about its year, or only about its calendar. */
  readonly kind: Question['kind'];
  readonly row: number;
  /** What the row holds, such as `1234B2`. */
  readonly value: string;
  readonly answers: readonly Answer[];
}

/** Returns the row to ask about and the likely readings of it, or undefined if the column is empty. */
function getQuestion({ finding, scope, column }: ColumnContext): Question | undefined {
  return cached(finding, ['question', column, scope.rows], () => askAboutColumn(scope, column));
}

/** Whether the draft's format needs a year, and the draft has no usable one. */
function lacksYear(draft: Draft): boolean {
  const needsYear = findSourceFormat(draft)?.yearArgument === 'needed';
  return needsYear && !hasYearSource(draft) && readTypedYear(draft.year) === undefined;
}

/** Returns the date that a draft gives for one row. Undefined means that the row is blank or cannot be converted. */
export function findDraftDate({ finding, scope }: ColumnContext, draft: Draft, row: number): RowDate | undefined {
  const completed = completeReading(draft, finding, scope);
  // While an option is being typed, the answer shows the date without the options that the user types.
  const withoutTypedOptions = { ...draft.words, zone: undefined, position: undefined };
  const reading =
    typeof completed === 'string'
      ? { ...draft, words: withoutTypedOptions, year: readTypedYear(draft.year) }
      : completed;
  const date = getRowDate(reading, scope, row);
  return date instanceof Refusal ? undefined : date;
}

/** Words the answer that a draft gives for a row. While the year is missing, it shows only the day and the month. */
function wordAnswer(context: ColumnContext, draft: Draft, row: number): Pick<Answer, 'headline' | 'description'> {
  const isYearMissing = lacksYear(draft);
  const withYear = isYearMissing ? { ...draft, year: String(context.scope.table.today.year) } : draft;
  const date = findDraftDate(context, withYear, row);
  const description = describeReading(draft, date?.day);
  if (!date) return { headline: isYearMissing ? 'Needs a year' : 'No date', description };
  return {
    headline: isYearMissing ? `${showDayAndMonth(date.day)}, in a year that you give` : showDate(date),
    description,
  };
}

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

/** The things in which two answers of the same format can differ. */
function listTraits(draft: Draft): unknown[] {
  const { at, calendar, ladyDay, order, occurrence, scale } = draft.words;
  return [at, calendar, ladyDay, order, occurrence, scale, findYearColumn(draft), draft.referenceDate, draft.year];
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

/** Returns the readings that give all the known dates, best first. They keep the options of the current reading. */
export function findFittingReadings(
  { finding, scope, column }: ColumnContext,
  knownDates: readonly Example[],
  current?: Reading,
): FittingReading[] {
  const inputs = ['fitting', column, scope.rows, knownDates, current];
  return cached(finding, inputs, () => searchReadings(scope, column, knownDates, current));
}

/** Lists the drafts that give the dates which the user typed. */
function listFittingDrafts(context: ColumnContext, draft: Draft): Draft[] {
  const { knownDates = [] } = draft;
  const typed = draft.typed?.isApplied ? draft.typed : undefined;
  // A count from some start fits any single date, so it is no real alternative.
  const fitting = findFittingReadings(context, knownDates).filter(({ workedOutStart }) => !workedOutStart);
  // All of these give the same date here, so one that fails on more rows has nothing to recommend it.
  return fitting
    .filter(({ failureCount }) => failureCount <= fitting[0].failureCount)
    .slice(0, MAX_ANSWERS)
    .map(({ reading }) => ({ ...switchToReading(reading, draft), knownDates, hasTypedDate: true, typed }));
}

/**
 * Lists the answers to "Which year?". The likeliest format is offered in this year and in the last, so that those need
 * no typing. Other ways to count the days of a year are rare, and would only distract from the question.
 */
function listReadingsForYear({ answers }: Question, thisYear: number): Reading[] {
  const [likeliest, ...others] = answers;
  const inRecentYears = [thisYear, thisYear - 1].map((year) => ({ ...likeliest.reading, year }));
  const alternatives = others.filter(({ reading, needsYear }) => !needsYear || findSourceFormat(reading)?.layout);
  return [...inRecentYears, ...alternatives.map(({ reading }) => reading)];
}

/** Lists the drafts of the likely readings. Choosing one of them also tells us the date of the question's row. */
function listLikelyDrafts(context: ColumnContext, question: Question, draft: Draft | undefined): Draft[] {
  const { kind, row, answers } = question;
  const thisYear = context.scope.table.today.year;
  const readings = kind === 'year' ? listReadingsForYear(question, thisYear) : answers.map(({ reading }) => reading);
  return readings.slice(0, MAX_ANSWERS).map((reading) => {
    const candidate = switchToReading(reading, draft);
    const date = lacksYear(candidate) ? undefined : findDraftDate(context, candidate, row);
    return { ...candidate, knownDates: date ? [{ row, date: { day: date.day } }] : [] };
  });
}

function isAnswered(draft: Draft): boolean {
  const isBeingTyped = draft.typed?.question === 'date' && !draft.typed.isApplied;
  return !isBeingTyped && hasFormat(draft);
}

/**
 * Returns the question with at most four answers. The draft is always one of them, so that the list shows what is
 * chosen: it takes the place of the answer that it is closest to, or else it comes last.
 */
export function buildDateQuestion(context: ColumnContext, draft: Draft | undefined): DateQuestionModel | undefined {
  const question = getQuestion(context);
  if (!question) return undefined;
  const candidates = draft?.hasTypedDate
    ? listFittingDrafts(context, draft)
    : listLikelyDrafts(context, question, draft);
  if (draft && isAnswered(draft)) {
    const closest = findClosestCandidate(candidates, draft);
    const position = closest >= 0 ? closest : Math.min(candidates.length, MAX_ANSWERS - 1);
    candidates[position] = draft;
  }

  const { kind, row } = question;
  const answers = candidates.map((candidate) => ({
    ...wordAnswer(context, candidate, row),
    isChosen: candidate === draft,
    draft: candidate,
  }));
  return { kind, row, value: showRowCells(context.scope.table, context.finding.columns, row), answers };
}

/** Returns the draft that gets the year if the user types one under "Which year?" before choosing an answer. */
export function findDraftWithoutYear(context: ColumnContext): Draft | undefined {
  const [likeliest] = getQuestion(context)?.answers ?? [];
  return likeliest && { ...toDraft(likeliest.reading), year: '' };
}
