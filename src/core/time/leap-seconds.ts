// TAI - UTC. Sources: the IERS file leap-seconds.list, and for 1960-1971 the rates that ERFA's `dat` tabulates.
import { refuse } from '../messages/refuse';
import { once } from '../once';
import { gregorianDayNumber } from './calendar';
import { MS_PER_DAY, MS_PER_SECOND } from './moment';

/** The IERS has ruled out a further leap second before this date. docs/time.md says how to update the table. */
export const LEAP_SECONDS_KNOWN_UNTIL = '2027-06-28';

/** From the first of this month: TAI - UTC = seconds + (MJD - baseMjd) * secondsPerDay. */
type Row = readonly [year: number, month: number, seconds: number, baseMjd?: number, secondsPerDay?: number];

const rows = (): readonly Row[] => [
  [1960, 1, 1.417818, 37300, 0.001296],
  [1961, 1, 1.422818, 37300, 0.001296],
  [1961, 8, 1.372818, 37300, 0.001296],
  [1962, 1, 1.845858, 37665, 0.0011232],
  [1963, 11, 1.945858, 37665, 0.0011232],
  [1964, 1, 3.24013, 38761, 0.001296],
  [1964, 4, 3.34013, 38761, 0.001296],
  [1964, 9, 3.44013, 38761, 0.001296],
  [1965, 1, 3.54013, 38761, 0.001296],
  [1965, 3, 3.64013, 38761, 0.001296],
  [1965, 7, 3.74013, 38761, 0.001296],
  [1965, 9, 3.84013, 38761, 0.001296],
  [1966, 1, 4.31317, 39126, 0.002592],
  [1968, 2, 4.21317, 39126, 0.002592],
  [1972, 1, 10],
  [1972, 7, 11],
  [1973, 1, 12],
  [1974, 1, 13],
  [1975, 1, 14],
  [1976, 1, 15],
  [1977, 1, 16],
  [1978, 1, 17],
  [1979, 1, 18],
  [1980, 1, 19],
  [1981, 7, 20],
  [1982, 7, 21],
  [1983, 7, 22],
  [1985, 7, 23],
  [1988, 1, 24],
  [1990, 1, 25],
  [1991, 1, 26],
  [1992, 7, 27],
  [1993, 7, 28],
  [1994, 7, 29],
  [1996, 1, 30],
  [1997, 7, 31],
  [1999, 1, 32],
  [2006, 1, 33],
  [2009, 1, 34],
  [2012, 7, 35],
  [2015, 7, 36],
  [2017, 1, 37],
];

/** 1960-01-01. */
export const FIRST_UTC_DAY = 2_436_935;
const MJD_EPOCH_DAY = 2_400_001;

const periodsLatestFirst = once(() =>
  rows()
    .map(([year, month, seconds, baseMjd = 0, secondsPerDay = 0]) => ({
      firstDay: gregorianDayNumber(year, month, 1),
      baseDay: baseMjd + MJD_EPOCH_DAY,
      seconds,
      secondsPerDay,
    }))
    .reverse(),
);

/** In milliseconds, at this time of this UTC day. */
export function taiMinusUtc(day: number, ms: number): number {
  const period = periodsLatestFirst().find(({ firstDay }) => firstDay <= day);
  if (!period) throw refuse().beforeUtc();
  return (period.seconds + (day - period.baseDay + ms / MS_PER_DAY) * period.secondsPerDay) * MS_PER_SECOND;
}

/** In milliseconds: a second more on the day of a leap second, and a fraction more or less at the steps of 1960-1971. */
export function utcDayLength(day: number): number {
  if (day < FIRST_UTC_DAY) return MS_PER_DAY;
  const step = taiMinusUtc(day + 1, 0) - taiMinusUtc(day, MS_PER_DAY);
  return MS_PER_DAY + Math.round(step * 1000) / 1000;
}
