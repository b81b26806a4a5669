// A rule looks at one column and either decides it or does not apply. Rules are tried in order, and the first that
// applies counts. A column can be decided in three ways: it surely holds dates in one reading, the user is asked to
// choose a reading, or it holds no dates.
//
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A candidate is a reading that is being considered. Its `getSerial(row)` gives its date in a row, or undefined.
import type { Finding } from '../../finding';
import type { Candidate } from '../../readings/candidate';
import type { ColumnAnalysis } from '../../readings/column-analysis';

export interface Decision {
  readonly state: Finding['state'];
  /** Plain sentences for the user. */
  readonly reason: string;
  /** The readings to offer, the most likely first. */
  readonly candidates: readonly Candidate[];
  /** Whether the evidence may be chance, as when the values merely fit a format. */
  readonly hasWeakEvidence?: boolean;
}

export interface Rule<Column = ColumnAnalysis> {
  /** `npm run inspect` prints this name, and test/table/findings/rules.test.ts has an example for each. */
  readonly name: string;
  /** Returns undefined if the rule does not apply. */
  decide(column: Column): Decision | undefined;
}

export interface RuleDecision extends Decision {
  /** The name of the rule that decided. */
  readonly rule: string;
}

/**
 * A format is believed over another that is still possible if it scores this much higher, which is 12 times as likely.
 */
export const CLEAR_SCORE_LEAD = 2.5;

export const acceptAsSure = (reason: string, candidate: Candidate): Decision => ({
  state: 'sure',
  reason,
  candidates: [candidate],
});

export const askUser = (reason: string, candidates: readonly Candidate[]): Decision => ({
  state: 'asks',
  reason,
  candidates,
});

/** The column asks like any other, but it is usually listed only when the user selects it. */
export const offerAsGuess = (reason: string, candidates: readonly Candidate[]): Decision => ({
  ...askUser(reason, candidates),
  hasWeakEvidence: true,
});

export const rejectAsNoDate = (reason = 'These do not look like dates.'): Decision => ({
  state: 'none',
  reason,
  candidates: [],
});

/** Returns the decision of the first rule that applies, or undefined if none does. */
export function applyFirstRule<Column>(rules: readonly Rule<Column>[], column: Column): RuleDecision | undefined {
  for (const rule of rules) {
    const decision = rule.decide(column);
    if (decision) return { ...decision, rule: rule.name };
  }
  return undefined;
}
