// The conversions on which plain formulas are compared with the add-on's own functions, and the rows for each of them.
import fc from 'fast-check';
import { findFormat, listFormats, gregorianDate, julianDate, type Cell } from '../../src/core';

export interface ConversionCase {
  readonly of: 'JULIANDATE' | 'GREGORIANDATE';
  readonly options: (string | number)[];
  /** The formula must give exactly what the add-on gives for these rows. */
  readonly usual: Cell[][];
  /** For these rows the formula may also give an error, but never a different value. */
  readonly odd: Cell[][];
}

const DAY = 86_400_000;
const ROWS = 12;
/**
 * These formats have no plain formula.
 * They are listed by hand, so that a test fails if another one loses its formula.
 */
export const WITHOUT_FORMULA = ['HJD', 'BJD', 'BKJD', 'BTJD', 'TLE', 'GPS seconds', 'HOROLOG', 'old style'];

const CUSTOM_FORMATS = [
  ...['JD-2450000', 'JD-2400000.5', 'JD-2450000.12345', 'JD-60000000', 'days since 1850-01-01'],
  ...[
    'hours since 1900-01-01 06:00',
    'minutes since 2000-01-01 00:00:30 +05:45',
    'seconds since 2001-01-01 12:00:00.5',
  ],
  ...['milliseconds since 2020-06-01 12:34:56', 'YY-DDD', 'YYYY/DDD', 'DDD_YY', 'YY.DDD', 'YYYY.DDD', 'DDD.YYYY'],
  ...[
    'CYY:DDD',
    'YYDDDHH',
    'YYDDDHHMM',
    'YYYYDDDHHMMSS',
    'YYYYMMDDHHMM',
    'YYMMDDHHMM',
    'YYMMDDHHMMSS',
    'YYDDDHHMMSS',
    'YYYYMMDDHHMMSS',
    'YYDDDHH.MM',
    'YYYYDDD.HHMM',
    'YYYY:DDD:HH:MM:SS',
    'DDD YY',
    'YYDDD HH:MM',
  ],
];
export const WORDS = [...listFormats().map(({ word }) => word), ...CUSTOM_FORMATS].filter(
  (word) => !WITHOUT_FORMULA.includes(word),
);

let seed = 0;
const sample = <T>(arbitrary: fc.Arbitrary<T>): T[] => fc.sample(fc.noBias(arbitrary), { numRuns: ROWS, seed: ++seed });
const between = (min: number, max: number) => fc.integer({ min, max });
const oftenOneOf = (edges: number[], below: number) => fc.oneof(fc.constantFrom(...edges), between(0, below - 1));
const singleCellRows = (...cells: Cell[]): Cell[][] => cells.map((cell) => [cell]);
const utc = (text: string): Date => new Date(`${text}Z`);

const days = (first: number, last: number) =>
  fc
    .tuple(between(first, last), oftenOneOf([0, 58, 59, 60, 272, 273, 274, 364], 365))
    .map(([year, day]) => new Date(Date.UTC(year, 0, 1 + day)));
const moments = (first: number, last: number) =>
  fc
    .tuple(days(first, last), oftenOneOf([0, 43_200, 86_399], 86_400))
    .map(([day, seconds]) => new Date(+day + seconds * 1000));

const EDGE_DATES = [
  '1900-03-01T00:00',
  '1900-12-31T12:00',
  '2000-02-29T00:00',
  '2024-12-31T23:59:59',
  '2100-03-01T00:00',
].map(utc);
const WORDS_AND_BLANKS = ['', '  ', 'n/a', 'twelve', '#N/A'];
/** Each of these numbers is valid in some formats and invalid in others. */
const NUMBERS = [
  ...[
    0, 1, 60, 365, 366, 367, 999, -1, -60, -124_060, 229, 431, 1301, 3104, 4366, 23_366, 24_000, 24_366, 24_367, 36_623,
    36_624,
  ],
  ...[
    123_366, 124_366, 100_366, 200_366, 22_923, 130_124, 310_424, 240_431, 241_301, 240_100, 1_230_229, 1_241_301,
    1_240_001,
  ],
  ...[
    2_023_366, 2_100_366, 2_000_366, 1_850_060, 24_060, 20_230_229, 21_000_229, 20_240_431, 19_000_229, 18_991_231,
    31_042_024,
  ],
  ...[
    240_602_400, 240_602_401, 240_601_260, 2_024_060_240_000, 2_024_060_126_000, 2_024_060_120_060, 202_402_292_400,
    1e15, -1e15, 1e37,
  ],
  ...[0.5, 60.5, 365.5, 366.5, -0.5, 24.06, 23.366, 24.0605, 2024.06, 60.2024, 124_060.5, 20_240_229.5, 2_460_370.25],
];
const TEXTS = [
  '0',
  '00000',
  '060',
  ' 24060 ',
  '0024060',
  '0601200',
  '24-060',
  '23-366',
  '00-000',
  '24-60',
  '24/060',
  '2024/060',
  '060_24',
  '124:060',
  '2024:060:24:00:00',
  '2024:060:12:60:00',
  ' ',
];

