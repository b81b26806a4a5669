// Heliocentric and barycentric dates: when the light of a star, seen from the Earth's centre at some moment, passes the
// Sun or the solar system's barycentre. This is the Roemer delay alone, as in astropy's `light_travel_time`, and it is
// within 0.1 s of that from 1800 to 2200. orbits.ts names the source of the Earth's place.
import { refuse } from '../messages/refuse';
import { MS_PER_DAY, normalizeMoment, type Moment } from './moment';
import { earthFromBarycentre, earthFromSun, turn } from './orbits';

/** Where a star is in the sky, in degrees, on the equator and equinox of J2000. */
export interface Position {
  readonly rightAscension: number;
  readonly declination: number;
}

/** Where the light is timed: at the Sun for HJD, and at the barycentre for BJD. */
export type Centre = 'Sun' | 'barycentre';

/** 1800-01-01 and 2200-12-31. */
const FIRST_DAY = 2_378_497;
const LAST_DAY = 2_524_958;
const J2000_DAY = 2_451_545;
const LIGHT_MS_PER_AU = 499_004.784;
/** The tilt of the equator to the ecliptic at J2000, in degrees. */
const OBLIQUITY = 23.439_28;

/** The milliseconds by which the light reaches the centre after the Earth: up to 8.5 minutes either way. */
function delay({ day, ms }: Moment, { rightAscension, declination }: Position, centre: Centre): number {
  const centuries = (day - J2000_DAY + ms / MS_PER_DAY - 0.5) / 36_525;
  const earth = centre === 'Sun' ? earthFromSun(centuries) : earthFromBarycentre(centuries);
  const [onEquator, north] = turn(1, 0, declination);
  const [x, east] = turn(onEquator, 0, rightAscension);
  const [y, z] = turn(east, north, -OBLIQUITY);
  return (earth[0] * x + earth[1] * y + earth[2] * z) * LIGHT_MS_PER_AU;
}

function checkYears({ day, ms }: Moment): void {
  // A Julian date for the very start of a day may have been rounded down to just before it.
  const shown = normalizeMoment(day, Math.round(ms)).day;
  if (!(shown >= FIRST_DAY && shown <= LAST_DAY)) throw refuse().outsideOrbits();
}

/**
 * From the moment at the Earth's centre to that at `centre`. Refuses one outside the years 1800 to 2200.
 * Give it in the time scale of the Julian value, which the result keeps: call this after `fromUtc`.
 */
export function earthToCentre(atEarth: Moment, position: Position, centre: Centre): Moment {
  checkYears(atEarth);
  return normalizeMoment(atEarth.day, atEarth.ms + delay(atEarth, position, centre));
}

/** The inverse of `earthToCentre`, with the same scale and years: call this before `toUtc`. */
export function centreToEarth(atCentre: Moment, position: Position, centre: Centre): Moment {
  const before = (guess: Moment): Moment => normalizeMoment(atCentre.day, atCentre.ms - delay(guess, position, centre));
  // The Earth moves at 1/10,000 of the speed of light, so two rounds leave 5 microseconds.
  const atEarth = before(before(atCentre));
  checkYears(atEarth);
  return atEarth;
}
