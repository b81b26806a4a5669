// The rules that come last, for a column about which no doubt was raised. Its hypothesis, which is the format that its
// own labels or values point to, is accepted. A column without a hypothesis is at most a guess.
import { removeDuplicates } from '../../readings/candidate';
import type { ColumnReadings } from '../../readings/column-readings';
import { getValidShare } from '../../readings/format-fit';
import type { HypothesisSource } from '../../readings/hypothesis';
import { countDistinctMonths, meansNoEnd } from '../../readings/serial-numbers';
import {
  acceptAsSure,
  askUser,
  offerAsGuess,
  rejectAsNoDate,
  type Decision,
  type Rule,
  type RuleDecision,
} from './rule';

function createAcceptingRule(name: string, source: HypothesisSource): Rule {
  return {
    name,
    decide({ hypothesis, hypothesisCandidates }) {
      if (hypothesis?.source !== source) return undefined;
      return acceptAsSure(hypothesis.reason, hypothesisCandidates[0]);
    },
  };
}

const EIGHT_DIGIT_FORMATS = ['YYYYMMDD', 'MMDDYYYY', 'DDMMYYYY'];

/**
 * Few numbers of eight digits are valid dates. If all of a column's are, it is offered even under a header such as
 * "key".
 */
function offerEightDigitDates({ column, fittingCandidates }: ColumnReadings): Decision | undefined {
  if (column.values.kind !== 'numbers') return undefined;
  const valid = fittingCandidates.filter(
    ({ reading, fit }) => EIGHT_DIGIT_FORMATS.includes(reading.format) && getValidShare(fit?.sampleDays ?? []) === 1,
  );
  if (valid.length === 0) return undefined;
  const reason = 'Every value that was checked is a valid date of eight digits.';
  const candidates = column.headerHint === 'notDate' ? valid : [...valid, ...fittingCandidates];
  // Serial numbers such as 20240101, 20240102 stay within one month.
  const days = valid[0].fit?.sampleDays ?? [];
  const mayBeSerialNumbers = countDistinctMonths(days) === 1 && !days.some(meansNoEnd);
  return mayBeSerialNumbers ? offerAsGuess(reason, candidates) : askUser(reason, candidates);
}

export const DEFAULT_RULES: readonly Rule[] = [
  createAcceptingRule('named format', 'formatName'),
  createAcceptingRule('pattern of the values', 'valuePattern'),

  createAcceptingRule('days of a data logger', 'loggerDays'),
  createAcceptingRule('day beside a year', 'dayHeader'),
  { name: 'valid dates of eight digits', decide: offerEightDigitDates },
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
