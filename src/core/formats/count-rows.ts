// The rows of the table of formats for counts, which count days, seconds or years from a start,
// and for the few formats that fit no other family. The fields of a row, which format.ts describes in full, are:
// - `word` and `aliases` name the format in a formula, or as a label in a cell, as in `MJD 57533`.
// - `name` and `otherNames` name it in a formula too, but not in a cell. Lists show `name` and `description`.
// - `suggestion` is the range of numbers for which a message proposes the format. `isRare` puts it after the others,
//   `needsFraction` leaves out whole numbers, and `needsItsScale` leaves out formulas that do not name its `scale`.
// - `scale` is the time scale of the values. `starPosition` and `centre` correct for the travel time of a star's light.
// - `createCodec` builds the arithmetic. `createJdMinus(2_400_000, 0.5)` is the astronomical Julian Date (JD) minus
//   2400000.5. `createUnitCount` takes the length of a unit in milliseconds. Its last argument, and the number that
//   `createWholeDayCount` takes, is the Julian day number of the value 0.
import { refuse } from '../messages/refuse';
import { writeDayInWords } from '../text/write';
import { JULIAN, REFORM_DAY } from '../time/calendar';
import { MS_PER_DAY, MS_PER_SECOND, UNIX_EPOCH_DAY } from '../time/moment';
import { createScale } from '../time/scales';
import {
  createDecimalYear,
  createHorolog,
  createJdMinus,
  createUnitCount,
  createWholeDayCount,
  createYearCount,
} from './counts';
import type { Codec, FormatRow } from './format';
import { createTleEpoch } from './year-days';

/** The astronomical Julian Date at the start of the year 10000. A larger number is more likely a count of seconds. */
export const JD_OF_YEAR_10000 = 5_373_484.5;
/** As Unix time, this is in the year 2286. A larger number is more likely a count of milliseconds. */
const UNIX_SECONDS_LIMIT = 1e10;
/** The same moment in milliseconds. */
const UNIX_MS_LIMIT = 1e13;
const MS_PER_MILLISECOND = 1;
/** The Julian day number of 1960-01-01. */
const SAS_START_DAY = 2_436_935;
/** The Julian day number of 1980-01-06. */
const GPS_START_DAY = 2_444_245;
/** The Julian day number of the day before the Gregorian calendar began. */
const DAY_BEFORE_REFORM = REFORM_DAY - 1;

/** The default format. It is not in a list, so that a call which names no format does not build the table. */
export const JULIAN_DATE_ROW: FormatRow = {
  word: 'JD',
  name: 'Astronomical Julian Date',
  otherNames: ['Astronomical Julian Day', 'Astronomical JD'],
  description: 'days since noon on 1 January 4713 BCE, as astronomers count them',
  suggestion: { from: 1e6, below: JD_OF_YEAR_10000 },
  family: 'Day counts',
  createCodec: () => createJdMinus(0),
};

