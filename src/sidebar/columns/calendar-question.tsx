// Lets the user say that ordinary dates are in the old Julian calendar, where the detection had no reason to ask.
// A draft is the format, the options and the columns that the user is choosing for one date column.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { buildCalendarQuestion, mayBeInJulianCalendar } from '../model/calendar-question';
import { asksForCalendar } from '../model/date-question';
import { usesJulianCalendar, type Draft } from '../model/draft';
import { useRevealed } from '../parts/use-revealed';
import { AnswerList, writeCalendarQuestion } from '../reading/answer-list';
import type { DraftProps } from '../reading/props';

/** Shows a link for dates that are old enough, and the question once the link is used or the calendar is Julian. */
export function CalendarQuestion({ context, draft, onChange }: DraftProps): JSX.Element | null {
  const { isRevealed, container, reveal } = useRevealed();
  // The question stays open after the answer "Gregorian", so that it does not vanish under the pointer.
  const [wasAnswered, setWasAnswered] = useState(false);
  const isOpenedByUser = isRevealed || wasAnswered;
  const isJulian = usesJulianCalendar(draft);
  const isJulianFromTypedDate = isJulian && draft.hasTypedDate && !isOpenedByUser;
  // The column's first question names the calendar if it asks for one, or if a typed date has led to a Julian one.
  const isNamedAbove = asksForCalendar(context) || isJulianFromTypedDate;
  if (isNamedAbove || !mayBeInJulianCalendar(context, draft)) return null;
  if (!isOpenedByUser && !isJulian) {
    return (
      <button class="link" onClick={reveal}>
        These dates are in the old Julian calendar…
      </button>
    );
  }

  function choose(chosen: Draft): void {
    setWasAnswered(true);
    onChange(chosen);
  }

  const question = buildCalendarQuestion(context, draft);
  if (!question) return null;
  return (
    <div ref={container} class="question">
      <AnswerList {...writeCalendarQuestion(question.value)} answers={question.answers} onChoose={choose} />
    </div>
  );
}
