// A witness that should be the same date, and agrees with no reading throughout.
import { getFormat } from '../../core';
import type { Evidence } from '../evidence/evidence';
import type { Candidate } from '../readings/candidate';
import type { Options } from '../readings/options';
import { differenceOf, nextDoor, testimony, worthOf, type Testimony } from './testimony';
import { AGREES, IS_RELATED } from './thresholds';
import { firmnessOf, isOrdinary, type Witness } from './witness';

export interface Objection {
  /** "from column A on 21 of 48 rows" */
  readonly difference: string;
  /** The readings that it agrees with in part, the best first. */
  readonly partly: readonly Candidate[];
}

/** `heard` is what the witness that agrees best says of each reading. */
export function objectionIn(
  heard: readonly Testimony[],
  witnesses: readonly Witness[],
  options: Options,
  evidence: Evidence,
): Objection | undefined {
  const { column, claim, claimed } = options;
  const { probe } = column.values;
  const isSame = ({ subject }: Witness): boolean => column.isHeaded && subject === column.subject;
  const mayBeSame = ({ subject }: Witness): boolean =>
    subject === column.subject || subject === '' || column.subject === '';
  const mayObject = (witness: Witness): boolean =>
    witness.firmness > firmnessOf(options) && (isOrdinary(witness) || isSame(witness));

  const partly = heard.filter(({ share }) => share >= IS_RELATED).sort((a, b) => worthOf(b) - worthOf(a));
  if (partly.length > 0 && mayObject(partly[0].witness) && (!claim || mayBeSame(partly[0].witness))) {
    return { difference: differenceOf(partly[0], evidence), partly: partly.map(({ candidate }) => candidate) };
  }
  if (!claim) return undefined;
  const objector = witnesses.filter(mayObject).find((witness) => {
    const { compared, share } = testimony(witness, claimed[0], column, 'probe', nextDoor);
    if (share >= AGREES) return mayBeSame(witness);
    // One date all the way down is that of a report, or of a start.
    const varies = new Set(probe.map(witness.dateAt)).size > Math.min(1, probe.length - 1);
    // Two Julian values that never agree are just two dates.
    if (compared === 0 || !varies || !isOrdinary(witness)) return false;
    // Under a header that says nothing, 2.4 million may be any meter's reading.
    if (claim.ground === 'shape' && column.stance === 'silent')
      return !evidence.mentions.has('astronomy') && !getFormat(claimed[0].reading.format).layout;
    // A day may be of a season or a trial, so less speaks against it than against a format's name.
    return claim.ground === 'day' ? mayBeSame(witness) : isSame(witness);
  });
  return (
    objector && { difference: differenceOf(testimony(objector, claimed[0], column, 'filled'), evidence), partly: [] }
  );
}