/** Lists the formats that count days from a start. */
export function listDayCountRows(): FormatRow[] {
  return [
    JULIAN_DATE_ROW,
    {
      word: 'JDN',
      name: 'Julian day number',
      otherNames: ['Julian day no', 'Chronological Julian day number'],
      description: 'whole days since 4713 BCE, as astronomers count them',
      family: 'Day counts',
      createCodec: () => createWholeDayCount('JDN', 0, 'JD'),
    },
    {
      word: 'MJD',
      name: 'Modified Julian Date',
      otherNames: ['Modified Julian Day', 'Modified JD', 'Modified Julian'],
      description: 'days since 17 November 1858',
      suggestion: { from: 1000, below: 100_000 },
      family: 'Day counts',
      createCodec: () => createJdMinus(2_400_000, 0.5),
    },
    {
      word: 'RJD',
      name: 'Reduced Julian Date',
      otherNames: ['Reduced Julian Day', 'Reduced JD'],
      description: 'the Julian Date minus 2400000',
      family: 'Day counts',
      createCodec: () => createJdMinus(2_400_000),
    },
    {
      word: 'TJD',
      name: 'Truncated Julian Date',
      otherNames: ['Truncated Julian Day', 'Truncated JD'],
      description: 'days since 24 May 1968',
      family: 'Day counts',
      createCodec: () => createJdMinus(2_440_000, 0.5),
    },
    {
      word: 'DJD',
      name: 'Dublin Julian Date',
      otherNames: ['Dublin Julian Day', 'Dublin JD'],
      description: 'days since noon on 31 December 1899',
      family: 'Day counts',
      createCodec: () => createJdMinus(2_415_020),
    },
    {
      word: 'CNES',
      name: 'Days since 1950',
      otherNames: ['CNES Julian Date', 'CNES Julian Day', 'CNES JD'],
      description: 'days since 1 January 1950',
      aliases: ['Argo', 'JULD'],
      family: 'Day counts',
      createCodec: () => createJdMinus(2_433_282, 0.5),
    },
    {
      word: 'CCSDS',
      name: 'Days since 1958',
      otherNames: ['CCSDS Julian Date', 'CCSDS Julian Day', 'CCSDS JD'],
      description: 'days since 1 January 1958',
      family: 'Day counts',
      createCodec: () => createJdMinus(2_436_204, 0.5),
    },
    {
      word: 'J2000',
      name: 'Days since J2000.0',
      otherNames: ['Days since J2000'],
      description: 'days since noon on 1 January 2000',
      family: 'Day counts',
      createCodec: () => createJdMinus(2_451_545),
    },
    {
      word: 'HJD',
      name: 'Heliocentric Julian Date',
      otherNames: ['Heliocentric Julian Day', 'Heliocentric JD'],
      description: "the Julian Date at which a star's light passes the Sun",
      scale: createScale('UT'),
      starPosition: 'needed',
      centre: 'Sun',
      family: 'Day counts',
      createCodec: () => createJdMinus(0),
    },
    {
      word: 'BJD',
      name: 'Barycentric Julian Date',
      otherNames: ['Barycentric Julian Day', 'Barycentric JD'],
      description: "the Julian Date at which a star's light passes the centre of the solar system",
      scale: createScale('TDB'),
      starPosition: 'needed',
      centre: 'barycentre',
      family: 'Day counts',
      createCodec: () => createJdMinus(0),
    },
    {
      word: 'BKJD',
      name: 'Kepler Julian Date',
      otherNames: [
        'Kepler',
        'Kepler Julian Day',
        'Kepler BJD',
        'Barycentric Kepler Julian Date',
        'Kepler Barycentric Julian Date',
      ],
      description: 'days of the Kepler telescope, since noon on 1 January 2009',
      scale: createScale('TDB'),
      starPosition: 'optional',
      centre: 'barycentre',
      suggestion: { from: 100, below: 3600, needsFraction: true, isRare: true },
      family: 'Day counts',
      createCodec: () => createJdMinus(2_454_833),
    },
    {
      word: 'BTJD',
      name: 'TESS Julian Date',
      otherNames: [
        'TESS',
        'TESS Julian Day',
        'TESS BJD',
        'Barycentric TESS Julian Date',
        'TESS Barycentric Julian Date',
      ],
      description: 'days of the TESS telescope, since noon on 8 December 2014',
      scale: createScale('TDB'),
      starPosition: 'optional',
      centre: 'barycentre',
      suggestion: { from: 500, below: 8000, needsFraction: true, isRare: true },
      family: 'Day counts',
      createCodec: () => createJdMinus(2_457_000),
    },
    {
      word: 'Lilian',
      name: 'Lilian day number',
      otherNames: ['Lilian date', 'Lilian day', 'Days since 1582'],
      description: 'whole days, where day 1 is 15 October 1582',
      suggestion: { from: 140_000, below: 190_000, isRare: true },
      family: 'Day counts',
      createCodec: () => createWholeDayCount('Lilian', DAY_BEFORE_REFORM),
    },
    {
      word: 'RD',
      name: 'Rata Die day number',
      otherNames: ['Rata Die'],
      description: 'whole days, where day 1 is 1 January of the year 1',
      suggestion: { from: 690_000, below: 770_000, isRare: true },
      family: 'Day counts',
      createCodec: () => createWholeDayCount('RD', 1_721_425),
    },
    {
      word: 'MATLAB',
      name: 'MATLAB date number',
      otherNames: ['MATLAB datenum', 'MATLAB date', 'MATLAB serial date number'],
      description: 'days since the year 0, as MATLAB counts them',
      aliases: ['datenum'],
      suggestion: { from: 690_000, below: 770_000 },
      family: 'Day counts',
      createCodec: () => createJdMinus(1_721_058, 0.5),
    },
    {
      word: 'SAS',
      name: 'Days since 1960',
      otherNames: ['SAS date', 'Stata date'],
      description: 'days since 1 January 1960',
      aliases: ['Stata'],
      family: 'Day counts',
      createCodec: () => createUnitCount(MS_PER_DAY, SAS_START_DAY),
    },
    {
      word: 'Clarion',
      name: 'Days since 1800-12-28',
      otherNames: ['Clarion date'],
      description: 'days since 28 December 1800',
      family: 'Day counts',
      createCodec: () => createJdMinus(2_378_857, 0.5),
    },
    {
      word: 'Pick',
      name: 'Days since 1967-12-31',
      otherNames: ['Pick date'],
      description: 'days since 31 December 1967',
      family: 'Day counts',
      createCodec: () => createJdMinus(2_439_855, 0.5),
    },
  ];
}

/**
 * Lists the counts of seconds, milliseconds and years, and the formats with a shape of their own.
 * The ranges of suggestions may overlap, because a message can propose several formats.
 */
