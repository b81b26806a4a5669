// What a label spells out in signs and digits, where no list of words could hold it.
import { findFormat } from '../../core';

/** A format that a label names. */
export interface Name {
  /** Those that it may mean. */
  readonly formats: readonly string[];
  /** As a reason says it. */
  readonly shown: string;
  /** Whether it gives the start or the layout itself, and so holds for any years. */
  readonly isSpelled?: boolean;
  /** Whether the word is a product's, a firm's or a person's too, as in "SAS passengers". */
  readonly isNamesake?: boolean;
}

const SINCE =
  /(day|hour|minute|sec|millisecond)\w*[ _]+(?:since|from|after)[ _]+(\d{1,4}[-/]\d\d?[-/]\d\d?(?:[ t]\d\d?:\d\d?(?::\d\d?(?:\.\d+)?)?)?(?: ?(?:z|utc|[+-]\d\d?:\d\d))?|\d{4}(?![\d/-]))/;
const SUBTRACTED = /(m?)jd[^-+\d]{0,12}-\s*\(?(\d[\d, ]*(?:\.\d+)?(?:e\+?\d)?)/;
const ADDED =
  /jd\D{0,12}?(24\d{5}(?:\.\d+)?) ?\+|jd\D{0,12}(?:\+|minus) ?(24\d{5}(?:\.\d+)?)|(24\d{5}(?:\.\d+)?) ?\+\W*[bh]?jd/;
const LAYOUT = /(?<![a-z])(?:c?yy|ddd|jjj|mmdd|ddmm|yddd)(?:[-./:_]?(?:[cydjmhs]{2,}|y))*(?![a-z])/;

const MISSION_OFFSETS: Readonly<Record<number, string>> = { 2_457_000: 'BTJD', 2_454_833: 'BKJD' };
const MJD_ZERO = 2_400_000.5;

function countIn(text: string): Name | undefined {
  const [, unit, start] = SINCE.exec(text) ?? [];
  if (!unit) return undefined;
  const day = start.length === 4 ? `${start}-01-01` : start.replace(/\//g, '-').toUpperCase();
  const format = `${unit === 'sec' ? 'second' : unit}s since ${day}`;
  return { formats: [format], shown: format };
}

function offsetIn(text: string): Name | undefined {
  const [, modified, subtracted] = SUBTRACTED.exec(text) ?? [];
  const written = subtracted ?? ADDED.exec(text)?.slice(1).find(Boolean) ?? '';
  const offset = Number(written.replace(/[, ]/g, '')) + (modified ? MJD_ZERO : 0);
  if (!(offset >= 2_000_000 && offset < 2_500_000)) return undefined;
  const mission = /b(?:ary\w* )?[kt]?jd/.test(text) ? MISSION_OFFSETS[offset] : undefined;
  return { formats: [mission ?? (offset === MJD_ZERO ? 'MJD' : `JD-${offset}`)], shown: `JD - ${offset}` };
}

function layoutIn(text: string): Name | undefined {
  const layout = LAYOUT.exec(text)?.[0].toUpperCase();
  return layout && layout !== 'DDD' ? { formats: [layout], shown: layout } : undefined;
}

/** `days since 1950-01-01`, `BJD-2457000`, `YYDDD`. */
export function spelledNamesIn(label: string): Name[] {
  const text = label
    .normalize('NFKC')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .toLowerCase();
  const names = [countIn(text), offsetIn(text.replace(/julian (?:date|day)/, 'jd')), layoutIn(text)];
  return names.flatMap((name) => (name && findFormat(name.formats[0]) ? [{ ...name, isSpelled: true }] : []));
}

const OTHER_UNIT =
  /[$%£€°]|[[(]\s*(?:[kcm]?m|[km]?g|deg\w*|[kcf]|[hk]?pa|mag|au|(?![ymd]{2,4}\/[ymd]{2}|year|month|day)\w+\/[^\])]+)\s*[\])]/i;

/** A sign or a unit in brackets that no date has. */
export const hasOtherUnit = (label: string): boolean => OTHER_UNIT.test(label);

/** In brackets, with a sign that only units have, a single letter, or a count since a start. */
export const looksLikeUnit = (label: string): boolean =>
  /^\W*(?:[[(].*[\])]|\w+ since .*|.*[/^%°].*|[a-z])\s*$/i.test(label);

/** `YYMMMDD`: a written date that starts with two digits of its year. */
export const spellsShortYearFirst = (label: string): boolean => /(?<!y)yy\W?m{2,3}\W?dd/i.test(label);

/** Puts words for the signs that mean something: `eggs/day`, DSSAT's `@DATE`, and our own `(serial)`. */
export function withSignsInWords(label: string): string {
  return label
    .replace(/(?<!year|yr|month|mo)\/ ?day|day-1/i, ' per day')
    .replace(/^\s*@ ?date\s*$/i, 'dssat date')
    .replace(/\(serial\b/, '(sheets serial');
}

/** The header of the column that we made this one from, if it is headed as our results are. */
export const sourceOfResult = (header: string): string | undefined =>
  /^(.+) \((?:date|serial|year|month|day)(?:, [^()]*)?\)$/.exec(header)?.[1];

export function yearIn(text: string): number | undefined {
  const [year] = /(?<![\d.])(?:19|20)\d\d(?!\d|\.\d)/.exec(text) ?? [];
  return year ? Number(year) : undefined;
}

/** This matches "noleap" and "no leap days", but not "no leap seconds". */
const NO_LEAP = /(?<![a-z])no[ _-]?leap(?![ _-]*sec)/i;
const ALL_LEAP = /(?<![a-z])all[ _-]?leap/i;

/** Whether a label names a calendar of this many days, as `365_day` and "365-day calendar" do and "365-day mean" does not. */
function namesYearLength(label: string, days: string): boolean {
  const beforeCalendar = `(?<!\\d)${days}[ _-]?days?[ _-]+(?:calendar|year)`;
  const withoutNoun = `(?<!\\d)${days}[ _-]?day\\b(?![ -]*[a-z])`;
  return new RegExp(`${beforeCalendar}|${withoutNoun}`, 'i').test(label);
}

/** Finds the calendar of a climate model that a label names: `noleap`, or `modelCalendar` for one that cannot be converted. */
export function findModelCalendar(label: string): 'noleap' | 'modelCalendar' | undefined {
  if (!/leap|36[056]/i.test(label)) return undefined;
  if (ALL_LEAP.test(label) || namesYearLength(label, '36[06]')) return 'modelCalendar';
  return NO_LEAP.test(label) || namesYearLength(label, '365') ? 'noleap' : undefined;
}

/** Whether a label has Chinese characters, which Japanese uses too. */
export const hasChineseCharacters = (label: string): boolean => /\p{Script=Han}/u.test(label);
