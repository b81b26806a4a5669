import { ConversionError, plainFormula } from '../../src';
import { listFormats, julianDate } from '../../src/core';
import { writePlainFormula } from '../../src/plain';
import { ERROR, WITHOUT_FORMULA } from './cases';
import { toSerialNumber, evaluateRows } from './engine';

const toDate = (cells, ...options) => plainFormula({ of: 'GREGORIANDATE', cells, options });
const toJulian = (cells, ...options) => plainFormula({ of: 'JULIANDATE', cells, options });
const serial = (text) => toSerialNumber(new Date(`${text}Z`));
const LEAP_DAY = serial('2024-02-29T00:00');

function catchMessage(write) {
  try {
    return write();
  } catch (error) {
    expect(error).toBeInstanceOf(ConversionError);
    return error.message;
  }
}

test.each([
  [['A2', 'B2'], ['YYDDD'], [24_060, 1999], serial('1924-02-29T00:00')],
  [['A2', 'B2'], ['YYDDD', 'hours'], [24_060, 6], LEAP_DAY + 0.25],
  [['A2', '', 'B2'], ['YYDDD'], [24_060, 0.25], LEAP_DAY + 0.25],
  [['A2', '', 'B2', 'C2'], ['YYDDD'], [24_060, 6, 45], LEAP_DAY + 0.28125],
  [['A2', 'B2', 'C2'], ['YYDDD', 'hours'], [24_060, 1999, 6], serial('1924-02-29T06:00')],
  [['A2', 'B2'], ['DOY', 2024], [60, 0.5], LEAP_DAY + 0.5],
  [['A2', '', ''], ['2024', 'doy', '', 'serial', 'UT', 'gregorian'], [60], LEAP_DAY],
  [['A2', 'B2'], ['JDE', '+6'], [124_060, 0.25], LEAP_DAY + 0.5],
])('the cells %j with %j get the roles that GREGORIANDATE gives them', (cells, options, row, want) => {
  expect(evaluateRows(toDate(cells, ...options), [row])).toEqual([want]);
});

describe('an expression as a cell', () => {
  test.each([
    [['A2+1'], ['Unix'], [86_399], 25_570],
    [['=A2&B2'], ['YYDDD'], [24, '060'], LEAP_DAY],
    [['A2-B2', 'C2+1', 'D2*2'], ['DOY', 'hours'], [61, 1, 2023, 3], LEAP_DAY + 0.25],
    [['-A2'], ['JDE'], [-124_060], LEAP_DAY],
    [['MID(A2,2,3)', 'LEFT(B2,4)+IF(C2=")",0,1)'], ['DOY'], ['x060', '2024a', ')'], LEAP_DAY],
    [['A2', '2024'], ['DOY'], [60], LEAP_DAY],
  ])('%j counts as one value each, with %j', (cells, options, row, want) => {
    expect(evaluateRows(toDate(cells, ...options), [row])).toEqual([want]);
  });

  test('works for JULIANDATE too', () => {
    expect(evaluateRows(toJulian(['A2+1'], 'Unix'), [[25_569]])).toEqual([86_400]);
    expect(evaluateRows(toJulian(['A2-1'], 'DOY'), [[serial('2025-01-01T00:00')]])).toEqual([366]);
  });

  test('YEAR of a blank cell is not taken for a year', () => {
    const rows = [
      [60, LEAP_DAY + 100],
      [60, ''],
    ];
    expect(evaluateRows(toDate(['A2', 'YEAR(B2)'], 'DOY'), rows)).toEqual([LEAP_DAY, ERROR]);
    expect(evaluateRows(toDate(['A2', 'YEAR(B2)'], 'YYDDD'), [[24_060, '']])).toEqual([LEAP_DAY]);
  });

  test.each(['YYDDD', 'JDE', 'water day', 'JDN', 'MJD', 'YYYYMMDDHHMM'])(
    'today and now as %s need no checks',
    (word) => {
      const clocks = { 'TODAY()': '2024-12-31T00:00', 'NOW()': '2024-12-31T18:00' };
      for (const [clock, time] of Object.entries(clocks)) {
        const formula = toJulian([clock], word);
        expect(formula).not.toContain('IF(');
        expect(evaluateRows(formula.replaceAll(clock, 'A2'), [[serial(time)]])).toEqual([julianDate(time, word)]);
      }
    },
  );

  test('a reference is left as it is', () => {
    expect(toDate(["'Lots, 1.5 {0}'!$A$2"], 'MJD')).toContain(",'Lots, 1.5 {0}'!$A$2-15018,");
    expect(toDate(['Lots[@[Made on]]'], 'MJD')).toContain(',Lots[@[Made on]]-15018,');
  });
});

