// The formats that are codes: groups of digits stand for the year, the month and the day, as in YYDDD or YYYYMMDD.
// Only some numbers are valid codes, so a column of valid codes is evidence for the format.
import type { Meaning } from '../meanings';
import { YEARS_OF_RECORDS, type KnownFormat, type ValuePattern, type YearRange } from './known-format';

const MODERN_YEARS: YearRange = { from: 1900, yearsAhead: 35 };
const FOUR_DIGIT_YEARS: YearRange = { from: 1900, to: 2100 };
/** These are the years that two digits stand for, unless a formula gives another latest year. */
const TWO_DIGIT_YEARS: YearRange = { from: 1950, to: 2049 };

const DATE_WORDS: readonly Meaning[] = ['date', 'julian'];
const DATE_OR_EVENT_WORDS: readonly Meaning[] = [...DATE_WORDS, 'event'];

const YEAR_AND_DAY = 'a year and a day';
const YEAR_MONTH_AND_DAY = 'a year, a month and a day';

const SIX_DIGIT_DATE: ValuePattern = {
  description: YEAR_MONTH_AND_DAY,
  years: { from: 1950, yearsAhead: 0 },
  requiredMeanings: ['date'],
};
const EIGHT_DIGIT_DATE: ValuePattern = {
  description: YEAR_MONTH_AND_DAY,
  years: MODERN_YEARS,
};

/** The date fields of the JD Edwards data dictionary. */
const JD_EDWARDS_FIELDS =
  `upmj trdj drqj pddj opdj addj cndj rsdj pefj ppdj ivd dgl dgj divj ddj ddnj dicj dsvj dmtj eftj exdj
  eftb urdt crdj rcdj efff efft strt strx dlij dfij dlpj`.split(/\s+/);

const YEAR_AND_DAY_CODES: readonly KnownFormat[] = [
  {
    word: 'YYYYDDD',
    numberKind: 'any',
    frequency: 4,
    possibleYears: { from: 1800, to: 2100 },
    usualYears: YEARS_OF_RECORDS,
    isSearchedInText: true,
    // The weather files of the crop model DSSAT use this format or YYDDD, under the header "@DATE".
    names: '*year day, *year doy, yr day, yr doy, year and day, year jday, year jul*, yr jul*, dssat date',
    displayName: 'year and day',
    patterns: [{ description: YEAR_AND_DAY, years: MODERN_YEARS }],
  },
  {
    word: 'YYDDD',
    numberKind: 'whole',
    frequency: 2,
    possibleYears: TWO_DIGIT_YEARS,
    usualYears: YEARS_OF_RECORDS,
    isSearchedInText: true,
    names: 'dssat date',
    displayName: 'year and day',
    favouredBy: ['julian', 'lot'],
    patterns: [{ description: YEAR_AND_DAY, years: { from: 1950, yearsAhead: 6 }, requiredMeanings: DATE_WORDS }],
  },
  {
    word: 'JDE',
    numberKind: 'whole',
    frequency: 2,
    possibleYears: { from: 1901, to: 2100 },
    isSearchedInText: true,
    names: 'jde, j d edwards',
    // An export puts two letters for the database table before the field, as in SDTRDJ. Each `_` matches one letter.
    fieldNames: JD_EDWARDS_FIELDS.map((field) => `${field}, __${field}`).join(),
    displayName: 'a date field of JD Edwards',
    favouredBy: ['julian'],
    patterns: [
      { description: YEAR_AND_DAY, years: { from: 1970, yearsAhead: 35 }, requiredMeanings: DATE_OR_EVENT_WORDS },
    ],
  },
  {
    word: 'DDDYY',
    numberKind: 'whole',
    frequency: 0.2,
    possibleYears: { from: 1990, yearsAhead: 10 },
    isSearchedInText: true,
    favouredBy: ['julian'],
  },
  {
    word: 'DDDYYYY',
    numberKind: 'whole',
    frequency: 0.2,
    possibleYears: { from: 1950, yearsAhead: 25 },
    isSearchedInText: true,
    favouredBy: ['julian'],
  },
];