/** Arithmetic turns these into 45351 and 41230. A count accepts them, as the manual says, but a code must not. */
const DATE_TEXTS = ['2024-02-29', '2012-11-17'];

/** Returns the year cell that a value of this format needs beside it, or no cell. */
function listYearCells(word: string, date: Date): Cell[] {
  if (findFormat(word).separateYear !== 'needed') return [];
  return [date.getUTCFullYear() + Number(word === 'water day' && date.getUTCMonth() >= 9)];
}

/** Returns digits as a number, as text, and as text without their leading zeros. */
const listSpellings = (value: number | string): Cell[] =>
  /^\d+$/.test(String(value)) ? [Number(value), String(value), String(Number(value))] : [value];

/** Creates the two cases for a format: from its values to dates, and from dates to its values. */
function createCasesBothWays(word: string, ...more: string[]): ConversionCase[] {
  const format = findFormat(word);
  const isLimited = format.separateYear === 'optional' || word.startsWith('CYY') || word === 'Minguo';
  const dates = isLimited
    ? sample(moments(1951, 2048))
    : [...sample(moments(1901, 2200)), ...sample(moments(2200, 9998)).slice(0, 3)];
  const edges =
    format.separateYear === 'optional' || word === 'Minguo' || more.length > 0
      ? []
      : EDGE_DATES.filter((date) => !format.holdsLastDigitsOfYear || date.getUTCFullYear() > 1900);
  const options = [word, ...more];
  const written = [...dates, ...edges].map((date, index) => {
    const forms = listSpellings(julianDate(date, ...options));
    return [forms[index % forms.length], ...listYearCells(word, date)];
  });
  const beside = (cell: Cell): Cell[] => [cell, ...listYearCells(word, utc('2023-06-01T00:00'))];
  const nearMidnight = [1e-9, 5.5e-9, 6e-9, 1.2e-8, 1e-6].flatMap((gap) => [45_292 - gap, 45_351 - gap, 45_351 + gap]);
  // A serial number is not rounded, so less than a millisecond before New Year, a day with a fraction may be in either
  // year.
  const isContinuous = !format.wholeDay && format.separateYear === 'needed';
  return [
    {
      of: 'GREGORIANDATE',
      options,
      usual: [...written, ...WORDS_AND_BLANKS.map(beside)],
      odd: [...NUMBERS, ...TEXTS, ...(format.layout ? DATE_TEXTS : [])].map(beside),
    },
    {
      of: 'JULIANDATE',
      options,
      usual: singleCellRows(...dates, ...edges, ...nearMidnight.slice(isContinuous ? 7 : 0), ...WORDS_AND_BLANKS),
      odd: singleCellRows(
        0,
        60,
        -5,
        -1e9,
        20_160_525,
        20_161_325,
        1e12,
        '2016-05-25',
        '03/04/2016',
        '45000',
        true,
        utc('9999-12-31T23:00'),
        utc('2900-01-01T00:00'),
        utc('1911-12-31T00:00'),
        utc('1900-03-01T01:00'),
      ),
    },
  ];
}

const BAD_YEARS = ['', 'n/a', 2024.5, -5];
const ODD_YEARS = [0, 24, 99, 100, 1850, 1899, 1900, 9999, 10_000, 100_000, 20_240_229];

