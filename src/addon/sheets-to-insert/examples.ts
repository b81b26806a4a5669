// The rows of the examples sheet. Expected values come from published tables, Python's datetime and astropy, not from this program.

/** A date cell, as its serial number and number format. */
export interface DateCell {
  readonly serial: number;
  readonly format: string;
}

export type ExampleValue = number | string | DateCell;

/** In the formula, `@` stands for the input cell. It has no decimals, whose mark depends on the locale. */
export type Example = readonly [purpose: string, input: ExampleValue, formula: string, expected: ExampleValue];

const day = (serial: number): DateCell => ({ serial, format: 'yyyy-mm-dd' });
const moment = (serial: number, seconds: number): DateCell => ({
  serial: serial + seconds / 86_400,
  format: 'yyyy-mm-dd hh:mm:ss.000',
});

// prettier-ignore
export const listExampleSections = (): readonly { title: string; examples: readonly Example[] }[] => [
  {
    title: 'Astronomical Julian dates',
    examples: [
      ['A date to its Julian Date', day(42_515), 'JULIANDATE(@)', 2_457_533.5],
      ['A Julian Date to a date', 2_457_533.5, 'GREGORIANDATE(@)', day(42_515)],
      ['From text', 'July 4, 1776 12:00:00.0 UT', 'JULIANDATE(@)', 2_369_916],
      ['From text in another language', '25 mai 2016', 'JULIANDATE(@)', 2_457_533.5],
      ['From year, month, day and hour', 1776, 'JULIANDATE(@; 7; 4; 12)', 2_369_916],
      ['To text', 2_436_911.509722, 'GREGORIANDATE(@; "text")', 'December 9, 1959 00:14:00.0 UT'],
      ['Modified Julian Date', day(42_515), 'JULIANDATE(@; "MJD")', 57_533],
      ['In a time zone', 2_457_533.5, 'GREGORIANDATE(@; "America/New_York"; "iso")', '2016-05-24T20:00:00.000-04:00'],
      ['In a time scale', 2_451_545, 'GREGORIANDATE(@; "TT"; "iso")', '2000-01-01T11:58:55.816Z'],
      ['Barycentric, for Sirius', day(42_515), 'ROUND(JULIANDATE(@; "BJD"; "6:45:09 -16:42:58"); 5)', 2_457_533.49735],
    ],
  },
  {
    title: 'Day-of-year codes',
    examples: [
      ['JD Edwards to a date', 124_060, 'GREGORIANDATE(@; "JDE")', day(45_351)],
      ['A code that lost its zeros', 123, 'GREGORIANDATE(@; "YYDDD")', day(36_648)],
      ['A date to a padded code', day(36_648), 'JULIANDATE(@; "YYDDD")', '00123'],
      ['Day of the year, with its year', 60, 'GREGORIANDATE(@; "DOY"; 2024)', day(45_351)],
      ['A code and its time', 124_060, 'GREGORIANDATE(@; "JDE"; 143000; "hhmmss")', moment(45_351, 52_200)],
      ['A code with a time in it', '2018:335:00:00:11', 'GREGORIANDATE(@)', moment(43_435, 11)],
      ['A code in a lot number', 'L24060A1', 'GREGORIANDATE(@; "YYDDD")', day(45_351)],
      ['A day past the end of its year', 369, 'GREGORIANDATE(@; "DOY"; 2023; "rollover")', day(45_295)],
      ['Day of the water year', 1, 'GREGORIANDATE(@; "water day"; 2024)', day(45_200)],
    ],
  },
  {
    title: "Other programs' dates",
    examples: [
      ['Days since any date', 60_000, 'GREGORIANDATE(@; "days since 1850-01-01")', day(41_740)],
      ['SAS and Stata', 20_599, 'GREGORIANDATE(@; "SAS")', day(42_515)],
      ['MATLAB', day(42_515), 'JULIANDATE(@; "MATLAB")', 736_475],
      ['GPS seconds', 1_126_259_462, 'GREGORIANDATE(@; "GPS seconds"; "iso")', '2015-09-14T09:50:45.000Z'],
      ['MUMPS', '51281,44745', 'GREGORIANDATE(@; "HOROLOG")', moment(29_733, 44_745)],
      ['A packed date', 1_240_229, 'GREGORIANDATE(@; "CYYMMDD")', day(45_351)],
      ['A year with a fraction', 2024.5, 'GREGORIANDATE(@; "decimal year")', day(45_475)],
    ],
  },
  {
    title: 'The Julian calendar',
    examples: [
      ['Old Style to New Style', '25 October 1917', 'GREGORIANDATE(@; "old style")', day(6521)],
      ['New Style to Old Style', '1732-02-22', 'JULIANDATE(@; "old style")', 'February 11, 1732 (Julian)'],
      ['A date before 1582', '15 March 44 BC', 'JULIANDATE(@; "mixed")', 1_705_425.5],
      ['A year that began on 25 March', '3 February 1740', 'GREGORIANDATE(@; "old style"; "lady day"; "iso")', '1741-02-14'],
    ],
  },
  {
    title: 'Checks on Sheets itself',
    examples: [
      ['A date cell of 1858 is read', day(-15_018), 'JULIANDATE(@)', 2_400_000.5],
      ['A date cell of 1858 is made', 0, 'GREGORIANDATE(@; "MJD")', day(-15_018)],
      ['A date cell of 1899 is read', day(0), 'JULIANDATE(@)', 2_415_018.5],
      ['A date cell of 1899 is made', 2_415_018.5, 'GREGORIANDATE(@)', day(0)],
      ['A time cell is read', { serial: 0.75, format: 'hh:mm' }, 'JULIANDATE("2016-05-25"; @)', 2_457_534.25],
      ['Milliseconds are read', moment(42_515, 52_200.123), 'JULIANDATE(@; "Unix ms")', 1_464_186_600_123],
      ['Milliseconds are made', 1_464_186_600_123, 'GREGORIANDATE(@; "Unix ms")', moment(42_515, 52_200.123)],
      ['A blank stays blank', '', 'JULIANDATE(@)', ''],
      ['Summer time, north', moment(45_474, 43_200), 'JULIANDATE(@)', 2_460_493],
      ['Summer time, south', moment(45_292, 43_200), 'JULIANDATE(@)', 2_460_311],
      ['An hour that US clocks repeat', moment(45_599, 5400), 'JULIANDATE(@)', 2_460_617.5625],
      ['An hour that US clocks skip', 1_710_037_800, 'GREGORIANDATE(@; "Unix")', moment(45_361, 9000)],
    ],
  },
];
