// Computes the position of the Earth in the solar system, to about 20,000 km, from 1800 to 2200.
// The orbits are from table 1 of E. M. Standish, "Keplerian Elements for Approximate Positions of the Major Planets"
// (JPL). They were fitted to the years 1800 to 2050, and docs/time.md gives the error that was measured up to 2200.
// Distances are in astronomical units (au), and times are in centuries since J2000, which is noon on 2000-01-01.
import { once } from '../once';

/**
 * A position whose x-y plane is the ecliptic (the plane of the Earth's orbit), and whose x axis is the equinox of
 * J2000.
 */
export interface Vector {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** One of the numbers that describe an orbit. It changes steadily with time. */
interface OrbitalElement {
  readonly atJ2000: number;
  readonly perCentury: number;
}

/** The six Keplerian elements of an orbit. Angles are in degrees. */
interface Orbit {
  readonly semiMajorAxis: OrbitalElement;
  readonly eccentricity: OrbitalElement;
  readonly inclination: OrbitalElement;
  readonly meanLongitude: OrbitalElement;
  /** The direction of the point at which the planet is closest to the Sun. */
  readonly perihelionLongitude: OrbitalElement;
  /** The direction of the point at which the planet crosses the ecliptic northwards. */
  readonly nodeLongitude: OrbitalElement;
}

interface Planet {
  readonly name: string;
  /** The mass of the Sun divided by the mass of the planet. */
  readonly sunMassRatio: number;
  readonly orbit: Orbit;
}

const RADIANS_PER_DEGREE = Math.PI / 180;
/** The Sun's share of the total mass of the Sun and the four giant planets. */
const SUN_SHARE_OF_MASS = 0.998_666;
/** The Earth's centre is 4,671 km from the centre of mass of the Earth and the Moon. This is that distance in au. */
const EARTH_DISTANCE_FROM_EARTH_MOON_CENTRE = 3.122e-5;
const MOON_MEAN_LONGITUDE: OrbitalElement = { atJ2000: 218.316, perCentury: 481_266.484 };

/** The orbit of the centre of mass of the Earth and the Moon. */
const getEarthMoonOrbit = once((): Orbit => ({
  semiMajorAxis: { atJ2000: 1.00000261, perCentury: 0.00000562 },
  eccentricity: { atJ2000: 0.01671123, perCentury: -0.00004392 },
  inclination: { atJ2000: -0.00001531, perCentury: -0.01294668 },
  meanLongitude: { atJ2000: 100.46457166, perCentury: 35999.37244981 },
  perihelionLongitude: { atJ2000: 102.93768193, perCentury: 0.32327364 },
  nodeLongitude: { atJ2000: 0, perCentury: 0 },
}));

/** The planets that pull the Sun away from the solar system's centre of mass. The others move it by under 1,000 km. */
const getGiantPlanets = once((): Planet[] => [
  {
    name: 'Jupiter',
    sunMassRatio: 1047.35,
    orbit: {
      semiMajorAxis: { atJ2000: 5.202887, perCentury: -0.00011607 },
      eccentricity: { atJ2000: 0.04838624, perCentury: -0.00013253 },
      inclination: { atJ2000: 1.30439695, perCentury: -0.00183714 },
      meanLongitude: { atJ2000: 34.39644051, perCentury: 3034.74612775 },
      perihelionLongitude: { atJ2000: 14.72847983, perCentury: 0.21252668 },
      nodeLongitude: { atJ2000: 100.47390909, perCentury: 0.20469106 },
    },
  },
  {
    name: 'Saturn',
    sunMassRatio: 3497.9,
    orbit: {
      semiMajorAxis: { atJ2000: 9.53667594, perCentury: -0.0012506 },
      eccentricity: { atJ2000: 0.05386179, perCentury: -0.00050991 },
      inclination: { atJ2000: 2.48599187, perCentury: 0.00193609 },
      meanLongitude: { atJ2000: 49.95424423, perCentury: 1222.49362201 },
      perihelionLongitude: { atJ2000: 92.59887831, perCentury: -0.41897216 },
      nodeLongitude: { atJ2000: 113.66242448, perCentury: -0.28867794 },
    },
  },
  {
    name: 'Uranus',
    sunMassRatio: 22903,
    orbit: {
      semiMajorAxis: { atJ2000: 19.18916464, perCentury: -0.00196176 },
      eccentricity: { atJ2000: 0.04725744, perCentury: -0.00004397 },
      inclination: { atJ2000: 0.77263783, perCentury: -0.00242939 },
      meanLongitude: { atJ2000: 313.23810451, perCentury: 428.48202785 },
      perihelionLongitude: { atJ2000: 170.9542763, perCentury: 0.40805281 },
      nodeLongitude: { atJ2000: 74.01692503, perCentury: 0.04240589 },
    },
  },
  {
    name: 'Neptune',
    sunMassRatio: 19412,
    orbit: {
      semiMajorAxis: { atJ2000: 30.06992276, perCentury: 0.00026291 },
      eccentricity: { atJ2000: 0.00859048, perCentury: 0.00005105 },
      inclination: { atJ2000: 1.77004347, perCentury: 0.00035372 },
      meanLongitude: { atJ2000: -55.12002969, perCentury: 218.45945325 },
      perihelionLongitude: { atJ2000: 44.96476227, perCentury: -0.32241464 },
      nodeLongitude: { atJ2000: 131.78422574, perCentury: -0.00508664 },
    },
  },
]);

function evaluateElement({ atJ2000, perCentury }: OrbitalElement, centuries: number): number {
  return atJ2000 + perCentury * centuries;
}

/** Rotates a point in a plane anticlockwise around the origin. */
export function rotate(x: number, y: number, degrees: number): { x: number; y: number } {
  const cos = Math.cos(degrees * RADIANS_PER_DEGREE);
  const sin = Math.sin(degrees * RADIANS_PER_DEGREE);
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

/** Returns `start + factor * step`. */
function addScaled(start: Vector, factor: number, step: Vector): Vector {
  return { x: start.x + factor * step.x, y: start.y + factor * step.y, z: start.z + factor * step.z };
}

/**
 * Returns the eccentric anomaly, which is the angle that places a planet on its ellipse. Both angles are in radians.
 * The orbits are so nearly round that one step of Newton's method leaves an error of under 1e-6 radians.
 */
function solveKeplerEquation(meanAnomaly: number, eccentricity: number): number {
  const estimate = meanAnomaly + eccentricity * Math.sin(meanAnomaly);
  const error = estimate - eccentricity * Math.sin(estimate) - meanAnomaly;
  return estimate - error / (1 - eccentricity * Math.cos(estimate));
}

/** Returns the position, relative to the Sun, of a body that follows this orbit. */
function locateInOrbit(orbit: Orbit, centuries: number): Vector {
  const semiMajorAxis = evaluateElement(orbit.semiMajorAxis, centuries);
  const eccentricity = evaluateElement(orbit.eccentricity, centuries);
  const perihelionLongitude = evaluateElement(orbit.perihelionLongitude, centuries);
  const nodeLongitude = evaluateElement(orbit.nodeLongitude, centuries);
  const meanAnomaly = (evaluateElement(orbit.meanLongitude, centuries) - perihelionLongitude) * RADIANS_PER_DEGREE;

  const eccentricAnomaly = solveKeplerEquation(meanAnomaly, eccentricity);
  const alongMajorAxis = semiMajorAxis * (Math.cos(eccentricAnomaly) - eccentricity);
  const alongMinorAxis = semiMajorAxis * Math.sqrt(1 - eccentricity ** 2) * Math.sin(eccentricAnomaly);

  // Three rotations lead from the plane of the orbit to the ecliptic.
  const fromNode = rotate(alongMajorAxis, alongMinorAxis, perihelionLongitude - nodeLongitude);
  // The orbit is tilted around the line to its node. That splits the distance from this line into a part in the
  // ecliptic, `tilted.x`, and a height above it, `tilted.y`.
  const tilted = rotate(fromNode.y, 0, evaluateElement(orbit.inclination, centuries));
  const onEcliptic = rotate(fromNode.x, tilted.x, nodeLongitude);
  return { x: onEcliptic.x, y: onEcliptic.y, z: tilted.y };
}

/** Returns the position of the Earth's centre relative to the Sun. */
export function locateEarthFromSun(centuries: number): Vector {
  const earthMoonCentre = locateInOrbit(getEarthMoonOrbit(), centuries);
  // The Earth is on the opposite side of that centre from the Moon. The Moon's mean direction is accurate enough.
  const { x, y } = rotate(1, 0, evaluateElement(MOON_MEAN_LONGITUDE, centuries));
  return addScaled(earthMoonCentre, -EARTH_DISTANCE_FROM_EARTH_MOON_CENTRE, { x, y, z: 0 });
}

/**
 * Returns the position of the Earth's centre relative to the barycentre, which is the solar system's centre of mass.
 */
export function locateEarthFromBarycentre(centuries: number): Vector {
  let earth = locateEarthFromSun(centuries);
  // The barycentre lies away from the Sun by each planet's position, times that planet's share of the total mass.
  for (const { sunMassRatio, orbit } of getGiantPlanets()) {
    earth = addScaled(earth, -SUN_SHARE_OF_MASS / sunMassRatio, locateInOrbit(orbit, centuries));
  }
  return earth;
}