const YEAR_MONTH_AND_DAY_CODES: readonly KnownFormat[] = [
  {
    word: 'YYYYMMDD',
    numberKind: 'whole',
    frequency: 10,
    possibleYears: { from: 1600, to: 2200 },
    usualYears: YEARS_OF_RECORDS,
    isSearchedInText: true,
    patterns: [{ description: YEAR_MONTH_AND_DAY, years: { from: 1800, to: 2100 } }],
  },
  {
    word: 'YYMMDD',
    numberKind: 'whole',
    frequency: 2,
    possibleYears: TWO_DIGIT_YEARS,
    isSearchedInText: true,
    patterns: [SIX_DIGIT_DATE],
  },
  {
    word: 'CYYMMDD',
    numberKind: 'whole',
    frequency: 1,
    possibleYears: { from: 1950, yearsAhead: 35 },
    patterns: [
      { description: YEAR_MONTH_AND_DAY, years: { from: 2000, yearsAhead: 35 } },
      { description: YEAR_MONTH_AND_DAY, years: MODERN_YEARS, requiredMeanings: DATE_WORDS },
    ],
  },
  {
    word: 'Minguo',
    numberKind: 'whole',
    frequency: 0.03,
    possibleYears: { from: 1950, yearsAhead: 10 },
    names: 'minguo',
    isTaiwanese: true,
    patterns: [{ description: YEAR_MONTH_AND_DAY, years: MODERN_YEARS }],
  },
  {
    word: 'MMDDYY',
    numberKind: 'whole',
    frequency: 1,
    possibleYears: TWO_DIGIT_YEARS,
    isSearchedInText: true,
    patterns: [SIX_DIGIT_DATE],
  },
  {
    word: 'DDMMYY',
    numberKind: 'whole',
    frequency: 0.8,
    possibleYears: TWO_DIGIT_YEARS,
    isSearchedInText: true,
    patterns: [SIX_DIGIT_DATE],
  },
  {
    word: 'MMDDYYYY',
    numberKind: 'whole',
    frequency: 1,
    possibleYears: FOUR_DIGIT_YEARS,
    isSearchedInText: true,
    patterns: [EIGHT_DIGIT_DATE],
  },
  {
    word: 'DDMMYYYY',
    numberKind: 'whole',
    frequency: 0.8,
    possibleYears: FOUR_DIGIT_YEARS,
    isSearchedInText: true,
    patterns: [EIGHT_DIGIT_DATE],
  },
];

const FULL_DATE_WITH_TIME = {
  numberKind: 'whole',
  possibleYears: FOUR_DIGIT_YEARS,
  isSearchedInText: true,
  patterns: [{ description: 'a date and a time', years: MODERN_YEARS }],
} as const;

const SHORT_DATE_WITH_TIME = { numberKind: 'whole', possibleYears: TWO_DIGIT_YEARS } as const;

/** A `?` in a layout stands for any one character. */
const CODES_WITH_TIME: readonly KnownFormat[] = [
  { ...FULL_DATE_WITH_TIME, word: 'YYYYMMDDHH', frequency: 2 },
  { ...FULL_DATE_WITH_TIME, word: 'YYYYMMDDHHMM', frequency: 2 },
  { ...FULL_DATE_WITH_TIME, word: 'YYYYMMDDHHMMSS', frequency: 2 },
  { ...FULL_DATE_WITH_TIME, word: 'YYYYMMDD?HHMM', frequency: 2, isOnlyText: true },
  { ...FULL_DATE_WITH_TIME, word: 'YYYYMMDD?HHMMSS', frequency: 2, isOnlyText: true },
  { ...FULL_DATE_WITH_TIME, word: 'YYYYDDDHH', frequency: 0.5 },
  { ...FULL_DATE_WITH_TIME, word: 'YYYYDDDHHMM', frequency: 0.5 },
  { ...FULL_DATE_WITH_TIME, word: 'YYYYDDDHHMMSS', frequency: 0.5 },
  { ...SHORT_DATE_WITH_TIME, word: 'YYMMDDHH', frequency: 0.2 },
  { ...SHORT_DATE_WITH_TIME, word: 'YYMMDDHHMM', frequency: 0.2 },
  { ...SHORT_DATE_WITH_TIME, word: 'YYMMDDHHMMSS', frequency: 0.2 },
];

/**
 * A sheet takes the dot for a decimal point, so these are numbers with a fraction. In text, any separator may replace
 * the dot.
 */
const CODES_WITH_SEPARATOR: readonly KnownFormat[] = [
  {
    word: 'YYYY.DDD',
    numberKind: 'fraction',
    frequency: 2,
    possibleYears: FOUR_DIGIT_YEARS,
    isSearchedInText: true,
    patterns: [{ description: YEAR_AND_DAY, years: MODERN_YEARS, requiredMeanings: DATE_OR_EVENT_WORDS }],
  },
  {
    word: 'YY.DDD',
    numberKind: 'fraction',
    frequency: 1,
    possibleYears: TWO_DIGIT_YEARS,
    isSearchedInText: true,
    favouredBy: DATE_WORDS,
    patterns: [{ description: YEAR_AND_DAY, years: MODERN_YEARS, requiredMeanings: ['julian'] }],
  },
  { word: 'DDD.YYYY', numberKind: 'fraction', frequency: 0.1, possibleYears: FOUR_DIGIT_YEARS, isSearchedInText: true },
  { word: 'DDD.YY', numberKind: 'fraction', frequency: 0.01, possibleYears: TWO_DIGIT_YEARS, isSearchedInText: true },
];

export const CODE_FORMATS: readonly KnownFormat[] = [
  ...YEAR_AND_DAY_CODES,
  ...YEAR_MONTH_AND_DAY_CODES,
  ...CODES_WITH_TIME,
  ...CODES_WITH_SEPARATOR,
];
