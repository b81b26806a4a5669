// The position of a star. Astronomers correct some Julian Dates for the time that the star's light takes to reach us.
// Undoing that correction needs the star's place in the sky. A draft is the format, the options and the columns that
// the user is choosing for one date column. Its `words` are its options.
import type { JSX } from 'preact';
import { findFormat } from '../../core';
import { withOptions } from '../model/draft';
import { findFormatForPosition } from '../model/draft-options';
import { findPositionError } from '../model/field-errors';
import { TextField } from '../parts/fields';
import type { DraftProps } from './props';

const WITHOUT_POSITION = "Without it, the light's travel time is ignored. That can be up to about 8 minutes.";

/** Nothing is shown for a format that takes no position. */
export function PositionField({ context, draft, onChange }: DraftProps): JSX.Element | null {
  if (!findFormatForPosition(draft, context.finding)) return null;
  const position = draft.words.position ?? '';
  const isOptionalAndEmpty = position.trim() === '' && findFormat(draft.format)?.starPosition !== 'needed';
  return (
    <TextField
      label="Position of the star (J2000)"
      value={position}
      placeholder="13:36:40.95 +51:54:49.4"
      hint={isOptionalAndEmpty ? WITHOUT_POSITION : undefined}
      error={findPositionError(position, context.scope.host)}
      onChange={(typed) => onChange(withOptions(draft, { position: typed }))}
    />
  );
}
