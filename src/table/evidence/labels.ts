// What a column's header, units and comment say of it.
import type { Meaning } from '../vocabulary/meanings';
import { hasAnyMeaning, readLabel, mentionsDateOrTime, type LabelMeaning } from '../vocabulary/read-label';
import { sourceOfResult, spellsShortYearFirst, yearIn, type Name } from '../vocabulary/label-patterns';

export interface Labels {
  /** The header, or the comment that stands in for one. */
  readonly title: string;
  readonly isTitleComment: boolean;
  readonly units: string;
  readonly description: string;
}

export interface PlacedName extends Name {
  /** As a reason names it. */
  readonly place: 'The header' | 'The row under the header' | 'A comment';
}

/**
 * Whether the labels speak of a date (`for`), may head a coordinate or a serial number (`vague`), name something else
 * that only a witness or a format's name outweighs (`against`), or qualify another column (`never`).
 */
export type Stance = 'for' | 'silent' | 'vague' | 'against' | 'never';

export interface Said {
  readonly isHeaded: boolean;
  /** What its title says, or its other labels where that says nothing. */
  readonly meanings: ReadonlySet<Meaning>;
  /** What any of its labels says: a unit, a scale or a calendar may stand in each. */
  readonly mentions: ReadonlySet<Meaning>;
  readonly stance: Stance;
  readonly subject: LabelMeaning['subject'];
  readonly names: readonly PlacedName[];
  readonly timeScales: readonly string[];
  /** A year in its title. */
  readonly year?: number;
  readonly hasShortYearFirst: boolean;
}

const LABEL_LENGTH = 200;

function stanceOf(sense: LabelMeaning, isFirst: boolean): Stance {
  // A date's flag is no date, but a flag's date is.
  if (hasAnyMeaning(sense, 'qualifier') && !sense.lastWordMeanings.has('date')) return 'never';
  if (hasAnyMeaning(sense, 'span') && !hasAnyMeaning(sense, 'date', 'julian', 'dayOfYear')) return 'against';
  // A lone T is a time in the first column, and more likely a temperature in any other.
  const isInitial =
    hasAnyMeaning(sense, 'initial') && sense.meanings.size <= 3 && !hasAnyMeaning(sense, 'date', 'julian') && !isFirst;
  if ((mentionsDateOrTime(sense) && (!isInitial || sense.names.length > 0)) || hasAnyMeaning(sense, 'lot'))
    return 'for';
  if (hasAnyMeaning(sense, 'other', 'rowNumber')) return 'against';
  if (hasAnyMeaning(sense, 'event')) return 'for';
  return hasAnyMeaning(sense, 'vague') ? 'vague' : 'silent';
}

/** `spoken` are the languages of the table's headers. */
export function saidBy(labels: Labels, isFirst: boolean, spoken: ReadonlySet<string | undefined>): Said {
  const read = (text: string): LabelMeaning => readLabel(text.slice(0, LABEL_LENGTH), spoken);
  const title = read(labels.title);
  // A header may run on in the row under it: "Decimal" over "year".
  const units = labels.units ? read(`${labels.title} ${labels.units}`) : title;
  const description = labels.description ? read(labels.description) : title;
  const isMute = (sense: LabelMeaning): boolean =>
    sense.meanings.size + sense.names.length === 0 || hasAnyMeaning(sense, 'initial');
  const speaker = [title, units, description].find((sense) => !isMute(sense)) ?? title;
  const placed = (sense: LabelMeaning, place: PlacedName['place']): PlacedName[] =>
    sense.names.map((name) => ({ ...name, place }));
  const names = [
    ...placed(title, labels.isTitleComment ? 'A comment' : 'The header'),
    ...placed(units, 'The row under the header'),
    ...placed(description, 'A comment'),
  ];
  const mentions = new Set([title, units, description].flatMap(({ meanings: says }) => Array.from(says)));
  // What we made from Old Style dates is converted already.
  if (sourceOfResult(labels.title)) {
    mentions.delete('oldStyle');
    mentions.delete('oldStyleInitials');
  }
  return {
    isHeaded: labels.title !== '',
    meanings: speaker.meanings,
    mentions,
    stance: stanceOf(speaker, isFirst),
    subject: title.subject,
    names: names.sort((a, b) => Number(b.isSpelled ?? 0) - Number(a.isSpelled ?? 0)),
    timeScales: [title, units, description].find(({ timeScales }) => timeScales.length > 0)?.timeScales ?? [],
    year: yearIn(labels.title),
    hasShortYearFirst: spellsShortYearFirst(`${labels.title} ${labels.units}`),
  };
}
