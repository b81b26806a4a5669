// Forms a hypothesis about a column from the name of a format. The name may stand in a label ("MJD"), or each value may
// show it ("MJD 57533"). A name is believed only if the values fit it.
// A hypothesis is the format that a column's own evidence points to.
import { getFormat, matchLabel } from '../../core';
import type { ColumnEvidence, TableEvidence } from '../evidence/evidence';
import { MAX_DAYS_IN_YEAR, liesWithin, shareOfNumbers } from '../evidence/value-tests';
import type { Reading } from '../recipe/reading';
import { countWhere, findHighestScoring } from '../sheet/sampling';
import type { FormatName } from '../vocabulary/defined-formats';
import { KNOWN_FORMATS, type YearRange } from '../vocabulary/formats';
import { createReading, mayRollOver, needsYear } from './candidate';
import { leavesOutTime } from './fits-of-text';
import { convertSampleRows, getNumberKind, getValidShare } from './format-fit';
import type { Hypothesis } from './hypothesis';
import type { ScoredFit } from './rank-formats';

interface NameWithReason extends Omit<FormatName, 'displayName'> {
  readonly reason: string;
}

/** A name is believed if it gives plausible dates for more than this share of the sample. */
const MIN_VALID_SHARE_FOR_NAME = 0.6;
const DEFAULT_YEARS: YearRange = { from: 1700, to: 2200 };
const YEARS_OF_DEFINED_FORMAT: YearRange = { from: 1, to: 2500 };
const YEAR_OF_GREGORIAN_REFORM = 1582;
/** This stands in for the score of a format that was not ranked, and is below any real score. */
const LOWEST_SCORE = -99;

/** This matches 2018:335:00:00:11. It captures the two separators around the day, and the seconds if there are any. */
const YEAR_DAY_AND_TIME = /^\d{4}([-.:/])\d{3}([-.:/_])\d\d:\d\d(:\d\d)?/;
/** Without a fraction, B1950 or J2000 is more often the number of a sample than an astronomical epoch. */
const LETTER_AND_WHOLE_NUMBER = /^[bj]\d+$/;

/** Returns the format that a text shows by itself: MJD for "mjd 57533", and YYYYDDD for "2024-060". */
function findFormatShownInText(text: string): string | undefined {
  if (LETTER_AND_WHOLE_NUMBER.test(text)) return undefined;
  const match = YEAR_DAY_AND_TIME.exec(text);
  if (!match) return matchLabel(text)?.format.word;
  const [, beforeDay, afterDay, seconds] = match;
  return `YYYY${beforeDay}DDD${afterDay}HH:MM${seconds ? ':SS' : ''}`;
}

/** Returns the format that more than half of the sampled texts show by themselves. */
function findFormatShownInValues({ values, headerHint }: ColumnEvidence): string | undefined {
  // A text such as 2024-001 may also be a serial number, so the header must not suggest anything else.
  if (values.kind !== 'text' || (headerHint !== 'date' && headerHint !== 'neutral')) return undefined;
  const formats = values.sampleTexts.map(findFormatShownInText).filter((format) => format !== undefined);
  const countTexts = (format: string): number => countWhere(formats, (other) => other === format);
  const mostCommon = findHighestScoring(formats, countTexts);
  return mostCommon && countTexts(mostCommon) > values.sampleTexts.length / 2 ? mostCommon : undefined;
}

/** Lists the names of formats that the values or the labels give, each with a sentence for the user. */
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
 * Lists the calendars in which a format such as "days since 1850-01-01" may count. Climate files name the calendar
 * apart from the count. Undefined stands for the default calendar, and an empty list means that we cannot convert the
 * calendar.
 */
function listPossibleCalendars(format: string, column: ColumnEvidence, table: TableEvidence): (string | undefined)[] {
  const startYear = /since (\d+)/.exec(format)?.[1];
  if (!startYear) return [undefined];
  if (column.allMeanings.has('modelCalendar')) return [];
  if (column.allMeanings.has('noleap')) return ['noleap'];
  const usualCalendars = Number(startYear) <= YEAR_OF_GREGORIAN_REFORM ? ['mixed', 'gregorian'] : [undefined];
  // A calendar that is named elsewhere in the table may or may not apply to this column, so the user must choose.
  const isNamedElsewhere = table.allMeanings.has('noleap') || table.allMeanings.has('modelCalendar');
  return isNamedElsewhere ? [...usualCalendars, 'noleap'] : usualCalendars;
}

