// A question with its answers as radio buttons. Each answer leads with a date or a value, and explains it underneath.
// Each answer has a draft: the format and the options that the column gets if the answer is chosen.
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { Answer } from '../model/answers';
import type { Draft } from '../model/draft';
import { ChoiceField } from '../parts/fields';

interface Props {
  readonly question: string;
  /** A smaller line under the question. */
  readonly remark?: string;
  readonly answers: readonly Answer[];
  onChoose(draft: Draft): void;
}

/** Returns the question about the calendar, for a date as it is written in the sheet. */
export function writeCalendarQuestion(writtenDate: string): Pick<Props, 'question' | 'remark'> {
  return { question: 'Which calendar were these written in?', remark: `In today's calendar, ${writtenDate} is:` };
}

export function AnswerList({ question, remark, answers, onChoose }: Props): JSX.Element {
  const group = useId();
  return (
    <fieldset class="answers">
      <legend>{question}</legend>
      {remark && <small>{remark}</small>}
      {answers.map(({ headline, description, differences = [], isChosen, draft }, index) => (
        <ChoiceField key={index} group={group} checked={isChosen} onChange={() => onChoose(draft)}>
          <span class="headline">{headline}</span> <small>{description}</small>
          {differences.map((difference) => (
            <small key={difference} class="difference">
              {difference}
            </small>
          ))}
        </ChoiceField>
      ))}
    </fieldset>
  );
}
