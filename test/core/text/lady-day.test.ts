import { julianDate } from '../../../src/core';

/** Washington was born on 11 February 1731 by his family's Bible, which is 22 February 1732 in our calendar. */
const BIRTHDAY = Date.UTC(1732, 1, 22) / 864e5 + 2440587.5;

test.each([
  [['11 February 1731', 'julian calendar']],
  [['11 February 1731', 'british']],
  [['11 février 1731', 'mixed 1918-02-14']],
  [['11 February 1731 O.S.']],
  [['11 February 1731/2']],
  [['JULIAN 11 FEB 1731']],
  [['1731-02-11', 'british']],
  [['1731-042', 'british']],
  [['11.02.1731', 'british']],
  [[17310211, 'british']],
  [[1731, 2, 11, 'british']],
  [[new Date('1732-02-11'), 'british']],
])('%j with "lady day" is 22 February 1732', (args) => expect(julianDate(...args, 'lady day')).toBe(BIRTHDAY));

test.each([
  ['1 January 1740', '1741-01-01'],
  ['24 March 1740', '1741-03-24'],
  ['25 March 1740', '1740-03-25'],
  ['31 December 1740', '1740-12-31'],
  ['29 February 1739', '1740-02-29'],
  ['Friday 11 February 1731', '1732-02-11'],
  ['3 February 1751', '1752-02-03'],
  ['3 February 1752', '1752-02-03'],
  ['3 February 1753', '1753-02-03'],
])('in Britain, %s is %s', (text, iso) => {
  expect(julianDate(text, 'british', 'lady day')).toBe(julianDate(iso, 'british'));
});

test.each([
  [['3 February 1740']],
  [['1740-06-03', 'gregorian']],
  [['3 February 1582', 'mixed']],
  [['3 February 1740 N.S.', 'british']],
  [[1740, 2, 3]],
  [[17400203]],
  [[new Date('1740-02-03')]],
])('%j is refused, because it is not in the Julian calendar', (args) => {
  expect(() => julianDate(...args, 'lady day')).toThrow(/25 March belongs to the Julian calendar/);
});

test('29 February exists only if the modern year is a leap year', () => {
  expect(() => julianDate('29 February 1740', 'british', 'lady day')).toThrow(/February 1741 has no day 29/);
});