/** Creates a case in which each value is tried with valid and invalid years beside it. */
function createCaseWithYears(word: string, values: Cell[], ...more: string[]): ConversionCase {
  const years = more.includes('short year') ? oftenOneOf([0, 49, 50, 99, 2024], 100) : between(2001, 2400);
  const rows = (cells: Cell[]): Cell[][] => values.flatMap((value) => cells.map((year) => [value, year]));
  const usual = [...sample(years).slice(0, 5), '2024', ...BAD_YEARS.slice(0, 3)];
  return { of: 'GREGORIANDATE', options: [word, ...more], usual: rows(usual), odd: rows([...ODD_YEARS, -5]) };
}

const clock = fc.tuple(between(0, 23), between(0, 59), between(0, 59));
const TIMES: [unit: string[], usual: Cell[][], odd: Cell[][]][] = [
  [
    ['hhmm'],
    singleCellRows(
      ...sample(clock.map(([h, m]) => h * 100 + m)),
      '0915',
      0,
      2400,
      2401,
      1260,
      -5,
      14.3,
      'noonish',
      '',
      ' ',
    ),
    singleCellRows('14:30', '24:00'),
  ],
  [
    ['hhmmss'],
    singleCellRows(
      ...sample(clock.map(([h, m, s]) => h * 1e4 + m * 100 + s)),
      '091500',
      91_500.25,
      240_000,
      240_001,
      126_000,
      120_060,
      -1,
      '',
    ),
    singleCellRows('14:30'),
  ],
  [
    ['hours'],
    singleCellRows(...sample(between(0, 95)).map((quarters) => quarters / 4), '6', 24, 24.5, -0.5, ''),
    singleCellRows('14:30'),
  ],
  [
    ['seconds'],
    singleCellRows(...sample(between(0, 86_399)), 86_399.999, 86_400, 86_401, -1, ''),
    singleCellRows('14:30'),
  ],
];
const TIME_CELLS = singleCellRows(
  ...['00:00', '14:30', '23:59:59.999'].map((time) => utc(`1899-12-30T${time}`)),
  0.75,
  1,
  -0.25,
  '',
  ' ',
);
const HOURS_AND_MINUTES: Cell[][] = [
  [9, 15],
  ['09', '05'],
  [24, 0],
  [24, 1],
  [25, 0],
  [12, 60],
  [-1, 30],
  [1, -30],
  [12, 30.5],
  [12.5, 30],
  [12, ''],
  ['', 30],
  ['', ''],
  [12, 'x'],
  [12, '0:30'],
];
const WITH_SECONDS: Cell[][] = [
  ...sample(clock),
  [24, 0, 0],
  [24, 0, 1],
  [12, 0, 60],
  [12, 0, 59.5],
  [12, 0.5, 1],
  [12, 0.5, ''],
  [12, '', 5],
  ['', '', 5],
  ['', '', ''],
];

/** Combines the first date with every time, and every other date with one time and with a blank time. */
function combineDatesAndTimes(dates: Cell[][], times: Cell[][]): Cell[][] {
  const blank = times[0].map(() => '');
  return [
    ...times.map((time) => [...dates[0], ...time]),
    ...dates.slice(1).flatMap((date) => [
      [...date, ...times[0]],
      [...date, ...blank],
    ]),
  ];
}

/** Creates one case for each way to give a time beside these dates. */
function createCasesWithTimes(
  of: ConversionCase['of'],
  options: ConversionCase['options'],
  dates: Cell[][],
): ConversionCase[] {
  const conversion = (words: string[], usual: Cell[][], odd: Cell[][] = []): ConversionCase => ({
    of,
    options: [...options, ...words],
    usual: combineDatesAndTimes(dates, usual),
    odd: odd.map((time) => [...dates[0], ...time]),
  });
  const inUnits = TIMES.map(([unit, usual, odd]) => conversion(unit, usual, odd));
  const inParts = [conversion([], HOURS_AND_MINUTES), conversion([], WITH_SECONDS)];
  if (of === 'GREGORIANDATE')
    return [...inUnits, conversion([], TIME_CELLS, singleCellRows('14:30', '12:60')), ...inParts];
  if (dates[0].length === 1) return [...inUnits, conversion([], TIME_CELLS, singleCellRows('14:30', '12:60'))];
  return [
    ...inUnits,
    conversion([], singleCellRows(9, 9.5, '9', 24, 24.5, -1, ''), singleCellRows('14:30')),
    ...inParts,
  ];
}

