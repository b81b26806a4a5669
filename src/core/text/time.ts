import { refuse } from '../messages/refuse';
import { createTimeOfDay, type TimeOfDay } from '../time/clock';
import type { ScaleName } from '../time/scales';
import { readOffset } from '../time/zone';
import { readEraName } from './eras';
import { isDigitAt, readDigits } from './number';
import { suggestZonesForAbbreviation } from './zone-abbreviations';

/** The pieces of a time, before they are checked. */
export interface WrittenTime {
  /** Hour, minute and second, as far as they are given. The last may have a fraction. */
  readonly fields: readonly number[];
  readonly half: 'a' | 'p' | undefined;
  /** An offset, a scale or a zone's abbreviation. */
  readonly suffix: string;
}

const EXTENDED = /^(\d\d?):(\d\d)(?::(\d\d))?(?:[.,](\d+))?/;
const BASIC = /^(\d\d)(?:(\d\d)(\d\d)?)?(?:[.,](\d+))?/;
const HOUR_BEFORE_HALF = /^(\d\d?)(?:\.(\d\d))?(?= ?[ap]\.?m\b)/;
const HALF = /^ ?([ap])\.?m\b\.?/;
// The words for "o'clock", and the French for UT, are not zones. rewrite-rules.ts reads them.
const SUFFIX = /^(?:(?!(?:uhr|uu?r?|hr?s?|horas?|heure|tu)$)[a-z]{1,5}|ut1|(?:(?:utc?|gmt) ?)?[+-][\d:]{1,8})$/;
const BEFORE_TIME = /^(?:,? at |, ?| - | ?t(?=\d)|[ :_])/;
const SCALES: Readonly<Record<string, ScaleName>> = { tai: 'TAI', tt: 'TT', tdb: 'TDB', gps: 'GPS', ut1: 'UT1' };

function namesUt(suffix: string): boolean {
  return suffix === 'gmt' || suffix === 'utc' || suffix === 'ut' || suffix === 'z';
}

/** A suffix in brackets counts, but a remark after an offset does not: `GMT-0400 (Eastern Daylight Time)`. */
function matchSuffix(text: string): string | undefined {
  const trimmed = text.trim();
  if (trimmed === '' || namesUt(trimmed)) return trimmed;
  const suffix = trimmed.replace(/^\((.*)\)$/, '$1').replace(/(\d)(?: \([a-z ]+\)| ?\[[a-z_/-]+\]| utc)$/, '$1');
  const isEra = suffix >= 'a' && !SCALES[suffix] && readEraName(suffix);
  return suffix === '' || (SUFFIX.test(suffix) && !isEra) ? suffix : undefined;
}

/** Matches tidied text that is a time and nothing more. `basic` admits ISO's `143000`, which needs its `T`. */
export function matchTime(text: string, basic = false): WrittenTime | undefined {
  const spelled = text.includes('noon') ? text.replace(/^(?:12(?::00)? )?noon\b/, '12:00') : text;
  const match = EXTENDED.exec(spelled) ?? (basic ? BASIC : HOUR_BEFORE_HALF).exec(spelled);
  if (!match) return undefined;
  const hour = readDigits(match[1]);
  const fields = match[3]
    ? [hour, readDigits(match[2]), readDigits(match[3])]
    : match[2]
      ? [hour, readDigits(match[2])]
      : [hour];
  // So many nines that they would round up to the next unit are cut short.
  if (match[4]) fields[fields.length - 1] = Number(`${match[fields.length]}.${match[4].slice(0, 12)}`);

  const rest = spelled.slice(match[0].length);
  const letter = rest[rest[0] === ' ' ? 1 : 0];
  const half = letter === 'a' || letter === 'p' ? HALF.exec(rest) : null;
  const suffix = matchSuffix(half ? rest.slice(half[0].length) : rest);
  if (suffix === undefined) return undefined;
  return { fields, half: half?.[1] as WrittenTime['half'], suffix };
}

/** Matches what follows a date: a time, a bare `UT` or `TT`, or nothing. */
export function matchAfterDate(rest: string): WrittenTime | undefined {
  if (rest === '' || rest === '.') return { fields: [], half: undefined, suffix: '' };
  const lead = rest[0] === ' ' && isDigitAt(rest, 1) ? ' ' : BEFORE_TIME.exec(rest)?.[0];
  const time = lead && matchTime(rest.slice(lead.length), lead === 't' || lead === ' t');
  if (time) return time;
  // `2016-05-25-04` is more likely an hour than an offset, so an offset alone needs its minutes.
  const suffix = /^ ?[+-]\d*$/.test(rest) ? undefined : matchSuffix(rest);
  return suffix === undefined ? undefined : { fields: [], half: undefined, suffix };
}

export function resolveTime({ fields, half, suffix }: WrittenTime): TimeOfDay {
  const hour = fields[0] ?? 0;
  if (half && (hour < 1 || hour >= 13)) throw refuse().noSuchTime('hour', hour, '1 to 12 with am or pm');
  const { ms, leap } = createTimeOfDay(
    half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour,
    fields[1] ?? 0,
    fields[2] ?? 0,
  );
  if (suffix === '') return { ms, leap, offset: undefined, scale: undefined };
  if (namesUt(suffix)) return { ms, leap, offset: 0, scale: undefined };

  const scale: ScaleName | undefined = SCALES[suffix];
  if (scale && leap) throw refuse().notLeapSecond();
  const offset = scale ? 0 : readOffset(suffix);
  if (offset !== undefined) return { ms, leap, offset, scale };
  const zones = suggestZonesForAbbreviation(suffix);
  // With no time before it, it may be another calendar's era, such as AH, and removing that would give a wrong year.
  if (fields.length === 0 && zones.length === 0 && !/\d/.test(suffix)) throw refuse().unknownEra(suffix.toUpperCase());
  throw refuse().unknownZoneInText(suffix.toUpperCase());
}
