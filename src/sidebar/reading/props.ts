import type { ColumnContext } from '../model/column';
import type { Draft } from '../model/draft';

/** What each control that changes a draft is given. A draft is a reading of a column while the user works on it. */
export interface DraftProps {
  readonly context: ColumnContext;
  readonly draft: Draft;
  onChange(draft: Draft): void;
}

/** The same for a control that is also shown before the user has chosen anything. */
export interface OptionalDraftProps extends Omit<DraftProps, 'draft'> {
  readonly draft: Draft | undefined;
}
