// Corrects a time for the travel of light. The light of a star reaches the Earth up to 8.5 minutes before or after it
// reaches the Sun. Astronomers therefore give the time at the Sun (HJD), or at the barycentre (BJD), which is the solar
// system's centre of mass. This is the Roemer delay alone. It is within 0.1 s of astropy's `light_travel_time`.
// A "moment" is a Julian day number and the milliseconds into that day.
import { refuse } from '../messages/refuse';
import { normalizeMoment, toCenturiesSinceJ2000, type Moment } from './moment';
import { locateEarthFromBarycentre, locateEarthFromSun, rotate, type Vector } from './orbits';

/** The position of a star in the sky, in degrees, relative to the equator and equinox of the year 2000. */
export interface Position {
  readonly rightAscension: number;
  readonly declination: number;
}

/** The place at which the arrival of the light is timed. */
export type Centre = 'Sun' | 'barycentre';

/** The Julian day numbers of 1800-01-01 and 2200-12-31, between which the Earth's orbit is known well enough. */
const FIRST_SUPPORTED_DAY = 2_378_497;
const LAST_SUPPORTED_DAY = 2_524_958;
/**
 * The milliseconds that light needs for one astronomical unit, which is the mean distance from the Earth to the Sun.
 */
const LIGHT_MS_PER_AU = 499_004.784;
/** The angle between the Earth's equator and the plane of its orbit in the year 2000. */
const OBLIQUITY_DEGREES = 23.439_28;

/**
 * Returns the vector of length 1 that points to a star. Like the Earth's position, it has the plane of the Earth's
 * orbit as its x-y plane. `rotate(x, y, degrees)` turns a point in a plane, so `rotate(1, 0, angle)` is its cosine and
 * sine.
 */
function findStarDirection({ rightAscension, declination }: Position): Vector {
  // `raised.x` is the part in the plane of the equator, and `raised.y` is the height above it.
  const raised = rotate(1, 0, declination);
  const onEquator = rotate(raised.x, 0, rightAscension);
  // Turning around the x axis leads from the equator to the plane of the orbit.
  const tilted = rotate(onEquator.y, raised.y, -OBLIQUITY_DEGREES);
  return { x: onEquator.x, y: tilted.x, z: tilted.y };
}

/** Returns the milliseconds by which the star's light reaches the centre later than the Earth. It may be negative. */
function computeDelay(atEarth: Moment, position: Position, centre: Centre): number {
  const centuries = toCenturiesSinceJ2000(atEarth);
  const earth = centre === 'Sun' ? locateEarthFromSun(centuries) : locateEarthFromBarycentre(centuries);
  const star = findStarDirection(position);
  const distanceTowardsStar = earth.x * star.x + earth.y * star.y + earth.z * star.z;
  return distanceTowardsStar * LIGHT_MS_PER_AU;
}

/** Throws a refusal for a moment outside the years 1800 to 2200. */
function checkSupportedYears({ day, ms }: Moment): void {
  // A Julian date for the very start of a day may have been rounded down to just before that day.
  const roundedDay = normalizeMoment(day, Math.round(ms)).day;
  const isSupported = roundedDay >= FIRST_SUPPORTED_DAY && roundedDay <= LAST_SUPPORTED_DAY;
  if (!isSupported) throw refuse().outsideOrbits();
}

/**
 * Given when a star's light reaches the Earth, returns when it reaches `centre`. Both are in the same time scale.
 * Throws a refusal for a moment outside the years 1800 to 2200.
 */
export function earthToCentre(atEarth: Moment, position: Position, centre: Centre): Moment {
  checkSupportedYears(atEarth);
  return normalizeMoment(atEarth.day, atEarth.ms + computeDelay(atEarth, position, centre));
}

/** Given when a star's light reaches `centre`, returns when it reaches the Earth. This reverses `earthToCentre`. */
export function centreToEarth(atCentre: Moment, position: Position, centre: Centre): Moment {
  // The delay depends on the moment that is sought. The Earth moves at 1/10,000 of the speed of light, so two
  // estimates leave an error of 5 microseconds.
  const estimate = normalizeMoment(atCentre.day, atCentre.ms - computeDelay(atCentre, position, centre));
  const atEarth = normalizeMoment(atCentre.day, atCentre.ms - computeDelay(estimate, position, centre));
  checkSupportedYears(atEarth);
  return atEarth;
}
