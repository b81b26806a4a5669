// Each refusal, reached as a user would reach it, with its explanation and its remedy.
// The refusals of written dates and times are tested in ../text/messages.test.ts.
import { gregorianDate as G, julianDate as J } from '../../../src/core';
import { aboutClocks } from '../../../src/core/messages/clocks';
import { aboutDates } from '../../../src/core/messages/dates';
import { refuse, refuseCall } from '../../../src/core/messages/refuse';

/** A longer message does not fit in the tooltip of an error. */
const TOOLTIP_LENGTH = 260;
const inRange = (...args) => G(...args)[0][0];

/** For each kind of refusal: the function, its arguments, and what the message must say. */
const CASES = {
  noSingleDay: [J, ['abt 1720'], /approximate or partial date has no single day. Choose one day/],
  dateWithoutYear: [
    G,
    [360, 'DOY', '4 January', 'on or before'],
    /"4 January" is a date without its year. Add the year/,
  ],
  notAValue: [J, [true], /"TRUE".*not a date.*Check that the cell holds a date/],
  textTooLong: [J, ['x'.repeat(201)], /"x{40}\.\.\.".*200 characters.*Keep only the date/],
  yearOutOfRange: [J, [100_000, 1, 1], /-99999 to 99999.*Check the value/],
  unreadableDate: [J, ['soon'], /"soon".*Write it like 2016-05-25/],
  codeAsDate: [J, ['L24060A1'], /holds a code.*use GREGORIANDATE/],
  todayAsText: [J, ['today'], /TODAY\(\) without quotes/],
  unreadableNumber: [G, ['soon'], /"soon".*Write a number such as/],
  ambiguousComma: [G, ['57,533', 'MJD'], /thousands or decimals. Write 57533 or 57\.533/],
  unreadablePosition: [J, [0, 'HJD', '204.17 51.91'], /declination with its sign, like/],
  positionOutOfRange: [J, [0, 'HJD', '25:00:00 +51:54:49'], /out of range.*below 24 hours/],

  alreadyDate: [G, [new Date('2016-05-25')], /"2016-05-25".*JULIANDATE.*"old style"/],
  formatNeeded: [G, [57533], /Use the format "MJD" for 2016-05-25. If it is astronomical, use "JD"/],
  compactDateAsJulian: [G, [20160525], /the date 2016-05-25.*"YYYYMMDD".*JULIANDATE/],
  layoutNeeded: [G, ['L24060A1'], /Use the format "YYDDD" for 2024-02-29 or "DDDYY" for 1960-08-27/],
  todayAsJulian: [G, ['today'], /not a Julian date.*JULIANDATE\(TODAY\(\)\)/],
  noCodeInText: [G, ['L2406012', 'YYDDD'], /no group of digits.*"at 2" for 2024-02-29/],
  noCodeAt: [G, ['L24060', 'YYDDD', 'at 1'], /no YYDDD code starts at character 1. Count.*remove "at 1"/],
  twoCodes: [G, ['24060-25001', 'YYDDD'], /both 24060 and 25001.*"at 1" or "at 7"/],
  fractionOnHorolog: [G, [51281.44745, 'HOROLOG'], /lost their zeros. Enter it as text/],
  leapDayInNoLeap: [J, ['2000-02-29', 'days since 2000-01-01', 'noleap'], /no 29 February. Leave that day out/],
  labelContradicts: [G, ['MJD 57533', 'JD'], /format MJD, but JD was chosen. Use the format "MJD"/],
  labelTakesNoZone: [G, ['2024-060', 'Asia/Tokyo'], /whole day.*Remove the time zone option/],
  labelNeedsPosition: [G, ['BJD 2457533.5'], /star's position. Add two options: "BJD" and the position/],
  tooSmallForStarDate: [G, [1325.29571, 'BJD'], /too small for a full BJD.*"BTJD" for 2018-07-25, "BKJD"/],
  notThisCode: [G, [24060.5, 'DDDYY'], /looks like 06024.*another format/],
  fractionOnDayNumber: [G, [2457533.5, 'JDN'], /counts whole days.*is the time, use "JD"/],
  yearOutsideFormat: [J, ['1899-12-31', 'JDE'], /1900 to 2899.*use the format "JDN"/],

  noSuchDayOfYear: [G, [23000, 'YYDDD'], /2023 has no day 0. Use 1 to 365/],
  yearAndDay: [J, [1996, 921], /GREGORIANDATE\(921, "MMDD", 1996\) for 1996-09-21. If.*unit of the time/],
  yearNeeded: [G, [60, 'DOY'], /no year is given.*"DOY", 2024/],
  badYear: [inRange, [[[60]], 'DOY', [[20.5]]], /"20.5" is not a year. Give a whole number/],
  badDateAsYear: [G, [2, 'water day', '03/11/2016'], /date that gives its year.*"DMY" or "MDY"/],
  referenceDateNeeded: [inRange, [[[60]], 'DOY', [[2024]], 'nearest'], /"2024" is not a date. Give a date/],
  leapDayNotInPeriod: [G, [366, 'DOY', '2026-12-24', 'on or after'], /no day 366 in the year from 2026-12-24. Check/],

  unknownOption: [J, [0, 'YYDD'], /"YYDD" is not an option. Use the format "YYDDD"/],
  ambiguousName: [J, [0, 'julian day'], /more than one meaning. If you mean the day of the year, use "DOY".*"JDN"/],
  weekCode: [G, [2214, 'WWYY'], /week codes are not supported.*DATE and WEEKDAY/],
  notAnOption: [J, [0, true], /"TRUE" is not an option. Use a format such as "MJD"/],
  optionTooLong: [J, [0, 'x'.repeat(201)], /at most 200 characters. Use a word/],
  todayAsOption: [G, [60, 'DOY', 'now'], /"now" is not an option.*TODAY\(\) without quotes/],
  eraAsOption: [J, [44, 3, 15, 'B.C.'], /Write the era in the date.*44 BCE as -43/],
  displayPattern: [G, [0, 'MM/DD/YYYY'], /Format > Number.*TEXT\(\.\.\., "MM\/DD\/YYYY"\)/],
  displayPatternInJulianDate: [J, [0, 'MM/DD/YYYY'], /Remove it.*"MDY".*Format > Number/],
  badLayout: [G, [0, `YYDDD${'?'.repeat(56)}`], /not a layout.*at most 60 characters.*such as "YYDDD"/],
  badAt: [G, [0, 'YYDDD', 'at 0'], /from 1 to 200.*such as "at 7"/],
  badCount: [G, [3, 'months since 1900-01-01'], /unit must be days, hours.*"days since 1850-01-01"/],
  badStart: [G, [3, 'days since 1900-02-29'], /does not exist: February 1900 has no day 29. Use 1 to 28/],
  startBeforeYearZero: [G, [3, 'days since -4713-01-01', 'mixed'], /negative year.*later start/],
  calendarWithFalseDates: [
    G,
    [3, 'days since 2000-01-01', '360_day'],
    /"360_day" has dates that do not exist.*convert/,
  ],
  zoneAbbreviation: [J, [0, 'IST'], /abbreviation.*"Asia\/Kolkata"/],
  unknownZone: [J, [0, 'Europe/Pariss'], /not a known time zone.*"Europe\/Paris"/],
  badUt1: [J, [0, 'UT1'], /UT1 minus UTC.*"UT1=-0.2"/],
  badChangeover: [J, [0, 'mixed 1918-02-30'], /first day of the Gregorian calendar.*"mixed 1918-02-14"/],

  conflictingOptions: [J, [0, 'MJD', 'JDE'], /"MJD" and "JDE" both name the format. Keep only one/],
  atWithoutLayout: [G, [0, 'MJD', 'at 7'], /where a code starts.*such as "YYDDD", or remove "at 7"/],
  onlyForReading: [J, [0, 'YYDDD', 'at 7'], /"at 7" applies only when a code is converted to a date. Remove/],
  wildcardInResult: [J, [0, 'DDD?Y'], /The \? in "DDD\?Y".*Use the format "DDDY"/],
  occurrenceNotUsed: [G, [57533, 'MJD', 'nearest'], /MJD does not need a year. Remove "nearest"/],
  occurrenceWithoutDate: [G, [355, 'DOY', 2026, 'nearest'], /"2026" is not a date. Give a date.*remove "nearest"/],
  startNeedsCalendar: [G, [3, 'days since 1582-10-04'], /before 1582-10-15.*"mixed".*"gregorian"/],
  netCdfCalendarAlone: [G, [3, 'MJD', 'noleap'], /"days since 1850-01-01", or remove "noleap"/],
  positionNeeded: [G, [7533, 'HJD-2450000'], /needs the star's position.*8 minutes.*"JD-2450000"/],
  positionNotUsed: [G, [0, 'MJD', '13:36:40 +51:54:49'], /MJD does not use one. Remove/],
  timeWordAlone: [G, [60, 'DOY', 1430, 'hhmm'], /no time is given. Add the time after the value and any year/],
  wholeDayWithTime: [J, ['2016-05-25', 'JDE', 'TT'], /JDE is a whole day.*Remove "TT".*use "JD"/],
  resultInJulianDate: [J, [0, 'iso'], /only when the result is a date. Remove "iso"/],

  yearNotUsed: [G, [57533, 'MJD', 2024], /MJD takes no year. Remove it/],
  notAYear: [G, [60, 'DOY', 20.5], /"20.5" is not a year. Give a whole number/],
  twoYears: [G, [60, 'DOY', 2023, 2024], /"2023" and "2024" both give the year/],
  hourAsYear: [G, [24060, 'YYDDD', 14, 30], /"14" is in the place of the year.*put the year before it, or ""/],
  tooManyBeside: [G, [60, 'DOY', 2024, '14:30', 7], /"7" is one value too many.*year.*then one time, or hour/],
  tooManyValues: [J, [2016, 5, 25, 1, 2, 3, 4], /more than six values. Give year/],
  shapesDiffer: [J, [[[1], [2]], [[1], [2], [3]], 1], /2 x 1 and 3 x 1. Use ranges of the same size/],
  partsOfWideRange: [G, [[[0, 0]], 'parts'], /six columns.*one cell or one column/],
  notRows: [J, [['2016-05-25', '2016-05-26']], /list of rows.*\[\[a\], \[b\]\]/],
  tooManyCells: [J, [Array(2001).fill(Array(1000))], /2,000,000 cells. Split it/],
};

function getMessage(convert, args) {
  try {
    return convert(...args);
  } catch (error) {
    return error.message;
  }
}

afterEach(() => jest.restoreAllMocks());

test.each(Object.entries(CASES))('%s says what is wrong and what to do', (kind, [convert, args, pattern]) => {
  const createRefusal = jest.spyOn(kind in refuse() ? refuse() : refuseCall(), kind);
  const message = getMessage(convert, args);
  expect(message).toMatch(pattern);
  expect(message.length).toBeLessThan(TOOLTIP_LENGTH);

  const refusal = createRefusal.mock.results[0].value;
  expect(refusal.kind).toBe(kind);
  expect(refusal.remedies.length).toBeGreaterThan(0);
  // The sidebar shows the explanation, the conditions and the advice about a value, so they must not speak of formulas.
  const sharedTexts = refusal.remedies.flatMap(({ type, advice, condition }) => [
    type === 'editValue' ? advice : '',
    condition,
  ]);
  expect([refusal.explanation, ...sharedTexts].join(' ')).not.toMatch(/JULIANDATE|GREGORIANDATE|formula/);
});

// Sheets refuses these as arguments of a custom function.
test('no message advises NOW(), RAND() or RANDBETWEEN()', () => {
  const sources = Object.values({ ...refuse(), ...refuseCall() }).map(String);
  expect(sources.length).toBeGreaterThan(90);
  // The source of a refusal holds each of its variants, and its case holds what is put into it.
  const messages = [...sources, ...Object.values(CASES).map(([convert, args]) => getMessage(convert, args))];
  expect(messages.filter((message) => /\b(?:NOW|RAND|RANDBETWEEN)\(/.test(message))).toEqual([]);
});

test('every kind of refusal has a case', () => {
  const testedElsewhere = { ...aboutDates(), ...aboutClocks() };
  const kinds = Object.keys({ ...refuse(), ...refuseCall() }).filter((kind) => !(kind in testedElsewhere));
  expect(Object.keys(CASES).sort()).toEqual(kinds.sort());
});

test.each(['bef 5 Apr 1725', 'c. 1720', 'BET 1720 AND 1725', 'Feb 1731/2', 'May 2016', 'mai 2016', 'ABT 29 NOV 1890'])(
  '%j has no single day',
  (text) => expect(() => J(text)).toThrow('no single day'),
);

test.each(['lot 2024', 'CA 24060', 'C1720'])('%j is not taken for an approximate date', (text) => {
  expect(() => J(text)).toThrow('not a date that can be read');
});

test.each([
  ['JDN', 'old style'],
  ['Old Style', 'JDN'],
])('%j beside %j offers the Julian calendar', (first, second) => {
  expect(() => J('1700-01-01', first, second)).toThrow('use "julian calendar" in place of "old style"');
});

test('ordinary text is not told how to write an era', () => {
  expect(() => J('tbd')).toThrow(/or 25 May 2016\.$/);
});

test('a 29 February that only the Julian calendar has offers that calendar', () => {
  expect(() => J('29.02.1900')).toThrow('If the date is in the Julian calendar, use the option "julian calendar".');
  expect(() => J('29.02.1901')).toThrow(/Use 1 to 28\.$/);
  expect(() => J('29.02.2100')).toThrow(/Use 1 to 28\.$/);
});

test.each([
  ['YYDDD', '24060'],
  ['JDE', '124060'],
  ['YYYY-DDD', '2024-060'],
  ['DOY', '060', 2024],
])('text without a %s code is shown the example %s', (format, example, ...year) => {
  expect(() => G('L12', format, ...year)).toThrow(`such as ${example} for 2024-02-29`);
});
