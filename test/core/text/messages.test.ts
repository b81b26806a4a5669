// Each refusal of a date or a time, reached as a user would reach it, with its explanation and its advice.
import { gregorianDate, julianDate } from '../../../src/core';
import { evaluateJulianDate } from '../../../src/core/call/formulas';
import { aboutClocks } from '../../../src/core/messages/clocks';
import { aboutDates } from '../../../src/core/messages/dates';
import { refuse } from '../../../src/core/messages/refuse';
import { unknownZone } from '../../../src/core/time/zone';

/** Sheets cuts off a longer error message. */
const TOOLTIP_LENGTH = 260;
const J = julianDate;
const G = gregorianDate;
const withoutZoneData = (...args) => evaluateJulianDate(args, { cellZone: () => unknownZone('Asia/Tokyo') });
const firstCellOfG = (...args) => G(...args)[0][0];

const CASES = {
  noSuchMonth: [J, [2016, 13, 1], /no month 13. Use 1 to 12/],
  noSuchDay: [J, ['2016-02-30'], /February 2016 has no day 30. Use 1 to 29/],
  noSuchTime: [J, ['2016-05-25 25:00'], /no hour 25. Use 0 to 23/],
  noYearZero: [J, ['1 January 0 BCE', 'mixed'], /no year 0.*Use a year from 1/],
  unknownEra: [J, ['15 March 1444 AH'], /AH are not a known era.*year in BCE or CE/],
  unclearYear: [J, ['24 August 79', 'mixed'], /year 79.*with CE or BCE/],
  shortYearFirst: [J, ['98/06/17'], /98 cannot be a day.*four digits.*1998-06-17/],
  numberedMonth: [G, ['4th day of the 11th month 1716', 'old style'], /Quaker.*month's name.*"lady day"/],
  unclearMonth: [J, ['14 jui 2016'], /June or July. Write the month's full name/],
  badDualYear: [J, ['11 June 1731/2'], /1 January to 24 March. Write it like/],
  wrongWeekday: [J, ['Monday 25 May 2016'], /is a Wednesday. Correct/],
  ambiguousOrder: [J, ['03/04/2016'], /Use the option "DMY" or "MDY"/],
  yearMayComeFirst: [J, ['16-05-25'], /four digits. If the year comes last, use the option "DMY"\./],
  wrongOrder: [J, ['25/05/2016', 'MDY'], /month would be 25.*"DMY"/],
  calendarNeeded: [J, ['14 October 1066'], /usually in the Julian calendar.*"mixed".*"gregorian"/],
  skippedByCalendar: [J, ['1752-09-10', 'british'], /skipped.*1752-09-14.*"julian calendar"/],
  ladyDayNotJulian: [J, ['3 February 1740', 'lady day'], /read as Gregorian.*"julian calendar"/],
  outsideOrbits: [J, ['1700-01-01', 'HJD', '204.17 +51.91'], /from 1800 to 2200.*"JD"/],
  alreadyJulian: [J, [2457533.5], /Julian date already. Use GREGORIANDATE/],
  badCompactDate: [J, [25052016], /yyyymmdd.*Write it like.*GREGORIANDATE with "DDMMYYYY"\./],
  unreadableLongNumber: [J, [1721377815000], /not a date with a time.*Unix time, use GREGORIANDATE/],
  missingPart: [J, [2016, '', 25], /month is blank. Give a year/],
  partNotNumber: [J, ['soon', 5, 25], /year is not a number. Give numbers/],
  timeWordBesideParts: [J, [2016, 5, 25, 14, 30, 'hhmm'], /"hhmm" is for a time that is one value.*Remove "hhmm"/],
  partNotWhole: [J, [2016, 5, 25.5, 6], /day has a fraction.*Only the last value/],

  notATime: [J, ['2016-05-25', -1], /not a valid time of day. Use a time cell/],
  timeNeedsUnit: [firstCellOfG, [124060, 'JDE', [[1430]]], /unit is not known.*"hhmm", "hhmmss"/],
  missingHour: [G, [60369, 'MJD', '', 14, 30], /hour is blank.*Give the hour/],
  fractionOnHhmm: [G, [124060, 'JDE', 14.3, 'hhmm'], /cannot have a fraction. Write it like 1430/],
  timeGivenTwice: [J, ['2016-05-25 10:00', '14:30'], /already has a time.*Remove one/],
  skippedByZone: [J, ['2024-03-31 02:30', 'Europe/Paris'], /Europe\/Paris skipped.*fixed offset/],
  unknownZoneInText: [J, ['2016-05-25 10:00 XYZ'], /XYZ is not a definite zone.*Replace XYZ with its offset/],
  unconfirmedAbbreviation: [J, ['2016-05-25 10:00 EST'], /"UTC-5". If it is local time in America\/New_York, replace/],
  abbreviationBesideWholeDay: [J, ['2016-05-25 10:00 EDT', 'DOY'], /Remove EDT/],
  noZoneData: [withoutZoneData, [new Date(0)], /no reliable data.*Asia\/Tokyo.*Give the date as text/],
  notLeapSecond: [J, ['2015-12-31T23:59:60Z'], /only in a leap second.*Use 0 to 59/],
  skippedByUtc: [J, ['1968-01-31T23:59:59.95Z', 'TAI'], /UTC skipped.*the next day/],
  beforeUtc: [J, ['1959-12-31', 'TT'], /began in 1960.*"UT"/],
  ut1TextInOtherScale: [J, ['2016-05-25 00:00 UT1', 'TT'], /no fixed offset.*Give the time in UTC/],
  leapSecondAsSerial: [G, [1483228836.5, 'Unix', 'TAI', 'serial'], /leap second.*"iso"/],
};

/** Returns the message of a call, and the refusal of the given kind that the call made. */
function catchRefusal(kind, convert, args) {
  const spy = jest.spyOn(refuse(), kind);
  let message;
  try {
    message = convert(...args);
  } catch (error) {
    message = error.message;
  }
  const refusal = spy.mock.results[0]?.value;
  spy.mockRestore();
  return { message, refusal };
}

test.each(Object.entries(CASES))('%s explains the fault and gives advice', (kind, [convert, args, pattern]) => {
  const { message, refusal } = catchRefusal(kind, convert, args);
  expect(message).toMatch(pattern);
  expect(message.length).toBeLessThan(TOOLTIP_LENGTH);
  expect(refusal.kind).toBe(kind);
  expect(refusal.remedies.length).toBeGreaterThan(0);
});

test('every refusal of a date or a time has a case', () => {
  expect(Object.keys(CASES).sort()).toEqual(Object.keys({ ...aboutDates(), ...aboutClocks() }).sort());
});

test.each([
  ['ambiguousOrder', '03/04/2016', ['DMY', 'MDY']],
  ['yearMayComeFirst', '03-04-16', ['DMY', 'MDY']],
  ['yearMayComeFirst', '16-05-25', ['DMY']],
  ['yearMayComeFirst', '31-04-25', []],
  ['calendarNeeded', '14 October 1066', ['mixed', 'gregorian']],
  ['calendarNeeded', '29 February 1500', ['mixed']],
  ['calendarNeeded', '10 October 1582', ['julian calendar', 'gregorian']],
  ['unconfirmedAbbreviation', '2024-07-19 08:30 EDT', ['America/New_York', 'UTC-4']],
  ['unconfirmedAbbreviation', '2024-07-19 08:30 CST', ['Asia/Shanghai', 'UTC-6', 'UTC+8']],
])('%s for %j offers only the options that convert it: %j', (kind, text, expectedWords) => {
  const { remedies } = catchRefusal(kind, J, [text]).refusal;
  const words = remedies.filter(({ type }) => type === 'useOption').flatMap((remedy) => remedy.words);
  expect(words).toEqual(expectedWords);
  for (const word of words) expect(J(text, word)).toEqual(expect.any(Number));
});
