// The formats that hold no year, or only its last digit. Their year must come from another column or from the user.
import type { KnownFormat } from './known-format';

const DAY_OF_YEAR = { namedByMeanings: [['dayOfYear']], displayName: 'day of the year' } as const;

/** The dot in these layouts stands for any separator, as in the lot code "074 5". */
const SEPARATED_YEAR_DIGIT = {
  numberKind: 'whole',
  frequency: 1,
  isSearchedInText: true,
  isOnlyText: true,
  favouredBy: ['lot'],
} as const;

export const FORMATS_WITHOUT_YEAR: readonly KnownFormat[] = [
  { ...DAY_OF_YEAR, word: 'DOY', numberKind: 'whole', frequency: 30, isSearchedInText: true },
  { ...DAY_OF_YEAR, word: 'decimal DOY', numberKind: 'fraction', frequency: 5, names: 'timej, timejv2' },
  {
    word: 'DOY0',
    numberKind: 'any',
    frequency: 1.5,
    names: 'doy 0',
    displayName: 'day of the year, from 0',
  },
  {
    word: 'water day',
    numberKind: 'whole',
    frequency: 0.5,
    names: 'water day, water year day, day of water year, day of the water year, dowy, wyd, wy day, wy doy, wdoy',
    displayName: 'day of the water year',
  },
  { word: 'YDDD', numberKind: 'whole', frequency: 0.5, isSearchedInText: true, favouredBy: ['julian', 'lot', 'event'] },
  { word: 'DDDY', numberKind: 'whole', frequency: 0.1, isSearchedInText: true, favouredBy: ['lot'] },
  { ...SEPARATED_YEAR_DIGIT, word: 'DDD.Y' },
  { ...SEPARATED_YEAR_DIGIT, word: 'Y.DDD' },
  { word: 'MMDD', numberKind: 'whole', frequency: 0.5, favouredBy: ['date'] },
  { word: 'DDMM', numberKind: 'whole', frequency: 0.4, favouredBy: ['date'] },
];
