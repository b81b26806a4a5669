// The rules that ask the user although a column has a hypothesis. Each function whose name starts with "doubt" returns
// a sentence for the user, or undefined if it has no doubt.
//
// - The hypothesis is the format that a column's own labels or values point to, as the header "MJD" does.
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A candidate is a reading that is being considered. Its `getSerial(row)` gives its date in a row, or undefined.
// - An analysis is all that is known about one column: its evidence, its hypothesis and its candidates.
// - A subject is what a header says the date is of: "ship" for "Ship date", and `''` for a plain "Date".
// - A meaning is a kind of word in a label, in any language: `other` (no date, as "Price"), `vague` (perhaps an id, as
//   "Sample"), `initial` (a short abbreviation, as "D"), `shiftedYear` (a fiscal or a water year), `julian` ("Julian"
//   or "JD"), `zeroOrOne` ("Year day").
// - The source of a hypothesis is `formatName` (a label names it), `valuePattern` (the form of the values),
//   `loggerDays` (days that rise beside a year) or `dayHeader` (small numbers under a header such as "Day").
// - `hypothesisCandidates` has the most likely first, and is never empty here. DOY is the day of the year.
import type { ColumnEvidence } from '../../evidence/evidence';
import {
  MAX_DAYS_IN_MONTH,
  MAX_DAYS_IN_YEAR,
  getLargest,
  getMedian,
  getSmallestNonZero,
  liesMostlyWithin,
} from '../../evidence/value-tests';
import { listCandidates, type ColumnAnalysis } from '../../readings/column-analysis';
import { needsSeparateYear } from '../../readings/format-traits';
import type { Hypothesis } from '../../readings/hypothesis';
import { serialToDate } from '../../readings/serial-numbers';
import { columnLetter } from '../../sheet/a1';
import { shareWhere } from '../../sheet/sampling';
import { hasAnyMeaning } from '../../vocabulary/read-label';
import { CLEAR_SCORE_LEAD, askUser, offerAsGuess, type Rule } from './rule';

type DoubtFinder = (hypothesis: Hypothesis, analysis: ColumnAnalysis) => string | undefined;

/**
 * The days of a trial or a season start with a number up to this one. The days of an arrival or a harvest seldom do.
 */
const MAX_FIRST_DAY_OF_TRIAL = 14;
/** A month column in another time zone can differ at the ends of the months, so only this share must agree. */
const MIN_SHARE_IN_SAME_MONTH = 0.8;
/**
 * Taiwan counts its years from 1912 as year 1, so 1081215 is 15 December 2019 there. As CYYMMDD it would be in 2008.
 */
const TAIWAN_YEAR_OFFSET = 1911;
const FORMATS_LIKE_TAIWAN_DATES = ['Minguo', 'CYYMMDD', 'YYMMDD', 'JDE'];

const isDayOfYear = ({ readings }: Hypothesis): boolean => ['DOY', 'decimal DOY'].includes(readings[0].format);

/** Headers such as "day_temp", "Lat_DD" and "PrecipDOY" have a word for a day, but name something else. */
function mayNameSomethingElse(hypothesis: Hypothesis, column: ColumnEvidence): boolean {
  if (hypothesis.source !== 'dayHeader') {
    // Whole numbers under "peak_rate_DOY" are the day of that peak. Fractions are more likely the measurement itself.
    return isDayOfYear(hypothesis) && hasAnyMeaning(column, 'other') && !column.values.areAllWhole;
  }
  if (hasAnyMeaning(column, 'other', 'vague', 'initial', 'shiftedYear')) return true;
  const isDayOfSomething = column.subject !== '' && !hasAnyMeaning(column, 'julian');
  return isDayOfSomething && getSmallestNonZero(column.values) <= MAX_FIRST_DAY_OF_TRIAL;
}

/** Passes on any doubt about the year of the most likely reading, such as a year column with another subject. */
const doubtYear: DoubtFinder = ({ source }, { hypothesisCandidates }) => {
  // A logger's days were recognised by their year column, so that column is beyond doubt.
  return source === 'loggerDays' ? undefined : hypothesisCandidates[0].yearDoubt;
};

/** The name of the format may mean a product or a person, as in "SAS passengers". */
const doubtAmbiguousName: DoubtFinder = ({ mayBeOtherName }) =>
  mayBeOtherName ? 'But that word may mean something else here.' : undefined;

/**
 * The labels name two time scales (kinds of clock), such as UTC and TT, which give different times for the same value.
 */
const doubtTimeScale: DoubtFinder = (_, { column, hypothesisCandidates }) => {
  const doesScaleMatter = hypothesisCandidates.some(({ reading }) => reading.words.scale !== undefined);
  return column.timeScales.length > 1 && doesScaleMatter ? 'But more than one time scale is named.' : undefined;
};

/** Codes that were recognised only by their values may count their years as Taiwan does. */
const doubtTaiwanYears: DoubtFinder = ({ source, readings }, { column, table }) => {
  const [{ format }] = readings;
  if (source !== 'valuePattern' || !FORMATS_LIKE_TAIWAN_DATES.includes(format)) return undefined;
  const doubt = 'But the years may be those of Taiwan, which are counted from 1912.';
  if (table.hasChineseText) return doubt;
  if (format !== 'CYYMMDD') return undefined;
  // CYYMMDD has exactly the form of Taiwan's dates of today, so it is in doubt in any language.
  // The exception is a date header above codes such as 1240229, which would lie in 2035 there.
  const middleYearDigits = Math.floor(getMedian(column.values) / 10_000);
  const wouldBeFutureInTaiwan = middleYearDigits + TAIWAN_YEAR_OFFSET > table.currentYear + 1;
  return column.headerHint === 'date' && wouldBeFutureInTaiwan ? undefined : doubt;
};

