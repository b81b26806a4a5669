// The formats that hold no year, or only its last digit. Their year must come from another column or from the user.
import type { KnownFormat } from './known-format';

const DAY_OF_YEAR = { namedByMeanings: [['dayOfYear']], displayName: 'day of the year' } as const;

export const FORMATS_WITHOUT_YEAR: readonly KnownFormat[] = [
  { ...DAY_OF_YEAR, word: 'DOY', numberKind: 'whole', frequency: 30, isSearchedInText: true },
  { ...DAY_OF_YEAR, word: 'decimal DOY', numberKind: 'fraction', frequency: 5, names: 'timej, timejv2' },
  {
    word: 'DOY0',
    numberKind: 'any',
    frequency: 1.5,
    countsFromZero: true,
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
  { word: 'DDDY', numberKind: 'whole', frequency: 0.05, favouredBy: ['lot'] },
  { word: 'MMDD', numberKind: 'whole', frequency: 0.5, favouredBy: ['date'] },
];
