import type { Host } from '../convert/cells';
import {
  OCCURRENCE_WORDS,
  RESULT_KINDS,
  TIME_UNITS,
  timeOptionIn,
  type Direction,
  type Options,
} from '../convert/options';
import { findFormatByWord } from '../formats/find-format';
import { findFormatByName } from '../formats/format-names';
import { listFormats } from '../formats/table';
import { MAX_TEXT_LENGTH } from '../messages/limits';
import { Refusal, attempt } from '../messages/refusal';
import { refuseCall } from '../messages/refuse';
import { classifyPosition, readPosition } from '../text/position';
import { normalizeText } from '../text/normalize';
import { suggestZonesForAbbreviation } from '../text/zone-abbreviations';
import {
  BRITISH,
  GREGORIAN,
  JULIAN,
  MIXED,
  NO_LEAP,
  toDayNumber,
  gregorianDayNumber,
  type Calendar,
} from '../time/calendar';
import { MS_PER_SECOND } from '../time/moment';
import { ATOMIC_SCALES, createScale, type Scale } from '../time/scales';
import { fixedZone, type Zone } from '../time/zone';
import { unknownWord } from './unknown-word';

type Kind = Exclude<keyof Options, 'refusalIfNoTime'>;
/** One word's meaning. Words with the same `identity`, such as JDE and CYYDDD, do not conflict. */
type Choice = { [K in Kind]: { kind: K; value: Required<Options>[K]; identity: unknown } }[Kind];
type Said = { [K in Kind]?: { word: string; identity: unknown } };

type Named<T> = readonly (readonly [word: string, meaning: T])[];

const CALENDARS: Named<Calendar> = [
  ['gregorian', GREGORIAN],
  ['julian calendar', JULIAN],
  ['mixed', MIXED],
  ['british', BRITISH],
];

/** These stand only beside a count since a start. */
const NETCDF_CALENDARS: Named<Calendar> = [
  ['standard', MIXED],
  ['proleptic_gregorian', GREGORIAN],
  ['noleap', NO_LEAP],
  ['365_day', NO_LEAP],
];

const SWITCHES: Named<'shortYear' | 'ladyDay' | 'rollover'> = [
  ['short year', 'shortYear'],
  ['lady day', 'ladyDay'],
  ['rollover', 'rollover'],
];

const meaningOf = <T>(named: Named<T>, word: string): T | undefined => named.find(([name]) => name === word)?.[1];

export function parseOptions(words: readonly string[], direction: Direction, host: Host): Options {
  const options: Options = {};
  const said: Said = {};
  for (const typed of words) {
    const word = typed.trim();
    const { kind, value, identity } = readWord(word, host);
    const earlier = said[kind];
    if (earlier && earlier.identity !== identity) {
      throw refuseCall().conflictingOptions(earlier.word, word, kind);
    }
    said[kind] = { word, identity };
    Object.assign(options, { [kind]: value });
  }
  checkBesideFormat(options, said);

  const { format } = options;
  const timeKind = timeOptionIn(options);
  const wholeDayWithTime =
    format?.wholeDay &&
    timeKind &&
    refuseCall().wholeDayWithTime(
      said.format?.word ?? '',
      timeKind,
      said[timeKind]?.word ?? '',
      direction === 'toDate',
    );
  if (direction === 'toJulian') {
    if (said.result) throw refuseCall().resultInJulianDate(said.result.word);
    if (said.codeStart) throw refuseCall().onlyForReading(said.codeStart.word, 'codeStart');
    if (said.occurrence) throw refuseCall().onlyForReading(said.occurrence.word, 'occurrence');
    if (format?.layout?.spelling.includes('?')) throw refuseCall().wildcardInResult(format.word);
    if (wholeDayWithTime) throw wholeDayWithTime;
  }
  const needsTime = said.timeUnit ? refuseCall().timeWordAlone(said.timeUnit.word) : wholeDayWithTime;
  return needsTime ? { ...options, refusalIfNoTime: needsTime } : options;
}

/** Refuses a word that the format has no use for, or the lack of one that it needs. */
function checkBesideFormat({ format, calendar, scale }: Options, said: Said): void {
  const word = said.format?.word ?? 'JD';
  if (format?.checkStart) format.checkStart(calendar);
  else if (said.calendar && meaningOf(NETCDF_CALENDARS, normalizeText(said.calendar.word))) {
    throw refuseCall().netCdfCalendarAlone(said.calendar.word);
  }
  if (said.codeStart && !format?.layout) throw refuseCall().atWithoutLayout(said.codeStart.word);
  if (said.occurrence && !format?.yearArgument) throw refuseCall().occurrenceNotUsed(said.occurrence.word, word);
  if (said.position && !format?.position) throw refuseCall().positionNotUsed(said.position.word, word);
  if (!said.position && format?.position === 'needed') throw refuseCall().positionNeeded(word);
  if (said.scale && format?.wordNamesScale && scale?.name !== format.scale?.name) {
    throw refuseCall().conflictingOptions(word, said.scale.word, 'scale');
  }
}

