import fc from 'fast-check';
import { ConversionError, Refusal, attempt, gregorianDate, julianDate } from '../../../src/core';
import { classifyPosition, readPosition } from '../../../src/core/text/position';

const PIECES = [
  ...['2016', '05', '25', '0', '00', '13', '24', '31', '60', '366', '1582', '99999', '2457533.5', '1e400', '1731/2'],
  ...[
    'août',
    'jui',
    'mar',
    'de',
    'kl.',
    'h',
    'V',
    'x',
    'мая',
    'г.',
    '年',
    '月',
    '午後',
    '(水)',
    '@#DJULIAN@',
    '\u0301',
  ],
  ...['-', '/', '.', ':', ',', ' ', 'T', 'Z', '+', '(', ')', '=', '\u00a0', '\u2212', '#'],
  ...[
    'May',
    'feb',
    'Wed',
    'th',
    'pm',
    'BC',
    'A.D.',
    'b',
    'UT',
    'TT',
    'UT1',
    'EST',
    'O.S.',
    'JD',
    'MJD',
    'J',
    'mixed',
    'constructor',
  ],
];
const VALID = [
  '2016-05-25T14:30:00.000+05:30',
  'Wed, 25 May 2016 2:30 pm GMT',
  '15 March 44 BC',
  '2016:146:12:00:00',
  '25/05/2016',
  'MJD 57533.5',
  'mercredi 25 mai 2016 à 14h30',
  '2016年5月25日 14時30分',
  '25.V.2016',
  '20240719 083015 +0200 CEST',
  '2024-07-19 8:5:3 Europe/Paris',
  'Fri Jul 19 08:30:15 EDT 2024',
  '2016-05-25-14.30.00.000000',
  'JULIAN 29 NOV 1290',
  '13:36:40.95 +51:54:49.4',
];

const piece = fc.constantFrom(...PIECES);
const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join('')),
  fc.tuple(piece, piece, fc.nat(120)).map(([a, b, times]) => a.repeat(times) + b),
  fc
    .tuple(fc.constantFrom(...VALID), fc.nat(30), fc.nat(4), piece)
    .map(([valid, at, cut, put]) => valid.slice(0, at) + put + valid.slice(at + cut)),
);
const option = fc.constantFrom(
  '',
  'JD',
  'MJD',
  'JDN',
  'JDE',
  'TLE',
  'YY-DDD',
  'old style',
  'Julian epoch',
  'mixed',
  'TT',
  'DMY',
  'british',
  'lady day',
  'Asia/Tokyo',
);
const cell = fc.oneof({ arbitrary: text, weight: 6 }, fc.double(), fc.integer(), fc.date());

function isValidResult(result) {
  if (Array.isArray(result)) return result.every(isValidResult);
  return typeof result === 'string' ? !/NaN|undefined|Infinity/.test(result) : Number.isFinite(Number(result));
}

test.each([
  ['JULIANDATE of any value', julianDate, fc.tuple(cell, option, option)],
  ['JULIANDATE of several values', julianDate, fc.array(fc.oneof(cell, fc.nat(30)), { minLength: 2, maxLength: 7 })],
  [
    'GREGORIANDATE of any value',
    gregorianDate,
    fc.tuple(cell, option, option, fc.constantFrom('date', 'iso', 'text', 'serial', 'parts')),
  ],
  ['GREGORIANDATE with any option', gregorianDate, fc.tuple(fc.constant(2457533.5), fc.oneof(cell, fc.constant('')))],
])('%s gives a result or one of our own messages', (_, convert, args) => {
  const outcomes = { converted: 0, refused: 0 };
  const property = fc.property(args, (values) => {
    try {
      const result = convert(...values);
      outcomes.converted++;
      return isValidResult(result);
    } catch (error) {
      outcomes.refused++;
      return error instanceof ConversionError && error.message.length < 400;
    }
  });
  fc.assert(property, { numRuns: 3000 });
  expect(outcomes.converted + outcomes.refused).toBe(3000);
  expect(Math.min(outcomes.converted, outcomes.refused)).toBeGreaterThan(20);
});

test('any text is a position in range, or is refused', () => {
  const angles = fc.array(fc.constantFrom(...'0 13 59 60 91 204.17 360 : : h m d + - ,'.split(' '), ' '), {
    maxLength: 14,
  });
  const pair = fc.tuple(fc.nat(400), fc.constantFrom(' +', ' -'), fc.nat(100));
  let read = 0;
  const property = fc.property(
    fc.oneof(
      text,
      fc.oneof(angles, pair).map((pieces) => pieces.join('')),
    ),
    (typed) => {
      const shape = attempt(() => classifyPosition(typed));
      const position = attempt(() => readPosition(typed));
      if (position instanceof Refusal) return !(shape instanceof Refusal);
      read++;
      return position.rightAscension >= 0 && position.rightAscension < 360 && Math.abs(position.declination) <= 90;
    },
  );
  fc.assert(property, { numRuns: 2000 });
  expect(read).toBeGreaterThan(100);
});
