// The rules that come last, for a column about which no doubt was raised. Its hypothesis, which is the format that its own
// labels or values point to, is accepted. A column without a hypothesis is at most a guess.
import { removeDuplicates } from '../../readings/candidate';
import type { HypothesisSource } from '../../readings/hypothesis';
import { acceptAsSure, offerAsGuess, rejectAsNoDate, type Rule, type RuleDecision } from './rule';

function createAcceptingRule(name: string, source: HypothesisSource): Rule {
  return {
    name,
    decide({ hypothesis, hypothesisCandidates }) {
      if (hypothesis?.source !== source) return undefined;
      return acceptAsSure(hypothesis.reason, hypothesisCandidates[0]);
    },
  };
}

export const DEFAULT_RULES: readonly Rule[] = [
  createAcceptingRule('named format', 'formatName'),
  createAcceptingRule('pattern of the values', 'valuePattern'),
  createAcceptingRule('year column agrees', 'yearColumn'),
  createAcceptingRule('days of a data logger', 'loggerDays'),
  createAcceptingRule('day beside a year', 'dayHeader'),
  {
    name: 'header names something else',
    decide: ({ column }) => (column.headerHint === 'notDate' ? rejectAsNoDate() : undefined),
  },
  {
    name: 'values merely fit',
    decide({ column, fittingCandidates }) {
      if (fittingCandidates.length === 0) return undefined;
      const hasSeveralReadings = removeDuplicates(fittingCandidates, column.values.sampleRows, 2).length > 1;
      const reason = hasSeveralReadings
        ? 'These could be dates, but they can be read in more than one way.'
        : 'These could be dates, but nothing in the table confirms it.';
      return offerAsGuess(reason, fittingCandidates);
    },
  },
];

/** This is the decision if no rule applies. */
export const NOTHING_FITS: RuleDecision = { ...rejectAsNoDate(), rule: 'nothing fits' };
