// The day counts that astronomers use: the Julian Date, and its shorter forms that leave out the first digits.
import { YEARS_OF_RECORDS, type KnownFormat } from './known-format';

const ABOUT_JULIAN_DATE = 'about 2.4 million, like a Julian Date';

const SHORTENED_JULIAN_DATE = { numberKind: 'fraction', isAstronomical: true, favouredBy: ['julian'] } as const;

export const ASTRONOMICAL_FORMATS: readonly KnownFormat[] = [
  {
    word: 'JD',
    numberKind: 'fraction',
    frequency: 10,
    possibleYears: { from: -2000, to: 3000 },
    usualYears: YEARS_OF_RECORDS,
    isAstronomical: true,
    favouredBy: ['jd'],
    patterns: [
      { description: ABOUT_JULIAN_DATE, years: { from: 1858, to: 2132 } },
      {
        description: 'a Julian Date of another century',
        years: { from: -2000, to: 3000 },
        requiredMeanings: ['julian'],
      },
    ],
  },
  {
    word: 'JDN',
    numberKind: 'whole',
    frequency: 2,
    possibleYears: { from: -2000, to: 3000 },
    names: 'jdn, julian day no, julian day num*',
    displayName: 'Julian day number',
    patterns: [
      {
        description: ABOUT_JULIAN_DATE,
        years: { from: 1585, to: 2132 },
        requiredMeanings: ['date', 'julian', 'event', 'day', 'time', 'moment'],
      },
    ],
  },
  {
    word: 'MJD',
    numberKind: 'any',
    frequency: 8,
    possibleYears: { from: 1865, to: 2150 },
    usualYears: { from: 1990, yearsAhead: 0 },
    isAstronomical: true,
    names: '*mjd*, modified julian*, mod jul*',
  },
  {
    ...SHORTENED_JULIAN_DATE,
    word: 'RJD',
    frequency: 2,
    possibleYears: { from: 1865, to: 2150 },
    names: '*rjd*, reduced julian*, reduced jd, reduced hjd, reduced bjd, jdb',
    displayName: 'a reduced Julian Date',
  },
  { ...SHORTENED_JULIAN_DATE, word: 'JD-2450000', frequency: 2, possibleYears: { from: 1996, yearsAhead: 10 } },
  { ...SHORTENED_JULIAN_DATE, word: 'JD-2440000', frequency: 0.2, possibleYears: { from: 1971, yearsAhead: 5 } },
  {
    ...SHORTENED_JULIAN_DATE,
    word: 'BTJD',
    frequency: 1.5,
    possibleYears: { from: 2016, yearsAhead: 35 },
    // People who work with the TESS telescope write TJD for its count, although that name belongs to another format.
    names: '*btjd*, *tbjd*, tess bjd, tess jd, tess julian*, tjd',
  },
  {
    ...SHORTENED_JULIAN_DATE,
    word: 'BKJD',
    frequency: 1,
    possibleYears: { from: 2009, yearsAhead: 25 },
    names: '*bkjd*, kepler bjd, kepler julian*, *time0bk*',
  },
  {
    word: 'TJD',
    numberKind: 'any',
    frequency: 0.02,
    possibleYears: { from: 1969, yearsAhead: 10 },
    isAstronomical: true,
    names: 'tjd, truncated j*',
    displayName: 'Truncated Julian Date',
  },
  {
    word: 'DJD',
    numberKind: 'any',
    frequency: 0.005,
    possibleYears: { from: 1903, to: 2100 },
    names: 'djd, dublin j*',
    displayName: 'Dublin Julian Date',
  },
  { word: 'TLE', numberKind: 'fraction', frequency: 0.5, possibleYears: { from: 2000, yearsAhead: 10 }, names: 'tle' },
];
