// Text that says what it is: `MJD 57533`, `2024-060`, `2018:335:00:00:11`, or an ordinary date.
import type { Format } from '../formats/format';
import { findFormatByWord, getFormat } from '../formats/find-format';
import { matchDate } from '../text/match-date';
import { isNumberText } from '../text/number';
import { matchTime, type WrittenTime } from '../text/time';

export interface Label {
  readonly format: Format;
  readonly number: string;
  /** It has only a letter or an unlikely year to go by, as a lot number may have. */
  readonly isWeak: boolean;
}

/** `4060-123` and `24060-01-02` are more likely lot numbers than dates. */
const isLikelyYear = (year: string): boolean => Number(year) < 2400;

/** The format that a word inside a cell's text names. */
export function formatLabelled(word: string | undefined): Format | undefined {
  const format = word ? findFormatByWord(word) : undefined;
  return format?.isNeverLabel ? undefined : format;
}

/** Tidied text that names its own format: `mjd 57533`, `j2000.0`, `2024-060`, `a2024060`. */
export function matchLabel(text: string): Label | undefined {
  const [, year, dayOfYear] = /^(\d{4})[-/:](\d{3}(?:\.\d+)?)$/.exec(text) ?? /^a(\d{4})(\d{3})$/.exec(text) ?? [];
  if (year) {
    return {
      format: getFormat('YYYYDDD'),
      number: year + dayOfYear,
      isWeak: text[0] === 'a' || !isLikelyYear(year),
    };
  }
  const [, letter, epoch] = /^([jb]) ?(\d{4}(?:[.,]\d+)?)$/.exec(text) ?? [];
  if (letter) {
    return { format: getFormat(letter === 'j' ? 'Julian epoch' : 'Besselian epoch'), number: epoch, isWeak: true };
  }
  const [, word, number] = /^((?:j2000|doy0)(?=[ =:])|[a-z]+(?:[ _][a-z]+)?) ?[=:]? ?([-+.\d].*)$/.exec(text) ?? [];
  const format = formatLabelled(word);
  return format && isNumberText(number) ? { format, number, isWeak: false } : undefined;
}

/** `2024-060` is no contradiction of `YYYY/DDD`: the fields are the same. */
export function agrees(label: Format, named: Format): boolean {
  if (label.word === named.word) return true;
  if (label.definition?.kind !== 'code' || named.definition?.kind !== 'code') return false;
  return label.layout?.letters === named.layout?.letters && label.definition.baseYear === named.definition.baseYear;
}

/** Tidied text that is a year, a day of that year and a time: `2018:335:00:00:11`, `2018-335t00:00:11`. */
export function matchDayAndTime(text: string): { year: string; day: string; time: WrittenTime } | undefined {
  const [, year, day, lead, rest] = /^(\d{4})(?:[-./:]|(?=\d{3}t))(\d{3})([-./:_t ])(.+)$/.exec(text) ?? [];
  const time = year ? matchTime(rest, lead === 't') : undefined;
  return time && { year, day, time };
}

/** Whether tidied text is a date, and so must not be searched for a code. */
export function isWrittenDate(text: string): boolean {
  const { year } = matchDayAndTime(text) ?? {};
  if (year) return isLikelyYear(year);
  const written = matchDate(text);
  if (!written || !isLikelyYear(written.fields.year)) return false;
  // The letters of `20240229A` and `2024-060 B` could be a zone or an era, but are more likely a batch.
  return written.time.fields.length > 0 || !/\d{7}|^\d{4}\W\d{3} ?[a-z]/.test(text);
}

export const isWordForToday = (text: string): boolean => /^(?:today|now)(?:\(\))?$/.test(text);