const DATES = singleCellRows(utc('2024-12-31T00:00'), utc('2024-02-29T06:00'), utc('1999-01-01T00:00'), '', 'n/a');
const PARTS: Cell[][] = [
  [2024, 12, 31],
  ['2024', '02', '29'],
  [2023, 2, 29],
  [2024, 4, 31],
  [2024, 13, 1],
  [2024, 0, 1],
  [2024, 1, 0],
  [2024, 1, 367],
  [2024, 2, 28.25],
  [2024, 2.5, 1],
  [2024.5, 1, 1],
  [2024, -1, 1],
  [1900, 2, 29],
  [1900, 3, 1],
  [2024, '', 1],
  ['', 1, 1],
  [2024, 1, ''],
  ['', '', ''],
  [2024, 'x', 1],
];
const createLotNumbers = (word: string, before: string, after: string): Cell[][] =>
  sample(moments(1951, 2048)).map((date) => [before + julianDate(date, word) + after]);
const createToDateCase = (options: ConversionCase['options'], usual: Cell[][], odd: Cell[][] = []): ConversionCase => ({
  of: 'GREGORIANDATE',
  options,
  usual,
  odd,
});

export const CONVERSION_CASES: ConversionCase[] = [
  ...WORDS.flatMap((word) => createCasesBothWays(word)),
  ...['JD', 'MJD', 'Unix ms', 'decimal DOY', 'decimal year', 'Julian epoch', 'YYYYMMDDHHMM', 'YYDDDHHMM'].flatMap(
    (word, index) => createCasesBothWays(word, ['+05:30', '-04:00', 'UTC-3'][index % 3]),
  ),
  createToDateCase(
    [],
    singleCellRows(2_457_533.5, '2457533', 57_533, 2_024_060, 5_373_484.5, 1_709_164_800, ''),
    singleCellRows(0, -5, 2_000_000.5),
  ),
  ...[[], ['short year'], ['rollover']].flatMap((more) => [
    createCaseWithYears('DOY', [1, 60.25, 366, 0, -365, -366, 731, 732, ''], ...more),
    createCaseWithYears('DDD', ['060', 366, 60.5, -1], ...more),
    createCaseWithYears('DOY0', [0, 365.5, -0.5], ...more),
    createCaseWithYears('water day', [1, 92, 93, 366, 0, 400], ...more),
    createCaseWithYears('YDDD', [4060, 3366, 60, 0, 9400], ...more),
    createCaseWithYears('YYDDD', [24_060, 366, 49_000, 0], ...more),
    createCaseWithYears('MMDDYY', [22_900, 123_149, 0], ...more),
    createCaseWithYears('DDMM', [2902, 101, 3104, 0], ...more),
  ]),
  createCaseWithYears('DOY', [0, 400, 800], 'short year', 'rollover'),
  createToDateCase(['DOY', 2023], singleCellRows(1, 365, 366, 0, '')),
  createToDateCase(['DOY', '24', 'short year'], singleCellRows(1, 366, 367)),
  createToDateCase(['DOY', 1900], singleCellRows(60, 365, 366, 0), singleCellRows(1, 59)),
  createToDateCase(['YDDD', 2026], singleCellRows(6001, 7001, 4366, 5366, 60)),
  createToDateCase(['YYDDD', 1999], singleCellRows(99_365, 60, 366, 4366)),
  createToDateCase(
    ['YYDDD', 'at 3'],
    [
      ...createLotNumbers('YYDDD', 'P1', '77'),
      ...singleCellRows(9_924_060, 'P123366', 'P100000', 'P1', 'P12406', 'P1 2406', 'P12.060', 0, '0', ''),
    ],
    singleCellRows(-924_060, 9.924_060_123e23, 0.24061),
  ),
  createToDateCase(
    ['YY-DDD', 'at 2'],
    [...createLotNumbers('YY-DDD', 'L', 'A'), ...singleCellRows('L24/060', 'L24-60A')],
  ),
  createToDateCase(
    ['YYYYDDDHHMMSS', 'at 2'],
    createLotNumbers('YYYYDDDHHMMSS', 'A', '.hdf'),
    singleCellRows('A2024060120000.5', 'A2024060120000.005.hdf'),
  ),
  createToDateCase(['YYYYMMDD', 'at 5'], createLotNumbers('YYYYMMDD', 'IMG_', '_1.jpg')),
  createToDateCase(['DOY', 'at 2', 2023], singleCellRows('L060A', 'L366', 'L000', 'L60')),
  createToDateCase(
    ['DDD?Y', 2026],
    singleCellRows('060A4', 36_614, '366A3', '000A0', 0),
    singleCellRows(6014, '60A4', -6014),
  ),
  createToDateCase(['?YY?DDD?', 'at 2'], singleCellRows('xA24B060C', 'xA24B060', 'xA23B366C')),
  ...[[], ['+05:30']].flatMap((zone) => [
    ...createCasesWithTimes(
      'GREGORIANDATE',
      ['DOY', ...zone],
      [
        [366, 2024],
        [366, 2023],
        [60.5, 2024],
        ['', 2024],
        [60, ''],
      ],
    ),
    ...createCasesWithTimes('GREGORIANDATE', ['JDE', ...zone], singleCellRows(124_366, 123_366, 0, '')),
    ...createCasesWithTimes('GREGORIANDATE', ['YYDDD', 2049, ...zone], singleCellRows(24_366, 0)),
    ...createCasesWithTimes('GREGORIANDATE', ['JD', ...zone], singleCellRows(2_460_370.5, 2_460_370)),
    ...createCasesWithTimes(
      'GREGORIANDATE',
      ['hours since 1900-01-01 06:00', ...zone],
      singleCellRows(1_000_002, 1_000_003),
    ),
    ...['MJD', 'decimal DOY'].flatMap((word) =>
      [DATES, PARTS].flatMap((dates) => createCasesWithTimes('JULIANDATE', [word, ...zone], dates)),
    ),
  ]),
  ...createCasesWithTimes('JULIANDATE', ['YYYYDDDHHMM'], DATES),
  ...createCasesWithTimes('JULIANDATE', ['YYYYMMDDHHMMSS'], PARTS),
  ...createCasesWithTimes(
    'GREGORIANDATE',
    ['MMDDYY'],
    [
      [123_124, 2049],
      [22_900, 1999],
      [22_900, ''],
    ],
  ),
  ...createCasesWithTimes(
    'GREGORIANDATE',
    ['YYDDD'],
    [
      [24_366, 2049],
      [366, 1999],
      [60, ''],
    ],
  ),
  ...[DATES, PARTS].flatMap((dates) => createCasesWithTimes('JULIANDATE', ['JDE'], dates)),
  ...['JD', 'JDN', 'YYDDD', 'water day', 'decimal year'].map((word): ConversionCase => ({
    of: 'JULIANDATE',
    options: [word],
    usual: PARTS,
    odd: [
      [24, 1, 1],
      [1850, 1, 1],
      [10_000, 1, 1],
      [2024, 'May', 1],
    ],
  })),
  {
    of: 'JULIANDATE',
    options: ['MJD', 'short year'],
    usual: [
      [24, 2, 29],
      [0, 2, 29],
      [50, 1, 1],
      [2024, 1, 1],
      ['', 1, 1],
    ],
    odd: [
      [-5, 1, 1],
      [100, 1, 1],
    ],
  },
];

