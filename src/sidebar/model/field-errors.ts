// Checks what the user typed into a field. Each check returns a message, or undefined if nothing is wrong.
// An option word is an option as a formula takes it, such as `UTC` for the kind `zone`, or `TT` for the time `scale`. A
// host supplies the time zones.
import type { OptionKind } from '../../addon/protocol';
import { MAX_TEXT_LENGTH, Refusal, attempt, normalizeText, parseOptions, type Host, type Options } from '../../core';
import { NO_LEAP_CALENDAR_CHOICE } from './option-choices';

const HOW_TO_WRITE: Partial<Record<OptionKind, string>> = {
  zone: 'Only large cities are listed. Type one that has the same time, or an offset such as UTC-5.',
  calendar: 'Type the day like 1700-03-01. It can be any day from 0200-03-01 on.',
  scale: 'Type a number between -1 and 1, such as -0.2.',
};

const HOW_TO_WRITE_POSITION =
  'Type the right ascension (below 24 hours), then the declination with its sign, like 13:36:40.95 +51:54:49.4.';

/** Prepares text for the core's patterns. Text that is too long to be a value becomes empty, and so matches none. */
export function normalizeTypedText(text: string): string {
  return text.length > MAX_TEXT_LENGTH ? '' : normalizeText(text);
}

/** Returns the options that some words stand for, or no options if one of the words is wrong. */
export function tryParseOptions(optionWords: readonly string[], host: Host): Options {
  // The fields take the same options in both directions, so this checks them as for a conversion to dates.
  const options = attempt(() => parseOptions(optionWords, 'toDate', host));
  return options instanceof Refusal ? {} : options;
}

/**
 * Says how to write an option, if what was typed is not one of this kind. The time scale `TT` is wrong in the field for
 * the zone, for example. An empty field is not wrong.
 */
export function findOptionError(optionWord: string | undefined, kind: OptionKind, host: Host): string | undefined {
  if (!optionWord?.trim() || tryParseOptions([optionWord], host)[kind]) return undefined;
  // This word is valid only beside its format, so it cannot be checked alone.
  if (kind === 'calendar' && optionWord === NO_LEAP_CALENDAR_CHOICE.value) return undefined;
  return HOW_TO_WRITE[kind] ?? 'Choose one from the list.';
}

/** Says how to write a star's position in the sky, if what was typed is not one. An empty field is not wrong. */
export function findPositionError(position: string | undefined, host: Host): string | undefined {
  if (!position?.trim()) return undefined;
  // A position is accepted only beside a format that takes one, such as BJD.
  const isValid = tryParseOptions(['BJD', position], host).position !== undefined;
  return isValid ? undefined : HOW_TO_WRITE_POSITION;
}
