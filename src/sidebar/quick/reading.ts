// One way to read what was typed, and the options that go with it.
import { MAX_TEXT_LENGTH, Refusal, attempt, matchDate, parseOptions, normalizeText } from '../../core';
import type { Format, Host, Options } from '../../core';

const KINDS = ['zone', 'calendar', 'scale', 'order'] as const;
type Kind = (typeof KINDS)[number];
export type Words = Readonly<Partial<Record<Kind, string>>>;

export interface Reading {
  readonly label: string;
  /** The text, or the part of it that is read. */
  readonly value: string;
  /** None for an ordinary date. */
  readonly format?: Format;
  /** What this reading settles, such as the order of day and month. */
  readonly words?: Words;
  /** It is not chosen for the user, even where it stands alone. */
  readonly isGuess?: boolean;
}

/** What the user has set beside the value. */
export interface Settings {
  readonly words: Words;
  readonly thisYear: number;
  readonly year?: number;
  /** For a code that holds the last digits of its year. */
  readonly latestYear?: number;
  readonly position?: string;
  readonly host: Host;
}

function unlessRefused<T>(work: () => T): T | undefined {
  const result = attempt(work);
  return result instanceof Refusal ? undefined : result;
}

/** Empty for text that is too long to be a value. */
export const tidied = (text: string): string => (text.length > MAX_TEXT_LENGTH ? '' : normalizeText(text));

export function kindsThatApply({ value, format }: Reading): Kind[] {
  const readsDates = !format || format.readsDates === true;
  const applies: Record<Kind, boolean> = {
    zone: !format?.wholeDay,
    scale: !format?.wholeDay,
    calendar: true,
    order: readsDates && matchDate(tidied(value))?.fields.firstNumber !== undefined,
  };
  return KINDS.filter((kind) => applies[kind]);
}

/** The words of these kinds that apply: the reading's own, or else the user's. */
export function wordsOf(kinds: readonly Kind[], reading: Reading, { words }: Settings): string[] {
  return kindsThatApply(reading)
    .filter((kind) => kinds.includes(kind))
    .map((kind) => reading.words?.[kind] ?? words[kind]?.trim() ?? '')
    .filter(Boolean);
}

export const KINDS_FOR_DAYS: readonly Kind[] = ['calendar', 'order'];

/** A formula's words for converting the reading from this format, or to it. */
export function wordsFor(format: Format, reading: Reading, settings: Settings): string[] {
  const position = format.position && settings.position ? [settings.position] : [];
  return [format.word, ...wordsOf(format.wholeDay ? KINDS_FOR_DAYS : KINDS, reading, settings), ...position];
}

export function yearFor(format: Format, { year, latestYear, thisYear }: Settings): number | undefined {
  const given = format.yearIsLatest ? latestYear : year;
  return format.yearArgument && (given ?? (format.yearArgument === 'needed' ? thisYear : undefined));
}

/** Undefined if the field is empty, or its word is not of this kind. */
export function optionOf<K extends Kind>(kind: K, words: Words, host: Host): Options[K] {
  const word = words[kind]?.trim();
  return word ? unlessRefused(() => parseOptions([word], 'toDate', host))?.[kind] : undefined;
}

/** Leaves out a word that is faulty, as one is while it is being typed. */
export function soundWords(words: Words, host: Host): Words {
  return Object.fromEntries(KINDS.filter((kind) => optionOf(kind, words, host)).map((kind) => [kind, words[kind]]));
}
