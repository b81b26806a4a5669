// What the other columns of a row say of a column's readings.
import { getFormat } from '../../core';
import type { Column, Evidence } from '../evidence/evidence';
import { liesWithin } from '../evidence/values';
import type { Reading } from '../recipe/reading';
import { needsYear, rolledOver, type Candidate } from '../readings/candidate';
import type { Options } from '../readings/options';
import { sampleEvenly } from '../sheet/sampling';
import { confirmationIn, type Confirmation } from './confirmation';
import { objectionIn, type Objection } from './objection';
import { suppliedBy } from './supplied';
import { testimony, worthOf, type Testimony } from './testimony';
import { DAYS_IN_YEAR, DECIMAL_YEAR_SLACK_DAYS, IS_RELATED, MOST_WITNESSES } from './thresholds';
import { Firmness, firmnessOf, isOrdinary, type Witness } from './witness';

export interface Hearing {
  readonly confirmation?: Confirmation;
  readonly objection?: Objection;
}

const GLANCE_ROWS = 4;
const NEAR_DAYS = DECIMAL_YEAR_SLACK_DAYS + 1;
const MEAN_YEAR = 365.2425;

/** Ordinary dates first, and among equals the nearest. A column is no witness to a date that is made from it. */
function witnessesOf(column: Column, all: readonly Witness[]): Witness[] {
  const distance = ({ columns }: Witness): number => Math.abs(columns[0].column - column.column);
  const standing = (witness: Witness): number =>
    (isOrdinary(witness) ? 2 : Math.sign(witness.firmness)) + Number(witness.subject === column.subject);
  return all
    .filter(({ reading }) => !reading.inputs.some((input) => input.column === column.column))
    .sort((a, b) => standing(b) - standing(a) || distance(a) - distance(b))
    .slice(0, MOST_WITNESSES);
}

function wayOfWriting({ format }: Reading): string {
  const { layout, unitMs } = getFormat(format);
  if (needsYear(format)) return 'beside a year';
  if (layout) return layout.letters.includes('DDD') ? 'year and day' : 'packed';
  return unitMs && format !== 'decimal year' ? 'count' : format;
}

function mayConfirm(witness: Witness, candidate: Candidate, options: Options): boolean {
  const { column, claim, claimed } = options;
  if (isOrdinary(witness)) return true;
  // A copy has the same fault, so equals and guesses count only if they write the date in another way.
  const isCopy =
    witness.firmness <= firmnessOf(options) && wayOfWriting(witness.reading) === wayOfWriting(candidate.reading);
  if (isCopy) return false;
  if (witness.firmness === Firmness.Unsure) return firmnessOf(options) <= Firmness.LacksYear;
  // Only the same thing's date, and a firmer one, may overrule a claim.
  return (
    !claim ||
    claimed.includes(candidate) ||
    (witness.firmness > firmnessOf(options) && witness.subject === column.subject)
  );
}

/** Most readings agree with most witnesses nowhere, which a glance at the days of their fit shows. */
function hopefulOf(candidates: readonly Candidate[], witness: Witness, { values: { probe } }: Column): Candidate[] {
  const seen = probe.map((_, at) => at).filter((at) => witness.dateAt(probe[at]) !== undefined);
  const glance = sampleEvenly(seen, GLANCE_ROWS).map((at) => ({ at, witnessed: witness.dateAt(probe[at]) ?? NaN }));
  return candidates.filter(({ fit, reading }) => {
    if (!fit) return true;
    const period = needsYear(reading.format) ? MEAN_YEAR : Infinity;
    return glance.some(
      ({ at, witnessed }) => (Math.abs(fit.days[at] - witnessed) + NEAR_DAYS) % period <= 2 * NEAR_DAYS,
    );
  });
}

/** A few rows choose the witness that agrees best with some reading, and then all are counted. */
export function hearingOf(options: Options, all: readonly Witness[], evidence: Evidence): Hearing {
  const { column, claimed, fitting } = options;
  const witnesses = witnessesOf(column, all);
  const rolled = liesWithin(column.values, 1, DAYS_IN_YEAR)
    ? []
    : claimed.flatMap((one) => rolledOver(one, column, evidence));
  const own = [...claimed, ...rolled, ...fitting];
  const worthOfBest = (some: readonly Testimony[]): number => Math.max(0, ...some.map(worthOf));
  let best: Testimony[] = [];
  for (const witness of witnesses) {
    if (worthOfBest(best) === 1) break;
    const glimpses = [...hopefulOf(own, witness, column), ...suppliedBy(witness, options, evidence)]
      .filter((candidate) => mayConfirm(witness, candidate, options))
      .map((candidate) => testimony(witness, candidate, column, 'probe'))
      .filter(({ share }) => share >= IS_RELATED / 2);
    if (worthOfBest(glimpses) > worthOfBest(best)) best = glimpses;
  }
  let isSettled = false;
  const heard = best.map((glimpse) => {
    // After a reading that agrees on every row, the others can only be its rivals.
    const full = isSettled ? glimpse : testimony(glimpse.witness, glimpse.candidate, column, 'filled');
    isSettled ||= worthOf(full) === 1;
    return full;
  });
  const confirmation = confirmationIn(heard, options, evidence);
  if (!confirmation) return { objection: objectionIn(heard, witnesses, options, evidence) };
  // An ordinary date that objects outweighs a Julian value that agrees.
  const isOutweighed = !isOrdinary(heard[0].witness) && claimed.includes(confirmation.best);
  const objection = isOutweighed ? objectionIn([], witnesses.filter(isOrdinary), options, evidence) : undefined;
  return objection && needsYear(confirmation.best.reading.format) ? { objection } : { confirmation };
}