/** Whether a reading gives dates within `years` for enough of the sample rows. */
function fitsValues(
  reading: Reading,
  years: YearRange | undefined,
  column: ColumnEvidence,
  table: TableEvidence,
): boolean {
  const { allowsRollover, holdsLastDigitsOfYear: yearIsLatest } = getFormat(reading.format);
  const isDayOfYear = needsYear(reading.format) && allowsRollover && !yearIsLatest;
  if (isDayOfYear && column.values.kind === 'numbers') {
    // Field data often runs past the ends of its year, so it is enough that half of the days lie inside the year.
    const isInsideYear = (day: number): boolean => day > 0 && day < MAX_DAYS_IN_YEAR + 1;
    return mayRollOver(column) && shareOfNumbers(column.values, isInsideYear) >= 0.5;
  }
  return getValidShare(convertSampleRows(reading, column, table, years)) > MIN_VALID_SHARE_FOR_NAME;
}

/** Returns the readings in one of the formats that a name can mean, if the values fit them. */
function tryNamedFormat(format: string, name: NameWithReason, column: ColumnEvidence, table: TableEvidence): Reading[] {
  if (name.isDefinition) {
    return listPossibleCalendars(format, column, table)
      .map((calendar) => createReading(column, format, { calendar }))
      .filter((reading) => fitsValues(reading, YEARS_OF_DEFINED_FORMAT, column, table));
  }
  const known = KNOWN_FORMATS.find(({ word }) => word === format);
  // If a name can mean several formats, fractions in the values choose between them, as between DOY and decimal DOY.
  const hasOtherNumberKind =
    known !== undefined && known.numberKind !== 'any' && known.numberKind !== getNumberKind(column.values);
  if (name.formats.length > 1 && hasOtherNumberKind) return [];
  const reading = createReading(column, format);
  return fitsValues(reading, known ? known.possibleYears : DEFAULT_YEARS, column, table) ? [reading] : [];
}

/** Whether the name of a format should be ignored, because the header or the values show something else. */
function isMisleading(name: NameWithReason, { values, headerHint }: ColumnEvidence): boolean {
  if (name.isAmbiguous && headerHint === 'notDate') return true;
  // A column that was scaled to lie between 0 and 1, as for machine learning, keeps its old header.
  const isScaled = !values.areAllWhole && liesWithin(values, 0, 1);
  return isScaled && !name.isDefinition && !needsYear(name.formats[0]);
}

/**
 * A header may say YYDDD although each code is followed by a time, as in "24123 07:41". Returns the reading that keeps
 * the time.
 */
function includeTimeAfterCode(reading: Reading, column: ColumnEvidence, fits: readonly ScoredFit[]): Reading {
  if (!leavesOutTime(reading.format, column)) return reading;
  const withTime = fits.find((fit) => fit.format.word === reading.format && getFormat(fit.reading.format).includesTime);
  return withTime?.reading ?? reading;
}

export function formHypothesisFromName(
  column: ColumnEvidence,
  fits: readonly ScoredFit[],
  table: TableEvidence,
): Hypothesis | undefined {
  const getScore = (reading: Reading): number =>
    fits.find(({ format }) => format.word === reading.format)?.score ?? LOWEST_SCORE;
  for (const name of listNames(column)) {
    if (isMisleading(name, column)) continue;
    const readings = name.formats.flatMap((format) => tryNamedFormat(format, name, column, table));
    if (readings.length === 0) continue;
    readings.sort((first, second) => getScore(second) - getScore(first));
    return {
      source: 'formatName',
      reason: name.reason,
      readings: readings.map((reading) => includeTimeAfterCode(reading, column, fits)),
      mayBeOtherName: name.isAmbiguous && column.headerHint !== 'date' && column.subject !== '',
    };
  }
  return undefined;
}
