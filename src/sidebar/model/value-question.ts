// The question for a column of ordinary dates: "What should 29 Feb 2024 become?". Each answer is a value, such as
// 24060.
// A reading is a format with its options and columns, such as "column B as YYDDD". A draft is a reading that the user
// is still editing. Here its format is the one that the dates become. Its direction is `toDate` (from a code or a count
// to a date), `toJulian` (the reverse) or `join` (from ordinary dates, in several columns or an old calendar, to one
// Gregorian date). A column's context holds its finding (what the detection found in it) and its scope (the table and
// the rows to convert). A trial is a reading with its results on a sample of the rows.
import { Refusal, findFormat } from '../../core';
import {
  buildPreview,
  chooseAppearance,
  suggestFormats,
  tryReading,
  type FormatAnswer,
  type FormatQuestion,
  type Reading,
  type RowDate,
} from '../../table';
import { showRowCells, type Answer } from './answers';
import { cached } from './cache';
import type { ColumnContext } from './column-context';
import { describeTargetFormat } from './describe-reading';
import { canJoin, usesJulianCalendar, withoutTypedValue, type Draft } from './draft';
import { DEFAULT_TARGET_FORMAT } from './draft-format';
import { hasTimesOfDay, toUsableReading } from './row-dates';
import { showDate } from './show-dates';

export interface ValueQuestionModel {
  readonly row: number;
  /** The date of that row, such as `29 Feb 2024`. A date in the Julian calendar is shown as it is written. */
  readonly source: string;
  readonly answers: readonly Answer[];
}

/** Returns the draft with another format for the dates to become, such as `MJD`. */
export function withTargetFormat(draft: Draft, formatWord: string): Draft {
  return { ...withoutTypedValue(draft), direction: 'toJulian', format: formatWord, isTargetChosen: true };
}

/** Returns what one row becomes in a format, as its cell would show it. */
function showRowResult(context: ColumnContext, reading: Reading, row: number): string {
  const oneRow = { ...context.scope, rows: { first: row, last: row } };
  const trial = tryReading(reading, oneRow);
  const preview = trial instanceof Refusal ? undefined : buildPreview(trial, chooseAppearance(trial, 'iso'));
  const resultText = preview?.rows[0]?.after;
  return resultText ?? 'No value';
}

/** Returns one row's date in the likely formats. They do not depend on the format that the reading has now. */
export function getSuggestedFormats({ finding, scope }: ColumnContext, reading: Reading): FormatQuestion | undefined {
  // Any one format would do here. With always the same one, the result is remembered when the user chooses another.
  const neutral: Reading = { ...reading, direction: 'toJulian', format: 'JD' };
  return cached(finding, ['formats', neutral, scope.rows], () => suggestFormats(scope, neutral));
}

/**
 * Whether the user must still say what the dates should become. The draft starts as an astronomical Julian Date, but
 * that is a likely wish only if the dates have times of day, or if another column has that format.
 */
export function lacksTargetFormat(context: ColumnContext, draft: Draft): boolean {
  const hasDefaultTarget = draft.direction === 'toJulian' && draft.format === DEFAULT_TARGET_FORMAT;
  if (!hasDefaultTarget || draft.isTargetChosen || hasTimesOfDay(context, draft)) return false;
  const suggested = getSuggestedFormats(context, toUsableReading(context, draft));
  // Without a single date there is no question to answer, and the preview says what is wrong.
  if (!suggested) return false;
  return !suggested.answers.some(
    ({ reading, sameAsColumn }) => reading.format === draft.format && sameAsColumn !== undefined,
  );
}

/** Lists an answer for each suggested format, and one more for the draft's own format if that is not among them. */
function listFormatAnswers(context: ColumnContext, draft: Draft, suggested: FormatQuestion): Answer[] {
  const chosenFormatWord = draft.direction === 'toJulian' ? findFormat(draft.format)?.word : undefined;
  const isChosen = ({ reading }: FormatAnswer): boolean => findFormat(reading.format)?.word === chosenFormatWord;
  const offers = [...suggested.answers];
  if (chosenFormatWord && !offers.some(isChosen)) {
    const reading = toUsableReading(context, draft);
    offers.push({ reading, value: showRowResult(context, reading, suggested.row) });
  }
  return offers.map((offer) => ({
    headline: offer.value,
    description: describeTargetFormat(offer.reading.format, offer.sameAsColumn),
    isChosen: isChosen(offer),
    draft: withTargetFormat(draft, offer.reading.format),
  }));
}

/**
 * Returns the answer that gives an ordinary date: several columns joined, or a date of the Julian calendar made
 * Gregorian.
 */
function createJoinAnswer(draft: Draft, date: RowDate): Answer {
  return {
    headline: showDate(date),
    description: usesJulianCalendar(draft) ? "A date in today's calendar" : 'One date, in one cell',
    isChosen: draft.direction === 'join',
    draft: { ...withoutTypedValue(draft), direction: 'join', isTargetChosen: false },
  };
}

export function showInputCells({ scope }: ColumnContext, draft: Draft, row: number): string {
  const columns = draft.inputs.map(({ column }) => column);
  return showRowCells(scope.table, columns, row);
}

/** Returns the question, or undefined if no row holds a date. The draft's own format is always among the answers. */
export function buildValueQuestion(context: ColumnContext, draft: Draft): ValueQuestionModel | undefined {
  const suggested = getSuggestedFormats(context, toUsableReading(context, draft));
  if (!suggested) return undefined;
  const { row, date } = suggested;
  const answers = listFormatAnswers(context, draft, suggested);
  if (canJoin(draft) || draft.direction === 'join') answers.unshift(createJoinAnswer(draft, date));

  const isBeingTyped = draft.typed?.question === 'value' && !draft.typed.isApplied;
  const isUnanswered = isBeingTyped || lacksTargetFormat(context, draft);
  return {
    row,
    source: usesJulianCalendar(draft) ? showInputCells(context, draft, row) : showDate(date),
    answers: isUnanswered ? answers.map((answer) => ({ ...answer, isChosen: false })) : answers,
  };
}