function readWord(typed: string, host: Host): Choice {
  if (typed.length > MAX_TEXT_LENGTH) throw refuseCall().optionTooLong(typed);
  const word = normalizeText(typed);
  const result = RESULT_KINDS.find((kind) => kind === word);
  if (result) return { kind: 'result', value: result, identity: result };
  const unit = TIME_UNITS.find((name) => name === word);
  if (unit) return { kind: 'timeUnit', value: unit, identity: unit };
  const occurrence = OCCURRENCE_WORDS.find((name) => name === word);
  if (occurrence) return { kind: 'occurrence', value: occurrence, identity: occurrence };
  const switched = meaningOf(SWITCHES, word);
  if (switched) return { kind: switched, value: true, identity: word };
  if (word === 'dmy' || word === 'mdy') return { kind: 'order', value: word === 'dmy' ? 'DMY' : 'MDY', identity: word };
  const calendar = readCalendar(word, typed);
  if (calendar) return { kind: 'calendar', value: calendar, identity: calendar.noLeap ?? calendar.firstGregorianDay };
  const scale = readScale(word, typed);
  if (scale) return { kind: 'scale', value: scale, identity: `${scale.name} ${scale.ut1Offset}` };
  const format = findFormatByWord(word);
  if (format) return { kind: 'format', value: format, identity: format.word };
  const fixed = fixedZone(word);
  if (fixed) return { kind: 'zone', value: fixed, identity: fixed.offsetAt(0) };
  if (/^at(?![a-z])/.test(word)) {
    const at = Number(/^at ?(\d+)$/.exec(word)?.[1]);
    if (!(at >= 1 && at <= MAX_TEXT_LENGTH)) throw refuseCall().badAt(typed);
    return { kind: 'codeStart', value: at, identity: at };
  }
  if (classifyPosition(word)) {
    const position = readPosition(word);
    return { kind: 'position', value: position, identity: `${position.rightAscension} ${position.declination}` };
  }
  const named = word === 'local' || word.includes('/') ? undefined : findFormatByName(word);
  if (named) return { kind: 'format', value: named, identity: named.word };
  return { kind: 'zone', value: word === 'local' ? localZone(host) : readZoneName(word, typed, host), identity: word };
}

function readCalendar(word: string, typed: string): Calendar | undefined {
  if (/^(?:36[06]_day|all_leap)$/.test(word)) throw refuseCall().calendarWithFalseDates(typed);
  if (!word.startsWith('mixed ')) return meaningOf(CALENDARS, word) ?? meaningOf(NETCDF_CALENDARS, word);
  const [, year, month, day] = (/^mixed (\d{4,5})-(\d\d?)-(\d\d?)$/.exec(word) ?? []).map(Number);
  const firstGregorianDay = attempt(() => toDayNumber(GREGORIAN, year, month, day));
  // An earlier change would have set the date back, so that some dates came twice.
  if (firstGregorianDay instanceof Refusal || firstGregorianDay < gregorianDayNumber(200, 3, 1)) {
    throw refuseCall().badChangeover(typed);
  }
  return { firstGregorianDay };
}

function readScale(word: string, typed: string): Scale | undefined {
  const name = word === 'ut' ? 'UT' : ATOMIC_SCALES.find((scale) => scale.toLowerCase() === word);
  if (name) return createScale(name);
  if (!word.startsWith('ut1')) return undefined;
  const [, number = 'none'] = /^ut1 ?= ?([+-]?[\d.,]+(?:e-\d+)?) ?s?$/.exec(word) ?? [];
  const seconds = Number(number.replace(',', '.'));
  if (!(Math.abs(seconds) <= 1)) throw refuseCall().badUt1(typed);
  return { name: 'UT1', ut1Offset: seconds * MS_PER_SECOND };
}

/** Asks for the spreadsheet's zone only when a value needs it. */
function localZone(host: Host): Zone {
  return {
    get name() {
      return host.localZone().name;
    },
    offsetAt: (instant) => host.localZone().offsetAt(instant),
  };
}

function readZoneName(word: string, typed: string, host: Host): Zone {
  const meant = suggestZonesForAbbreviation(word);
  if (meant.length > 0) throw refuseCall().zoneAbbreviation(typed, meant);
  const zone = /^[a-z][\w+/-]*$/.test(word) ? host.namedZone(typed) : undefined;
  // Intl takes some old abbreviations, each in a sense of its own: ART is Egypt.
  if (zone && /^[a-z]{2,3}t$/.test(word)) throw refuseCall().zoneAbbreviation(typed, []);
  if (zone) return zone;
  throw unknownWord(word, typed, knownWords());
}

function knownWords(): string[] {
  return [
    ...listFormats().flatMap(({ word, aliases = [] }) => [word, ...aliases]),
    ...[...CALENDARS, ...NETCDF_CALENDARS, ...SWITCHES].map(([name]) => name),
    ...RESULT_KINDS,
    ...TIME_UNITS,
    ...OCCURRENCE_WORDS,
    ...ATOMIC_SCALES,
    ...['JD-2450000', 'BJD_TDB', 'BJD_UTC', 'HJD_UTC', 'HJD_TT', 'UT', 'UTC', 'GMT', 'local', 'DMY', 'MDY'],
  ];
}
