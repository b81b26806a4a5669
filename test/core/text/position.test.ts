import { attempt, normalizeText } from '../../../src/core';
import { classifyPosition, readPosition } from '../../../src/core/text/position';

test.each([
  '13:36:40.95 +51:54:49.4',
  '13:36:40.95+51:54:49.4',
  '13 36 40.95 +51 54 49.4',
  '13h36m40.95s +51d54m49.4s',
  '13h 36m 40.95s, +51° 54′ 49.4″',
  `13h36m40.95s +51°54'49.4"`,
  '204.170625 +51.913722',
  '204.170625°, +51.913722°',
  '204,170625 +51,913722',
])('%j is the same position', (text) => {
  expect(classifyPosition(normalizeText(text))).toBe('position');
  expect(readPosition(normalizeText(text))).toEqual({
    rightAscension: expect.closeTo(204.170625, 5),
    declination: expect.closeTo(51.913722, 5),
  });
});

test('the sign of a declination below one degree is kept', () => {
  expect(readPosition(normalizeText('12:00:00 −00:30:00'))).toEqual({ rightAscension: 180, declination: -0.5 });
});

test('hours, minutes and seconds on both sides may be a time', () => {
  expect(classifyPosition('11:30:14.496 -00:30:00')).toBe('position or time');
});

test.each([
  '14:30',
  '14:30 -04:00',
  '14:30:00 +05:30',
  '+05:30',
  '2 024',
  '204.170 51',
  '2016-05-25',
  '25.05.16',
  'mjd',
])('%j is not a position', (text) => expect(classifyPosition(text)).toBeUndefined());

test.each([
  ['204.17 51.91', /with its sign/],
  ['13:36:40.95 +51.91', /is not a position/],
  ['13.6h +51.9', /is not a position/],
  ['24:00:00 +51:54:49.4', /out of range/],
  ['13:60:00 +51:54:49.4', /out of range/],
  ['13 36 40 +90 00 01', /out of range/],
  ['360 +0', /out of range/],
  ['10 -90.1', /out of range/],
])('%j is refused with an example', (text, reason) => {
  expect(classifyPosition(text)).toBe('position');
  const { message } = attempt(() => readPosition(text));
  expect(message).toMatch(reason);
  expect(message).toContain('13:36:40.95 +51:54:49.4');
});
