// Asks "What date is 1234B2?". The user chooses a date, types one, or chooses a format by its name.
// If the format is certain, the question waits behind the link "Not right?".
// A draft is the format, the options and the columns that the user is choosing for one date column. A finding is what
// the detection found in the column.
import type { JSX } from 'preact';
import { followsFinding } from '../model/compare-drafts';
import { buildDateQuestion, findDraftWithoutYear, type DateQuestionModel } from '../model/date-question';
import { OLD_STYLE_FORMAT, createEmptyDraft, hasFormat, withOptions } from '../model/draft';
import { readAsOrdinaryDates, readInFormat } from '../model/draft-format';
import { applyTypedDate } from '../model/known-dates';
import { ORDINARY_DATES_WORD } from '../model/search-lists';
import { useRevealed } from '../parts/use-revealed';
import { AnswerList, writeCalendarQuestion } from './answer-list';
import { FormatPicker } from './format-picker';
import type { OptionalDraftProps } from './props';
import { TypedAnswerField } from './typed-answer-field';
import { YearFields } from './year-fields';
import './reading.css';

interface Props extends OptionalDraftProps {
  /** Why the format is certain, or why the sidebar asks. */
  readonly reason: string | undefined;
}

function writeQuestion(
  { kind, value, answers }: DateQuestionModel,
  reason?: string,
): { question: string; remark?: string } {
  if (kind === 'year') return { question: 'Which year?', remark: `${value} looks like a day without a year.` };
  if (kind === 'calendar') return writeCalendarQuestion(value);
  const question = `What date is ${value}?`;
  if (answers.some(({ differences = [] }) => differences.length > 0)) {
    return { question, remark: 'Some answers agree here, so check the other row that they show.' };
  }
  return { question, remark: answers.length === 0 ? `${reason ?? ''} Type its date below.`.trim() : reason };
}

/** The question with its answers, the field for another date, the list of formats and the fields for the year. */
function OpenQuestion({ context, draft, reason, onChange }: Props): JSX.Element {
  const question = buildDateQuestion(context, draft);
  if (!question) return <p class="reason">There is no value to convert here.</p>;
  const draftOrEmpty = draft ?? createEmptyDraft(context.column);
  // Under "Which year?" the year is the answer, so its fields come first, and are there before anything is chosen.
  const asksForYear = question.kind === 'year';
  const draftForYear = asksForYear && !hasFormat(draftOrEmpty) ? findDraftWithoutYear(context) : draft;
  const yearFields = draftForYear && <YearFields context={context} draft={draftForYear} onChange={onChange} />;

  function pickFormat(formatWord: string): void {
    const isOrdinary = formatWord === ORDINARY_DATES_WORD;
    onChange(isOrdinary ? readAsOrdinaryDates(context, draft) : readInFormat(formatWord, context, draft));
  }

  function pickCalendar(calendar: string): void {
    onChange(withOptions(readInFormat(OLD_STYLE_FORMAT, context, draft), { calendar }));
  }

  return (
    <>
      <AnswerList {...writeQuestion(question, reason)} answers={question.answers} onChoose={onChange} />
      {asksForYear && yearFields}
      <TypedAnswerField
        question="date"
        label="Another date"
        placeholder="Type its date, such as 2 May 2024"
        draft={draftOrEmpty}
        solve={(text) => applyTypedDate(context, draftOrEmpty, { row: question.row, text, otherDates: [] })}
        onChange={onChange}
      />
      <FormatPicker
        list="source"
        onPickCalendar={pickCalendar}
        purpose="The format that the values are written in"
        onPick={pickFormat}
      />
      {!asksForYear && yearFields}
    </>
  );
}

/**
 * Shows only the reason and "Not right?" while the detection is sure and the user has not disagreed. Otherwise it asks.
 */
export function DateQuestion(props: Props): JSX.Element {
  const { context, draft, reason, onChange } = props;
  const { isRevealed, container, reveal } = useRevealed();

  const isCertain = context.finding.state === 'sure';
  const isSettled = isCertain && !isRevealed && draft !== undefined && followsFinding(draft, context.finding);
  // The detection's reason no longer helps once the user has doubted a sure format, or has typed a date.
  const isReasonOverruled = isCertain || draft?.hasTypedDate;
  return (
    <div ref={container} class="question">
      {isSettled ? (
        <>
          <p class="reason">
            {reason}{' '}
            <button class="link" onClick={reveal}>
              Not right?
            </button>
          </p>
          <YearFields context={context} draft={draft} onChange={onChange} />
        </>
      ) : (
        <OpenQuestion {...props} reason={isReasonOverruled ? undefined : reason} />
      )}
    </div>
  );
}
