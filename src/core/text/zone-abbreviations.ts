// The usual abbreviations of time zones. An abbreviation alone is never trusted: CST is used in Chicago and in
// Shanghai, and many people write EST in summer too.
import { pad } from '../messages/date-words';
import { once } from '../once';
import { MS_PER_HOUR, MS_PER_MINUTE } from '../time/moment';

interface AbbreviatedZone {
  /** The best-known zone that uses these abbreviations. */
  readonly zone: string;
  /** The hours by which its standard time is ahead of UTC. Its summer time is one hour further ahead. */
  readonly standardHours: number;
  /** The abbreviations of its standard time. `summer` has those of its summer time. */
  readonly standard?: readonly string[];
  readonly summer?: readonly string[];
  /** Names that are used both in standard time and in summer time. */
  readonly allYear?: readonly string[];
}

/** One thing that an abbreviation can mean. Offsets are the milliseconds by which the clocks are ahead of UTC. */
export interface AbbreviationMeaning {
  readonly zone: string;
  readonly standardOffset: number;
  /** The offset that the abbreviation stands for. It is undefined for a name that is used all year, such as ET. */
  readonly offset: number | undefined;
}

/** Matches `edt`, `eastern time` or `eastern daylight time`. Its groups are the first word and the season. */
const ABBREVIATION_OR_NAME = /^([a-z]+)(?: (standard|daylight))?(?: time)?$/;

const getAbbreviatedZones = once((): AbbreviatedZone[] => [
  { zone: 'America/New_York', standardHours: -5, standard: ['est'], summer: ['edt'], allYear: ['et', 'eastern'] },
  { zone: 'America/Chicago', standardHours: -6, standard: ['cst'], summer: ['cdt'], allYear: ['ct', 'central'] },
  { zone: 'America/Denver', standardHours: -7, standard: ['mst'], summer: ['mdt'], allYear: ['mt', 'mountain'] },
  { zone: 'America/Phoenix', standardHours: -7, standard: ['mst'] },
  { zone: 'America/Los_Angeles', standardHours: -8, standard: ['pst'], summer: ['pdt'], allYear: ['pt', 'pacific'] },
  { zone: 'America/Halifax', standardHours: -4, standard: ['ast'], summer: ['adt'], allYear: ['atlantic'] },
  { zone: 'America/St_Johns', standardHours: -3.5, standard: ['nst'], summer: ['ndt'] },
  { zone: 'America/Anchorage', standardHours: -9, standard: ['akst'], summer: ['akdt'], allYear: ['alaska'] },
  { zone: 'Pacific/Honolulu', standardHours: -10, standard: ['hst'], allYear: ['hawaii'] },
  { zone: 'America/Sao_Paulo', standardHours: -3, standard: ['brt'] },
  { zone: 'America/Buenos_Aires', standardHours: -3, standard: ['art'] },
  { zone: 'America/Santiago', standardHours: -4, standard: ['clt'], summer: ['clst'] },
  { zone: 'Europe/London', standardHours: 0, summer: ['bst'] },
  { zone: 'Europe/Lisbon', standardHours: 0, standard: ['wet'], summer: ['west'] },
  {
    zone: 'Europe/Berlin',
    standardHours: 1,
    standard: ['cet', 'met', 'mez', 'cez'],
    summer: ['cest', 'mest', 'mesz', 'cesz'],
  },
  { zone: 'Europe/Athens', standardHours: 2, standard: ['eet'], summer: ['eest'] },
  { zone: 'Europe/Moscow', standardHours: 3, standard: ['msk'] },
  { zone: 'Africa/Lagos', standardHours: 1, standard: ['wat'] },
  { zone: 'Africa/Maputo', standardHours: 2, standard: ['cat'] },
  { zone: 'Africa/Johannesburg', standardHours: 2, standard: ['sast'] },
  { zone: 'Africa/Nairobi', standardHours: 3, standard: ['eat'] },
  { zone: 'Asia/Riyadh', standardHours: 3, standard: ['ast'] },
  { zone: 'Asia/Dubai', standardHours: 4, standard: ['gst'] },
  { zone: 'Asia/Karachi', standardHours: 5, standard: ['pkt'] },
  { zone: 'Asia/Kolkata', standardHours: 5.5, standard: ['ist'] },
  { zone: 'Europe/Dublin', standardHours: 0, summer: ['ist'] },
  { zone: 'Asia/Jerusalem', standardHours: 2, standard: ['ist'], summer: ['idt'] },
  { zone: 'Asia/Kathmandu', standardHours: 5.75, standard: ['npt'] },
  { zone: 'Asia/Dhaka', standardHours: 6, standard: ['bst'] },
  { zone: 'Asia/Bangkok', standardHours: 7, standard: ['ict'] },
  { zone: 'Asia/Jakarta', standardHours: 7, standard: ['wib'] },
  { zone: 'Asia/Shanghai', standardHours: 8, standard: ['cst'] },
  { zone: 'Asia/Singapore', standardHours: 8, standard: ['sgt'] },
  { zone: 'Asia/Hong_Kong', standardHours: 8, standard: ['hkt'] },
  { zone: 'Asia/Manila', standardHours: 8, standard: ['pht'] },
  { zone: 'Asia/Tokyo', standardHours: 9, standard: ['jst'] },
  { zone: 'Asia/Seoul', standardHours: 9, standard: ['kst'] },
  { zone: 'Australia/Perth', standardHours: 8, standard: ['awst'] },
  { zone: 'Australia/Adelaide', standardHours: 9.5, standard: ['acst'], summer: ['acdt'] },
  { zone: 'Australia/Sydney', standardHours: 10, standard: ['aest'], summer: ['aedt'], allYear: ['aet'] },
  { zone: 'Pacific/Auckland', standardHours: 12, standard: ['nzst'], summer: ['nzdt'] },
]);

/**
 * Returns what a lower-case abbreviation, or a name such as `eastern time`, can mean, with the best-known zone first.
 * The list is empty if it is unknown. `daylight` or `standard` in a name chooses between its two offsets.
 */
export function findAbbreviationMeanings(text: string): AbbreviationMeaning[] {
  const [, word, season] = ABBREVIATION_OR_NAME.exec(text) ?? [];
  const meanings: AbbreviationMeaning[] = [];
  for (const { zone, standardHours, standard, summer, allYear } of getAbbreviatedZones()) {
    const isUsedInZone = standard?.includes(word) || summer?.includes(word) || allYear?.includes(word);
    if (!isUsedInZone) continue;
    const standardOffset = standardHours * MS_PER_HOUR;
    // The offset stays undefined for a name that is used all year, such as ET, because it then depends on the date.
    // Summer time is one hour ahead in every zone of the table.
    let offset: number | undefined;
    if (season === 'daylight' || summer?.includes(word)) offset = standardOffset + MS_PER_HOUR;
    else if (season === 'standard' || standard?.includes(word)) offset = standardOffset;
    meanings.push({ zone, standardOffset, offset });
  }
  return meanings;
}

/** Writes an offset in milliseconds as it is typed in an option, such as `UTC-5` or `UTC+5:30`. */
export function writeOffsetAsOption(offset: number): string {
  const minutes = Math.abs(offset) / MS_PER_MINUTE;
  const wholeHours = `UTC${offset < 0 ? '-' : '+'}${Math.floor(minutes / 60)}`;
  return minutes % 60 === 0 ? wholeHours : `${wholeHours}:${pad(minutes % 60, 2)}`;
}
