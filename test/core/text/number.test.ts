import { gregorianDate } from '../../../src/core';

test.each([
  ' 2457533.5 ',
  '2,457,533.5',
  '2 457 533,5',
  '2\u00a0457\u202f533.5',
  '2.457.533,5',
  "2'457'533.5",
  '2457533,5',
  '2.4575335E+06',
  'JD 2457533.5',
  'mjd=57533',
])('%j is 25 May 2016', (text) => expect(gregorianDate(text, 'iso')).toBe('2016-05-25T00:00:00.000Z'));

test.each([
  ['\u22121.5', '-4713-11-23T00:00:00.000Z'],
  ['J2000.0', '2000-01-01T12:00:00.000Z'],
  ['B1950.0', '1949-12-31T22:09:46.862Z'],
  ['2024-060', '2024-02-29'],
  ['2024/060', '2024-02-29'],
  ['A2024060', '2024-02-29'],
])('%j is %s', (text, iso) => expect(gregorianDate(text, 'iso')).toBe(iso));

test.each(['0x10', 'Infinity', '2457533.5.1', '24,57,5', '1e', '-', '2457533 days'])('%j is not a number', (text) => {
  expect(() => gregorianDate(text, 'JD')).toThrow('not a Julian date that can be read');
});

test('full-width digits, as East Asian keyboards type them, are read', () => {
  expect(gregorianDate('１２４０６０', 'ＪＤＥ', 'iso')).toBe('2024-02-29');
});
