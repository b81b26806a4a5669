// Where a refusal offers a format or an option for a value, following that advice converts the value.
// The tests follow the remedies as data, with their own way of editing a call, as a user would edit the formula.
import fc from 'fast-check';
import { Refusal, UTC, createToDateConverter, intlZone, parseOptions } from '../../../src/core';
import { evaluateCall } from '../../../src/core/call/formulas';

const HOST = { cellZone: () => UTC, localZone: () => UTC, namedZone: intlZone };

/** A call is a value, perhaps a year and a time, perhaps one word that is refused, and its valid words by kind. */
function evaluate({ direction, value, year, time, badWord, words }) {
  const laterArguments = [year, time, badWord, ...Object.values(words)].filter((argument) => argument !== undefined);
  return evaluateCall([value, ...laterArguments], direction, HOST);
}

/** Returns one changed call for each format or option that a refusal offers, with the date that the offer promises. */
function followOffers(call, refusal) {
  const withWords = (words) => ({ ...call, badWord: undefined, words: { ...call.words, ...words } });
  return refusal.remedies.flatMap((remedy) => {
    if (remedy.type === 'useOption')
      return remedy.words.map((word) => ({ call: withWords({ [remedy.option]: word }) }));
    if (remedy.type === 'readAsDayAndYear') {
      return remedy.offers.map(({ day, word, year, date }) => ({
        call: { direction: 'toDate', value: day, year, words: { format: word, result: 'iso' } },
        date,
      }));
    }
    if (remedy.type !== 'useFormat') return [];
    return remedy.offers.map(({ word, codeStart, needsYear, without, date }) => {
      const changed = withWords({ format: word });
      if (codeStart) changed.words.codeStart = `at ${codeStart}`;
      if (date) changed.words.result = 'iso';
      if (without === 'year') changed.year = undefined;
      else if (without) changed.words[without] = undefined;
      if (needsYear) changed.year = 2024;
      return { call: changed, date };
    });
  });
}

/** Checks each offer of each refused call, and returns how many offers were followed for each kind of refusal. */
function checkOffers(calls, numRuns, findRefusal = evaluate) {
  const followed = {};
  const property = fc.property(calls, (call) => {
    const refusal = findRefusal(call);
    if (!(refusal instanceof Refusal)) return;
    for (const offer of followOffers(call, refusal)) {
      const result = evaluate(offer.call);
      const keepsPromise = !(result instanceof Refusal) && String(result).startsWith(offer.date ?? '');
      if (!keepsPromise)
        throw new Error(`${refusal.message}\n${JSON.stringify(offer)} gives ${result.message ?? result}`);
      followed[refusal.kind] = (followed[refusal.kind] ?? 0) + 1;
    }
  });
  fc.assert(property, { numRuns });
  return followed;
}

function expectKinds(followed, kinds) {
  expect(kinds.filter((kind) => !(followed[kind] >= 3))).toEqual([]);
}

const sometimes = (...choices) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, fc.constantFrom(...choices));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const digits = (length, largest = 10 ** length - 1) =>
  fc.nat(largest).map((value) => String(value).padStart(length, '0'));
const separator = fc.constantFrom('', '', ' ', '-', '.', '/');
const anyYear = fc.oneof(
  digits(1),
  digits(2),
  digits(2, 49).map((ending) => `20${ending}`),
  joined(fc.constant('1'), digits(2)),
);
const dayOfYear = digits(3, 380);
const code = fc.oneof(joined(anyYear, separator, dayOfYear), joined(dayOfYear, separator, anyYear), dayOfYear);
const codeInText = joined(
  fc.constantFrom('', '', 'L', '99', 'MJD ', 'doy '),
  code,
  fc.constantFrom('', '', 'A1', ' 2', '1234', ' 07:41', '-25001'),
);
const writtenDate = fc.oneof(
  joined(digits(2, 31), fc.constant('/'), digits(2, 13), fc.constant('/'), fc.constantFrom('16', '2016', '1752')),
  joined(fc.nat(30), fc.constantFrom(' Sept 1752', ' October 1582', ' Feb 1066', ' Feb 2016')),
  fc.constantFrom(new Date('2024-02-29'), '1899-12-31', '2016-12-31T23:59:60Z', '1950-01-01'),
);
const julianValue = fc.oneof(
  codeInText,
  codeInText.map((text) => Number(text) || text),
  fc.nat(3e6),
  fc.nat(6e6).map((value) => value / 100),
  fc.integer({ min: 1900, max: 2030 }),
  fc.maxSafeNat(),
  writtenDate,
);
const FORMATS = [
  'YYDDD',
  'JDE',
  'YYYYDDD',
  'YDDD',
  'DOY',
  'MMDD',
  'MMDDYY',
  'JDN',
  'MJD',
  'BJD',
  'HJD',
  'old style',
  'days since 1-1-1',
];
const BAD_WORDS = [
  'julian',
  'julian day',
  'Julian date',
  'water year',
  'timestamp',
  'MDJ',
  'YYD',
  'DYO',
  'isoo',
  'EST',
  'DD/MM/YYYY',
];

