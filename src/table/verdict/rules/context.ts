// The rules of the last pass. They revise an undecided column by what was found in the other columns of the table. Each
// function returns its decision, or undefined if it does not apply.
//
// - A finding is the result for one date: its columns, its state (`sure`, `asks` or `none`) and its readings.
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A candidate is a reading that is being considered. Its `getSerial(row)` gives its date in a row, or undefined.
// - `headerHint` is what the labels suggest: `date` ("Shipped"), `neutral` (unknown words), `ambiguous` ("Sample"),
//   `notDate` ("Price") or `qualifier` ("MJD error").
// - A meaning is a kind of word in a label, in any language: `event` ("Shipped"), `julian` ("Julian" or "JD").
// - A reading's `inputs` are the columns that it uses, each with a role such as `year` or `time`. The direction
//   `toDate` means that it converts counts or codes to dates.
import { liesMostlyWithin } from '../../evidence/value-tests';
import type { Finding } from '../../finding';
import { areWithinDays, createCandidate } from '../../readings/candidate';
import type { ColumnAnalysis } from '../../readings/column-analysis';
import { needsSeparateYear } from '../../readings/format-traits';
import { END_OF_DAY } from '../../readings/time-columns';
import type { Input } from '../../recipe/reading';
import { columnLetter } from '../../sheet/a1';
import { hasAnyMeaning } from '../../vocabulary/read-label';
import type { CrossCheckedColumn } from './cross-check';
import { acceptAsSure, rejectAsNoDate, type Decision, type Rule } from './rule';

export interface ColumnInContext extends CrossCheckedColumn {
  /** What the pass before found for this column. */
  readonly finding: Finding;
  /** What it found for all the other columns. */
  readonly otherFindings: readonly Finding[];
}

/**
 * The dates in one row lie closer together than this. Counts that can be mistaken for each other start ten years apart
 * or more.
 */
const MAX_DAYS_TO_SIMILAR_COLUMN = 5 * 365;

/** Returns the input that refers to this column, if there is one. */
const findInput = (inputs: readonly Input[], { column }: ColumnAnalysis): Input | undefined =>
  inputs.find((input) => input.column === column.columnNumber);

/** A column that gives the year or the time to a sure date is no date of its own. */
function rejectIfUsedByOtherDate(context: ColumnInContext): Decision | undefined {
  for (const { state, readings, columns } of context.otherFindings) {
    const input = state === 'sure' ? findInput(readings[0].inputs, context) : undefined;
    if (input) return rejectAsNoDate(`This column holds the ${input.role} for column ${columnLetter(columns[0])}.`);
  }
  return undefined;
}

/**
 * A column with a header that is offered as the time of another date is probably no date of its own. That other date
 * must be more than a guess.
 */
function rejectIfOfferedAsTime(context: ColumnInContext): Decision | undefined {
  const { hasHeader, values } = context.column;
  // Five digits with a fraction may be the seconds of a day, but are more often a count of days.
  const looksLikeTime = hasHeader && (values.areAllWhole || liesMostlyWithin(values, 0, END_OF_DAY.hours));
  if (!looksLikeTime) return undefined;
  const offersAsTime = ({ readings, offeredTimes }: Finding): boolean =>
    [...readings, ...offeredTimes].some(({ inputs }) => findInput(inputs, context)?.role === 'time');
  const date = context.otherFindings.find((finding) => !finding.isGuess && offersAsTime(finding));
  return date
    ? rejectAsNoDate(`This column may hold the time for column ${columnLetter(date.columns[0])}.`)
    : undefined;
}

/**
 * If "Start date" surely holds SAS days, so does an "End date" whose most likely format is the same and gives dates
 * close by.
 */
function acceptIfLikeSureColumn(context: ColumnInContext): Decision | undefined {
  const { column, table, finding, otherFindings, fittingCandidates } = context;
  // The rule only answers an open question. It never turns a column that was rejected into a date.
  if (finding.state !== 'asks') return undefined;
  // Other numbers can have the size of the sure column's dates by chance, so the header must speak of a date.
  const hasDateHeader = column.headerHint === 'date' && hasAnyMeaning(column, 'date', 'julian', 'event');
  if (!hasDateHeader) return undefined;
  // A column that asks although another date confirmed it has a doubt of its own, which this rule must not remove.
  if (context.getCrossCheck().confirmation) return undefined;
  // These candidates are the formats that fit the values, the most likely first.
  const [mostLikely] = fittingCandidates;
  if (!mostLikely) return undefined;
  // A day without a year is close to any date that lends it a year, so closeness would prove nothing.
  if (needsSeparateYear(mostLikely.reading.format)) return undefined;

  const similar = otherFindings.find(({ state, readings }) => {
    if (state !== 'sure') return false;
    const [sureReading] = readings;
    const hasSameFormat = sureReading.direction === 'toDate' && sureReading.format === mostLikely.reading.format;
    if (!hasSameFormat) return false;
    const sureCandidate = createCandidate(sureReading, table);
    return areWithinDays(mostLikely, sureCandidate, column.values.sampleRows, MAX_DAYS_TO_SIMILAR_COLUMN);
  });
  if (!similar) return undefined;
  return acceptAsSure(
    `These are written like the dates in column ${columnLetter(similar.columns[0])}, and are close to them.`,
    mostLikely,
  );
}

/** The first rule that applies decides, so a column that serves another date is never accepted as a date itself. */
export const CONTEXT_RULES: readonly Rule<ColumnInContext>[] = [
  { name: 'used by another date', decide: rejectIfUsedByOtherDate },
  { name: 'offered as a time', decide: rejectIfOfferedAsTime },
  { name: 'like a sure column', decide: acceptIfLikeSureColumn },
];
