// The claim of a format's name, in a label or in each value.
import { getFormat } from '../../core';
import type { Column, Evidence } from '../evidence/evidence';
import { liesWithin, shareOfNumbers } from '../evidence/values';
import type { Reading } from '../recipe/reading';
import { KNOWN_FORMATS, type YearRange } from '../vocabulary/formats';
import { needsYear, valueReading } from './candidate';
import type { Claim } from './claim';
import { daysBy, grainOf, labelOf, validShare } from './fits';
import type { RankedFit } from './likelihood';

/** A name is believed if it gives likely dates for more than this share of the rows. */
const NAMED_SHARE = 0.6;
const USUAL_YEARS: YearRange = { from: 1700, to: 2200 };
const ANY_YEARS: YearRange = { from: 1, to: 2500 };
const JULIAN_UNTIL = 1582;

/** Field data runs over the ends of its year, so a name is believed if half of the days lie within it. */
const holdsDaysOfYear = ({ values }: Column): boolean =>
  liesWithin(values, -366, 732) && shareOfNumbers(values, (value) => value > 0 && value < 367) >= 0.5;

/** NetCDF's calendars change what a count means, and are named apart from it. */
function calendarsFor(format: string, { mentions }: Column, evidence: Evidence): (string | undefined)[] {
  const [, start] = /since (\d+)/.exec(format) ?? [];
  if (!start) return [undefined];
  if (mentions.has('modelCalendar')) return [];
  if (mentions.has('noleap')) return ['noleap'];
  const usual = Number(start) <= JULIAN_UNTIL ? ['mixed', 'gregorian'] : [undefined];
  const isNamedElsewhere = evidence.mentions.has('noleap') || evidence.mentions.has('modelCalendar');
  return isNamedElsewhere ? [...usual, 'noleap'] : usual;
}

export function byName(column: Column, fits: readonly RankedFit[], evidence: Evidence): Claim | undefined {
  const { values, stance, subject } = column;
  // 2024-001 and B1950 may be serial numbers too, so the header must not say otherwise.
  const label = values.kind === 'text' && (stance === 'for' || stance === 'silent') ? labelOf(values) : undefined;
  const own = label
    ? [{ formats: [label], isSpelled: false, isNamesake: false, reason: 'Each value shows its own format.' }]
    : [];
  const names = column.names.map((name) => ({
    ...name,
    reason: `${name.place} ${name.shown.startsWith('a ') ? 'names' : 'says'} ${name.shown}.`,
  }));
  const likelihoodOf = ({ format }: Reading): number =>
    fits.find((fit) => fit.format.word === format)?.likelihood ?? -99;

  for (const { formats, isSpelled, isNamesake, reason } of [...own, ...names]) {
    // A column that was scaled to lie between 0 and 1 keeps its header.
    const isScaled = !isSpelled && !values.isWhole && liesWithin(values, 0, 1) && !needsYear(formats[0]);
    if (isScaled || (isNamesake && stance === 'against')) continue;
    const rows = formats.map((format) => KNOWN_FORMATS.find(({ word }) => word === format));
    const readings = formats.flatMap((format, index) => {
      const isOffGrain = formats.length > 1 && ![grainOf(values), 'any'].includes(rows[index]?.numberKind ?? 'any');
      const years = isSpelled ? ANY_YEARS : (rows[index] ?? { possibleYears: USUAL_YEARS }).possibleYears;
      const { allowsRollover: rollsOver, yearIsLatest } = getFormat(format);
      const fitsValues = (reading: Reading): boolean =>
        needsYear(format) && rollsOver && !yearIsLatest && values.kind === 'numbers'
          ? holdsDaysOfYear(column)
          : validShare({ days: daysBy(reading, column, evidence, years) }) > NAMED_SHARE;
      const calendars = isOffGrain ? [] : isSpelled ? calendarsFor(format, column, evidence) : [undefined];
      return calendars.map((calendar) => valueReading(column, format, { calendar })).filter(fitsValues);
    });
    const mayBeNamesake = isNamesake && stance !== 'for' && subject !== '';
    if (readings.length > 0) {
      return {
        ground: 'name',
        reason,
        readings: readings.sort((a, b) => likelihoodOf(b) - likelihoodOf(a)),
        mayBeNamesake,
      };
    }
  }
  return undefined;
}
