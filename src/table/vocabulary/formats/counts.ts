// The formats of programs and instruments that count days, hours, seconds or years from a fixed start.
import type { KnownFormat } from './known-format';

const DAY_COUNTS: readonly KnownFormat[] = [
  {
    word: 'days since 1899-12-30',
    numberKind: 'any',
    frequency: 8,
    possibleYears: { from: 1903, to: 2100 },
    ambiguousNames: '*excel, excel date*, excel time*, excel serial, xl date, sheets date, sheets serial',
    displayName: 'a spreadsheet serial number',
    favouredBy: ['date'],
  },
  { word: 'days since 1904-01-01', numberKind: 'any', frequency: 0.05, possibleYears: { from: 1950, yearsAhead: 15 } },
  {
    word: 'SAS',
    numberKind: 'whole',
    frequency: 2,
    possibleYears: { from: 1920, yearsAhead: 35 },
    // Much of the data from SAS comes from medical studies that ended long ago.
    usualYears: { from: 1985, yearsAhead: 0 },
    ambiguousNames: 'sas, sas date*, *stata*',
    displayName: 'SAS or Stata',
  },
  { word: 'days since 1970-01-01', numberKind: 'any', frequency: 1.2, possibleYears: { from: 1930, yearsAhead: 15 } },
  {
    word: 'CNES',
    numberKind: 'any',
    frequency: 0.6,
    possibleYears: { from: 1952, yearsAhead: 35 },
    names: 'juld',
    ambiguousNames: 'cnes',
    displayName: 'JULD, which counts days from 1950',
  },
  { word: 'days since 1900-01-01', numberKind: 'any', frequency: 0.3, possibleYears: { from: 1950, yearsAhead: 15 } },
  {
    word: 'days since 2000-01-01',
    numberKind: 'any',
    frequency: 0.2,
    possibleYears: { from: 1950, yearsAhead: 35 },
    names: '*mjd 2000*',
    displayName: 'MJD2000',
  },
  {
    word: 'MATLAB',
    numberKind: 'any',
    frequency: 2,
    possibleYears: { from: 1700, to: 2200 },
    names: '*date num*, serial date num*, mtime, dnum, sdn',
    ambiguousNames: '*matlab*',
    displayName: 'a MATLAB datenum',
  },
  {
    word: 'RD',
    numberKind: 'whole',
    frequency: 0.7,
    possibleYears: { from: 1700, to: 2200 },
    names: 'rata die',
    displayName: 'Rata Die',
  },
  {
    word: 'Lilian',
    numberKind: 'whole',
    frequency: 0.02,
    possibleYears: { from: 1900, to: 2100 },
    ambiguousNames: 'lilian',
  },
  {
    word: 'CCSDS',
    numberKind: 'any',
    frequency: 0.005,
    possibleYears: { from: 1960, yearsAhead: 35 },
    ambiguousNames: 'ccsds',
  },
  {
    word: 'Clarion',
    numberKind: 'whole',
    frequency: 0.05,
    possibleYears: { from: 1801, to: 2200 },
    ambiguousNames: 'clarion*',
  },
  { word: 'Pick', numberKind: 'whole', frequency: 0.1, possibleYears: { from: 1970, yearsAhead: 15 } },
  { word: 'HOROLOG', numberKind: 'any', frequency: 0, possibleYears: { from: 1841, to: 2200 }, names: '*horolog*' },
];

const HOUR_AND_SECOND_COUNTS: readonly KnownFormat[] = [
  { word: 'hours since 1900-01-01', numberKind: 'any', frequency: 0.3, possibleYears: { from: 1940, yearsAhead: 10 } },
  { word: 'hours since 1800-01-01', numberKind: 'any', frequency: 0.1, possibleYears: { from: 1940, yearsAhead: 10 } },
  {
    word: 'Unix',
    numberKind: 'any',
    frequency: 8,
    possibleYears: { from: 1975, to: 2100 },
    names: 'epoch time*, epoch s, epoch sec*, time t, timey',
    ambiguousNames: '*unix*, *posix*, epoch',
    displayName: 'Unix time',
  },
  {
    word: 'Unix ms',
    numberKind: 'any',
    frequency: 3,
    possibleYears: { from: 1975, to: 2100 },
    names: 'epoch time*, epoch ms, epoch milli*',
    ambiguousNames: '*unix*, unix ms, *posix*, epoch',
    displayName: 'Unix time',
  },
  {
    word: 'GPS seconds',
    numberKind: 'any',
    frequency: 0.7,
    possibleYears: { from: 1985, yearsAhead: 35 },
    names: 'gps time*, gps sec*, gps s, time gps, t gps',
    ambiguousNames: 'gps',
  },
  {
    word: 'SAS datetime',
    numberKind: 'any',
    frequency: 0.3,
    possibleYears: { from: 1965, yearsAhead: 35 },
    ambiguousNames: 'sas, sas date*',
    displayName: 'SAS',
  },
  {
    word: 'seconds since 2000-01-01',
    numberKind: 'any',
    frequency: 0.3,
    possibleYears: { from: 2001, yearsAhead: 35 },
    // Sea-Bird ocean instruments name their time columns timeK, timeQ, timeY (Unix time) and timeJ (day of the year).
    names: 'timek, timeq',
    displayName: 'seconds from 2000',
  },
  {
    word: 'seconds since 1904-01-01',
    numberKind: 'any',
    frequency: 0.2,
    possibleYears: { from: 1985, yearsAhead: 15 },
  },
  {
    word: 'Stata ms',
    numberKind: 'whole',
    frequency: 0.2,
    possibleYears: { from: 1965, yearsAhead: 35 },
    ambiguousNames: '*stata*',
    displayName: 'Stata',
  },
  {
    word: 'SPSS',
    numberKind: 'whole',
    frequency: 0.5,
    possibleYears: { from: 1800, to: 2100 },
    ambiguousNames: '*spss*',
  },
];

const YEARS_WITH_FRACTION: readonly KnownFormat[] = [
  {
    word: 'decimal year',
    numberKind: 'fraction',
    // The format is not really this common. Its range is narrow, so a number inside the range is strong evidence.
    frequency: 60,
    possibleYears: { from: 1000, to: 2200 },
    usualYears: { from: 1700, to: 2100 },
    names: 'yyyy yy*, dyear, ydec, yfrac',
    namedByMeanings: [
      ['decimal', 'year'],
      ['decimal', 'date'],
    ],
    favouredBy: ['year'],
    patterns: [
      {
        description: 'a year with a fraction',
        years: { from: 1600, yearsAhead: 1 },
        requiredMeanings: ['year', 'date'],
      },
      {
        description: 'a year with a fraction, on about the same day of each month',
        years: { from: 1600, to: 2100 },
        isMonthly: true,
      },
    ],
  },
  {
    word: 'Julian epoch',
    numberKind: 'fraction',
    frequency: 0,
    possibleYears: { from: 1700, to: 2200 },
    names: 'julian epoch, jyear',
  },
  {
    word: 'Besselian epoch',
    numberKind: 'fraction',
    frequency: 0,
    possibleYears: { from: 1700, to: 2200 },
    names: 'besselian*',
  },
];

export const COUNT_FORMATS: readonly KnownFormat[] = [...DAY_COUNTS, ...HOUR_AND_SECOND_COUNTS, ...YEARS_WITH_FRACTION];
