// The claims of the values themselves: a shape that little else has, or years that another column bears out.
import { getFormat } from '../../core';
import { columnLetter } from '../sheet/a1';
import type { Column, Evidence } from '../evidence/evidence';
import { holdsFullYears, holdsMonths } from '../evidence/values';
import { countWhere, shareWhere } from '../sheet/sampling';
import type { ValuePattern as Shape } from '../vocabulary/formats';
import { hasAnyMeaning } from '../vocabulary/read-label';
import { calendarDateOf, candidateOf, yearOfSerial } from './candidate';
import type { Claim } from './claim';
import { TELLING_COUNT, grainOf, isWithinYears } from './fits';
import type { RankedFit } from './likelihood';

/** The share of mistyped values that a shape survives, under a header that speaks of dates and under any other. */
const SLIPS = { headed: 0.05, other: 0.01 };
/** A twelfth of a year, rounded, misses the same day of each month by a little. Quarters may be those of a price. */
const MONTHLY = { slackDays: 4, leastMonths: 6 };

const differ = (one: RankedFit, other: RankedFit): boolean =>
  one.days.some((day, at) => Math.abs(day - other.days[at]) > 0);

const leadOf = (fit: RankedFit, fits: readonly RankedFit[]): number =>
  fit.likelihood - (fits.find((other) => differ(fit, other))?.likelihood ?? -Infinity);

function keepToMonths(days: readonly number[]): boolean {
  const dates = days.map((day) => calendarDateOf(day + MONTHLY.slackDays));
  const places = dates.map(({ day }) => day);
  const months = new Set(dates.map(({ month }) => month));
  return months.size >= MONTHLY.leastMonths && Math.max(...places) - Math.min(...places) <= 2 * MONTHLY.slackDays;
}

function shapeOf({ format, reading, days, isInText }: RankedFit, column: Column, now: number): Shape | undefined {
  const { stance, values } = column;
  const valid = days.filter((day) => !Number.isNaN(day));
  // Without a header to help, serial numbers such as 2024001 and whole numbers of 2.4 million would have a shape.
  const standsAlone = (): boolean =>
    getFormat(reading.format).layout
      ? new Set(valid.map(calendarDateOf).map(({ year, month }) => year * 12 + month)).size > 1
      : grainOf(values) === 'fraction';
  if (isInText || (stance !== 'for' && stance !== 'silent')) return undefined;
  return format.patterns?.find(({ years, requiredMeanings: under, isMonthly }) => {
    const isHeaded = under
      ? hasAnyMeaning(column, ...under)
      : (stance === 'for' && !hasAnyMeaning(column, 'lot')) || standsAlone();
    return (
      isHeaded &&
      shareWhere(valid, (day) => isWithinYears(day, years, now)) >= 1 - SLIPS.headed &&
      (!isMonthly || keepToMonths(valid))
    );
  });
}

export function byShape(column: Column, fits: readonly RankedFit[], evidence: Evidence): Claim | undefined {
  const { filled } = column.values;
  const allowed =
    column.stance === 'for'
      ? Math.max(Number(filled.length >= 4), filled.length * SLIPS.headed)
      : filled.length * SLIPS.other;
  const shaped = fits.flatMap((fit) => {
    const shape = shapeOf(fit, column, evidence.currentYear);
    const { dateAt } = candidateOf(fit.reading, evidence);
    const slips =
      shape && getFormat(fit.reading.format).layout ? countWhere(filled, (index) => dateAt(index) === undefined) : 0;
    return shape && slips <= allowed ? [{ fit, shape, slips }] : [];
  });
  if (shaped.length === 0) return undefined;
  const [{ fit, shape, slips }] = shaped;
  const lead = leadOf(fit, fits);
  // Where another reading is likelier, the values only happen to be valid.
  if (lead < 0) return undefined;
  const rivals = shaped.filter((other) => other.slips <= slips && differ(fit, other.fit));
  return {
    ground: 'shape',
    reason: `${slips > 0 ? 'Nearly every' : 'Every'} value is ${shape.description}.`,
    readings: [fit, ...rivals.map((rival) => rival.fit)].map(({ reading }) => reading),
    lead,
    isBeyondDoubt: !shape.requiredMeanings && column.stance === 'for',
  };
}

/** Whether its dates fall in the year of a column of years on every row, and in several years or months. */
export function byYears(
  { values, stance }: Column,
  fits: readonly RankedFit[],
  { columns }: Evidence,
): Claim | undefined {
  if (stance === 'against' || holdsFullYears(values)) return undefined;
  for (const year of columns.filter(
    (other) => other.part === 'year' || (other.stance !== 'against' && holdsFullYears(other.values)),
  )) {
    const month = columns.find((other) => other.column === year.column + 1 && holdsMonths(other.values))?.values.byRow;
    const agreeing = fits.filter(({ format, days }) => {
      if (
        !format.possibleYears ||
        !days.every((day, at) => Math.abs(yearOfSerial(day) - 0.5 - year.values.yearAt(values.probe[at])) < 0.51)
      )
        return false;
      const dates = days.map(calendarDateOf);
      const hasItsMonths = dates.every((date, at) => date.month === month?.[values.probe[at]]);
      return new Set(dates.map((date) => date.year * 12 + (hasItsMonths ? date.month : 0))).size >= TELLING_COUNT;
    });
    const reason = `Every value falls in the year of column ${columnLetter(year.column)}.`;
    if (agreeing.length > 0)
      return { ground: 'years', reason, readings: [agreeing[0].reading], lead: leadOf(agreeing[0], agreeing) };
  }
  return undefined;
}