export function listOtherRows(): FormatRow[] {
  return [
    {
      word: 'TLE',
      name: 'Satellite epoch',
      otherNames: ['TLE epoch', 'Two-line element epoch'],
      description: "the year's last two digits, then the day of the year with the time as a fraction",
      // A value has the shape YYDDD.ddd, as 24060.5 has.
      suggestion: { from: 1000, below: 100_000, needsFraction: true, isRare: true },
      family: 'Other',
      createCodec: () => createTleEpoch(),
    },
    {
      word: 'Unix',
      name: 'Seconds since 1970',
      otherNames: [
        'Unix time',
        'Unix timestamp',
        'Unix seconds',
        'Unix epoch',
        'Unix epoch time',
        'POSIX',
        'POSIX time',
        'Epoch time',
        'Epoch seconds',
      ],
      description: 'seconds since 1 January 1970',
      suggestion: { from: JD_OF_YEAR_10000, below: UNIX_SECONDS_LIMIT },
      family: 'Other',
      createCodec: () => createUnitCount(MS_PER_SECOND, UNIX_EPOCH_DAY),
    },
    {
      word: 'Unix ms',
      name: 'Milliseconds since 1970',
      otherNames: [
        'Unix milliseconds',
        'Unix time in milliseconds',
        'Unix time ms',
        'Unix millis',
        'Epoch milliseconds',
        'Epoch ms',
      ],
      description: 'milliseconds since 1 January 1970',
      suggestion: { from: UNIX_SECONDS_LIMIT, below: UNIX_MS_LIMIT },
      family: 'Other',
      createCodec: () => createUnitCount(MS_PER_MILLISECOND, UNIX_EPOCH_DAY),
    },
    {
      word: 'GPS seconds',
      name: 'GPS seconds since 1980',
      description: 'seconds since 6 January 1980, in GPS time',
      scale: createScale('GPS'),
      // The values look like Unix time, which is far more common.
      suggestion: { from: JD_OF_YEAR_10000, below: UNIX_SECONDS_LIMIT, needsItsScale: true },
      family: 'Other',
      createCodec: () => createUnitCount(MS_PER_SECOND, GPS_START_DAY),
    },
    {
      word: 'SAS datetime',
      name: 'Seconds since 1960',
      description: 'seconds since 1 January 1960',
      family: 'Other',
      createCodec: () => createUnitCount(MS_PER_SECOND, SAS_START_DAY),
    },
    {
      word: 'Stata ms',
      name: 'Milliseconds since 1960',
      otherNames: ['Stata milliseconds', 'Stata datetime'],
      description: 'milliseconds since 1 January 1960',
      family: 'Other',
      createCodec: () => createUnitCount(MS_PER_MILLISECOND, SAS_START_DAY),
    },
    {
      word: 'SPSS',
      name: 'SPSS seconds since 1582',
      otherNames: ['SPSS date', 'SPSS seconds'],
      description: 'seconds since 14 October 1582',
      // These are the years from about 1900 to 2090.
      suggestion: { from: 1e10, below: 1.6e10, isRare: true },
      family: 'Other',
      createCodec: () => createUnitCount(MS_PER_SECOND, DAY_BEFORE_REFORM),
    },
    {
      word: 'HOROLOG',
      name: 'MUMPS days and seconds',
      otherNames: ['MUMPS', 'MUMPS date', '$HOROLOG', '$H'],
      description: 'days since 31 December 1840, a comma, then seconds since midnight',
      family: 'Other',
      createCodec: () => createHorolog(),
    },
    {
      word: 'decimal year',
      name: 'Calendar year with a fraction',
      otherNames: ['Fractional year', 'Decimal date'],
      description: 'the year, with the part of it that has passed as a fraction',
      suggestion: { from: 1800, below: 2200, needsFraction: true },
      family: 'Other',
      createCodec: () => createDecimalYear(),
    },
    {
      word: 'Julian epoch',
      name: 'Astronomical year with a fraction',
      otherNames: ['Year with a fraction'],
      description: 'years of exactly 365.25 days, as astronomers count them',
      suggestion: { from: 1800, below: 2200, needsFraction: true },
      family: 'Other',
      // The year 2000.0 is JD 2451545.0, and a year has 365.25 days.
      createCodec: () =>
        createYearCount({
          startYear: 2000,
          startJdWhole: 2_451_545,
          startJdFraction: 0,
          nanodaysBeyond365Days: 250_000_000,
        }),
    },
    {
      word: 'Besselian epoch',
      name: 'Besselian year',
      description: 'years of 365.2422 days, as in old star catalogues',
      family: 'Other',
      // The year 1900.0 is JD 2415020.31352, and a year has 365.242198781 days.
      createCodec: () =>
        createYearCount({
          startYear: 1900,
          startJdWhole: 2_415_020,
          startJdFraction: 0.31352,
          nanodaysBeyond365Days: 242_198_781,
        }),
    },
    {
      word: 'old style',
      name: 'Julian calendar date',
      otherNames: ['Old Style date'],
      description: 'a date in the Julian calendar, which was used before ours',
      family: 'Other',
      createCodec: () => createOldStyle(),
    },
  ];
}

/**
 * Creates `old style`, the format of a date in the Julian calendar. `isOldStyle` makes the converter pass its cells to
 * the reader of written dates instead of to `read`, which therefore refuses every number.
 */
function createOldStyle(): Codec {
  return {
    wholeDay: true,
    decimalPlacesOrText: 'text',
    isOldStyle: true,
    read() {
      throw refuse().unreadableDate();
    },
    write: ({ day }) => writeDayInWords(day, JULIAN),
  };
}
