// How likely each fit is, as a natural logarithm: 1 more is nearly three times as likely. It orders the readings.
import { MS_PER_DAY, getFormat } from '../../core';
import type { Column, Evidence } from '../evidence/evidence';
import { looksLikeYears, quantile } from '../evidence/values';
import { shareWhere } from '../sheet/sampling';
import { getLastYear, type YearRange } from '../vocabulary/formats';
import { hasAnyMeaning } from '../vocabulary/read-label';
import { yearOfSerial } from './candidate';
import { fitsOf, grainOf, validShare, type Fit } from './fits';

export interface RankedFit extends Fit {
  readonly likelihood: number;
}

const WEIGHTS = {
  /** If every row failed. */
  failures: -12,
  wholeThoughUsuallyFractional: -3,
  leavesTextOver: -3,
  cutsRunOfDigits: -2,
  headerLeans: 2,
  commentMentions: 5,
  astronomersTable: 4,
  /** If every row lay within a year of a column of years or of dates. */
  nearOtherYears: 5,
  startsAtZero: 4.5,
};
const SHARED_WITH_SIBLING = 2.5;

/** The rows of a table are not independent, so their order counts as at most so many. */
const MOST_STEPS = 8;
const MOST_ANCHORS = 3;
/** A reading leads its column clearly enough to speak for others by this much. */
const SPEAKING_LEAD = 2;

const DAYS_IN_YEAR = 365.25;

const clockDigitsOf = (fields = ''): number => /H.*/.exec(fields)?.[0].length ?? 0;
const meanOf = (numbers: readonly number[]): number =>
  numbers.reduce((sum, one) => sum + one, 0) / (numbers.length || 1);

/** Data thins out slowly before its usual years, and fast after them. */
function ofYear(year: number, usual: YearRange | undefined, now: number): number {
  const [from, to] = usual ? [usual.from, getLastYear(usual, now)] : [now - 21, now];
  const [before, after] = [from - year, year - to - 1];
  return after > 0 ? -Math.min(1.5 + after / 2, 10) : -Math.min(Math.max(before, 0) / 10, 6);
}

/** A format with more values to a day is that much less likely to hit on any one of them. */
function ofUnit({ reading }: Fit): number {
  const { layout, unitMs = MS_PER_DAY } = getFormat(reading.format);
  const digits = clockDigitsOf(layout?.letters);
  return -Math.log(digits > 0 ? 24 * 60 ** (digits / 2 - 1) : Math.max(1, MS_PER_DAY / unitMs));
}

/** The right layout closes the gaps between codes, as from 24366 to 25001, and a wrong one scatters them. A count does neither. */
function ofOrder({ reading, days }: Fit, { values }: Column): number {
  const { layout, yearIsLatest } = getFormat(reading.format);
  if (!layout) return 0;
  const scale = 10 ** ((reading.format.split('.')[1]?.length ?? 0) - clockDigitsOf(layout.letters));
  const gains = days.slice(1).map((day, at) => {
    const step = Math.abs(values.byRow[values.probe[at + 1]] - values.byRow[values.probe[at]]) * scale;
    const gap = Math.abs(day - days[at]);
    // Text has no size of its own to hold the gap against. One digit of a year comes round again.
    const usual = values.kind === 'text' ? DAYS_IN_YEAR : Math.round(step);
    return Math.log1p(usual) - Math.log1p(yearIsLatest ? Math.min(gap, Math.abs(10 * DAYS_IN_YEAR - gap)) : gap);
  });
  const known = gains.filter((gain) => !Number.isNaN(gain));
  return meanOf(known) * Math.min(known.length, values.kind === 'text' ? 2 : MOST_STEPS);
}

function likelihoodOf(fit: Fit, column: Column, anchors: readonly Column[], evidence: Evidence): number {
  const { format, days } = fit;
  const { values } = column;
  const years = format.possibleYears ? days.map(yearOfSerial) : [];
  const nearness = anchors.map((anchor) => {
    const gaps = years
      .map((year, at) => Math.abs(year - 0.5 - anchor.values.yearAt(values.probe[at])))
      .filter((gap) => !Number.isNaN(gap));
    return shareWhere(gaps, (gap) => gap <= 1.5);
  });
  const least = quantile(values, 0);
  const startsAtZero = least > 0 && (least < 1 || (values.hasZero && least < 10)) && quantile(values, 1) < 366;
  const holds: Record<keyof typeof WEIGHTS, number | boolean | undefined> = {
    failures: 1 - validShare(fit),
    wholeThoughUsuallyFractional:
      format.numberKind === 'fraction' && values.kind === 'numbers' && grainOf(values) === 'whole',
    leavesTextOver: fit.isInText,
    cutsRunOfDigits: fit.reading.words.at !== undefined,
    headerLeans: hasAnyMeaning(column, ...(format.favouredBy ?? [])),
    commentMentions: evidence.formatsMentioned.has(format.word),
    astronomersTable: format.isAstronomical && evidence.mentions.has('astronomy'),
    nearOtherYears: Math.max(0, ...nearness),
    startsAtZero: format.countsFromZero && startsAtZero,
  };
  const weighed = Object.entries(WEIGHTS).map(
    ([name, weight]) => weight * Number(holds[name as keyof typeof WEIGHTS] ?? 0),
  );
  const ofYears = meanOf(
    years.filter(Number.isFinite).map((year) => ofYear(year, format.usualYears, evidence.currentYear)),
  );
  return weighed.reduce(
    (sum, one) => sum + one,
    Math.log(format.frequency) + ofYears + (values.kind === 'text' ? 0 : ofUnit(fit)) + ofOrder(fit, column),
  );
}

const byLikelihood = (a: RankedFit, b: RankedFit): number => b.likelihood - a.likelihood;

/** For each column of a table, its fits, likeliest first. */
export function rankedFitsOf(evidence: Evidence): RankedFit[][] {
  const { columns } = evidence;
  const anchors = columns
    .filter(
      ({ part, values, stance }) =>
        part === 'year' || values.kind === 'dates' || (looksLikeYears(values) && stance !== 'against'),
    )
    .filter(({ isOurResult }) => !isOurResult);
  const alone = columns.map((column) => {
    const distance = (other: Column): number => Math.abs(other.column - column.column);
    const nearest = anchors
      .filter(distance)
      .sort((a, b) => distance(a) - distance(b))
      .slice(0, MOST_ANCHORS);
    const isTried = column.stance !== 'never' && !column.part;
    const fits = isTried ? fitsOf(column, evidence) : [];
    return fits.map((fit) => ({ ...fit, likelihood: likelihoodOf(fit, column, nearest, evidence) })).sort(byLikelihood);
  });

  // The columns of one table tend to share one format.
  const leaders = alone.map(([first, second], index) => {
    const { stance, names } = columns[index];
    const named = alone[index].find(({ format }) => names.some(({ formats }) => formats.includes(format.word)));
    const isClear = first && stance === 'for' && first.likelihood - (second?.likelihood ?? -Infinity) >= SPEAKING_LEAD;
    return (named ?? (isClear ? first : undefined))?.format;
  });
  return alone.map((fits, index) =>
    fits
      .map((fit) => {
        const isShared =
          fit.format.possibleYears && leaders.some((format, other) => other !== index && format === fit.format);
        return isShared ? { ...fit, likelihood: fit.likelihood + SHARED_WITH_SIBLING } : fit;
      })
      .sort(byLikelihood),
  );
}
