// The rules that come last, for a column about which no doubt was raised. Its hypothesis is accepted. A column without
// a hypothesis is never sure here. The first rule that applies decides.
//
// - The hypothesis is the format that a column's own labels or values point to, as the header "MJD" does.
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A candidate is a reading that is being considered. Its `getSerial(row)` gives its date in a row, or undefined.
// - A fit is a format that gives plausible dates for most sample rows. Its `sampleDays` are those dates, or NaN.
// - `headerHint` is what the labels suggest: `date` ("Shipped"), `neutral` (unknown words), `ambiguous` ("Sample"),
//   `notDate` ("Price") or `qualifier` ("MJD error").
// - A guess asks like any other column, but is usually listed only when the user selects it.
import { removeDuplicates } from '../../readings/candidate';
import type { ColumnAnalysis } from '../../readings/column-analysis';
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

/**
 * Creates the rule that accepts a hypothesis from this kind of evidence. Each has its own name, for `npm run inspect`.
 */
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
 * Few numbers of eight digits are valid dates. If all the sampled ones are, they are offered even under a header like
 * "key".
 */
function offerEightDigitDates({ column, fittingCandidates }: ColumnAnalysis): Decision | undefined {
  if (column.values.kind !== 'numbers') return undefined;
  const valid = fittingCandidates.filter(
    ({ reading, fit }) => EIGHT_DIGIT_FORMATS.includes(reading.format) && getValidShare(fit?.sampleDays ?? []) === 1,
  );
  if (valid.length === 0) return undefined;
  const reason = 'Every value that was checked is a valid date of eight digits.';
  // Under a header that names something else, the other formats that fit are too unlikely to be offered.
  const candidates = column.headerHint === 'notDate' ? valid : [...valid, ...fittingCandidates];
  // Ids such as 20240101, 20240102 stay within one month. But 99991231, which means "no end", is no id.
  const days = valid[0].fit?.sampleDays ?? [];
  const mayBeIds = countDistinctMonths(days) === 1 && !days.some(meansNoEnd);
  return mayBeIds ? offerAsGuess(reason, candidates) : askUser(reason, candidates);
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
