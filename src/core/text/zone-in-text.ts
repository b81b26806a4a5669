// Finds the offset of a date whose text ends in a time zone, as in `08:30 Europe/Paris` or `08:30 EDT`.
// An offset is the number of milliseconds by which the clocks are ahead of UTC. It depends on the date.
// A "clock time" is a day number with the milliseconds into that day, as a local clock shows them. An abbreviation can
// have several "meanings", each with its best-known zone: CST is used in Chicago and in Shanghai.
import { refuse } from '../messages/refuse';
import { findZoneOffset, type ClockTime } from '../time/clock';
import { MS_PER_DAY, toUnixMs } from '../time/moment';
import { fixedZone, offsetForClock, type Zone } from '../time/zone';
import type { WrittenTime } from './time';
import { isNameOfUtc, isZoneName } from './time-suffix';
import { findAbbreviationMeanings, writeOffsetAsOption, type AbbreviationMeaning } from './zone-abbreviations';

interface ZoneSource {
  namedZone(name: string): Zone | undefined;
}

export interface ZoneRules {
  /** The zone that the options name. An abbreviation in a text, such as EDT, must belong to it. */
  readonly zone?: Zone;
  readonly host: ZoneSource;
  /** The result is a day without a time, and so the options cannot name a zone. */
  readonly wholeDay: boolean;
}

/** One of these days, counted from any day, lies in the winter of every zone. */
const DAYS_TO_EACH_SEASON = [-182, -91, 0, 91, 182];

/** Looking up a zone can take milliseconds, especially if its name is wrong, so each name is looked up only once. */
const zonesBySource = new WeakMap<ZoneSource, Map<string, Zone | undefined>>();

/** Returns the zone with this name, or undefined if there is none. Both answers are cached. */
function findNamedZone(name: string, source: ZoneSource): Zone | undefined {
  const zonesByName = zonesBySource.get(source) ?? new Map<string, Zone | undefined>();
  zonesBySource.set(source, zonesByName);
  if (!zonesByName.has(name)) zonesByName.set(name, source.namedZone(name));
  return zonesByName.get(name);
}

/**
 * Returns the offset of a zone's standard time, which is the lowest offset that it has in the year around an instant.
 */
function findStandardOffset(zone: Zone, instant: number): number {
  return Math.min(...DAYS_TO_EACH_SEASON.map((days) => zone.offsetAt(instant + days * MS_PER_DAY)));
}

/**
 * Returns the offset for one meaning of an abbreviation, if the zone used it at that clock time, and otherwise
 * undefined. The zone must have the meaning's standard time, and its offset then must be the meaning's. So EDT fits
 * Toronto in July, but not in January.
 */
function findOffsetIfUsed(meaning: AbbreviationMeaning, zone: Zone, clock: ClockTime): number | undefined {
  const clockMs = toUnixMs(clock.day, Math.floor(clock.ms));
  // A zone such as `UTC-4` has no standard time, so only its offset must agree.
  if (fixedZone(zone.name)) return zone.offsetAt(clockMs) === meaning.offset ? meaning.offset : undefined;
  if (findStandardOffset(zone, clockMs) !== meaning.standardOffset) return undefined;
  // A name such as ET is used all year, and stands for whichever offset the zone has.
  if (meaning.offset === undefined) return offsetForClock(zone, clockMs);
  return zone.offsetAt(clockMs - meaning.offset) === meaning.offset ? meaning.offset : undefined;
}

/**
 * Returns the offset that an abbreviation has in the zone of the options.
 * Otherwise throws a refusal that offers zones.
 */
function resolveAbbreviation(abbreviation: string, clock: ClockTime, { zone, host, wholeDay }: ZoneRules): number {
  const meanings = findAbbreviationMeanings(abbreviation);
  for (const meaning of meanings) {
    const offset = zone ? findOffsetIfUsed(meaning, zone, clock) : undefined;
    if (offset !== undefined) return offset;
  }
  // The options do not confirm the abbreviation, so the rest of this function only builds the refusal.
  // A result without a time takes no zone as an option, so no zone can be offered for it.
  if (wholeDay) throw refuse().abbreviationBesideWholeDay(abbreviation.toUpperCase());

  const zonesThatUsedIt: string[] = [];
  const otherZones: string[] = [];
  const fixedOffsets: string[] = [];
  for (const meaning of meanings) {
    const usualZone = findNamedZone(meaning.zone, host);
    if (usualZone && findOffsetIfUsed(meaning, usualZone, clock) !== undefined) zonesThatUsedIt.push(meaning.zone);
    else otherZones.push(meaning.zone);
    if (meaning.offset !== undefined) fixedOffsets.push(writeOffsetAsOption(meaning.offset));
  }
  throw refuse().unconfirmedAbbreviation({
    abbreviation: abbreviation.toUpperCase(),
    givenZone: zone?.name,
    confirmingOptions: [...zonesThatUsedIt, ...new Set(fixedOffsets)],
    zonesInOtherSeason: zonesThatUsedIt.length === 0 ? otherZones : [],
  });
}

/**
 * Tells whether a time ends in the name of a zone, or in a known abbreviation of one. UTC and offsets do not count.
 * `fields` are the time's hour, minute and second, and `suffix` is the lower-case text after them.
 */
export function endsInZone({ fields, suffix }: WrittenTime): boolean {
  // A date without a time may get its time from another cell, and the offset could be different by then.
  if (fields.length === 0) return false;
  // The most common suffixes are ruled out without a search.
  if (suffix === '' || isNameOfUtc(suffix) || suffix[0] === '+' || suffix[0] === '-') return false;
  return isZoneName(suffix) || findAbbreviationMeanings(suffix).length > 0;
}

/**
 * Returns the offset that a zone's name or abbreviation, in lower case, has at a clock time. Throws a refusal for an
 * unknown zone, an abbreviation that the options do not confirm, or a time that the zone's clocks skipped.
 */
export function resolveZoneInText(zoneText: string, clock: ClockTime, rules: ZoneRules): number {
  if (!isZoneName(zoneText)) return resolveAbbreviation(zoneText, clock, rules);
  // Where the engine has no zone data, Google's service is asked, and it needs the capital letters.
  const name = zoneText.replace(/(?<![a-z])[a-z]/g, (initial) => initial.toUpperCase());
  const zone = findNamedZone(name, rules.host);
  if (!zone) throw refuse().unknownZoneInText(name);
  return findZoneOffset(clock, zone);
}
