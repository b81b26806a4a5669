// Changes the format of a draft, and keeps those of the user's other choices that still make sense.
// A reading is a format with its options and columns, such as "column B as YYDDD". A draft is a reading that the user
// is still editing. Its `words` are the options as a formula takes them, such as `{ order: 'DMY' }`. A scale is a time
// scale such as TT, and a position is that of a star in the sky. Its direction is `toDate` (from a code or a count to a
// date), `toJulian` (the reverse) or `join` (from ordinary dates, in several columns or an old calendar, to one
// Gregorian date). A finding is what the detection found in a column: a state (`sure`, `asks` the user, or `none`) and
// its readings, the likeliest first. A format's word is its name in a formula, such as `MJD` or `YYDDD`.
import { findFormat, type Format } from '../../core';
import { findSourceFormat, getTimeInputs, type Finding, type OptionWords, type Reading } from '../../table';
import type { ColumnContext } from './column-context';
import { createEmptyDraft, readsOrdinaryDates, toDraft, usesJulianCalendar, withOptions, type Draft } from './draft';
import { canJoinTime, withTime } from './draft-time';
import { findYearColumn, withYearColumn } from './draft-year';
import { holdsOnlyLastDigitsOfYear, needsGivenYear } from './format-years';

/** The format that ordinary dates are converted to until the user chooses another. */
export const DEFAULT_TARGET_FORMAT = 'JD';

/**
 * The options that do not help to decide which date a value is, so that they stay when the user chooses another answer.
 */
const OPTIONS_KEPT_WITH_ANSWER: readonly (keyof OptionWords)[] = ['zone', 'scale', 'position', 'result'];
/** An answer brings its own calendar and order of day and month. A format from the list does not, so they stay too. */
const OPTIONS_KEPT_WITH_FORMAT: readonly (keyof OptionWords)[] = [...OPTIONS_KEPT_WITH_ANSWER, 'calendar', 'order'];

/** Returns the named options of a draft, without those that are not set. */
function pickOptions(draft: Draft | undefined, kinds: readonly (keyof OptionWords)[]): OptionWords {
  const kindsInUse = kinds.filter((kind) => draft?.words[kind]);
  return Object.fromEntries(kindsInUse.map((kind) => [kind, draft?.words[kind]]));
}

/** Gives a draft that has no time the time of the previous draft, if its format can take one. */
function keepTime(draft: Draft, previous: Draft | undefined): Draft {
  if (!previous || getTimeInputs(draft).length > 0 || findSourceFormat(draft)?.includesTime) return draft;
  const timeInputs = getTimeInputs(previous);
  const canKeep = timeInputs.length > 0 && canJoinTime(draft, timeInputs);
  return canKeep ? withTime(draft, timeInputs, previous.words.timeUnit) : draft;
}

/** Switches to one of the answers to the question. The options that an answer does not decide stay as they were. */
export function switchToReading(reading: Reading, previous: Draft | undefined): Draft {
  const keptOptions = pickOptions(previous, OPTIONS_KEPT_WITH_ANSWER);
  const draft = keepTime(withOptions(toDraft(reading), keptOptions), previous);
  // Ordinary dates keep the format that they become, except in the Julian calendar, where most users want a Gregorian
  // date.
  const keepsTarget = previous?.direction === 'toJulian' && readsOrdinaryDates(draft) && !usesJulianCalendar(draft);
  if (!keepsTarget) return draft;
  return { ...draft, direction: 'toJulian', format: previous.format, isTargetChosen: previous.isTargetChosen };
}

/**
 * Returns the latest year that codes such as 4060 or 24060 may mean. It is the current one, unless the detection chose
 * another for a format with as many digits of the year, as it does for expiry dates.
 */
function chooseLatestYear(format: Format, { finding, scope }: ColumnContext): number {
  // The codes repeat after `cycleYears`, which is 10 with one digit of the year and 100 with two.
  const withSameDigits = finding.readings.find((found) => findSourceFormat(found)?.cycleYears === format.cycleYears);
  return withSameDigits?.year ?? scope.table.today.year;
}

/**
 * Gives a draft the year that its new format lacks. For a format with no year at all, that is the typed year or the
 * year column of the previous draft, or else of the first found reading that has one.
 */
function fillYear(draft: Draft, format: Format, context: ColumnContext, previous: Draft | undefined): Draft {
  if (holdsOnlyLastDigitsOfYear(format)) return { ...draft, year: String(chooseLatestYear(format, context)) };
  if (!needsGivenYear(format)) return draft;

  const known = [...(previous ? [previous] : []), ...context.finding.readings.map(toDraft)];
  // The year of a code such as 24060 is only the latest that it may mean, and says nothing about these values.
  const withExactYear = known.filter((other) => !holdsOnlyLastDigitsOfYear(findSourceFormat(other)));
  const source = withExactYear.find((other) => other.year !== '' || findYearColumn(other) !== undefined);
  if (!source) return draft;
  const yearColumn = findYearColumn(source);
  if (yearColumn === undefined || yearColumn === context.column) return { ...draft, year: source.year };
  // The option `occurrence`, such as `nearest`, says how a day relates to the dates in the year column.
  return withYearColumn(withOptions(draft, pickOptions(source, ['occurrence'])), yearColumn, context.scope.table);
}

/** Returns the reading that the detection was sure of, if it is in this format. */
function findSureReadingInFormat({ state, readings }: Finding, format: Format): Reading | undefined {
  const isInFormat = state === 'sure' && findSourceFormat(readings[0])?.word === format.word;
  return isInFormat ? readings[0] : undefined;
}

/**
 * Returns the draft after the user has picked a format, such as `YYDDD`, from the list of all formats. `previous` is
 * the draft until then, if there was one. Its options, its year and its time stay as far as they suit the new format.
 */
export function readInFormat(formatWord: string, context: ColumnContext, previous?: Draft): Draft {
  const { finding, column } = context;
  // Before the first answer, the options are those that the detection found, such as a time zone in the header.
  const [likeliestFound] = finding.readings.map(toDraft);
  const keptOptions = pickOptions(previous ?? likeliestFound, OPTIONS_KEPT_WITH_FORMAT);
  const draft: Draft = { ...createEmptyDraft(column), format: formatWord, words: keptOptions };
  const format = findFormat(formatWord);
  if (!format) return keepTime(draft, previous);

  // A user who goes back to the format that was found also gets back the year and the time that were found with it.
  const sureReading = findSureReadingInFormat(finding, format);
  if (sureReading) return withOptions(toDraft(sureReading), keptOptions);
  return keepTime(fillYear(draft, format, context, previous), previous);
}

/**
 * Returns the draft after the user has picked "Ordinary dates" from the list of formats. It prefers a reading of
 * ordinary dates that the detection found, because that may span several columns.
 */
export function readAsOrdinaryDates({ finding, column }: ColumnContext, previous?: Draft): Draft {
  const inOneCell: Reading = {
    direction: 'toJulian',
    format: DEFAULT_TARGET_FORMAT,
    words: {},
    inputs: [{ role: 'value', column }],
  };
  return switchToReading(finding.readings.find(readsOrdinaryDates) ?? inOneCell, previous);
}
