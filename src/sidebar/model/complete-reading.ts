// Turns a draft, which may be incomplete, into a reading that can be converted, or says what it still needs.
// A reading is a format with its options and columns, such as "column B as YYDDD". A draft is a reading that the user
// is still editing. Its `words` are the options as a formula takes them, such as `{ order: 'DMY' }`. Its direction is
// `toDate` (from a code or a count to a date), `toJulian` (the reverse) or `join` (from ordinary dates, in several
// columns or an old calendar, to one Gregorian date). A scale is a time scale such as TT, and a position is that of a
// star in the sky. A finding is what the detection found in one column, or in a few columns that together hold one
// date. A scope is a table with the rows of it that will be converted.
import { OPTION_KINDS } from '../../addon/protocol';
import { findFormat } from '../../core';
import { findSourceFormat, type Finding, type OptionWords, type Reading, type Scope, type Table } from '../../table';
import { findInputColumn, type Draft, type TypedAnswer } from './draft';
import { listApplicableOptionKinds, findFormatForPosition, getCodeStart } from './draft-options';
import { needsTimeUnit } from './draft-time';
import { hasYearSource, readTypedYear } from './draft-year';
import { findOptionError, findPositionError } from './field-errors';
import { acceptsGivenYear, needsGivenYear } from './format-years';
import { CONTROL_LABELS } from './option-choices';

export const UNANSWERED = 'Answer the question.';
export const YEAR_ERROR = 'Type the year with four digits.';

/** The calendar option `mixed 1700-03-01` while its day is still missing. */
const CALENDAR_CHANGE_WITHOUT_DAY = /^mixed +$/;

/** A code can start at the characters 1 to 99. */
const CODE_START = /^[1-9]\d?$/;

/** Checks the option `at 3`, which says at which character of a longer text the code starts. */
export function findCodeStartError(draft: Draft): string | undefined {
  const isWrong = draft.words.at !== undefined && !CODE_START.test(getCodeStart(draft));
  return isWrong ? 'Type a number from 1 to 99.' : undefined;
}

/**
 * Returns the draft's options without those whose control is not shown, because the user could not see that they apply.
 * Typed options lose their outer spaces.
 */
function keepApplicableOptions(draft: Draft, finding: Finding, table: Table): OptionWords {
  const words: { -readonly [Kind in keyof OptionWords]: OptionWords[Kind] } = { ...draft.words };
  const applicableKinds = listApplicableOptionKinds(draft, table);
  for (const kind of OPTION_KINDS) {
    words[kind] = applicableKinds.includes(kind) ? words[kind]?.trim() || undefined : undefined;
  }
  words.position = findFormatForPosition(draft, finding) ? words.position?.trim() || undefined : undefined;
  if (findInputColumn('time', draft) === undefined) words.timeUnit = undefined;
  return words;
}

/** Returns the typed year, or empty text if the format takes none or the year comes from a column or a fixed date. */
function getYearInUse(draft: Draft): string {
  const usesTypedYear = acceptsGivenYear(findSourceFormat(draft)) && !hasYearSource(draft);
  return usesTypedYear ? draft.year.trim() : '';
}

/** For example "Finish the date that you typed." The `question` is `date` or `value`. */
function describeUnappliedAnswer({ question, error }: TypedAnswer): string {
  return `${error ? 'Correct' : 'Finish'} the ${question} that you typed.`;
}

/** Returns a sentence if the typed year is wrong, or if a year is needed and nothing supplies it. */
function findYearProblem(draft: Draft): string | undefined {
  const year = getYearInUse(draft);
  if (year) return readTypedYear(year) === undefined ? YEAR_ERROR : undefined;
  const isYearMissing = needsGivenYear(findSourceFormat(draft)) && !hasYearSource(draft);
  return isYearMissing ? 'Type the year.' : undefined;
}

/** Returns a sentence about the first thing that is missing or wrong, or undefined if the draft is complete. */
function findProblem(draft: Draft, { table, host }: Scope): string | undefined {
  const { words, typed } = draft;
  // Until a typed answer is applied, the rest of the draft still holds the answer before it.
  if (typed && !typed.isApplied) return describeUnappliedAnswer(typed);

  // Joining reads and writes ordinary dates, so it has no format to choose.
  const needsFormat = draft.direction !== 'join';
  const format = needsFormat ? findFormat(draft.format) : undefined;
  if (needsFormat && !format) return UNANSWERED;

  const yearProblem = findYearProblem(draft);
  if (yearProblem) return yearProblem;
  if (!words.timeUnit && needsTimeUnit(draft, table)) return 'Choose the unit of the time.';
  if (findPositionError(words.position, host)) return "Correct the star's position.";
  if (!words.position && format?.starPosition === 'needed') return "Type the star's position.";

  // The zone is checked before the other options, because it can also be typed outside "More options".
  if (findOptionError(words.zone, 'zone', host)) return 'Correct the time zone.';
  const hasWrongOption = OPTION_KINDS.some((kind) => findOptionError(words[kind], kind, host));
  if (hasWrongOption || findCodeStartError(draft)) return `Correct the entry under "${CONTROL_LABELS.moreOptions}".`;
  return undefined;
}

/** Returns the reading, or a sentence that says what the draft still needs. */
export function completeReading(draft: Draft | undefined, finding: Finding, scope: Scope): Reading | string {
  if (!draft) return UNANSWERED;
  // This is checked before the options are trimmed, because `mixed` alone is valid, and means October 1582.
  const lacksCalendarChange = CALENDAR_CHANGE_WITHOUT_DAY.test(draft.words.calendar ?? '');
  if (lacksCalendarChange) return `Type the first Gregorian day under "${CONTROL_LABELS.moreOptions}".`;
  const words = keepApplicableOptions(draft, finding, scope.table);
  const problem = findProblem({ ...draft, words }, scope);
  if (problem) return problem;

  // A star's position can change the format: `JD` under the header "BJD" becomes `BJD`.
  const formatForPosition = words.position ? findFormatForPosition(draft, finding) : undefined;
  return {
    direction: draft.direction,
    format: formatForPosition ?? draft.format,
    words,
    inputs: draft.inputs,
    year: readTypedYear(getYearInUse(draft)),
    referenceDate: draft.referenceDate,
  };
}
