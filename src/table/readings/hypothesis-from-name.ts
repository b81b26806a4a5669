// Forms a hypothesis about a column from the name of a format. The name may stand in a label ("MJD"), or each value may
// show it ("MJD 57533"). A name is believed only if the values fit it.
//
// - The hypothesis is the format that a column's own labels or values point to, as the header "MJD" does.
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - A fit is a format that gives plausible dates for most sample rows. Its `sampleDays` are those dates, or NaN.
// - A format word is the name that a formula takes for a format, such as `MJD` or `YYDDD`.
// - `headerHint` is what the labels suggest: `date` ("Shipped"), `neutral` (unknown words), `ambiguous` ("Sample"),
//   `notDate` ("Price") or `qualifier` ("MJD error").
// - A name is a definition (`isDefinition`) if it spells out its format, as "days since 1950" and "YYDDD" do. It is
//   ambiguous (`isAmbiguous`) if it also belongs to a product or a person, as "SAS" does.
import { getFormat, matchLabel } from '../../core';
import type { ColumnEvidence, TableEvidence } from '../evidence/evidence';
import { findMostCommon } from '../evidence/most-common';
import { MAX_DAYS_IN_YEAR, liesMostlyWithin, shareOfNumbers } from '../evidence/value-tests';
import type { Reading } from '../recipe/reading';
import { countWhere } from '../sheet/sampling';
import type { FormatName } from '../vocabulary/defined-formats';
import { KNOWN_FORMATS, type YearRange } from '../vocabulary/formats';
import { createReading, mayRollOver } from './candidate';
import { leavesOutTime } from './fits-of-text';
import { convertSampleRows, getNumberKind, getValidShare } from './format-fit';
import { needsSeparateYear } from './format-traits';
import type { Hypothesis } from './hypothesis';
import type { ScoredFit } from './rank-formats';

interface NameWithReason extends Omit<FormatName, 'displayName'> {
  readonly reason: string;
}

/** A name is believed if it gives plausible dates for more than this share of the sample. */
const MIN_VALID_SHARE_FOR_NAME = 0.6;
/** These years are plausible for a format that the values show, if it is not in `KNOWN_FORMATS`. */
const DEFAULT_YEARS: YearRange = { from: 1700, to: 2200 };
const YEARS_OF_DEFINED_FORMAT: YearRange = { from: 1, to: 2500 };
const YEAR_OF_GREGORIAN_REFORM = 1582;
/** This stands in for the score of a format that was not ranked, and is below any real score. */
const LOWEST_SCORE = -99;

/** This matches 2018:335:00:00:11. It captures the two separators around the day, and the seconds if there are any. */
const YEAR_DAY_AND_TIME = /^\d{4}([-.:/])\d{3}([-.:/_])\d\d:\d\d(:\d\d)?/;
/** Without a fraction, B1950 or J2000 is more often the number of a sample than an astronomical epoch. */
const LETTER_AND_WHOLE_NUMBER = /^[bj]\d+$/;

/**
 * Returns the format word that a text in lower case shows by itself: MJD for "mjd 57533", and YYYYDDD for "2024-060".
 */
function findFormatShownInText(text: string): string | undefined {
  if (LETTER_AND_WHOLE_NUMBER.test(text)) return undefined;
  const match = YEAR_DAY_AND_TIME.exec(text);
  if (!match) return matchLabel(text)?.format.word;
  const [, beforeDay, afterDay, seconds] = match;
  return `YYYY${beforeDay}DDD${afterDay}HH:MM${seconds ? ':SS' : ''}`;
}

/** Returns the format word that more than half of the sampled texts show by themselves. */
function findFormatShownInValues({ values, headerHint }: ColumnEvidence): string | undefined {
  // A text such as 2024-001 may also be an id, so the header must not suggest anything else.
  if (values.kind !== 'text' || (headerHint !== 'date' && headerHint !== 'neutral')) return undefined;
  const formatWords = values.sampleTexts.map(findFormatShownInText);
  const mostCommon = findMostCommon(formatWords);
  const textCount = countWhere(formatWords, (formatWord) => formatWord === mostCommon);
  return textCount > formatWords.length / 2 ? mostCommon : undefined;
}

/**
 * Lists the names of formats, each with a sentence for the user. What the values show comes before what the labels say.
 */
function listNames(column: ColumnEvidence): NameWithReason[] {
  const inLabels = column.formatNames.map((name) => {
    // "The header says MJD" reads well, but a description such as "a MATLAB datenum" needs another verb.
    const verb = name.displayName.startsWith('a ') ? 'names' : 'says';
    return { ...name, reason: `${name.location} ${verb} ${name.displayName}.` };
  });
  const shownFormat = findFormatShownInValues(column);
  return shownFormat ? [{ formats: [shownFormat], reason: 'Each value shows its own format.' }, ...inLabels] : inLabels;
}

/**
 * Lists the calendars in which a format such as "days since 1850-01-01" may count, the most likely first. Climate files
 * name the calendar apart from the count. `noleap` has 365 days in every year, and `mixed` is Julian before October
 * 1582. Undefined means that no calendar is named, which gives the Gregorian one. The list is empty for a
 * `modelCalendar`, which has 360 or 366 days in every year and cannot be converted.
 */
