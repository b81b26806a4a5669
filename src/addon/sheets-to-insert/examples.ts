// The rows of the sheet that "Insert examples" adds. Each row shows a formula and checks its result in real Sheets.
// The expected values come from published tables, Python's datetime and astropy, and not from this program.
import { PLAIN_FORMULAS } from './plain-formulas';

/** A number that its cell shows in a particular number format. */
interface FormattedNumber {
  readonly value: number;
  readonly format: string;
}

export type ExampleValue = number | string | FormattedNumber;

export interface Example {
  readonly purpose: string;
  readonly input: ExampleValue;
  /**
   * It has no `=`, and `@` stands for the input cell. It must have no decimal point, because that depends on the
   * locale.
   */
  readonly formula: string;
  readonly expected: ExampleValue;
}

interface ExampleSection {
  readonly title: string;
  readonly examples: readonly Example[];
}

const SECONDS_PER_DAY = 86_400;

/** `serial` is the number that Sheets keeps for a date: the days since 1899-12-30. */
function dateCell(serial: number): FormattedNumber {
  return { value: serial, format: 'yyyy-mm-dd' };
}

function dateTimeCell(serial: number, secondsAfterMidnight: number): FormattedNumber {
  return { value: serial + secondsAfterMidnight / SECONDS_PER_DAY, format: 'yyyy-mm-dd hh:mm:ss.000' };
}

