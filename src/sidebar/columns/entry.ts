import type { DateSummary, Finding, Reading, Scope } from '../../table';
import type { Conversion } from '../model/conversion';
import type { Draft } from '../model/draft';

/** What the controls of an open column work on. */
export interface Entry {
  readonly finding: Finding;
  readonly column: number;
  readonly scope: Scope;
  readonly draft?: Draft;
  readonly reading: Reading | string;
  conversion(): Conversion | string;
  datesAs(reading: Reading): DateSummary;
  change(draft: Draft): void;
}