function listPossibleCalendars(
  formatWord: string,
  column: ColumnEvidence,
  table: TableEvidence,
): (string | undefined)[] {
  const startYear = /since (\d+)/.exec(formatWord)?.[1];
  // Only a count with a start date in its name can have another calendar.
  if (!startYear) return [undefined];
  // These meanings come from this column's own header, unit and comment.
  if (column.meaningsInAnyLabel.has('modelCalendar')) return [];
  if (column.meaningsInAnyLabel.has('noleap')) return ['noleap'];
  const usualCalendars = Number(startYear) <= YEAR_OF_GREGORIAN_REFORM ? ['mixed', 'gregorian'] : [undefined];
  // A calendar that is named elsewhere in the table may or may not apply to this column, so the user must choose.
  // A second entry makes the column ask. It is `noleap` even for a model calendar, which has no option of its own.
  const isNamedElsewhere = table.meaningsAnywhere.has('noleap') || table.meaningsAnywhere.has('modelCalendar');
  return isNamedElsewhere ? [...usualCalendars, 'noleap'] : usualCalendars;
}

/**
 * Whether a reading gives dates within `years` for enough of the sample rows. Days of the year need only the right
 * size.
 */
function fitsValues(
  reading: Reading,
  years: YearRange | undefined,
  column: ColumnEvidence,
  table: TableEvidence,
): boolean {
  // Only a format that counts the days of a year, and has no month, allows the option `rollover`.
  const { allowsRollover, holdsLastDigitsOfYear } = getFormat(reading.format);
  const isDayOfYear = needsSeparateYear(reading.format) && allowsRollover && !holdsLastDigitsOfYear;
  if (isDayOfYear && column.values.kind === 'numbers') {
    // Field data often runs past the ends of its year, so it is enough that half of the days lie inside the year.
    const isInsideYear = (day: number): boolean => day > 0 && day < MAX_DAYS_IN_YEAR + 1;
    return mayRollOver(column) && shareOfNumbers(column.values, isInsideYear) >= 0.5;
  }
  return getValidShare(convertSampleRows(reading, column, table, years)) > MIN_VALID_SHARE_FOR_NAME;
}

/** Returns the readings in one of the formats that a name can mean, if the values fit them. */
function tryNamedFormat(
  formatWord: string,
  name: NameWithReason,
  column: ColumnEvidence,
  table: TableEvidence,
): Reading[] {
  // A definition leaves only the calendar open, and may describe any period, so its years are hardly limited.
  if (name.isDefinition) {
    return listPossibleCalendars(formatWord, column, table)
      .map((calendar) => createReading(column, formatWord, { calendar }))
      .filter((reading) => fitsValues(reading, YEARS_OF_DEFINED_FORMAT, column, table));
  }
  const known = KNOWN_FORMATS.find((format) => format.word === formatWord);
  // If a name can mean several formats, fractions in the values choose between them, as between DOY and decimal DOY.
  const hasOtherNumberKind =
    known !== undefined && known.numberKind !== 'any' && known.numberKind !== getNumberKind(column.values);
  if (name.formats.length > 1 && hasOtherNumberKind) return [];
  const reading = createReading(column, formatWord);
  return fitsValues(reading, known ? known.possibleYears : DEFAULT_YEARS, column, table) ? [reading] : [];
}

/** Whether the name of a format should be ignored, because the header or the values show something else. */
function isMisleading(name: NameWithReason, { values, headerHint }: ColumnEvidence): boolean {
  if (name.isAmbiguous && headerHint === 'notDate') return true;
  // A column that was scaled to lie between 0 and 1, as for machine learning, keeps its old header.
  const isScaled = !values.areAllWhole && liesMostlyWithin(values, 0, 1);
  if (!isScaled) return false;
  // Such small numbers are real in "days since 2024-05-01", and in a format that counts within one year.
  const mayBeBelowOne = name.isDefinition || needsSeparateYear(name.formats[0]);
  return !mayBeBelowOne;
}

/**
 * A header may say YYDDD although each code is followed by a time, as in "24123 07:41". The named reading would drop
 * that time, so the reading "YYDDD HH:MM" is returned if one of the fits has it. Otherwise nothing changes.
 */
function preferReadingWithTime(namedReading: Reading, column: ColumnEvidence, fits: readonly ScoredFit[]): Reading {
  if (!leavesOutTime(namedReading.format, column)) return namedReading;
  const fitWithTime = fits.find((fit) => {
    // A fit has the format that was searched for (YYDDD), and the one that reads the cells ("YYDDD HH:MM").
    const searchedFormat = fit.format.word;
    const formatOfCells = fit.reading.format;
    return searchedFormat === namedReading.format && getFormat(formatOfCells).includesTime;
  });
  return fitWithTime?.reading ?? namedReading;
}

/**
 * Uses the first name that the values fit, or returns undefined if there is none. If that name can mean several
 * formats, the scores in `fits` put them in order.
 */
export function formHypothesisFromName(
  column: ColumnEvidence,
  fits: readonly ScoredFit[],
  table: TableEvidence,
): Hypothesis | undefined {
  const getScore = (reading: Reading): number =>
    fits.find(({ format }) => format.word === reading.format)?.score ?? LOWEST_SCORE;
  for (const name of listNames(column)) {
    if (isMisleading(name, column)) continue;
    const readings = name.formats.flatMap((formatWord) => tryNamedFormat(formatWord, name, column, table));
    if (readings.length === 0) continue;
    readings.sort((first, second) => getScore(second) - getScore(first));
    // In "SAS score", the other word suggests that SAS names something else. "SAS" alone and "SAS date" do not.
    const hasUnrelatedWord = column.headerHint !== 'date' && column.subject !== '';
    return {
      source: 'formatName',
      reason: name.reason,
      readings: readings.map((reading) => preferReadingWithTime(reading, column, fits)),
      mayBeOtherName: name.isAmbiguous && hasUnrelatedWord,
    };
  }
  return undefined;
}