/** This is a function so that the list is not built each time a formula loads the script. */
// prettier-ignore
export const listExampleSections = (): readonly ExampleSection[] => [
  {
    title: 'Astronomical Julian dates',
    examples: [
      { purpose: 'A date to a Julian Date', input: dateCell(42_515), formula: 'JULIANDATE(@)', expected: 2_457_533.5 },
      { purpose: 'A Julian Date to a date', input: 2_457_533.5, formula: 'GREGORIANDATE(@)', expected: dateCell(42_515) },
      { purpose: 'From a date written as text', input: 'July 4, 1776 12:00:00.0 UT', formula: 'JULIANDATE(@)', expected: 2_369_916 },
      { purpose: 'From text in another language', input: '25 mai 2016', formula: 'JULIANDATE(@)', expected: 2_457_533.5 },
      { purpose: 'From year, month, day and hour', input: 1776, formula: 'JULIANDATE(@; 7; 4; 12)', expected: 2_369_916 },
      { purpose: 'To a date written as text', input: 2_436_911.509722, formula: 'GREGORIANDATE(@; "text")', expected: 'December 9, 1959 00:14:00.0 UT' },
      { purpose: 'Modified Julian Date', input: dateCell(42_515), formula: 'JULIANDATE(@; "MJD")', expected: 57_533 },
      { purpose: 'To the time in a time zone', input: 2_457_533.5, formula: 'GREGORIANDATE(@; "America/New_York"; "iso")', expected: '2016-05-24T20:00:00.000-04:00' },
      { purpose: 'From the time scale TT to UTC', input: 2_451_545, formula: 'GREGORIANDATE(@; "TT"; "iso")', expected: '2000-01-01T11:58:55.816Z' },
      { purpose: 'Barycentric Julian Date for Sirius', input: dateCell(42_515), formula: 'ROUND(JULIANDATE(@; "BJD"; "6:45:09 -16:42:58"); 5)', expected: 2_457_533.49735 },
    ],
  },
  {
    title: 'Day-of-year codes',
    examples: [
      { purpose: 'JD Edwards to a date', input: 124_060, formula: 'GREGORIANDATE(@; "JDE")', expected: dateCell(45_351) },
      { purpose: 'A code that lost its leading zeros', input: 123, formula: 'GREGORIANDATE(@; "YYDDD")', expected: dateCell(36_648) },
      { purpose: 'A date to a code with leading zeros', input: dateCell(36_648), formula: 'JULIANDATE(@; "YYDDD")', expected: '00123' },
      { purpose: 'Day of the year, with its year', input: 60, formula: 'GREGORIANDATE(@; "DOY"; 2024)', expected: dateCell(45_351) },
      { purpose: 'A code with a separate time', input: 124_060, formula: 'GREGORIANDATE(@; "JDE"; 143000; "hhmmss")', expected: dateTimeCell(45_351, 52_200) },
      { purpose: 'A code with a time in it', input: '2018:335:00:00:11', formula: 'GREGORIANDATE(@)', expected: dateTimeCell(43_435, 11) },
      { purpose: 'A code in a lot number', input: 'L24060A1', formula: 'GREGORIANDATE(@; "YYDDD")', expected: dateCell(45_351) },
      { purpose: 'Day 369 continues into the next year', input: 369, formula: 'GREGORIANDATE(@; "DOY"; 2023; "rollover")', expected: dateCell(45_295) },
      { purpose: 'Day of the water year', input: 1, formula: 'GREGORIANDATE(@; "water day"; 2024)', expected: dateCell(45_200) },
    ],
  },
  {
    title: 'A code that takes its year from a date near by',
    examples: [
      { purpose: 'Packed on or before the day of receipt', input: 355, formula: 'GREGORIANDATE(@; "DOY"; "2026-01-02"; "on or before")', expected: dateCell(46_012) },
      { purpose: 'Best before, on or after the day of sale', input: 45, formula: 'GREGORIANDATE(@; "DOY"; "2025-11-20"; "on or after")', expected: dateCell(46_067) },
      { purpose: 'The flight nearest to the date of the ticket', input: 2, formula: 'GREGORIANDATE(@; "DOY"; "2025-12-30"; "nearest")', expected: dateCell(46_024) },
    ],
  },
  {
    title: 'Formats by their everyday names',
    examples: [
      { purpose: 'A JD Edwards date to a date', input: 124_060, formula: 'GREGORIANDATE(@; "JD Edwards")', expected: dateCell(45_351) },
      { purpose: 'A date to its day of the year', input: dateCell(45_351), formula: 'JULIANDATE(@; "day of year")', expected: 60 },
      { purpose: 'A time from a log to Unix time', input: '20240719083015', formula: 'JULIANDATE(@; "unix time")', expected: 1_721_377_815 },
    ],
  },
  {
    title: 'Dates from other programs',
    examples: [
      { purpose: 'Days since any date', input: 60_000, formula: 'GREGORIANDATE(@; "days since 1850-01-01")', expected: dateCell(41_740) },
      { purpose: 'SAS and Stata', input: 20_599, formula: 'GREGORIANDATE(@; "SAS")', expected: dateCell(42_515) },
      { purpose: 'A date to a MATLAB number', input: dateCell(42_515), formula: 'JULIANDATE(@; "MATLAB")', expected: 736_475 },
      { purpose: 'GPS seconds', input: 1_126_259_462, formula: 'GREGORIANDATE(@; "GPS seconds"; "iso")', expected: '2015-09-14T09:50:45.000Z' },
      { purpose: 'MUMPS date and time', input: '51281,44745', formula: 'GREGORIANDATE(@; "HOROLOG")', expected: dateTimeCell(29_733, 44_745) },
      { purpose: 'Century, year, month and day as one number', input: 1_240_229, formula: 'GREGORIANDATE(@; "CYYMMDD")', expected: dateCell(45_351) },
      { purpose: 'A year with a fraction', input: 2024.5, formula: 'GREGORIANDATE(@; "decimal year")', expected: dateCell(45_475) },
    ],
  },
  {
    title: 'The Julian calendar',
    examples: [
      { purpose: 'Old Style (Julian) to New Style (Gregorian)', input: '25 October 1917', formula: 'GREGORIANDATE(@; "old style")', expected: dateCell(6521) },
      { purpose: 'New Style to Old Style', input: '1732-02-22', formula: 'JULIANDATE(@; "old style")', expected: 'February 11, 1732 (Julian)' },
      { purpose: 'A date before 1582', input: '15 March 44 BC', formula: 'JULIANDATE(@; "mixed")', expected: 1_705_425.5 },
      { purpose: 'A year that began on 25 March', input: '3 February 1740', formula: 'GREGORIANDATE(@; "old style"; "lady day"; "iso")', expected: '1741-02-14' },
    ],
  },
  {
    title: 'Plain formulas, which work without the add-on',
    examples: [
      { purpose: 'A Modified Julian Date to a date', input: 57_533, formula: PLAIN_FORMULAS.mjdToDate, expected: dateCell(42_515) },
      { purpose: 'A date to a code with leading zeros', input: dateCell(36_648), formula: PLAIN_FORMULAS.dateToYyddd, expected: '00123' },
      { purpose: 'JD Edwards to a date', input: 124_060, formula: PLAIN_FORMULAS.jdeToDate, expected: dateCell(45_351) },
      { purpose: 'The same, from a formatted number', input: { value: 124_060, format: '#,##0.00' }, formula: PLAIN_FORMULAS.jdeToDate, expected: dateCell(45_351) },
      { purpose: 'A code with a time, from a formatted number', input: { value: 240_601_430, format: '#,##0' }, formula: PLAIN_FORMULAS.codeWithTimeToDate, expected: dateTimeCell(45_351, 52_200) },
    ],
  },
  {
    title: 'Checks that Sheets behaves as the add-on expects',
    examples: [
      { purpose: 'A date cell of 1858 is read', input: dateCell(-15_018), formula: 'JULIANDATE(@)', expected: 2_400_000.5 },
      { purpose: 'A date cell of 1858 is written', input: 0, formula: 'GREGORIANDATE(@; "MJD")', expected: dateCell(-15_018) },
      { purpose: 'A date cell of 1899 is read', input: dateCell(0), formula: 'JULIANDATE(@)', expected: 2_415_018.5 },
      { purpose: 'A date cell of 1899 is written', input: 2_415_018.5, formula: 'GREGORIANDATE(@)', expected: dateCell(0) },
      { purpose: 'A time cell is read', input: { value: 0.75, format: 'hh:mm' }, formula: 'JULIANDATE("2016-05-25"; @)', expected: 2_457_534.25 },
      { purpose: 'Milliseconds are read', input: dateTimeCell(42_515, 52_200.123), formula: 'JULIANDATE(@; "Unix ms")', expected: 1_464_186_600_123 },
      { purpose: 'Milliseconds are written', input: 1_464_186_600_123, formula: 'GREGORIANDATE(@; "Unix ms")', expected: dateTimeCell(42_515, 52_200.123) },
      { purpose: 'A blank stays blank', input: '', formula: 'JULIANDATE(@)', expected: '' },
      { purpose: 'Summer time in the northern hemisphere', input: dateTimeCell(45_474, 43_200), formula: 'JULIANDATE(@)', expected: 2_460_493 },
      { purpose: 'Summer time in the southern hemisphere', input: dateTimeCell(45_292, 43_200), formula: 'JULIANDATE(@)', expected: 2_460_311 },
      { purpose: 'An hour that US clocks repeat', input: dateTimeCell(45_599, 5400), formula: 'JULIANDATE(@)', expected: 2_460_617.5625 },
      { purpose: 'An hour that US clocks skip', input: 1_710_037_800, formula: 'GREGORIANDATE(@; "Unix")', expected: dateTimeCell(45_361, 9000) },
    ],
  },
];