export const ERROR = 'an error';

/**
 * Returns the add-on's result, with a date as its serial number.
 * Each cell is passed as a range, so a blank keeps its place.
 */
export function convertWithAddOn({ of, options }: ConversionCase, cells: Cell[]): number | string {
  const [first, ...rest] = cells.map((cell) => [[cell], [cell]]);
  const isYear = (option: string | number): boolean => /^\d+$/.test(String(option));
  const fixedYears = options.filter(isYear);
  const words = options.filter((option) => !isYear(option));
  try {
    const [[result]] =
      of === 'JULIANDATE'
        ? julianDate(first, ...rest, ...words)
        : gregorianDate(first, ...fixedYears, ...rest, ...words, 'serial');
    return String(result).startsWith('#') ? ERROR : (result as number | string);
  } catch {
    return ERROR;
  }
}

/** Tells whether two results are equal to the millisecond, or to the 15 digits that a spreadsheet keeps. */
export function agrees({ of, options }: ConversionCase, got: number | string, want: number | string): boolean {
  if (typeof got !== 'number' || typeof want !== 'number') return got === want;
  const { msPerUnit = DAY, wholeDay, layout } = findFormat(of === 'JULIANDATE' ? String(options[0]) : 'JD');
  return Math.abs(got - want) <= (wholeDay || layout ? 0 : 0.6 / msPerUnit + Math.abs(want) * 6e-15);
}
