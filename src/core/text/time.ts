// Reads a written time of day, such as `14:30:05.5`, `2:30 pm` or `14:30 +02:00`, from normalized text.
// Matching finds its parts, and resolving checks them and turns them into milliseconds.
// Normalized text is trimmed and in lower case, with single spaces. A "suffix" says which clock the time is on: an
// offset from UTC, a time zone, or one of the astronomers' time scales, such as TT.
import { refuse } from '../messages/refuse';
import { createTimeOfDay, type TimeOfDay } from '../time/clock';
import { readOffset } from '../time/zone';
import { readDigits, isDigitAt } from './number';
import { isNameOfUtc, matchTimeSuffix, readScaleName } from './time-suffix';
import { findAbbreviationMeanings } from './zone-abbreviations';

/** The parts of a time, before they are checked. */
export interface WrittenTime {
  /** The hour, the minute and the second, as far as they are given. The last of them may have a fraction. */
  readonly fields: readonly number[];
  readonly halfOfDay: 'am' | 'pm' | undefined;
  /** The offset, time scale or time zone that follows the time, or `''` if there is none. */
  readonly suffix: string;
}

// In these patterns, the groups are the hour, the minute, the second, and the digits of a fraction.
/** Matches `14:30` and `14:30:05.5`. */
const TIME_WITH_COLONS = /^(\d\d?):(\d\d)(?::(\d\d))?(?:[.,](\d+))?/;
/** Matches `14`, `1430` and `143005.5`, which ISO 8601 allows after a `T`. */
const TIME_WITHOUT_COLONS = /^(\d\d)(?:(\d\d)(\d\d)?)?(?:[.,](\d+))?/;
/** Matches `8:5:3`. It is a time only after a date, because alone it could be a ratio. */
const TIME_WITHOUT_LEADING_ZEROS = /^(\d\d?):(\d\d?)(?::(\d\d?))?(?:[.,](\d+))?/;
/** Matches `2` and `2.30` if `am` or `pm` follows. */
const TIME_BEFORE_AM_OR_PM = /^(\d\d?)(?:\.(\d\d))?(?= ?[ap]\.?m\b)/;

/** Matches ` pm` and `a.m.` */
const AM_OR_PM = /^ ?([ap])\.?m\b\.?/;
/** Matches `noon`, `12 noon` and `12:00 noon`. */
const NOON = /^(?:12(?::00)? )?noon\b/;
/** Matches ` at `, a comma, ` - `, the `t` of ISO 8601, a space, a colon or an underscore. */
const SEPARATOR_BEFORE_TIME = /^(?:,? at |, ?| - | ?t(?=\d)|[ :_])/;
/** A longer fraction is cut off, because a long run of nines would be rounded up to the next whole unit. */
const MAX_FRACTION_DIGITS = 12;

/**
 * Returns the hour, the minute and the second that a `TIME_` pattern has matched, as far as they are given. A fraction
 * belongs to the last of them: `14:30.5` gives 14 and 30.5.
 */
function readTimeFields(match: RegExpExecArray): number[] {
  const fields = [readDigits(match[1])];
  if (match[2]) fields.push(readDigits(match[2]));
  if (match[3]) fields.push(readDigits(match[3]));
  const fraction = match[4];
  if (fraction) {
    const last = fields.length - 1;
    fields[last] = Number(`${fields[last]}.${fraction.slice(0, MAX_FRACTION_DIGITS)}`);
  }
  return fields;
}

/**
 * Reads the `am` or `pm` and the suffix that follow the matched digits of a time.
 * Returns undefined if other text follows.
 */
function matchRestOfTime(timeMatch: RegExpExecArray): WrittenTime | undefined {
  let rest = timeMatch.input.slice(timeMatch[0].length);
  let halfOfDay: WrittenTime['halfOfDay'];
  // Testing one letter first is much faster than the pattern.
  const nextLetter = rest[0] === ' ' ? rest[1] : rest[0];
  const amOrPm = nextLetter === 'a' || nextLetter === 'p' ? AM_OR_PM.exec(rest) : null;
  if (amOrPm) {
    halfOfDay = nextLetter === 'a' ? 'am' : 'pm';
    rest = rest.slice(amOrPm[0].length);
  }
  const suffix = matchTimeSuffix(rest);
  return suffix === undefined ? undefined : { fields: readTimeFields(timeMatch), halfOfDay, suffix };
}

