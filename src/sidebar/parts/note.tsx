// Short messages in a coloured box.
import type { ComponentChildren, JSX } from 'preact';
import type { Problem } from '../../addon/protocol';

interface NoteProps {
  /** A screen reader announces a warning or an error as soon as it appears. */
  readonly tone: 'plain' | 'warning' | 'error';
  readonly children: ComponentChildren;
}

export function Note({ tone, children }: NoteProps): JSX.Element {
  return (
    <p class={`note ${tone}`} role={tone === 'plain' ? undefined : 'alert'}>
      {children}
    </p>
  );
}

/** Shows why a call to the script failed, with Google's own message if there is one. Shows nothing without a problem. */
export function ProblemNote({ problem }: { readonly problem?: Problem }): JSX.Element | null {
  if (!problem) return null;
  return (
    <Note tone="error">
      {problem.message}
      {problem.detail && <small>Google says: {problem.detail}</small>}
    </Note>
  );
}
