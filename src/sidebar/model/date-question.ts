// The question "What date is 1234B2?" and its answers. Each answer is the date that one reading gives for that value.
// A reading is a format with its options and columns, such as "column B as YYDDD". A draft is a reading that the user
// is still editing. Its `knownDates` are the dates that the user chose or typed for single rows. A column's context
// holds its finding (what the detection found in it) and its scope (the table and the rows to convert).
import { findSourceFormat, askAboutColumn, type Question, type Reading } from '../../table';
import { addDifferences, listRowsThatTellApart } from './alike-answers';
import { showRowCells, type Answer } from './answers';
import { cached } from './cache';
import { adaptCalendarsToDates } from './calendar-question';
import type { ColumnContext } from './column-context';
import { findClosestCandidate } from './compare-drafts';
import { describeReading } from './describe-reading';
import { hasFormat, toDraft, type Draft } from './draft';
import { switchToReading } from './draft-format';
import { hasYearSource, readTypedYear } from './draft-year';
import { needsGivenYear } from './format-years';
import { findFittingReadings, switchToFittingReading } from './known-dates';
import { findDraftDate } from './row-dates';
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
  const needsYear = needsGivenYear(findSourceFormat(draft));
  return needsYear && !hasYearSource(draft) && readTypedYear(draft.year) === undefined;
}

/**
 * Describes the answer that a draft gives for a row. While the year is missing, it shows only the day and the month.
 */
function describeAnswer(context: ColumnContext, draft: Draft, row: number): Pick<Answer, 'headline' | 'description'> {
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

/** Lists the best few drafts that give the dates which the user typed. Each keeps those dates and the typed text. */
function listFittingDrafts(context: ColumnContext, draft: Draft): Draft[] {
  const { knownDates = [] } = draft;
  const typed = draft.typed?.isApplied ? draft.typed : undefined;
  // A count from some start fits any single date, so it is no real alternative.
  const bestFirst = findFittingReadings(context, knownDates).filter(({ workedOutStart }) => !workedOutStart);
  // All of these give the same date here, so one that fails on more rows than the best has nothing to recommend it.
  return bestFirst
    .filter(({ failureCount }) => failureCount <= bestFirst[0].failureCount)
    .slice(0, MAX_ANSWERS)
    .map((fitting) => ({ ...switchToFittingReading(fitting, draft, knownDates), typed }));
}

/**
 * Lists the answers to "Which year?". The likeliest format is offered in this year and in the last, so that those need
 * no typing. Other ways to count the days of a year are rare, and would only distract from the question.
 */
function listReadingsForYear({ answers }: Question, thisYear: number): Reading[] {
  const [likeliest, ...others] = answers;
  const inRecentYears = [thisYear, thisYear - 1].map((year) => ({ ...likeliest.reading, year }));
  // A format with a layout is a code of digits, such as DDD or MMDD. The rare counts, such as `water day`, have none.
  const alternatives = others.filter(({ reading, needsYear }) => !needsYear || findSourceFormat(reading)?.layout);
  return [...inRecentYears, ...alternatives.map(({ reading }) => reading)];
}

function listLikelyReadings(context: ColumnContext, question: Question): readonly Reading[] {
  if (question.kind === 'year') return listReadingsForYear(question, context.scope.table.today.year);
  const readings = question.answers.map(({ reading }) => reading);
  return question.kind === 'calendar' ? adaptCalendarsToDates(context, readings) : readings;
}

/** Lists the drafts of the likely readings. Choosing one of them also tells us the date of the question's row. */
function listLikelyDrafts(context: ColumnContext, question: Question, draft: Draft | undefined): Draft[] {
  const { row } = question;
  const readings = listLikelyReadings(context, question);
  return readings.slice(0, MAX_ANSWERS).map((reading) => {
    const candidate = switchToReading(reading, draft);
    const date = lacksYear(candidate) ? undefined : findDraftDate(context, candidate, row);
    return { ...candidate, knownDates: date ? [{ row, date: { day: date.day } }] : [] };
  });
}

/** Whether the draft has a format, and the user is not in the middle of typing another date. */
function isAnswered(draft: Draft): boolean {
  const isBeingTyped = draft.typed?.question === 'date' && !draft.typed.isApplied;
  return !isBeingTyped && hasFormat(draft);
}

/**
 * Returns the question with at most four answers, or undefined if the column is empty. A draft that answers the
 * question is always among them, so that the list shows what is chosen. It replaces the answer that it is closest to.
 * If none has its format it comes last, in place of the fourth if there are four.
 */
export function buildDateQuestion(context: ColumnContext, draft: Draft | undefined): DateQuestionModel | undefined {
  const question = getQuestion(context);
  if (!question) return undefined;
  const candidates = draft?.hasTypedDate
    ? listFittingDrafts(context, draft)
    : listLikelyDrafts(context, question, draft);
  if (draft && isAnswered(draft)) {
    const closestIndex = findClosestCandidate(candidates, draft);
    const draftIndex = closestIndex >= 0 ? closestIndex : Math.min(candidates.length, MAX_ANSWERS - 1);
    candidates[draftIndex] = draft;
  }

  const { kind, row } = question;
  const answers = candidates.map((candidate) => ({
    ...describeAnswer(context, candidate, row),
    isChosen: candidate === draft,
    draft: candidate,
  }));
  const value = showRowCells(context.scope.table, context.finding.columns, row);
  return { kind, row, value, answers: addDifferences(context, answers) };
}

/** Returns a row on which the draft differs from another answer that gives the typed date too, if there is one. */
export function findDoubtfulRow(context: ColumnContext, draft: Draft): number | undefined {
  if (!draft.hasTypedDate) return undefined;
  const answers = buildDateQuestion(context, draft)?.answers ?? [];
  const chosen = answers.find(({ isChosen }) => isChosen);
  return chosen && listRowsThatTellApart(context, chosen, answers)[0];
}

/** Whether the detection suspects an old calendar, so that the column's own question asks for the calendar. */
export function asksForCalendar(context: ColumnContext): boolean {
  return getQuestion(context)?.kind === 'calendar';
}

/** Returns the draft that gets the year if the user types one under "Which year?" before choosing an answer. */
export function findDraftWithoutYear(context: ColumnContext): Draft | undefined {
  const [likeliest] = getQuestion(context)?.answers ?? [];
  return likeliest && { ...toDraft(likeliest.reading), year: '' };
}
