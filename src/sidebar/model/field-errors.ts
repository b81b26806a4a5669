// Checks what the user typed into a field. Each check returns a message, or undefined if nothing is wrong.
import type { OptionKind } from '../../addon/protocol';
import { MAX_TEXT_LENGTH, Refusal, attempt, normalizeText, parseOptions, type Host, type Options } from '../../core';
import { NO_LEAP_CALENDAR_CHOICE } from './option-choices';

const HOW_TO_WRITE: Partial<Record<OptionKind, string>> = {
  zone: 'Choose a time zone from the list, or type an offset such as UTC-5.',
  calendar: 'Type the day like 1918-02-14. It can be any day from 0200-03-01 on.',
  scale: 'Type a number between -1 and 1, such as -0.2.',
};

const HOW_TO_WRITE_POSITION =
  'Type the right ascension (below 24 hours), then the declination with its sign, like 13:36:40.95 +51:54:49.4.';

/** Prepares text for the core's patterns. Text that is too long to be a value becomes empty, and so matches none. */
export function normalizeTypedText(text: string): string {
  return text.length > MAX_TEXT_LENGTH ? '' : normalizeText(text);
}

/** Returns the options that some words stand for, or no options if one of the words is wrong. */
export function tryParseOptions(words: readonly string[], host: Host): Options {
  const options = attempt(() => parseOptions(words, 'toDate', host));
  return options instanceof Refusal ? {} : options;
}

/** An empty field is not wrong. A word of another kind is, such as the time scale `TT` in the field for the zone. */
export function findOptionError(word: string | undefined, kind: OptionKind, host: Host): string | undefined {
  if (!word?.trim() || tryParseOptions([word], host)[kind]) return undefined;
  // This word is valid only beside its format, so it cannot be checked alone.
  if (kind === 'calendar' && word === NO_LEAP_CALENDAR_CHOICE.value) return undefined;
  return HOW_TO_WRITE[kind] ?? 'Choose one from the list.';
}

export function findPositionError(position: string | undefined, host: Host): string | undefined {
  if (!position?.trim() || tryParseOptions(['BJD', position], host).position) return undefined;
  return HOW_TO_WRITE_POSITION;
}
