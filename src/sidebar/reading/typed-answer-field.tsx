// The text field under a question, for an answer that is not in the list.
// The text is applied on Enter, or after a short pause. Until then the draft cannot be converted, so that Convert never
// acts on half a date such as "2 May 20".
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { AnswerError } from '../model/answers';
import type { Draft, TypedAnswer } from '../model/draft';
import { TextField } from '../parts/fields';

const PAUSE_MS = 700;

interface Props {
  readonly question: TypedAnswer['question'];
  readonly label: string;
  readonly placeholder: string;
  readonly draft: Draft;
  /** Works out the draft that the text asks for. */
  solve(text: string): Draft | AnswerError;
  onChange(draft: Draft): void;
}

export function TypedAnswerField({ question, label, placeholder, draft, solve, onChange }: Props): JSX.Element {
  const typed = draft.typed?.question === question ? draft.typed : undefined;

  function handleInput(text: string): void {
    if (text !== '') onChange({ ...draft, typed: { question, text, isApplied: false } });
    else if (question === 'date') onChange({ ...draft, typed: undefined, hasTypedDate: false });
    else onChange({ ...draft, typed: undefined });
  }

  function apply(text: string): void {
    const result = solve(text);
    if ('error' in result) onChange({ ...draft, typed: { question, text, isApplied: false, error: result.error } });
    else onChange({ ...result, typed: { question, text, isApplied: true } });
  }

  // Once the text is applied, Enter is left to the page, which moves on to Convert.
  function handleKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !typed || typed.isApplied) return;
    event.preventDefault();
    apply(typed.text);
  }

  useEffect(() => {
    if (!typed || typed.isApplied || typed.error) return undefined;
    const timer = setTimeout(() => apply(typed.text), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);

  return (
    <TextField
      label={label}
      value={typed?.text ?? ''}
      placeholder={placeholder}
      error={typed?.error}
      onChange={handleInput}
      onKeyDown={handleKey}
    />
  );
}
