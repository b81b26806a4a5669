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

export function AnswerList({ question, remark, answers, onChoose }: Props): JSX.Element {
  const group = useId();
  return (
    <fieldset class="answers">
      <legend>{question}</legend>
      {remark && <small>{remark}</small>}
      {answers.map(({ headline, description, isChosen, draft }, index) => (
        <ChoiceField key={index} group={group} checked={isChosen} onChange={() => onChoose(draft)}>
          <span class="headline">{headline}</span> <small>{description}</small>
        </ChoiceField>
      ))}
    </fieldset>
  );
}
