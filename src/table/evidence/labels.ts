// Combines the labels of one column (its header, the units under it, and its comment) into what they say about it.
//
// - A meaning is a kind of word in a label, in any language: `other` (no date, as "Price"), `span` (a length of time,
//   as "Age"), `vague` (perhaps an id, as "Sample"), `initial` (a short abbreviation, as "D"), `event` ("Shipped"),
//   `lot` ("Batch"), `rowNumber` ("Index"), `qualifier` ("error" or "flag"), `oldStyleInitials` ("OS").
// - A time scale is a kind of clock that astronomers use, such as UTC or TT.
import type { FormatName } from '../vocabulary/defined-formats';
import { findSourceHeader, findYear, hasShortYearFirst } from '../vocabulary/label-patterns';
import type { Meaning } from '../vocabulary/meanings';
import { hasAnyMeaning, mentionsDateOrTime, readLabel, type LabelMeaning } from '../vocabulary/read-label';

export interface LabelTexts {
  /** The header, or the name from a comment if the table has no header. */
  readonly title: string;
  readonly isTitleFromComment: boolean;
  readonly units: string;
  /** The comment that describes this column. */
  readonly description: string;
}

export interface LocatedFormatName extends FormatName {
  /** Where the name was found, written as the start of a sentence for the user. */
  readonly location: 'The header' | 'The row under the header' | 'A comment';
}

/**
 * What the labels suggest about a column:
 * - `date`: they speak of a date, a time, an event or a lot number ("Ship date", "Batch").
 * - `neutral`: they say nothing that we know.
 * - `ambiguous`: they often stand above coordinates or serial numbers, but sometimes above dates ("Y", "Sample").
 * - `notDate`: they name something else ("Price"). Only a format's name or a matching date column can overrule this.
 * - `qualifier`: the column describes another column, and is never a date itself ("MJD_err").
 */
export type HeaderHint = 'date' | 'neutral' | 'ambiguous' | 'notDate' | 'qualifier';

export interface ColumnLabels {
  readonly hasHeader: boolean;
  /** The meanings of the title. If the title says nothing, they are those of the units, or else of the comment. */
  readonly meanings: ReadonlySet<Meaning>;
  /** The meanings of all the labels together. A unit or a calendar may be given in any of them. */
  readonly meaningsInAnyLabel: ReadonlySet<Meaning>;
  readonly headerHint: HeaderHint;
  /** What the column is the date of, such as "ship" for "Ship date". It is `''` if the title does not say. */
  readonly subject: string;
  /**
   * Names that define a format in full, such as "days since 1950", come first. Then the header precedes the comment.
   */
  readonly formatNames: readonly LocatedFormatName[];
  /** The time scales in the first label that names any. More than one means that the scale is unclear. */
  readonly timeScales: readonly string[];
  readonly yearInHeader?: number;
  /** Whether a label gives a layout such as YYMMMDD, which starts with two digits of the year. */
  readonly hasShortYearFirst: boolean;
}

/** Only the start of a very long label is read. */
const MAX_LABEL_LENGTH = 200;
/** The letter T has two meanings (time and initial), and a header such as "T (UTC)" adds a third. */
const MAX_MEANINGS_OF_INITIAL = 3;

/** Whether a label is only a letter such as T or D, perhaps with a zone, and has no clearer word for a date. */
function isOnlyAnInitial(label: LabelMeaning): boolean {
  if (!hasAnyMeaning(label, 'initial') || label.meanings.size > MAX_MEANINGS_OF_INITIAL) return false;
  return !hasAnyMeaning(label, 'date', 'julian') && label.formatNames.length === 0;
}

/** Concludes from the words of a label whether its column may hold dates. The first test that applies counts. */
function chooseHeaderHint(label: LabelMeaning, isFirstColumn: boolean): HeaderHint {
  // The last word decides: "date flag" is a flag, but "flag date" is a date.
  const isQualifier = hasAnyMeaning(label, 'qualifier') && !label.lastWordMeanings.has('date');
  if (isQualifier) return 'qualifier';
  // This comes before the test for dates, because a duration often has a word for a day or a time ("Age in days").
  const isDuration = hasAnyMeaning(label, 'span') && !hasAnyMeaning(label, 'date', 'julian', 'dayOfYear');
  if (isDuration) return 'notDate';
  // Outside the first column, the letter T is more often a temperature than a time.
  const isDoubtfulInitial = !isFirstColumn && isOnlyAnInitial(label);
  if (!isDoubtfulInitial && mentionsDateOrTime(label)) return 'date';
  // "Lot number" may hold a date although "number" names something else. An event is weaker: "Shipped weight" is none.
  if (hasAnyMeaning(label, 'lot')) return 'date';
  if (hasAnyMeaning(label, 'other', 'rowNumber')) return 'notDate';
  if (hasAnyMeaning(label, 'event')) return 'date';
  return hasAnyMeaning(label, 'vague') ? 'ambiguous' : 'neutral';
}

/**
 * Whether a label has a known word or names a format, and has no short abbreviation such as "T" that needs explaining.
 */
function isInformative(label: LabelMeaning): boolean {
  const hasKnownWord = label.meanings.size > 0 || label.formatNames.length > 0;
  return hasKnownWord && !hasAnyMeaning(label, 'initial');
}

function locateFormatNames(label: LabelMeaning, location: LocatedFormatName['location']): LocatedFormatName[] {
  return label.formatNames.map((name) => ({ ...name, location }));
}

/**
 * `tableLanguages` are the languages of the table's headers. They decide words that two languages share, such as "tag".
 */
export function readColumnLabels(
  texts: LabelTexts,
  isFirstColumn: boolean,
  tableLanguages: ReadonlySet<string>,
): ColumnLabels {
  const read = (text: string): LabelMeaning => readLabel(text.slice(0, MAX_LABEL_LENGTH), tableLanguages);
  const title = read(texts.title);
  // A header may continue in the row under it, as in "Decimal" above "year". So the two are read together.
  const titleAndUnits = `${texts.title} ${texts.units}`;
  // The title stands in for a missing label. That only repeats what the title says, and in second place.
  const units = texts.units ? read(titleAndUnits) : title;
  const description = texts.description ? read(texts.description) : title;
  const labels = [title, units, description];
  const mainLabel = labels.find(isInformative) ?? title;

  const formatNames = [
    ...locateFormatNames(title, texts.isTitleFromComment ? 'A comment' : 'The header'),
    ...locateFormatNames(units, 'The row under the header'),
    ...locateFormatNames(description, 'A comment'),
  ];
  const meaningsInAnyLabel = new Set(labels.flatMap(({ meanings }) => Array.from(meanings)));
  if (findSourceHeader(texts.title)) {
    // The add-on wrote this column, as in "Old style (date)", so its dates are no longer Old Style.
    meaningsInAnyLabel.delete('oldStyle');
    meaningsInAnyLabel.delete('oldStyleInitials');
  }

  return {
    hasHeader: texts.title !== '',
    meanings: mainLabel.meanings,
    meaningsInAnyLabel,
    headerHint: chooseHeaderHint(mainLabel, isFirstColumn),
    subject: title.subject,
    formatNames: [
      ...formatNames.filter((name) => name.isDefinition),
      ...formatNames.filter((name) => !name.isDefinition),
    ],
    timeScales: labels.find(({ timeScales }) => timeScales.length > 0)?.timeScales ?? [],
    yearInHeader: findYear(texts.title),
    hasShortYearFirst: hasShortYearFirst(titleAndUnits),
  };
}
