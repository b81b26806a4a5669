// The question for a column of ordinary dates: "What should 29 Feb 2024 become?". Each answer is a value, such as 24060.
import { Refusal, findFormat } from '../../core';
import {
  findFormatsForValue,
  suggestFormats,
  tryReading,
  chooseAppearance,
  buildPreview,
  type FormatAnswer,
  type Reading,
} from '../../table';
import { showRowCells, type Answer, type AnswerError } from './answers';
import { cached } from './cache';
import type { ColumnContext } from './column-context';
import { completeReading } from './complete-reading';
import { describeTargetFormat } from './describe-reading';
import { canJoin, usesJulianCalendar, type Draft } from './draft';
import { showDate } from './show-dates';

export interface ValueQuestionModel {
  readonly row: number;
  /** The date of that row, such as `29 Feb 2024`. A date in the Julian calendar is shown as it is written. */
  readonly source: string;
  readonly answers: readonly Answer[];
}

/** Converts the dates to another format. What was typed for the old one no longer applies. */
export function withTargetFormat(draft: Draft, format: string): Draft {
  const typed = draft.typed?.question === 'date' ? draft.typed : undefined;
  return { ...draft, direction: 'toJulian', format, typed };
}

/** Returns the draft as a reading. While it is incomplete, the options that the user types are left out. */
function toUsableReading({ finding, scope }: ColumnContext, draft: Draft): Reading {
  const completed = completeReading({ ...draft, typed: undefined }, finding, scope);
  if (typeof completed !== 'string') return completed;
  const { direction, format, inputs, words } = draft;
  return { direction, format, inputs, words: { order: words.order, timeUnit: words.timeUnit } };
}

/** Returns what one row becomes in a format, as its cell would show it. */
function showValue(context: ColumnContext, draft: Draft, row: number): string {
  const oneRow = { ...context.scope, rows: { first: row, last: row } };
  const trial = tryReading(toUsableReading(context, draft), oneRow);
  const preview = trial instanceof Refusal ? undefined : buildPreview(trial, chooseAppearance(trial, 'iso'));
  return preview?.rows[0]?.after ?? 'No value';
}

/** Returns one row's date in the likely formats. They do not depend on the format that the reading has now. */
export function getSuggestedFormats(
  { finding, scope }: ColumnContext,
  reading: Reading,
): ReturnType<typeof suggestFormats> {
  const neutral: Reading = { ...reading, direction: 'toJulian', format: 'JD' };
  return cached(finding, ['formats', neutral, scope.rows], () => suggestFormats(scope, neutral));
}

/** Returns the question, or undefined if no row holds a date. The draft's own format is always among the answers. */
export function buildValueQuestion(context: ColumnContext, draft: Draft): ValueQuestionModel | undefined {
  const { scope } = context;
  const reading = toUsableReading(context, draft);
  const suggested = getSuggestedFormats(context, reading);
  if (!suggested) return undefined;

  const { row } = suggested;
  const date = showDate(suggested.date);
  const inputColumns = draft.inputs.map(({ column }) => column);
  const source = usesJulianCalendar(draft) ? showRowCells(scope.table, inputColumns, row) : date;
  const isBeingTyped = draft.typed?.question === 'value' && !draft.typed.isApplied;
  const chosenFormat = draft.direction === 'toJulian' ? findFormat(draft.format) : undefined;
  const offers = suggested.answers.map((answer) => ({ ...answer, format: findFormat(answer.reading.format) }));
  if (chosenFormat && !offers.some(({ format }) => format?.word === chosenFormat.word)) {
    offers.push({ reading, value: showValue(context, draft, row), format: chosenFormat });
  }

  const answers = offers.map((offer): Answer => ({
    headline: offer.value,
    description: offer.format ? describeTargetFormat(offer.format, offer.sameAsColumn) : '',
    isChosen: !isBeingTyped && offer.format?.word === chosenFormat?.word,
    draft: withTargetFormat(draft, offer.reading.format),
  }));
  if (canJoin(draft) || draft.direction === 'join') {
    answers.unshift({
      headline: date,
      description: usesJulianCalendar(draft) ? "A date in today's calendar" : 'One date, in one cell',
      isChosen: !isBeingTyped && draft.direction === 'join',
      draft: { ...withTargetFormat(draft, draft.format), direction: 'join' },
    });
  }
  return { row, source, answers };
}

export interface TypedValue {
  readonly row: number;
  readonly text: string;
}

/** Returns the draft in the best format that gives each typed value for its row, or the reason why there is none. */
export function applyTypedValues(
  context: ColumnContext,
  draft: Draft,
  values: readonly TypedValue[],
): Draft | AnswerError {
  const { scope } = context;
  const reading = toUsableReading(context, draft);
  const [first, ...others] = values.map(({ row, text }) => findFormatsForValue(scope, reading, row, text));
  const fitsAll = (answer: FormatAnswer): boolean =>
    others.every((answers) => answers.some((other) => other.reading.format === answer.reading.format));
  const best = first.find(fitsAll);
  if (best) return withTargetFormat(draft, best.reading.format);

  const columns = draft.inputs.map(({ column }) => column);
  const wanted = values.map(({ row, text }) => `${showRowCells(scope.table, columns, row)} into ${text.trim()}`);
  if (values.length === 1) return { error: `No format turns ${wanted[0]}. Check the value, or choose a format.` };
  return {
    error: `No single format turns ${wanted.join(' and ')}. Check these values.`,
    conflictsWithEarlierAnswer: true,
  };
}
