import { Refusal, attempt } from '../../../src/core';
import { centreToEarth, earthToCentre } from '../../../src/core/time/light-time';

const toMoment = (jd) => ({ day: Math.floor(jd + 0.5), ms: ((jd + 0.5) % 1) * 864e5 });
const msBetween = (from, to) => (to.day - from.day) * 864e5 + to.ms - from.ms;

// astropy 5.2.1's `light_travel_time` at the Earth's centre, with its built-in ephemeris:
// JD, right ascension, declination, and the seconds to the Sun and to the barycentre.
const ASTROPY = [
  [2382532.8628, 176.7563, 64.9272, 269.6254, 269.8466],
  [2399610.4052, 253.7217, -51.1909, -297.5243, -294.5449],
  [2424167.9581, 166.923, -7.7927, 287.525, 286.9405],
  [2438428.6239, 84.4219, -45.0655, 105.5421, 105.3937],
  [2440497.7384, 167.9036, 33.4816, -366.8171, -368.3798],
  [2453458.9188, 195.2375, -25.5726, 458.0905, 456.1707],
  [2458991.0907, 257.5444, -41.6177, 451.2757, 448.3759],
  [2499723.4773, 245.5188, -11.0245, -484.3757, -484.1779],
  [2517437.5953, 196.2811, -47.5187, 348.9616, 350.4711],
  [2517703.3139, 348.438, -78.6365, -191.9284, -190.5333],
];

test.each(ASTROPY)(
  'JD %d is within 0.1 s of astropy, and converts back',
  (jd, rightAscension, declination, sun, barycentre) => {
    const position = { rightAscension, declination };
    const atEarth = toMoment(jd);
    for (const [centre, seconds] of Object.entries({ Sun: sun, barycentre })) {
      const atCentre = earthToCentre(atEarth, position, centre);
      expect(Math.abs(msBetween(atEarth, atCentre) - seconds * 1000)).toBeLessThan(100);
      expect(Math.abs(msBetween(atEarth, centreToEarth(atCentre, position, centre)))).toBeLessThan(0.01);
    }
  },
);

describe('only the years 1800 to 2200 are supported', () => {
  const position = { rightAscension: 280, declination: -23 };
  const fromIso = (iso) => toMoment(Date.parse(iso) / 864e5 + 2440587.5);

  test.each(['1800-01-01T00:00Z', '2200-12-31T23:59Z'])('%s converts both ways', (iso) => {
    const back = centreToEarth(earthToCentre(fromIso(iso), position, 'Sun'), position, 'Sun');
    expect(msBetween(fromIso(iso), back)).toBeCloseTo(0, 1);
  });

  test.each(['1799-12-31T23:00Z', '2201-01-01T01:00Z'])('%s is refused', (iso) => {
    for (const convert of [earthToCentre, centreToEarth]) {
      const refusal = attempt(() => convert(fromIso(iso), position, 'Sun'));
      expect(refusal).toBeInstanceOf(Refusal);
      expect(refusal.message).toMatch(/1800 to 2200/);
    }
  });
});