/** The evidence fits several readings, or another format scores nearly as high. */
const doubtSeveralReadings: DoubtFinder = ({ readings, scoreLead = Infinity }) => {
  const hasRival = readings.length > 1 || scoreLead < CLEAR_SCORE_LEAD;
  return hasRival ? 'But the values can be read in more than one way.' : undefined;
};

/** A day 0 or 0.5 suggests that the days are counted from 0, and not from 1. */
const doubtFirstDay: DoubtFinder = (hypothesis, { column: { values } }) => {
  const smallest = getSmallestNonZero(values);
  // Negative days continue from the year before, so a day 0 among them does not show where the count starts.
  const hasDayZero = smallest > 0 && (smallest < 1 || values.hasZero);
  return isDayOfYear(hypothesis) && hasDayZero ? 'But 1 January may be day 0 or day 1.' : undefined;
};

/** Oceanographers count their "decimal day" and their "year day" sometimes from 0 and sometimes from 1. */
const doubtFirstDecimalDay: DoubtFinder = (hypothesis, { column }) => {
  const { values } = column;
  // A day 366 or later can only have been counted from 1.
  if (!isDayOfYear(hypothesis) || values.areAllWhole || getLargest(values) >= MAX_DAYS_IN_YEAR) return undefined;
  const isPlainDay = hypothesis.source === 'dayHeader' && !hasAnyMeaning(column, 'julian');
  return isPlainDay || hasAnyMeaning(column, 'zeroOrOne') ? 'But noon on 1 January may be 0.5 or 1.5.' : undefined;
};

/** Numbers up to 31 under a plain "Day" may be days of the month, and not of the year. */
const doubtDaysOfMonth: DoubtFinder = ({ source }, { column }) => {
  const isPlainDay = source === 'dayHeader' && !hasAnyMeaning(column, 'julian');
  return isPlainDay && liesMostlyWithin(column.values, 0, MAX_DAYS_IN_MONTH)
    ? 'But they may be days of a month.'
    : undefined;
};

/** Days of the year must fall in the months that a month column gives. The days of a season would not. */
const doubtMonth: DoubtFinder = ({ source }, { column, table, hypothesisCandidates }) => {
  const [{ reading, getSerial }] = hypothesisCandidates;
  if (!needsSeparateYear(reading.format)) return undefined;
  // A plain "Month" may belong to another date, so it cannot speak against a header such as "Harvest DOY".
  const belongsToColumn = ({ subject }: ColumnEvidence): boolean =>
    subject === column.subject || (subject === '' && source !== 'formatName');
  const monthColumns = table.columns
    .filter(({ datePart, values }) => datePart === 'month' && values.kind === 'numbers')
    .filter(belongsToColumn);
  function agrees({ values: { numbers: months } }: ColumnEvidence): boolean {
    function isInItsMonth(row: number): boolean {
      // A row whose month is missing or 0 cannot disagree.
      if (!months[row]) return true;
      const serial = getSerial(row);
      return serial !== undefined && serialToDate(serial).month === months[row];
    }
    return shareWhere(column.values.sampleRows, isInItsMonth) >= MIN_SHARE_IN_SAME_MONTH;
  }
  if (monthColumns.length === 0 || monthColumns.some(agrees)) return undefined;
  return `But they do not fall in the months that column ${columnLetter(monthColumns[0].columnNumber)} gives.`;
};

/**
 * Creates a rule that asks the user if `findDoubt` has a doubt. The reason is that of the hypothesis, followed by the
 * doubt.
 */
function createDoubtRule(name: string, findDoubt: DoubtFinder): Rule {
  return {
    name,
    decide(analysis) {
      const { hypothesis } = analysis;
      if (!hypothesis) return undefined;
      const doubt = findDoubt(hypothesis, analysis);
      return doubt ? askUser(`${hypothesis.reason} ${doubt}`, listCandidates(analysis)) : undefined;
    },
  };
}

/**
 * The first rule that applies decides. The first makes the column a mere guess, and the others differ only in their
 * reason.
 */
export const HYPOTHESIS_DOUBT_RULES: readonly Rule[] = [
  {
    name: 'day of something else',
    decide(analysis) {
      if (!analysis.hypothesis || !mayNameSomethingElse(analysis.hypothesis, analysis.column)) return undefined;
      return offerAsGuess('The header may mean something other than a day of the year.', listCandidates(analysis));
    },
  },
  createDoubtRule('year in doubt', doubtYear),
  createDoubtRule('name with another meaning', doubtAmbiguousName),
  createDoubtRule('several time scales', doubtTimeScale),
  createDoubtRule('years of Taiwan', doubtTaiwanYears),
  createDoubtRule('several readings fit', doubtSeveralReadings),
  createDoubtRule('days from 0 or 1', doubtFirstDay),
  createDoubtRule('noon at 0.5 or 1.5', doubtFirstDecimalDay),
  createDoubtRule('days of a month', doubtDaysOfMonth),
  createDoubtRule('month differs', doubtMonth),
];
