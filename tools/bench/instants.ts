// Makes the dates that the benchmark converts. An instant is a number of milliseconds since 1970 UTC, as in a Date.

export const MS_PER_DAY = 86_400_000;
/** The Julian Date (JD), which counts days since 4713 BCE, at the start of 1970. */
const JD_OF_1970 = 2_440_587.5;

// The constants of the Park-Miller generator of random numbers.
const MULTIPLIER = 48_271;
const MODULUS = 2_147_483_647;

/** Returns random instants from the start of `firstYear` to the start of `endYear`. They are the same on every run. */
export function createRandomInstants(count: number, firstYear: number, endYear: number): number[] {
  const start = Date.UTC(firstYear, 0, 1);
  const end = Date.UTC(endYear, 0, 1);
  let seed = 1;
  return Array.from({ length: count }, () => {
    seed = (seed * MULTIPLIER) % MODULUS;
    return Math.floor(start + (seed / MODULUS) * (end - start));
  });
}

export function instantToJd(instant: number): number {
  return instant / MS_PER_DAY + JD_OF_1970;
}

export function jdToInstant(jd: number): number {
  return Math.round((jd - JD_OF_1970) * MS_PER_DAY);
}
