// Converts moments between time scales, which are the ways in which astronomers count time.
// UT is the time on clocks (UTC). UT1 follows the Earth's rotation, and is within a second of UTC.
// TAI is atomic time, which has no leap seconds. TT, TDB and GPS time are each a known amount ahead of or behind TAI.
// A "moment" is a Julian day number and the milliseconds into that day. UTC, and so any conversion between it and an
// atomic scale, starts in 1960. An earlier moment is refused.
import { refuse } from '../messages/refuse';
import { FIRST_UTC_DAY, taiMinusUtc, utcDayLength } from './leap-seconds';
import { MS_PER_DAY, normalizeMoment, toCenturiesSinceJ2000, type Moment } from './moment';

export const ATOMIC_SCALES = ['TAI', 'TT', 'TDB', 'GPS'] as const;
export type AtomicScale = (typeof ATOMIC_SCALES)[number];
export type ScaleName = AtomicScale | 'UT' | 'UT1';

export interface Scale {
  readonly name: ScaleName;
  /** UT1 - UTC in milliseconds, as the user gave it. It is 0 for any other scale. */
  readonly ut1Offset: number;
}

const TT_MINUS_TAI_MS = 32_184;
const GPS_MINUS_TAI_MS = -19_000;
/** A Julian date can be this far from the moment that it was made from. */
const ROUNDING_ERROR_MS = 0.5;

/** Creates a scale without an offset. For UT1, that makes it equal to UTC. */
export function createScale(name: ScaleName): Scale {
  return { name, ut1Offset: 0 };
}

export function isAtomic(name: ScaleName): name is AtomicScale {
  return name !== 'UT' && name !== 'UT1';
}

/**
 * Returns TDB - TT in milliseconds, by equation 2.6 of USNO Circular 179.
 * It is good to 10 microseconds from 1600 to 2200.
 */
function computeTdbMinusTt(moment: Moment): number {
  const centuries = toCenturiesSinceJ2000(moment);
  const wave = (frequency: number, phase: number): number => Math.sin(frequency * centuries + phase);
  return (
    1.657 * wave(628.3076, 6.2401) +
    0.022 * wave(575.3385, 4.297) +
    0.014 * wave(1256.6152, 6.1969) +
    0.005 * wave(606.9777, 4.0212) +
    0.005 * wave(52.9691, 0.4444) +
    0.002 * wave(21.3299, 5.5431) +
    0.01 * centuries * wave(628.3076, 4.249)
  );
}

/**
 * Returns the milliseconds by which a scale is ahead of TAI. Only TDB depends on the moment, which may be in any scale.
 */
function computeOffsetFromTai(scale: AtomicScale, moment: Moment): number {
  if (scale === 'TAI') return 0;
  if (scale === 'GPS') return GPS_MINUS_TAI_MS;
  if (scale === 'TT') return TT_MINUS_TAI_MS;
  return TT_MINUS_TAI_MS + computeTdbMinusTt(moment);
}

function addMilliseconds(moment: Moment, ms: number): Moment {
  return normalizeMoment(moment.day, moment.ms + ms);
}

/** Throws a refusal for a time that UTC skipped. Two days of the 1960s were shortened by a fraction of a second. */
function utcToTai({ day, ms }: Moment): Moment {
  if (ms >= utcDayLength(day)) throw refuse().skippedByUtc();
  return normalizeMoment(day, ms + taiMinusUtc(day, ms));
}

/**
 * Converts milliseconds since midnight from TAI to UTC, with the offset of the given UTC day.
 * The result may be negative.
 */
function taiTimeToUtcTime(utcDay: number, taiMs: number): number {
  // Before 1972 the offset grows during the day, so it is looked up a second time at the estimated time.
  const estimatedUtcMs = taiMs - taiMinusUtc(utcDay, 0);
  return taiMs - taiMinusUtc(utcDay, estimatedUtcMs);
}

/** TAI is ahead of UTC, so the result may lie in the day before. In a leap second, its `ms` is 86,400,000 or more. */
function taiToUtc({ day, ms }: Moment): Moment {
  const utcMs = taiTimeToUtcTime(day, ms);
  if (utcMs >= 0) return { day, ms: utcMs };
  // A Julian date for the very start of UTC may have been rounded down to just before it.
  if (day === FIRST_UTC_DAY && utcMs > -ROUNDING_ERROR_MS) return { day, ms: 0 };
  return { day: day - 1, ms: taiTimeToUtcTime(day - 1, ms + MS_PER_DAY) };
}

/** Converts a moment from UTC to the given time scale. */
export function fromUtc(utc: Moment, scale: Scale): Moment {
  if (!isAtomic(scale.name)) return addMilliseconds(utc, scale.ut1Offset);
  const tai = utcToTai(utc);
  return addMilliseconds(tai, computeOffsetFromTai(scale.name, tai));
}

/** Converts a moment from the given time scale to UTC. */
export function toUtc(moment: Moment, scale: Scale): Moment {
  if (!isAtomic(scale.name)) return addMilliseconds(moment, -scale.ut1Offset);
  const tai = addMilliseconds(moment, -computeOffsetFromTai(scale.name, moment));
  return taiToUtc(tai);
}

/**
 * Converts a moment from the scale that its text names, as in `2016-05-25 00:00 TT`, to another scale. Two atomic
 * scales are converted without UTC, so that this also works before UTC began in 1960. UT1 can only stay UT1, and is
 * otherwise refused, because a text does not give its offset from UTC.
 */
export function changeScale(moment: Moment, from: ScaleName, to: Scale): Moment {
  if (from === to.name) return moment;
  if (!isAtomic(from)) throw refuse().ut1TextInOtherScale();
  if (!isAtomic(to.name)) return fromUtc(toUtc(moment, createScale(from)), to);
  return addMilliseconds(moment, computeOffsetFromTai(to.name, moment) - computeOffsetFromTai(from, moment));
}