function calls(direction, value, extraFields, extraWords) {
  const words = fc.record({
    format: fc.constantFrom(undefined, undefined, undefined, undefined, undefined, ...FORMATS),
    zone: sometimes('Asia/Tokyo', '-05:00'),
    calendar: sometimes('julian calendar', 'british', 'mixed'),
    scale: sometimes('TT', 'GPS'),
    ...extraWords,
  });
  return fc.record({
    direction: fc.constant(direction),
    value,
    badWord: sometimes(...BAD_WORDS),
    words,
    ...extraFields,
  });
}

test('each offer of GREGORIANDATE converts the value to the date that it promises', () => {
  const besideValue = {
    year: fc.constantFrom(undefined, undefined, undefined, 2024, 2023, 1999),
    time: sometimes('14:30'),
  };
  const followed = checkOffers(
    calls('toDate', julianValue, besideValue, { result: sometimes('serial', 'text') }),
    6000,
  );
  expectKinds(followed, [
    ...['formatNeeded', 'layoutNeeded', 'notThisCode', 'noCodeInText', 'twoCodes', 'noSuchDayOfYear', 'alreadyDate'],
    ...['labelContradicts', 'tooSmallForStarDate', 'positionNeeded', 'fractionOnDayNumber', 'ambiguousName'],
    ...['unknownOption', 'zoneAbbreviation', 'startNeedsCalendar'],
  ]);
});

test('each offer of JULIANDATE converts the value', () => {
  const followed = checkOffers(calls('toJulian', writtenDate, {}, { order: sometimes('DMY', 'MDY') }), 2500);
  expectKinds(followed, [
    ...['ambiguousOrder', 'calendarNeeded', 'yearOutsideFormat', 'wholeDayWithTime', 'ambiguousName', 'unknownOption'],
    ...['displayPatternInJulianDate', 'positionNeeded'],
  ]);
});

test('a year and a day that are given as a date and a time are offered as the right formula', () => {
  const swapped = fc.record({
    direction: fc.constantFrom('toJulian', 'toDate'),
    value: fc.integer({ min: 1900, max: 2030 }),
    year: fc.nat(1231),
    words: fc.constant({}),
  });
  expect(checkOffers(swapped, 300).yearAndDay).toBeGreaterThan(150);
});

test('the offers for a cell of a range, which are not tried beforehand, also convert that cell', () => {
  const unnamedCodes = fc.record({
    direction: fc.constant('toDate'),
    value: fc.oneof(
      code,
      code.map((text) => Number(text) || text),
      joined(fc.constant('L'), code, fc.constantFrom('A', '77', ' 07:41')),
      fc.maxSafeNat(),
    ),
    words: fc.record({ format: fc.constantFrom(undefined, undefined, 'YYDDD', 'JDE', 'YYYYDDD', 'MMDDYY') }),
  });
  function convertAsCell({ value, words }) {
    const options = parseOptions(words.format ? [words.format] : [], 'toDate', HOST);
    return createToDateConverter(options, HOST, () => undefined)(value);
  }
  expectKinds(checkOffers(unnamedCodes, 2500, convertAsCell), [
    'formatNeeded',
    'layoutNeeded',
    'notThisCode',
    'noCodeInText',
  ]);
});

test('if no offer converts the value, the words are given only as examples', () => {
  const { remedies } = evaluateCall(['soon', 'JDEE'], 'toDate', HOST);
  expect(remedies).toEqual([{ type: 'chooseOption', option: 'format', examples: ['JDE'] }]);
});
