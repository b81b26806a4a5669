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
  FIRST_DAY_OF_DECEMBER,
  MAX_DAYS_IN_MONTH,
  MAX_DAYS_IN_YEAR,
  MAX_WEEKS_IN_YEAR,
  MONTHS_IN_YEAR,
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
/** Under a header that says nothing but "Day", an experiment's first measurement is suspected up to this day. */
const LATEST_START_OF_EXPERIMENT = 90;
/** Some programs store 1947.02 with little precision, as 1947.02001953. */
const ROUNDING_OF_HUNDREDTHS = 0.02;
/** A month column in another time zone can differ at the ends of the months, so only this share must agree. */
const MIN_SHARE_IN_SAME_MONTH = 0.8;
/**
 * Taiwan counts its years from 1912 as year 1, so 1081215 is 15 December 2019 there. As CYYMMDD it would be in 2008.
 */
const TAIWAN_YEAR_OFFSET = 1911;
const FORMATS_LIKE_TAIWAN_DATES = ['Minguo', 'CYYMMDD', 'YYMMDD', 'JDE'];

const isDayOfYear = ({ readings }: Hypothesis): boolean => ['DOY', 'decimal DOY'].includes(readings[0].format);

/** Whether only a word such as "Day" points to days of the year, and the header says neither "Julian" nor "DOY". */
const isPlainDay = ({ source }: Hypothesis, column: ColumnEvidence): boolean =>
  source === 'dayHeader' && !hasAnyMeaning(column, 'julian');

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
  return isPlainDay(hypothesis, column) || hasAnyMeaning(column, 'zeroOrOne')
    ? 'But noon on 1 January may be 0.5 or 1.5.'
    : undefined;
};

/** Numbers up to 31 under a plain "Day" may be days of the month, and not of the year. */
const doubtDaysOfMonth: DoubtFinder = (hypothesis, { column }) => {
  const mayBeDaysOfMonth = isPlainDay(hypothesis, column) && liesMostlyWithin(column.values, 0, MAX_DAYS_IN_MONTH);
  return mayBeDaysOfMonth ? 'But they may be days of a month.' : undefined;
};

/** Lists the columns of month numbers that belong to the same date as the hypothesis. */
function listMonthColumns({ source }: Hypothesis, { column, table }: ColumnAnalysis): ColumnEvidence[] {
  // A plain "Month" may belong to another date, so it cannot speak against a header such as "Harvest DOY".
  const belongsToColumn = ({ subject }: ColumnEvidence): boolean =>
    subject === column.subject || (subject === '' && source !== 'formatName');
  return table.columns
    .filter(({ datePart, values }) => datePart === 'month' && values.kind === 'numbers')
    .filter(belongsToColumn);
}

/** Days of the year must fall in the months that a month column gives. The days of a season would not. */
const doubtMonth: DoubtFinder = (hypothesis, analysis) => {
  const [{ reading, getSerial }] = analysis.hypothesisCandidates;
  if (!needsSeparateYear(reading.format)) return undefined;
  function agrees({ values: { numbers: months } }: ColumnEvidence): boolean {
    function isInItsMonth(row: number): boolean {
      // A row whose month is missing or 0 cannot disagree.
      if (!months[row]) return true;
      const serial = getSerial(row);
      return serial !== undefined && serialToDate(serial).month === months[row];
    }
    return shareWhere(analysis.column.values.sampleRows, isInItsMonth) >= MIN_SHARE_IN_SAME_MONTH;
  }
  const monthColumns = listMonthColumns(hypothesis, analysis);
  if (monthColumns.length === 0 || monthColumns.some(agrees)) return undefined;
  return `But they do not fall in the months that column ${columnLetter(monthColumns[0].columnNumber)} gives.`;
};

/**
 * A "Day" beside a year may count from a planting or from the start of an experiment. It is believed only if its
 * numbers start too late for that, if they reach December, if a month column has confirmed them, or if it has a time
 * such as 1430 beside it, as data loggers write it.
 */
const doubtDaysOfExperiment: DoubtFinder = (hypothesis, analysis) => {
  const { column } = analysis;
  if (!isPlainDay(hypothesis, column) || column.subject !== '') return undefined;
  const startsLate = getSmallestNonZero(column.values) > LATEST_START_OF_EXPERIMENT;
  const reachesDecember = getLargest(column.values) >= FIRST_DAY_OF_DECEMBER;
  // The rule about months comes before this one, so a month column that exists has agreed.
  const hasMonthColumn = listMonthColumns(hypothesis, analysis).length > 0;
  const hasLoggerTime = analysis.getTimeChoice().joined?.unit === 'hhmm';
  if (startsLate || reachesDecember || hasMonthColumn || hasLoggerTime) return undefined;
  return 'But they may be counted from another day, such as the start of an experiment.';
};

/**
 * Whether a fraction could be the number of a quarter (.4), a month (.12) or a week (.53), or a month and a day
 * (.1231).
 */
function mayBeNumberOfPeriod(value: number): boolean {
  const hundredths = (value % 1) * 100;
  const hasTwoDecimals = Math.abs(hundredths - Math.round(hundredths)) < ROUNDING_OF_HUNDREDTHS;
  const endOfPeriods = hasTwoDecimals ? MAX_WEEKS_IN_YEAR + 1 : MONTHS_IN_YEAR + 1;
  return hundredths >= 1 - ROUNDING_OF_HUNDREDTHS && hundredths < endOfPeriods - ROUNDING_OF_HUNDREDTHS;
}

/** Economists write 1947.02 for February 1947. As a decimal year, that would be 8 January. */
const doubtYearAndPeriod: DoubtFinder = ({ source, readings }, { column: { values } }) => {
  if (source !== 'valuePattern' || readings[0].format !== 'decimal year') return undefined;
  // Yearly data is dated at the middle of each year: 1947.5, 1948.5.
  const isMidYear = values.sortedNumbers.every((value) => value % 1 === 0.5);
  if (isMidYear || !values.sortedNumbers.every(mayBeNumberOfPeriod)) return undefined;
  return 'But the digits after the point may be the number of a month, a quarter or a week.';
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
 * The first rule that applies decides. The first makes the column a mere guess. The others differ only in their reason,
 * but "days of an experiment" relies on coming after "month differs".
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
  createDoubtRule('year and period', doubtYearAndPeriod),
  createDoubtRule('several readings fit', doubtSeveralReadings),
  createDoubtRule('days from 0 or 1', doubtFirstDay),
  createDoubtRule('noon at 0.5 or 1.5', doubtFirstDecimalDay),
  createDoubtRule('days of a month', doubtDaysOfMonth),
  createDoubtRule('month differs', doubtMonth),
  createDoubtRule('days of an experiment', doubtDaysOfExperiment),
];
