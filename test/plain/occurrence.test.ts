// The plain formulas for `nearest`, `on or before` and `on or after`, compared with a search that goes day by day.
import { plainFormula } from '../../src';
import { Refusal, julianDate } from '../../src/core';
import { writePlainFormula, writePlainTemplate } from '../../src/plain';
import { ERROR } from './cases';
import { evaluateRows, toSerialNumber } from './engine';

const DAY_MS = 86_400_000;
const OCCURRENCES = ['nearest', 'on or before', 'on or after'];
const date = (iso) => new Date(`${iso}T00:00Z`);
const addDays = (start, days) => new Date(start.getTime() + days * DAY_MS);

/**
 * Returns the days from the reference date to the occurrence of a code, or undefined if the searched period has none.
 */
function searchDayByDay(codesByDay, code, reference, occurrence, cycleDays) {
  const referenceDay = reference.getTime() / DAY_MS;
  const longestDistance = occurrence === 'nearest' ? cycleDays / 2 : cycleDays - 1;
  for (let distance = 0; distance <= longestDistance; distance++) {
    if (occurrence !== 'on or after' && codesByDay.get(referenceDay - distance) === code) return -distance;
    if (occurrence !== 'on or before' && codesByDay.get(referenceDay + distance) === code) return distance;
  }
  return undefined;
}

/** Returns the code of every day that a search from the tested dates can reach, by the number of days since 1970. */
function listCodes(word, cycleDays) {
  const reach = cycleDays + 800;
  const days = Array.from({ length: 2 * reach }, (_, index) => addDays(date('2024-01-01'), index - reach));
  const codes = julianDate(
    days.map((day) => [day]),
    word,
  );
  return new Map(days.map((day, index) => [day.getTime() / DAY_MS, codes[index][0]]));
}

describe.each([
  ['DOY', 366],
  ['DOY0', 366],
  ['water day', 366],
  ['MMDD', 366],
  ['YDDD', 3653],
  ['DDD Y', 3653],
  ['YYDDD', 36_525],
  ['DDMMYY', 36_525],
])('%s', (word, cycleDays) => {
  let codesByDay;
  beforeAll(() => {
    codesByDay = listCodes(word, cycleDays);
  });

  test.each(OCCURRENCES)('with "%s" finds the same day as the search', (occurrence) => {
    const half = Math.floor(cycleDays / 2);
    const distances = [-half - 1, -half, -half + 1, -1, 0, 1, half - 1, half, half + 1];
    const days = ['2023-01-01', '2023-09-30', '2023-12-31', '2024-02-28', '2024-03-01', '2024-10-01', '2025-01-01'];
    const cases = days.map(date).flatMap((day) =>
      distances.map((distance) => {
        const code = codesByDay.get(day.getTime() / DAY_MS);
        const reference = addDays(day, distance);
        const daysToOccurrence = searchDayByDay(codesByDay, code, reference, occurrence, cycleDays);
        return { row: [code, reference], expected: toSerialNumber(reference) + daysToOccurrence };
      }),
    );
    const formula = plainFormula({ of: 'GREGORIANDATE', cells: ['A2', 'B2'], options: [word, occurrence] });
    expect(cases).toHaveLength(63);
    expect(
      evaluateRows(
        formula,
        cases.map(({ row }) => row),
      ),
    ).toEqual(cases.map(({ expected }) => expected));
  });
});

test.each([
  ['day 366 after a leap year', ['DOY', 'on or before'], [366, date('2025-12-31')], '2024-12-31T00:00'],
  ['day 366 with no leap year near', ['DOY', 'on or before'], [366, date('2026-12-24')], ERROR],
  ['29 February before a leap year', ['MMDD', 'on or after'], [229, date('2023-06-01')], '2024-02-29T00:00'],
  ['29 February with no leap year near', ['MMDD', 'nearest'], [229, date('2026-03-01')], ERROR],
  ['a code whose latest year is before 1900', ['YYDDD', 'nearest'], [99_005, date('1998-12-20')], '1999-01-05T00:00'],
  ['a result before 1900', ['YYDDD', 'on or before'], [99_005, date('1998-12-20')], ERROR],
  ['a reference date with a time', ['DOY', 'on or after'], [2.25, new Date('2026-01-02T18:00Z')], '2026-01-02T06:00'],
  ['a code that ends at 24:00', ['YDDDHH', 'on or after'], [536_524, date('2026-01-01')], '2026-01-01T00:00'],
  ['a separate time', ['DOY', 'nearest', 'hhmm'], [355, date('2026-01-02'), 1800], '2025-12-21T18:00'],
  ['a year in place of the date', ['DOY', 'nearest'], [355, 2026], ERROR],
  ['a blank date', ['YYDDD', 'nearest'], [25_355, ''], ERROR],
  ['text in place of the date', ['DOY', 'nearest'], [355, '02/01/2026'], ERROR],
])('%s: %j of %j gives %s', (_, options, row, expected) => {
  const formula = plainFormula({ of: 'GREGORIANDATE', cells: ['A2', 'B2', 'C2'].slice(0, row.length), options });
  expect(evaluateRows(formula, [row])).toEqual([expected === ERROR ? ERROR : toSerialNumber(new Date(`${expected}Z`))]);
});

test('the reference date can be fixed, or TODAY()', () => {
  const conversion = {
    direction: 'toDate',
    words: ['DOY', 'on or before'],
    roles: ['value'],
    referenceDate: '2026-01-02',
  };
  const withFixedDate = writePlainFormula(conversion, ['A2'], { separator: ',', decimalMark: '.' });
  const withToday = plainFormula({ of: 'GREGORIANDATE', cells: ['A2', 'TODAY()'], options: conversion.words });
  expect(withToday.replaceAll('TODAY()', 'DATE(2026,1,2)')).toBe(withFixedDate);
  expect(evaluateRows(withFixedDate, [[355]])).toEqual([toSerialNumber(date('2025-12-21'))]);
});

test.each([
  ['date cells', date('2026-01-02'), false, false],
  ['dates as text', '2026-01-02', false, true],
  ['dates as eight digits', 20_260_102, false, true],
  ['serial numbers, which the add-on refuses', 46_024, true, true],
  ['dates so early that they could be years', date('1905-07-18'), false, true],
])('a column of reference dates that has %s', (_, reference, isRefused, hasNoTemplate) => {
  const conversion = { direction: 'toDate', words: ['DOY', 'nearest'], roles: ['value', 'year'] };
  const template = writePlainTemplate(conversion, [{ cells: [355, reference], isRefused }], '.');
  expect(template instanceof Refusal).toBe(hasNoTemplate);
});
