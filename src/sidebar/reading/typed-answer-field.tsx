// The text field under a question, for an answer that is not in the list.
// The text is applied on Enter, or after a short pause. Until then the draft cannot be converted, so that Convert never
// acts on half a date such as "2 May 20".
// A draft is the format, the options and the columns that the user is choosing for one date column. It also keeps the
// typed text, in `typed`. To apply the text is to work out the format from it.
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
  // The draft keeps one typed answer, which may belong to the other question.
  const typed = draft.typed?.question === question ? draft.typed : undefined;
  const isUnapplied = typed !== undefined && !typed.isApplied;

  function handleInput(text: string): void {
    if (text !== '') {
      onChange({ ...draft, typed: { question, text, isApplied: false } });
      return;
    }
    // Clearing a typed date brings back the likely answers, in place of those that gave that date.
    const cleared = { ...draft, typed: undefined };
    onChange(question === 'date' ? { ...cleared, hasTypedDate: false } : cleared);
  }

  function apply(text: string): void {
    const result = solve(text);
    if ('error' in result) onChange({ ...draft, typed: { question, text, isApplied: false, error: result.error } });
    else onChange({ ...result, typed: { question, text, isApplied: true } });
  }

  // Once the text is applied, Enter is left to the page, which moves on to Convert.
  function handleKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !isUnapplied) return;
    event.preventDefault();
    apply(typed.text);
  }

  // Every key press changes the draft, and so starts the pause again.
  useEffect(() => {
    // Text with an error has been tried already. It waits for the user to change it or press Enter.
    if (!isUnapplied || typed.error) return undefined;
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
