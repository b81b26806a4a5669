// The rules for columns that hold no dates, even if their numbers fit some format or agree with another date column.
// The first rule that applies gives the reason.
//
// - The hypothesis is the format that a column's own labels or values point to, as the header "MJD" does.
// - `headerHint` is what the labels suggest: `date` ("Shipped"), `neutral` (unknown words), `ambiguous` ("Sample"),
//   `notDate` ("Price") or `qualifier` ("MJD error").
// - A meaning is a kind of word in a label, in any language: `rowNumber` ("Index"), `lot` ("Batch").
import type { DatePart } from '../../evidence/date-parts';
import type { ColumnEvidence } from '../../evidence/evidence';
import {
  MAX_DAYS_IN_MONTH,
  MAX_DAYS_IN_YEAR,
  countsUpFrom,
  getLargest,
  looksLikeYears,
} from '../../evidence/value-tests';
import type { ColumnAnalysis } from '../../readings/column-analysis';
import { hasAnyMeaning } from '../../vocabulary/read-label';
import { rejectAsNoDate, type Rule } from './rule';

/**
 * Small numbers with at most this many different values are codes for categories, such as 1 for male and 2 for female.
 */
const MAX_CATEGORIES = 2;

const PART_DESCRIPTIONS: Readonly<Record<DatePart, string>> = {
  year: 'years',
  month: 'months',
  day: 'days of the month',
  hour: 'hours',
  minute: 'minutes',
  second: 'seconds',
};

function holdsRowNumbers(column: ColumnEvidence): boolean {
  const hasRowNumberHeader = hasAnyMeaning(column, 'rowNumber') && column.headerHint !== 'date';
  // Larger numbers under "index" may be a count of days, which another date column can confirm.
  return (hasRowNumberHeader || column.isUnnamedFirstColumn) && countsUpFrom(column.values, MAX_DAYS_IN_YEAR);
}

/**
 * Whether the column holds only zeros and ones, or very few different small numbers under a header that is not for
 * dates.
 */
function holdsFlagsOrCategories({ column: { values, headerHint }, hypothesis }: ColumnAnalysis): boolean {
  if (values.kind !== 'numbers') return false;
  const largest = getLargest(values);
  // A column with nothing but ones can be day 1 of the year, if its header says so.
  const holdsFlags = values.areAllWhole && largest <= 1 && (values.hasZero || !hypothesis);
  const holdsCategories =
    headerHint !== 'date' && largest <= MAX_DAYS_IN_MONTH && values.distinctCountInSample <= MAX_CATEGORIES;
  return holdsFlags || holdsCategories;
}

export const NO_DATE_RULES: readonly Rule[] = [
  {
    name: 'no values',
    decide: ({ column }) => (column.values.kind ? undefined : rejectAsNoDate('This column is empty.')),
  },
  {
    name: 'times of day',
    decide: ({ column }) => (column.values.kind === 'times' ? rejectAsNoDate('These are times of day.') : undefined),
  },
  {
    name: 'part of a date',
    decide({ column: { datePart } }) {
      if (!datePart) return undefined;
      return rejectAsNoDate(`These are ${PART_DESCRIPTIONS[datePart]}.`);
    },
  },
  {
    name: 'years alone',
    decide({ column, hypothesis }) {
      // A lot number such as 2015 may be a code for day 15 of a year that ends in 2.
      if (!looksLikeYears(column.values) || hypothesis || hasAnyMeaning(column, 'lot')) return undefined;
      return rejectAsNoDate('These are years.');
    },
  },
  {
    name: 'describes another column',
    decide: ({ column }) => (column.headerHint === 'qualifier' ? rejectAsNoDate() : undefined),
  },
  {
    name: 'row numbers',
    decide: ({ column }) => (holdsRowNumbers(column) ? rejectAsNoDate('These are row numbers.') : undefined),
  },
  {
    name: 'flags or categories',
    decide: (analysis) => (holdsFlagsOrCategories(analysis) ? rejectAsNoDate() : undefined),
  },
];
