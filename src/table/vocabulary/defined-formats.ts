// Finds the formats that a label (a header, a unit or a comment) defines in full, such as "days since 1950-01-01", "BJD
// - 2457000" or "YYDDD". All the patterns here are matched against text in lower case.
//
// - A format word is the name that a formula takes for a format, such as `MJD` or `YYDDD`.
// - JD is the Julian Date of astronomers, about 2.4 million. HJD and BJD are variants of it, and MJD is JD - 2400000.5.
// - An offset is a number that was subtracted from the Julian Date to shorten it, such as 2450000.
import { findFormat } from '../../core';

/** The name of a format, as it was found in a label. */
export interface FormatName {
  /** The format words that the name can mean. "Unix", for example, can be `Unix` or `Unix ms`. */
  readonly formats: readonly string[];
  /** The name in a sentence for the user. */
  readonly displayName: string;
  /** Whether the label itself gives the start or the layout. Such a name is believed for dates of any century. */
  readonly isDefinition?: boolean;
  /** Whether the word is also the name of a product, a company or a person, as in "SAS passengers". */
  readonly isAmbiguous?: boolean;
}

const START_DAY = '\\d{1,4}[-/]\\d\\d?[-/]\\d\\d?';
const START_TIME = '[ t]\\d\\d?:\\d\\d?(?::\\d\\d?(?:\\.\\d+)?)?';
const START_ZONE = ' ?(?:z|utc|[+-]\\d\\d?:\\d\\d)';
const START_YEAR = '\\d{4}(?![\\d/-])';
const START = `${START_DAY}(?:${START_TIME})?(?:${START_ZONE})?|${START_YEAR}`;
/** This matches "days since 1950-01-01 12:00" and "seconds_from_1970". It captures the unit and the start. */
const COUNT_SINCE_START = new RegExp(`(day|hour|minute|sec|millisecond)\\w*[ _]+(?:since|from|after)[ _]+(${START})`);

/** Turns "sec from 1970" into the format word "seconds since 1970-01-01". */
function findCountSinceStart(text: string): FormatName | undefined {
  const match = COUNT_SINCE_START.exec(text);
  if (!match) return undefined;
  const [, writtenUnit, writtenStart] = match;
  const unit = writtenUnit === 'sec' ? 'second' : writtenUnit;
  const isYearOnly = writtenStart.length === 4;
  const start = isYearOnly ? `${writtenStart}-01-01` : writtenStart.replace(/\//g, '-').toUpperCase();
  const formatWord = `${unit}s since ${start}`;
  return { formats: [formatWord], displayName: formatWord };
}

/** This matches "bjd_tdb - 2,450,000" and "mjd-50000". It captures the "m" of MJD, if there is one, and the number. */
const SUBTRACTED_OFFSET = /(m?)jd[^-+\d]{0,12}-\s*\(?(\d[\d, ]*(?:\.\d+)?(?:e\+?\d)?)/;
const OFFSET = '(24\\d{5}(?:\\.\\d+)?)';
const OTHER_OFFSET_FORMS = [
  new RegExp(`jd\\D{0,12}?${OFFSET} ?\\+`), // "hjd (2400000+)"
  new RegExp(`jd\\D{0,12}(?:\\+|minus) ?${OFFSET}`), // "jd minus 2450000"
  new RegExp(`${OFFSET} ?\\+\\W*[bh]?jd`), // "2450000 + hjd"
];
/** This matches "bjd", "btjd", "bkjd" and "barycentric jd". */
const BARYCENTRIC_DATE = /b(?:ary\w* )?[kt]?jd/;

const MJD_OFFSET = 2_400_000.5;
/** A number outside this range is no offset, as in the header "JD-1". */
const MIN_OFFSET = 2_000_000;
const MAX_OFFSET = 2_500_000;
/** The TESS and Kepler telescopes subtract these numbers from the barycentric Julian Date. */
const TELESCOPE_FORMATS: Readonly<Record<number, string>> = { 2_457_000: 'BTJD', 2_454_833: 'BKJD' };

/** Returns the offset from the full Julian Date: 2450000 for "jd - 2450000", and 2450000.5 for "mjd - 50000". */
function readOffset(text: string): number | undefined {
  const subtracted = SUBTRACTED_OFFSET.exec(text);
  if (subtracted) {
    const [, letterM, digits] = subtracted;
    return Number(digits.replace(/[, ]/g, '')) + (letterM ? MJD_OFFSET : 0);
  }
  const match = OTHER_OFFSET_FORMS.map((form) => form.exec(text)).find((result) => result !== null);
  return match ? Number(match[1]) : undefined;
}

/** Returns a format such as `JD-2450000`, or the usual name for that offset if it has one, such as `MJD`. */
function findJulianDateWithOffset(label: string): FormatName | undefined {
  const text = label.replace(/julian (?:date|day)/, 'jd');
  const offset = readOffset(text);
  if (offset === undefined || offset < MIN_OFFSET || offset >= MAX_OFFSET) return undefined;
  const telescopeFormat = BARYCENTRIC_DATE.test(text) ? TELESCOPE_FORMATS[offset] : undefined;
  const generalFormat = offset === MJD_OFFSET ? 'MJD' : `JD-${offset}`;
  return { formats: [telescopeFormat ?? generalFormat], displayName: `JD - ${offset}` };
}

const LAYOUT_START = 'c?yy|ddd|jjj|mmdd|ddmm|yddd';
const LAYOUT_FIELD = '[-./:_]?(?:[cydjmhs]{2,}|y)';
/** This matches "yyddd" and "yyyy.ddd" as a word of their own. */
const LAYOUT = new RegExp(`(?<![a-z])(?:${LAYOUT_START})(?:${LAYOUT_FIELD})*(?![a-z])`);

/** Finds letters that spell out the digits of a code, such as YYDDD (two for the year and three for the day). */
function findLayout(text: string): FormatName | undefined {
  const layout = LAYOUT.exec(text)?.[0].toUpperCase();
  // DDD alone has other meanings, such as a wind direction or a telephone area code.
  if (!layout || layout === 'DDD') return undefined;
  return { formats: [layout], displayName: layout };
}

const DASHES = /[\u2010-\u2015\u2212]/g;

/** Returns the formats that a label defines. One that the formulas would not accept, such as DDMMM, is left out. */
export function findDefinedFormats(label: string): FormatName[] {
  const text = label.normalize('NFKC').replace(DASHES, '-').toLowerCase();
  return [findCountSinceStart(text), findJulianDateWithOffset(text), findLayout(text)]
    .filter((name) => name !== undefined)
    .filter((name) => findFormat(name.formats[0]) !== undefined)
    .map((name) => ({ ...name, isDefinition: true }));
}
