// Works out what one option word means. An "option word" is a text argument such as "MJD", "iso" or "Europe/Paris".
// `typed` is the word as the user typed it, for messages, and `normalized` is that word in lower case with plain
// spaces.
// Each kind of word is tried in turn. The name of a time zone comes last, because looking it up is slow.
import type { Host } from '../convert/cells';
import type { Direction } from '../convert/options';
import { findFormatByWord } from '../formats/find-format';
import { findFormatByName } from '../formats/format-names';
import { MAX_TEXT_LENGTH } from '../messages/limits';
import { Refusal, attempt } from '../messages/refusal';
import { refuseCall } from '../messages/refuse';
import { normalizeText } from '../text/normalize';
import { classifyPosition, readPosition } from '../text/position';
import { findAbbreviationMeanings, writeOffsetAsOption } from '../text/zone-abbreviations';
import { GREGORIAN, gregorianDayNumber, toDayNumber, type Calendar } from '../time/calendar';
import { MS_PER_SECOND } from '../time/moment';
import type { Scale } from '../time/scales';
import { fixedZone, type Zone } from '../time/zone';
import { findFixedWord, type WordMeaning } from './fixed-words';
import { refuseUnknownWord } from './unknown-word';

export type OptionWord = WordMeaning & {
  /** It is equal for words that mean the same, such as `JDE` and `CYYDDD`. Such words do not conflict. */
  readonly identity: unknown;
};

/** The calendars of climate models that have dates which do not exist. */
const UNSUPPORTED_CALENDAR = /^(?:36[06]_day|all_leap)$/;
/** Matches `mixed 1918-02-14`. */
const MIXED_WITH_DATE = /^mixed (\d{4,5})-(\d\d?)-(\d\d?)$/;
/** Matches `ut1=-0.2` or `ut1 = 0,3 s`. */
const UT1_WITH_OFFSET = /^ut1 ?= ?([+-]?[\d.,]+(?:e-\d+)?) ?s?$/;
/** Matches `at 7`. */
const AT_CHARACTER = /^at ?(\d+)$/;
const ZONE_NAME = /^[a-z][\w+/-]*$/;
const ZONE_ABBREVIATION = /^[a-z]{2,3}t$/;

/**
 * Returns the meaning of an option word, and throws a refusal if it has none.
 * `direction` affects only the refusal's advice.
 */
export function readOptionWord(typed: string, direction: Direction, host: Host): OptionWord {
  if (typed.length > MAX_TEXT_LENGTH) throw refuseCall().optionTooLong(typed);
  const normalized = normalizeText(typed);
  const fixedWord = findFixedWord(normalized);
  if (fixedWord) return withIdentity(fixedWord);
  if (UNSUPPORTED_CALENDAR.test(normalized)) throw refuseCall().calendarWithFalseDates(typed);
  if (normalized.startsWith('mixed ')) {
    return withIdentity({ option: 'calendar', value: readMixedCalendar(normalized, typed) });
  }
  if (normalized.startsWith('ut1')) return withIdentity({ option: 'scale', value: readUt1Scale(normalized, typed) });

  const format = findFormatByWord(normalized);
  if (format) return withIdentity({ option: 'format', value: format });
  const offsetZone = fixedZone(normalized);
  // Two spellings of one offset, such as `+5` and `+05:00`, do not conflict.
  if (offsetZone) return { option: 'zone', value: offsetZone, identity: offsetZone.offsetAt(0) };
  // This matches `at 7` and a faulty `at -1`, but not the zone `atlantic/azores`.
  const startsWithAt = /^at(?![a-z])/.test(normalized);
  if (startsWithAt) return withIdentity({ option: 'codeStart', value: readCodeStart(normalized, typed) });
  // The position of a star, such as `13:36:40.95 +51:54:49.4`.
  if (classifyPosition(normalized)) return withIdentity({ option: 'position', value: readPosition(normalized) });
  if (normalized === 'local') return { option: 'zone', value: createLocalZone(host), identity: normalized };

  // The table of everyday names is not built for the name of a zone, such as `europe/paris`.
  const formatWithName = normalized.includes('/') ? undefined : findFormatByName(normalized);
  if (formatWithName) return withIdentity({ option: 'format', value: formatWithName });
  const namedZone = findNamedZone(normalized, typed, host);
  if (namedZone) return { option: 'zone', value: namedZone, identity: normalized };
  throw refuseUnknownWord(normalized, typed, direction);
}

