// Changes the format of a draft, and keeps those of the user's other choices that still make sense.
// A draft is the reading (a format, its options and its columns) that the user is working on.
import { findFormat, type Format } from '../../core';
import { getTimeInputs, type Finding, type OptionWords, type Reading } from '../../table';
import type { ColumnContext } from './column-context';
import {
  createEmptyDraft,
  readsOrdinaryDates,
  findSourceFormat,
  toDraft,
  usesJulianCalendar,
  withWords,
  type Draft,
} from './draft';
import { canJoinTime, withTime } from './draft-time';
import { findYearColumn, withYearColumn } from './draft-year';

/** The format that ordinary dates are converted to until the user chooses another. */
const DEFAULT_TARGET_FORMAT = 'JD';

/** Returns the named options of a draft, without those that are not set. */
function pickWords(draft: Draft | undefined, kinds: readonly (keyof OptionWords)[]): OptionWords {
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
  const keptWords = pickWords(previous, ['zone', 'scale', 'position', 'result']);
  const draft = keepTime(withWords(toDraft(reading), keptWords), previous);
  // The target format stays too, except for Julian dates, which most users want as Gregorian dates.
  const keepsTarget = previous?.direction === 'toJulian' && readsOrdinaryDates(draft) && !usesJulianCalendar(draft);
  return keepsTarget ? { ...draft, direction: 'toJulian', format: previous.format } : draft;
}

/** Gives a draft in a newly chosen format the best year that is known. */
function fillYear(draft: Draft, format: Format, context: ColumnContext, previous: Draft | undefined): Draft {
  const { table } = context.scope;
  if (format.holdsLastDigitsOfYear) {
    // The latest year is the current one, unless the detection chose a later one, as it does for expiry dates.
    const similar = context.finding.readings.find((found) => findSourceFormat(found)?.cycleYears === format.cycleYears);
    return { ...draft, year: String(similar?.year ?? table.today.year) };
  }
  if (format.separateYear !== 'needed') return draft;

  const known = [...(previous ? [previous] : []), ...context.finding.readings.map(toDraft)];
  const withWholeYear = known.filter((other) => findSourceFormat(other)?.holdsLastDigitsOfYear !== true);
  const source = withWholeYear.find((other) => other.year !== '' || findYearColumn(other) !== undefined);
  if (!source) return draft;
  const yearColumn = findYearColumn(source);
  if (yearColumn === undefined || yearColumn === context.column) return { ...draft, year: source.year };
  return withYearColumn(withWords(draft, pickWords(source, ['occurrence'])), yearColumn, table);
}

function findCertainReading({ state, readings }: Finding): Reading | undefined {
  return state === 'sure' ? readings[0] : undefined;
}

/** Reads the column in a format that the user chose from the list of all formats. */
export function readInFormat(word: string, context: ColumnContext, previous?: Draft): Draft {
  const { finding, column } = context;
  const format = findFormat(word);
  const base = previous ?? finding.readings.map(toDraft)[0];
  const keptWords = pickWords(base, ['zone', 'scale', 'position', 'result', 'calendar', 'order']);

  // A user who goes back to the format that was found also gets back its year and its time.
  const certain = findCertainReading(finding);
  if (certain && format && findSourceFormat(certain)?.word === format.word)
    return withWords(toDraft(certain), keptWords);

  const draft: Draft = { ...createEmptyDraft(column), format: word, words: keptWords };
  return keepTime(format ? fillYear(draft, format, context, previous) : draft, previous);
}

export function readAsOrdinaryDates({ finding, column }: ColumnContext, previous?: Draft): Draft {
  const inOneCell: Reading = {
    direction: 'toJulian',
    format: DEFAULT_TARGET_FORMAT,
    words: {},
    inputs: [{ role: 'value', column }],
  };
  return switchToReading(finding.readings.find(readsOrdinaryDates) ?? inOneCell, previous);
}