test('a formula is adapted to the locale, except for its quoted text and its cells', () => {
  const writeInNotation = (word, notation, cell = 'A2') =>
    writePlainFormula({ direction: 'toJulian', words: [word], roles: ['value'] }, [cell], notation);
  expect(writeInNotation('JD', { separator: ',', decimalMark: '.' }, 'NOW()')).toBe('=NOW()+2415018.5');
  expect(writeInNotation('JD', { separator: ';', decimalMark: ',' }, 'NOW()')).toBe('=NOW()+2415018,5');
  expect(writeInNotation('JD', { separator: ';' }, 'NOW()')).toBe('=NOW()+(2415018+1/2)');
  expect(writeInNotation('JD', { separator: ';' })).toContain('A2<3000000)');
  expect(writeInNotation('Unix ms', { separator: ';' })).toContain('*86400000;');
  expect(writeInNotation('YY.DDD', { separator: ';', decimalMark: ',' }, 'MAX(A2;1,5)')).toMatch(
    /^=IF\(TRIM\(MAX\(A2;1,5\)&""\)="";"";.*;"00\\\.000"\)/,
  );
});

test('only the expected formats have no plain formula', () => {
  const hasNoFormula = ({ word }) => !catchMessage(() => toJulian(['A2'], word)).startsWith('=');
  expect(
    listFormats()
      .filter(hasNoFormula)
      .map(({ word }) => word)
      .sort(),
  ).toEqual([...WITHOUT_FORMULA].sort());
});

test.each([
  [['JD', 'TT'], 'time scale TT'],
  [['BTJD'], 'time scale TDB'],
  [['GPS seconds'], 'time scale GPS'],
  [['HJD', '05:35:17 -05:23:28'], 'light time'],
  [['MJD', 'Europe/Paris'], 'named zone'],
  [['MJD', 'local'], 'named zone'],
  [['JD', 'julian calendar'], 'another calendar'],
  [['old style'], 'another calendar'],
  [['days since 1850-01-01', 'noleap'], 'another calendar'],
  [['JD', 'lady day'], '25 March'],
  [['JD', 'iso'], 'one date cell'],
  [['JD', 'parts'], 'one date cell'],
  [['TLE'], 'Only the add-on'],
  [['DOY', 1850], 'the year 1850'],
  [['DOY'], 'Give the year'],
  [['DOY', 'nearest'], 'needs a whole date'],
  [['YYDDD', 2024, 'on or before'], 'needs a whole date'],
  [['DOY', 'nearest', 'rollover'], 'together with "rollover"'],
  [['DOY', 2023, 2024], 'at most one'],
  [['DOY', 2023.5], 'a whole number'],
  [['MJD', 2024], 'takes no year'],
  [['JDE', 'hhmm'], 'hhmm'],
  [['JDE', '+05:30'], '+05:30'],
  [['MDJ'], 'Use the format "MJD"'],
])('%j is refused with "%s"', (options, words) => {
  const message = catchMessage(() => toDate(['A2'], ...options));
  expect([message[0], message]).toEqual([expect.not.stringMatching('='), expect.stringContaining(words)]);
});

test.each([
  [undefined, 'Give { of, cells, options }'],
  [{ of: 'DATE', cells: ['A2'] }, 'Give { of'],
  [{ of: 'JULIANDATE', cells: 'A2' }, 'Give { of'],
  [{ of: 'JULIANDATE', cells: [] }, 'Give { of'],
  [{ of: 'JULIANDATE', cells: [2] }, 'Give { of'],
  [{ of: 'JULIANDATE', cells: ['A2'], options: 'MJD' }, 'Give { of'],
  [{ of: 'JULIANDATE', cells: ['A2'], options: [2024] }, 'only to GREGORIANDATE'],
  [{ of: 'JULIANDATE', cells: ['A2'], options: ['hhmm'] }, 'hhmm'],
  [{ of: 'JULIANDATE', cells: Array(7).fill('A2') }, 'more than six'],
  [{ of: 'GREGORIANDATE', cells: ['A2', 'B2', 'C2'], options: ['JDE', 'hhmm'] }, 'Too many cells'],
  [{ of: 'GREGORIANDATE', cells: ['A2', 'B2'], options: ['YYDDDHH', 'hhmm'] }, 'its own time'],
  ...['', 'A2:A', 'A2,B2', 'MAX(A2', 'A2)+(B2', '"A2', 'A2+', '*A2'].map((cell) => [
    { of: 'JULIANDATE', cells: [cell] },
    'not one cell',
  ]),
])('the request %j is refused with "%s"', (request, words) => {
  expect(catchMessage(() => plainFormula(request))).toContain(words);
});
