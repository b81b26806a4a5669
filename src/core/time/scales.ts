import { refuse } from '../messages/refuse';
import { FIRST_UTC_DAY, taiMinusUtc, utcDayLength } from './leap-seconds';
import { MS_PER_DAY, MS_PER_SECOND, normalizeMoment, type Moment } from './moment';

export const ATOMIC_SCALES = ['TAI', 'TT', 'TDB', 'GPS'] as const;
export type AtomicScale = (typeof ATOMIC_SCALES)[number];
export type ScaleName = AtomicScale | 'UT' | 'UT1';

export interface Scale {
  readonly name: ScaleName;
  /** UT1 - UTC in milliseconds; 0 for any other scale. */
  readonly ut1Offset: number;
}

export const createScale = (name: ScaleName): Scale => ({ name, ut1Offset: 0 });

const TT_MINUS_TAI = 32_184;
const GPS_MINUS_TAI = -19_000;
const J2000_DAY = 2_451_545;

export function isAtomic(name: ScaleName): name is AtomicScale {
  return name !== 'UT' && name !== 'UT1';
}

/** In milliseconds. USNO Circular 179, equation 2.6: good to about 10 microseconds from 1600 to 2200. */
function tdbMinusTt({ day, ms }: Moment): number {
  const centuries = (day - J2000_DAY + ms / MS_PER_DAY - 0.5) / 36_525;
  const term = (frequency: number, phase: number): number => Math.sin(frequency * centuries + phase);
  return (
    1.657 * term(628.3076, 6.2401) +
    0.022 * term(575.3385, 4.297) +
    0.014 * term(1256.6152, 6.1969) +
    0.005 * term(606.9777, 4.0212) +
    0.005 * term(52.9691, 0.4444) +
    0.002 * term(21.3299, 5.5431) +
    0.01 * centuries * term(628.3076, 4.249)
  );
}

function aheadOfTai(scale: AtomicScale, near: Moment): number {
  if (scale === 'TAI') return 0;
  if (scale === 'GPS') return GPS_MINUS_TAI;
  return scale === 'TT' ? TT_MINUS_TAI : TT_MINUS_TAI + tdbMinusTt(near);
}

function shift(moment: Moment, ms: number): Moment {
  return normalizeMoment(moment.day, moment.ms + ms);
}

function utcToTai({ day, ms }: Moment): Moment {
  if (ms >= utcDayLength(day)) throw refuse().skippedByUtc();
  return normalizeMoment(day, ms + taiMinusUtc(day, ms));
}

function taiToUtc({ day, ms }: Moment): Moment {
  // Before 1972 the offset drifts during the day, so it is taken again at the first estimate.
  const timeOn = (utcDay: number, tai: number): number => tai - taiMinusUtc(utcDay, tai - taiMinusUtc(utcDay, 0));
  const sameDay = timeOn(day, ms);
  // A Julian date for the very start of UTC may have been rounded down to just before it.
  const startsUtc = day === FIRST_UTC_DAY && sameDay > -MS_PER_SECOND / 2000;
  if (sameDay >= 0 || startsUtc) return { day, ms: Math.max(sameDay, 0) };
  return { day: day - 1, ms: timeOn(day - 1, ms + MS_PER_DAY) };
}

export function fromUtc(utc: Moment, scale: Scale): Moment {
  if (!isAtomic(scale.name)) return shift(utc, scale.ut1Offset);
  const tai = utcToTai(utc);
  return shift(tai, aheadOfTai(scale.name, tai));
}

export function toUtc(moment: Moment, scale: Scale): Moment {
  if (!isAtomic(scale.name)) return shift(moment, -scale.ut1Offset);
  return taiToUtc(shift(moment, -aheadOfTai(scale.name, moment)));
}

/** For text that names a scale of its own. Two atomic scales need no UTC, so that works before 1960 too. */
export function changeScale(moment: Moment, from: ScaleName, to: Scale): Moment {
  if (from === to.name) return moment;
  if (!isAtomic(from)) throw refuse().ut1TextInOtherScale();
  if (!isAtomic(to.name)) return fromUtc(toUtc(moment, createScale(from)), to);
  return shift(moment, aheadOfTai(to.name, moment) - aheadOfTai(from, moment));
}
