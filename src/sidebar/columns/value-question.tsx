// Asks "What should 29 Feb 2024 become?" for a column of ordinary dates.
// A draft is the format, the options and the columns that the user is choosing for one date column. Its direction is
// `join` if the dates become one Gregorian date, and not a code.
import type { JSX } from 'preact';
import { usesJulianCalendar } from '../model/draft';
import { withCalendar } from '../model/draft-calendar';
import { applyTypedValues } from '../model/typed-values';
import { buildValueQuestion, withTargetFormat } from '../model/value-question';
import { useRevealed } from '../parts/use-revealed';
import { AnswerList } from '../reading/answer-list';
import { FormatPicker } from '../reading/format-picker';
import type { DraftProps } from '../reading/props';
import { TypedAnswerField } from '../reading/typed-answer-field';
import { ZoneLine } from './zone-line';

export function ValueQuestion({ context, draft, onChange }: DraftProps): JSX.Element {
  const { isRevealed, container, reveal } = useRevealed();

  // Someone who has just said that the dates are in the Julian calendar most likely wants Gregorian dates, so a link is
  // enough.
  // The question stays if a date that was typed into it has led to that calendar.
  const givesGregorianDates = draft.direction === 'join' && usesJulianCalendar(draft);
  if (givesGregorianDates && !isRevealed && draft.typed?.question !== 'value') {
    return (
      <button class="link" onClick={reveal}>
        Convert to a code or a number instead…
      </button>
    );
  }

  // There is no date to ask about while every row fails, but the user can still choose a format.
  const question = buildValueQuestion(context, draft);
  return (
    <div ref={container} class="question">
      {question && (
        <>
          <AnswerList
            question={`What should ${question.source} become?`}
            answers={question.answers}
            onChoose={onChange}
          />
          <ZoneLine context={context} draft={draft} onChange={onChange} />
          <TypedAnswerField
            question="value"
            label="Another value"
            placeholder="Type what it should become"
            draft={draft}
            solve={(text) => applyTypedValues(context, draft, [{ row: question.row, text }])}
            onChange={onChange}
          />
        </>
      )}
      <FormatPicker
        list="target"
        onPickCalendar={(calendar) => onChange(withCalendar(draft, calendar))}
        purpose="The format to convert the dates to"
        onPick={(formatWord) => onChange(withTargetFormat(draft, formatWord))}
      />
    </div>
  );
}
