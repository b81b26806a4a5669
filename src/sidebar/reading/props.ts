// The properties that all the controls of a column share.
import type { ColumnContext } from '../model/column';
import type { Draft } from '../model/draft';

/**
 * What each control that changes a draft is given. A draft is a column's format and options while the user edits them.
 */
export interface DraftProps {
  readonly context: ColumnContext;
  readonly draft: Draft;
  onChange(draft: Draft): void;
}

/** The same for a control that is also shown before the user has chosen anything. */
export interface OptionalDraftProps extends Omit<DraftProps, 'draft'> {
  readonly draft: Draft | undefined;
}
