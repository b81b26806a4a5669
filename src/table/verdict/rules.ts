// The rules that decide a column, in order: the first that has a verdict counts.
import { columnLetter } from '../sheet/a1';
import { liesWithin, looksLikeYears } from '../evidence/values';
import type { Finding } from '../finding';
import { distinct } from '../readings/candidate';
import { hasAnyMeaning } from '../vocabulary/read-label';
import { asks, believe, doubtClaim, guess, ifConfirmed, none, sure, type Case, type Rule, type Verdict } from './case';
import {
  hasOpenNoon,
  holdsCategories,
  holdsRowNumbers,
  mayAgreeByChance,
  mayBeOfAnotherEra,
  mayCountFromZero,
  namesAnotherThing,
  otherMonths,
} from './conditions';
import { DAYS_IN_MONTH, CLEAR_LEAD } from './thresholds';

const RULES: Readonly<Record<string, Rule>> = {
  // Ordinary dates, whole or in parts.
  'old style parts': ({ oldParts }) => oldParts && asks('Are these Old Style?', oldParts),
  'parts with a year in doubt': ({ parts }) => parts?.isNamed && parts.yearDoubt && asks(parts.yearDoubt, [parts]),
  'named parts': ({ parts }) => parts?.isNamed && sure('The headers say year, month and day.', parts),
  'unnamed parts': ({ parts }) => parts && asks('These could be a year, a month and a day.', [parts]),
  'old style': ({ ordinary }) => ordinary?.oldStyle && asks('Are these Old Style?', ordinary.oldStyle),
  'short year first': ({ ordinary }) =>
    ordinary?.startsWithShortYear && none('These start with a two-digit year, which would be taken for the day.'),
  'unclear order': ({ ordinary }) => ordinary?.orders && asks('The day or the month may come first.', ordinary.orders),
  'swapped on import': ({ ordinary, column }) =>
    ordinary &&
    column.values.swap === 'likely' &&
    asks('Some of these dates may be wrong already.', [ordinary.asWritten]),
  'ordinary dates': ({ ordinary }) => ordinary && sure('These are ordinary dates.', ordinary.asWritten),

  // No date, whatever format its numbers fit.
  'no values': ({ column }) => !column.values.kind && none('This column holds no values.'),
  'serves another date': ({ serves }) =>
    serves &&
    none(
      `This column ${serves.isUsed ? 'holds' : 'may hold'} the ${serves.role} for column ${columnLetter(serves.column)}.`,
    ),
  'times of day': ({ column }) => column.values.kind === 'times' && none('These are times of day.'),
  'part of a date': ({ column: { part } }) => part && none(`These are ${part}s${part === 'day' ? ' of a month' : ''}.`),
  'years alone': ({ column, claim }) =>
    looksLikeYears(column.values) && !claim && !hasAnyMeaning(column, 'lot') && none('These are years.'),
  'qualifies another column': ({ column }) => column.stance === 'never' && none(),
  'row numbers': ({ column }) => holdsRowNumbers(column) && none('These are row numbers.'),
  'flags or categories': (facts) => holdsCategories(facts) && none(),

  // Another column gives the same date. A night's observations are dated by their evening, which overturns no name.
  'witness is hours off': ifConfirmed(
    ({ nearMiss, best }, { claim, claimed }) =>
      nearMiss && asks(`${claim?.reason} But it differs ${nearMiss}.`, [claimed[0], best]),
  ),
  'witness overturns a stated year': ifConfirmed(
    ({ agreement, best }, { claimed, fitting }) =>
      best.caveat &&
      best.yearsFrom !== undefined &&
      asks(`Agrees ${agreement}. ${best.caveat}`, [[...claimed, ...fitting][0], best]),
  ),
  'witness gives an odd start': ifConfirmed(
    ({ agreement, best }, { claimed, fitting }) =>
      best.caveat && asks(`Agrees ${agreement}. ${best.caveat}`, [best, ...claimed, ...fitting]),
  ),
  'witness may be another date': ifConfirmed(
    ({ agreement, best, lagging }) =>
      lagging && asks(`Agrees ${agreement}. But it may be another date of the same row.`, [lagging, best]),
  ),
  'witness fits several': ifConfirmed(
    ({ agreement, best, rivals }) =>
      rivals.length > 0 && asks(`Agrees ${agreement}. So does another reading.`, [best, ...rivals]),
  ),
  'witness differs in year': ifConfirmed(
    ({ agreement, best, differsInYear }) =>
      differsInYear && asks(`Agrees ${agreement}. On the others the year differs.`, [best]),
  ),
  'witness by chance': ifConfirmed(
    ({ agreement, best }, facts) =>
      mayAgreeByChance(facts, best) && guess(`Agrees ${agreement}. But that may be chance.`, [best]),
  ),
  'witness agrees': ifConfirmed(({ agreement, best }) => sure(`Agrees ${agreement}.`, best)),
  'like a sure column': ({ sibling, fitting }) =>
    sibling !== undefined &&
    sure(`They are written like the dates in column ${columnLetter(sibling)}, and lie near them.`, fitting[0]),
  'witness agrees in part': ({ hearing, column, claim, claimed, fitting }) => {
    const { difference, partly = [] } = hearing().objection ?? {};
    const isOpen = column.stance === 'for' && !claim?.isBeyondDoubt;
    return isOpen && partly.length > 0 && asks(`Differs ${difference}.`, [...partly, ...claimed, ...fitting]);
  },

  // Its own labels and values claim a format, and something speaks against that.
  'day of something else': (facts) =>
    namesAnotherThing(facts) &&
    guess('The header may name something other than a day.', [...facts.claimed, ...facts.fitting]),
  'year in doubt': doubtClaim(({ claimed }, { ground }) => ground !== 'rhythm' && claimed[0].yearDoubt),
  'witness objects': doubtClaim(({ hearing }, { isBeyondDoubt }) => {
    const { objection } = hearing();
    return objection && !isBeyondDoubt && `But it differs ${objection.difference}.`;
  }),
  'may be a namesake': doubtClaim(
    (_, { mayBeNamesake }) => mayBeNamesake && 'But that may not be the name of a format here.',
  ),
  'several time scales': doubtClaim(
    ({ column, claimed }) =>
      column.timeScales.length > 1 &&
      claimed.some(({ reading }) => reading.words.scale) &&
      'But more than one time scale is named.',
  ),
  'years of another era': doubtClaim(
    (facts) => mayBeOfAnotherEra(facts) && 'But the years may count from 1911, as in Taiwan.',
  ),
  'name of several formats': doubtClaim(
    (_, { ground, readings }) => ground === 'name' && readings.length > 1 && 'That can be read in more than one way.',
  ),
  'another format fits too': doubtClaim(
    (_, { readings, lead = Infinity }) => (readings.length > 1 || lead < CLEAR_LEAD) && 'Another format fits as well.',
  ),
  'days from 0 or 1': doubtClaim((facts) => mayCountFromZero(facts) && 'The days may be counted from 0 or from 1.'),
  'noon at 0.5 or 1.5': doubtClaim((facts) => hasOpenNoon(facts) && 'Noon on 1 January may be 0.5 or 1.5.'),
  'days of a month': doubtClaim(
    ({ column }, { ground }) =>
      ground === 'day' &&
      !hasAnyMeaning(column, 'julian') &&
      liesWithin(column.values, 0, DAYS_IN_MONTH) &&
      'These may be days of a month.',
  ),
  'month differs': doubtClaim((facts) => {
    const months = otherMonths(facts);
    return months && `But it differs from the month in column ${columnLetter(months.column)}.`;
  }),

  // Nothing does.
  'named format': believe('name'),
  'shape of the values': believe('shape'),
  'years agree': believe('years'),
  'days keep step with a year': believe('rhythm'),
  'day beside a year': believe('day'),

  // It claims nothing.
  'header names something else': ({ column }) => column.stance === 'against' && none(),
  'merely fits': ({ fitting, column }) => {
    const count = distinct(fitting, column.values.probe, 2).length;
    const what = count > 1 ? 'which format these are in' : 'that these are dates';
    return count > 0 && guess(`Nothing in the table says ${what}.`, fitting);
  },
};

export function decide(facts: Case): Verdict & Pick<Finding, 'rule'> {
  for (const [rule, verdictOn] of Object.entries(RULES)) {
    const verdict = verdictOn(facts);
    if (verdict) return { ...verdict, rule };
  }
  return { ...none(), rule: 'nothing fits' };
}