/**
 * Returns the parts of a text that is a time and nothing else, or undefined for any other text.
 * Set `colonsAreOptional` if the text followed the `T` of ISO 8601, after which `143000` is a time too.
 */
export function matchTime(text: string, colonsAreOptional = false): WrittenTime | undefined {
  const inDigits = text.includes('noon') ? text.replace(NOON, '12:00') : text;
  const otherPattern = colonsAreOptional ? TIME_WITHOUT_COLONS : TIME_BEFORE_AM_OR_PM;
  const digits = TIME_WITH_COLONS.exec(inDigits) ?? otherPattern.exec(inDigits);
  return digits ? matchRestOfTime(digits) : undefined;
}

/**
 * Matches a separator, such as a space, `t` or ` at `, and the time that follows it. Returns undefined if there is
 * none.
 */
function matchSeparatorAndTime(text: string): WrittenTime | undefined {
  // The most common separator is found without the pattern, for speed.
  const isSpaceAndDigit = text[0] === ' ' && isDigitAt(text, 1);
  const separator = isSpaceAndDigit ? ' ' : SEPARATOR_BEFORE_TIME.exec(text)?.[0];
  if (!separator) return undefined;
  const timeText = text.slice(separator.length);
  const followsIsoT = separator === 't' || separator === ' t';
  const time = matchTime(timeText, followsIsoT);
  if (time) return time;
  // After a colon, numbers without leading zeros are too unlike a time: `2016:05:25:8:5`.
  if (separator === ':') return undefined;
  const digits = TIME_WITHOUT_LEADING_ZEROS.exec(timeText);
  return digits ? matchRestOfTime(digits) : undefined;
}

/**
 * Matches the text that follows a date: a time, only a suffix such as `ut`, or nothing.
 * Returns undefined for other text.
 */
export function matchTimeAfterDate(text: string): WrittenTime | undefined {
  if (text === '' || text === '.') return { fields: [], halfOfDay: undefined, suffix: '' };
  const time = matchSeparatorAndTime(text);
  if (time) return time;
  // The end of `2016-05-25-04` is more likely an hour than an offset, so an offset without a time needs a colon.
  if (/^ ?[+-]\d*$/.test(text)) return undefined;
  const suffix = matchTimeSuffix(text);
  return suffix === undefined ? undefined : { fields: [], halfOfDay: undefined, suffix };
}

/** Returns the hour on a 24-hour clock. Throws a refusal for an hour such as `13 pm`. */
function readHour({ fields, halfOfDay }: WrittenTime): number {
  const hour = fields[0] ?? 0;
  if (!halfOfDay) return hour;
  if (hour < 1 || hour >= 13) throw refuse().noSuchTime('hour', hour, '1 to 12 with am or pm');
  return (hour % 12) + (halfOfDay === 'pm' ? 12 : 0);
}

/**
 * Turns the parts of a time into a time of day, with the offset in milliseconds or the time scale of its suffix. Throws
 * a refusal for a field out of range, and for any other suffix. That includes a zone such as `cest`, whose offset
 * depends on the date, so a caller that knows the date removes it first.
 */
export function resolveTime(written: WrittenTime): TimeOfDay {
  const { fields, suffix } = written;
  const time = createTimeOfDay(readHour(written), fields[1] ?? 0, fields[2] ?? 0);
  if (suffix === '') return time;
  const { ms, leap } = time;
  if (isNameOfUtc(suffix)) return { ms, leap, offset: 0, scale: undefined };

  const scale = readScaleName(suffix);
  // `leap` marks second 60, which only UTC has.
  if (scale && leap) throw refuse().notLeapSecond();
  // A time scale has no zones, so its offset is 0. `readOffset` gives undefined unless the suffix is a valid offset.
  const offset = scale ? 0 : readOffset(suffix);
  if (offset !== undefined) return { ms, leap, offset, scale };

  // The suffix is refused, and only the message remains to be chosen. Letters straight after a date may be the era of
  // another calendar, such as AH. The advice for an unknown zone, to replace them, would give a wrong year.
  const followsDateDirectly = fields.length === 0;
  const mayBeEra = followsDateDirectly && /^[a-z]+$/.test(suffix) && findAbbreviationMeanings(suffix).length === 0;
  if (mayBeEra) throw refuse().unknownEra(suffix.toUpperCase());
  throw refuse().unknownZoneInText(suffix.toUpperCase());
}
