// The difference between TAI, which is atomic time, and UTC, which is the time on clocks. Since 1972 it has grown by
// whole leap seconds. From 1960 to 1971 it grew a little every day, and also changed in small steps. The sources are
// the IERS file leap-seconds.list, and for 1960 to 1971 the table in the function `dat` of ERFA.
// A `day` is a Julian day number, and `ms` counts the milliseconds since its midnight.
import { refuse } from '../messages/refuse';
import { once } from '../once';
import { gregorianDayNumber } from './calendar';
import { MS_PER_DAY, MS_PER_SECOND } from './moment';

/** The IERS has announced that there is no further leap second before this date. docs/time.md says how to update it. */
export const LEAP_SECONDS_KNOWN_UNTIL = '2027-06-28';

/** The Julian day number of 1960-01-01, when UTC began. */
export const FIRST_UTC_DAY = 2_436_935;
/** The Julian day number of 1858-11-17, which is day 0 of the Modified Julian Date (MJD). */
const MJD_EPOCH_DAY = 2_400_001;

/** From the first day of this month on, TAI - UTC is `seconds + (MJD - driftFromMjd) * driftPerDay` seconds. */
interface OffsetChange {
  readonly year: number;
  readonly month: number;
  readonly seconds: number;
  readonly driftFromMjd?: number;
  readonly driftPerDay?: number;
}

/** The table is inside a function, so that it is not built each time that the script is loaded. */
function listOffsetChanges(): OffsetChange[] {
  return [
    { year: 1960, month: 1, seconds: 1.417818, driftFromMjd: 37300, driftPerDay: 0.001296 },
    { year: 1961, month: 1, seconds: 1.422818, driftFromMjd: 37300, driftPerDay: 0.001296 },
    { year: 1961, month: 8, seconds: 1.372818, driftFromMjd: 37300, driftPerDay: 0.001296 },
    { year: 1962, month: 1, seconds: 1.845858, driftFromMjd: 37665, driftPerDay: 0.0011232 },
    { year: 1963, month: 11, seconds: 1.945858, driftFromMjd: 37665, driftPerDay: 0.0011232 },
    { year: 1964, month: 1, seconds: 3.24013, driftFromMjd: 38761, driftPerDay: 0.001296 },
    { year: 1964, month: 4, seconds: 3.34013, driftFromMjd: 38761, driftPerDay: 0.001296 },
    { year: 1964, month: 9, seconds: 3.44013, driftFromMjd: 38761, driftPerDay: 0.001296 },
    { year: 1965, month: 1, seconds: 3.54013, driftFromMjd: 38761, driftPerDay: 0.001296 },
    { year: 1965, month: 3, seconds: 3.64013, driftFromMjd: 38761, driftPerDay: 0.001296 },
    { year: 1965, month: 7, seconds: 3.74013, driftFromMjd: 38761, driftPerDay: 0.001296 },
    { year: 1965, month: 9, seconds: 3.84013, driftFromMjd: 38761, driftPerDay: 0.001296 },
    { year: 1966, month: 1, seconds: 4.31317, driftFromMjd: 39126, driftPerDay: 0.002592 },
    { year: 1968, month: 2, seconds: 4.21317, driftFromMjd: 39126, driftPerDay: 0.002592 },
    { year: 1972, month: 1, seconds: 10 },
    { year: 1972, month: 7, seconds: 11 },
    { year: 1973, month: 1, seconds: 12 },
    { year: 1974, month: 1, seconds: 13 },
    { year: 1975, month: 1, seconds: 14 },
    { year: 1976, month: 1, seconds: 15 },
    { year: 1977, month: 1, seconds: 16 },
    { year: 1978, month: 1, seconds: 17 },
    { year: 1979, month: 1, seconds: 18 },
    { year: 1980, month: 1, seconds: 19 },
    { year: 1981, month: 7, seconds: 20 },
    { year: 1982, month: 7, seconds: 21 },
    { year: 1983, month: 7, seconds: 22 },
    { year: 1985, month: 7, seconds: 23 },
    { year: 1988, month: 1, seconds: 24 },
    { year: 1990, month: 1, seconds: 25 },
    { year: 1991, month: 1, seconds: 26 },
    { year: 1992, month: 7, seconds: 27 },
    { year: 1993, month: 7, seconds: 28 },
    { year: 1994, month: 7, seconds: 29 },
    { year: 1996, month: 1, seconds: 30 },
    { year: 1997, month: 7, seconds: 31 },
    { year: 1999, month: 1, seconds: 32 },
    { year: 2006, month: 1, seconds: 33 },
    { year: 2009, month: 1, seconds: 34 },
    { year: 2012, month: 7, seconds: 35 },
    { year: 2015, month: 7, seconds: 36 },
    { year: 2017, month: 1, seconds: 37 },
  ];
}

/** The periods between two changes. The first one that starts on or before a day is the one that applies to it. */
const getPeriodsLatestFirst = once(() => {
  const periods = listOffsetChanges().map(({ year, month, seconds, driftFromMjd = 0, driftPerDay = 0 }) => ({
    firstDay: gregorianDayNumber(year, month, 1),
    seconds,
    driftFromDay: driftFromMjd + MJD_EPOCH_DAY,
    driftPerDay,
  }));
  return periods.reverse();
});

/** Returns TAI - UTC in milliseconds at a time of a UTC day. Throws a refusal for a day before 1960. */
export function taiMinusUtc(day: number, ms: number): number {
  const period = getPeriodsLatestFirst().find(({ firstDay }) => firstDay <= day);
  if (!period) throw refuse().beforeUtc();
  const daysOfDrift = day - period.driftFromDay + ms / MS_PER_DAY;
  return (period.seconds + daysOfDrift * period.driftPerDay) * MS_PER_SECOND;
}

/**
 * Returns the length of a UTC day in milliseconds. A day with a leap second is one second longer than usual.
 * A day that ends in one of the steps of 1960 to 1971 is a fraction of a second longer or shorter.
 */
export function utcDayLength(day: number): number {
  if (day < FIRST_UTC_DAY) return MS_PER_DAY;
  const stepAtMidnight = taiMinusUtc(day + 1, 0) - taiMinusUtc(day, MS_PER_DAY);
  // Rounding to the microsecond removes the error of floating-point arithmetic.
  return MS_PER_DAY + Math.round(stepAtMidnight * 1000) / 1000;
}