/** Adds the identity to a meaning. A zone gets its own instead, because asking `local` for its name would be slow. */
function withIdentity(meaning: WordMeaning): OptionWord {
  return { ...meaning, identity: identifyMeaning(meaning) };
}

/** Returns a primitive value that is equal for equal meanings, so that they can be compared with `===`. */
function identifyMeaning(meaning: WordMeaning): unknown {
  switch (meaning.option) {
    case 'format':
      return meaning.value.word;
    case 'calendar':
      // The calendar without leap days has the same first day as the Gregorian one, so its flag tells them apart.
      return meaning.value.noLeap ?? meaning.value.firstGregorianDay;
    case 'scale':
      return `${meaning.value.name} ${meaning.value.ut1Offset}`;
    case 'position':
      return `${meaning.value.rightAscension} ${meaning.value.declination}`;
    default:
      return meaning.value;
  }
}

/** Reads `mixed 1918-02-14`: the Julian calendar before that day, and the Gregorian calendar from it on. */
function readMixedCalendar(normalized: string, typed: string): Calendar {
  const match = MIXED_WITH_DATE.exec(normalized);
  if (!match) throw refuseCall().badChangeover(typed);
  const [year, month, day] = match.slice(1).map(Number);
  const firstGregorianDay = attempt(() => toDayNumber(GREGORIAN, year, month, day));
  // A change before March of the year 200 would have set the date back, so that some dates came twice.
  if (firstGregorianDay instanceof Refusal || firstGregorianDay < gregorianDayNumber(200, 3, 1)) {
    throw refuseCall().badChangeover(typed);
  }
  return { firstGregorianDay };
}

/** Reads `ut1=-0.2`: the time scale of the Earth's rotation, with its offset from UTC of at most one second. */
function readUt1Scale(normalized: string, typed: string): Scale {
  const secondsText = UT1_WITH_OFFSET.exec(normalized)?.[1];
  const seconds = Number(secondsText?.replace(',', '.'));
  if (Number.isNaN(seconds) || Math.abs(seconds) > 1) throw refuseCall().badUt1(typed);
  return { name: 'UT1', ut1Offset: seconds * MS_PER_SECOND };
}

/** Reads `at 7`, and returns the number of the character at which the code starts. */
function readCodeStart(normalized: string, typed: string): number {
  const codeStart = Number(AT_CHARACTER.exec(normalized)?.[1] ?? 0);
  if (codeStart < 1 || codeStart > MAX_TEXT_LENGTH) throw refuseCall().badAt(typed);
  return codeStart;
}

/** Returns the spreadsheet's zone in a form that does not ask the host for it until a value needs it. */
function createLocalZone(host: Host): Zone {
  return {
    get name() {
      return host.localZone().name;
    },
    offsetAt: (instant) => host.localZone().offsetAt(instant),
  };
}

/**
 * Returns the zone that a name such as `Europe/Paris` stands for, if any.
 * Throws a refusal for an abbreviation such as EST.
 */
function findNamedZone(normalized: string, typed: string, host: Host): Zone | undefined {
  const meanings = findAbbreviationMeanings(normalized);
  if (meanings.length > 0) {
    const zones = meanings.map(({ zone }) => zone);
    const offsets = meanings.map(({ offset, standardOffset }) => writeOffsetAsOption(offset ?? standardOffset));
    throw refuseCall().zoneAbbreviation(typed, [...new Set(zones)], [...new Set(offsets)]);
  }
  const zone = ZONE_NAME.test(normalized) ? host.namedZone(typed) : undefined;
  // `Intl` accepts some old abbreviations, with meanings that nobody expects: ART is Egypt.
  if (zone && ZONE_ABBREVIATION.test(normalized)) throw refuseCall().zoneAbbreviation(typed, [], []);
  return zone;
}
