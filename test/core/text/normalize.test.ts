import { foldAccents } from '../../../src/core';

test('every letter of the European Latin alphabets that Intl sorts as one of a to z is folded to that letter', () => {
  const { compare } = new Intl.Collator('en', { sensitivity: 'base' });
  const characters = Array.from({ length: 0x180 - 0xc0 }, (_, index) => String.fromCharCode(0xc0 + index));
  const cases = characters
    .map((character) => [character, [...'abcdefghijklmnopqrstuvwxyz'].find((base) => compare(base, character) === 0)])
    .filter(([, base]) => base !== undefined);
  expect(cases.length).toBeGreaterThan(160);
  expect(cases.map(([character]) => [character, foldAccents(character.toLowerCase())])).toEqual(cases);
});

test.each([
  ['an accent that follows its letter', 'aou\u0302t', 'aout'],
  ['Romanian and Vietnamese', 'marți tháng bảy', 'marti thang bay'],
  ['Russian', 'май', 'маи'],
  ['Korean, which stays as it is', '수요일', '수요일'],
  ['Japanese, which stays as it is', 'コード', 'コード'],
])('accents are folded in %s', (_, text, expected) => expect(foldAccents(text)).toBe(expected));
