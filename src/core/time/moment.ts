export const MS_PER_SECOND = 1000;
export const MS_PER_MINUTE = 60_000;
export const MS_PER_HOUR = 3_600_000;
export const MS_PER_DAY = 86_400_000;

/** The Julian day number of 1970-01-01. */
export const UNIX_EPOCH_DAY = 2_440_588;
/** The Julian day number of 1899-12-30, which is serial 0 in Sheets. */
export const SERIAL_EPOCH_DAY = 2_415_019;

/** Day and time are carried apart, because one double cannot hold both to the microsecond. */
export interface Moment {
  /** The Julian day number of the calendar day, which starts at midnight. */
  readonly day: number;
  /** Milliseconds since midnight, with a fraction. 86,400,000 and up only inside a leap second of UTC. */
  readonly ms: number;
}

/** Carries whole days out of `ms`, which may be negative. */
export function normalizeMoment(day: number, ms: number): Moment {
  const carry = Math.floor(ms / MS_PER_DAY);
  return { day: day + carry, ms: ms - carry * MS_PER_DAY };
}

export function toUnixMs(day: number, ms: number): number {
  return (day - UNIX_EPOCH_DAY) * MS_PER_DAY + ms;
}

export function toSerial(day: number, ms: number): number {
  return day - SERIAL_EPOCH_DAY + ms / MS_PER_DAY;
}

/** The remainder that is never negative. */
export function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}
