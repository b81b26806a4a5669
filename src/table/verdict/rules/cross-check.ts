// The rules that use the cross-check, which compares a column with the references. It gives a confirmation (one of the
// column's readings matches a reference), a conflict (it should, but does not), or neither. In a list of rules, the
// first that applies decides.
//
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A reference (date) is another date column of the table, with which a column is compared row by row.
// - The hypothesis is the format that a column's own labels or values point to, as the header "MJD" does.
// - An analysis is all that is known about one column: its evidence, its hypothesis and its candidates.
import { listCandidates, type ColumnAnalysis } from '../../readings/column-analysis';
import { describeAgreement, describeDifference } from '../comparison';
import type { CrossCheck } from '../cross-check';
import { CONFIRMATION_DOUBTS, type ConfirmationDoubt } from './confirmation-doubts';
import { acceptAsSure, askUser, type Rule } from './rule';

export interface CrossCheckedColumn extends ColumnAnalysis {
  /** The cross-check is slow, so it runs only when a rule asks for it. */
  getCrossCheck(): CrossCheck;
}

/** Turns a doubt about a confirmation into a rule, which does not apply to a column without a confirmation. */
function toRule({ name, raise }: ConfirmationDoubt): Rule<CrossCheckedColumn> {
  return {
    name,
    decide(analysis) {
      const { confirmation } = analysis.getCrossCheck();
      return confirmation ? raise(confirmation, analysis) : undefined;
    },
  };
}

/**
 * These rules apply if a reference matches some reading. That counts more than anything the column says about itself.
 */
export const MATCHING_REFERENCE_RULES: readonly Rule<CrossCheckedColumn>[] = [
  ...CONFIRMATION_DOUBTS.map(toRule),
  {
    name: 'reference matches',
    decide({ getCrossCheck, table }) {
      const { confirmation } = getCrossCheck();
      if (!confirmation) return undefined;
      return acceptAsSure(describeAgreement(confirmation.comparison, table), confirmation.best);
    },
  },
  {
    name: 'reference matches in part',
    decide(analysis) {
      const { conflict } = analysis.getCrossCheck();
      if (!conflict || conflict.partialMatches.length === 0) return undefined;
      if (analysis.column.headerHint !== 'date' || analysis.hypothesis?.outweighsConflict) return undefined;
      const reason = `The dates ${describeDifference(conflict.comparison, analysis.table)}.`;
      return askUser(reason, [...conflict.partialMatches, ...listCandidates(analysis)]);
    },
  },
];

/** This rule asks if a reference contradicts the format that the column's own labels or values point to. */
export const CONFLICT_RULE: Rule<CrossCheckedColumn> = {
  name: 'reference conflicts',
  decide(analysis) {
    const { hypothesis, table } = analysis;
    if (!hypothesis || hypothesis.outweighsConflict) return undefined;
    const { conflict } = analysis.getCrossCheck();
    if (!conflict) return undefined;
    return askUser(
      `${hypothesis.reason} But the dates ${describeDifference(conflict.comparison, table)}.`,
      listCandidates(analysis),
    );
  },
};
