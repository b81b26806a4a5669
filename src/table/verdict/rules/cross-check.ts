// The rules that use the cross-check, which compares a column with the other dates in the same rows (the references).
import { listCandidates, type ColumnReadings } from '../../readings/column-readings';
import { describeAgreement, describeDifference } from '../comparison';
import type { CrossCheck } from '../cross-check';
import { CONFIRMATION_DOUBTS, type ConfirmationDoubt } from './confirmation-doubts';
import { acceptAsSure, askUser, type Rule } from './rule';

export interface CrossCheckedColumn extends ColumnReadings {
  /** The cross-check is slow, so it runs only when a rule asks for it. */
  getCrossCheck(): CrossCheck;
}

function toRule({ name, raise }: ConfirmationDoubt): Rule<CrossCheckedColumn> {
  return {
    name,
    decide(readings) {
      const { confirmation } = readings.getCrossCheck();
      return confirmation ? raise(confirmation, readings) : undefined;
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
    decide(readings) {
      const { conflict } = readings.getCrossCheck();
      if (!conflict || conflict.partialMatches.length === 0) return undefined;
      if (readings.column.headerHint !== 'date' || readings.hypothesis?.isStrong) return undefined;
      const reason = `The dates ${describeDifference(conflict.comparison, readings.table)}.`;
      return askUser(reason, [...conflict.partialMatches, ...listCandidates(readings)]);
    },
  },
];

/** This rule asks if a reference contradicts the format that the column's own labels or values point to. */
export const CONFLICT_RULE: Rule<CrossCheckedColumn> = {
  name: 'reference conflicts',
  decide(readings) {
    const { hypothesis, table } = readings;
    if (!hypothesis || hypothesis.isStrong) return undefined;
    const { conflict } = readings.getCrossCheck();
    if (!conflict) return undefined;
    return askUser(
      `${hypothesis.reason} But the dates ${describeDifference(conflict.comparison, table)}.`,
      listCandidates(readings),
    );
  },
};
