// Recognises cell text that says what it is. A "label" is the part that names a format, such as `MJD` in `MJD 57533`.
// Some shapes, such as `2024-060`, need no label. All text here is normalized: in lower case, with plain single spaces.
// A "format word" is the option that names a format, such as `MJD`. A "lot number" is a product's code, such as
// `B2406`.
import { readsSameDigits } from '../formats/codes';
import { findFormatByWord, getFormat } from '../formats/find-format';
import type { Format } from '../formats/format';
import { matchDate } from '../text/match-date';
import { isNumberText } from '../text/number';
import { matchTime, type WrittenTime } from '../text/time';

export interface Label {
  readonly format: Format;
  /** The value without its label, such as `57533`. */
  readonly number: string;
  /** The label is only one letter, or the year is unlikely, so the text could also be a lot number. */
  readonly isWeak: boolean;
}

/** A year, a day of that year and a time, each as it is written. */
export interface DayAndTime {
  readonly year: string;
  readonly day: string;
  readonly time: WrittenTime;
}

/** Matches `2024-060` or `2024/060.5`. */
const YEAR_AND_DAY = /^(\d{4})[-/:](\d{3}(?:\.\d+)?)$/;
/** Matches `a2024060`, as in the names of NASA's satellite files. */
const ACQUISITION_DATE = /^a(\d{4})(\d{3})$/;
/** Matches `j2000.0` or `b1950`. */
const ASTRONOMICAL_EPOCH = /^([jb]) ?(\d{4}(?:[.,]\d+)?)$/;
/**
 * Matches `mjd 57533`, `unix ms=1709164800000` or `doy0: 59`.
 * A word that ends in a digit needs a separator after it.
 */
const WORD_AND_NUMBER = /^((?:j2000|doy0)(?=[ =:])|[a-z]+(?:[ _][a-z]+)?) ?[=:]? ?([-+.\d].*)$/;
/** Matches `2018:335:00:00:11` or `2018335t000011`. It captures the year, the day, the separator and the time. */
const YEAR_DAY_AND_TIME = /^(\d{4})(?:[-./:]|(?=\d{3}t))(\d{3})([-./:_t ])(.+)$/;
/** Matches seven digits in a row, as in `20240229a`, or a year and a day with a letter, as in `2024-060 b`. */
const LOT_CODE_SHAPE = /\d{7}|^\d{4}\W\d{3} ?[a-z]/;

/** With a later year, text such as `4060-123` is more likely a lot number than a date. */
function isLikelyYear(year: string): boolean {
  return Number(year) < 2400;
}

/**
 * Returns the format that a word inside a cell names. Returns undefined if it names none, or one that is never a label.
 */
export function findLabelFormat(formatWord: string): Format | undefined {
  const format = findFormatByWord(formatWord);
  return format?.isNeverLabel ? undefined : format;
}

/** Matches text that names its own format: `mjd 57533`, `j2000.0`, `2024-060` or `a2024060`. */
export function matchLabel(text: string): Label | undefined {
  const yearAndDay = YEAR_AND_DAY.exec(text) ?? ACQUISITION_DATE.exec(text);
  if (yearAndDay) {
    const [, year, day] = yearAndDay;
    return { format: getFormat('YYYYDDD'), number: year + day, isWeak: text.startsWith('a') || !isLikelyYear(year) };
  }
  const epoch = ASTRONOMICAL_EPOCH.exec(text);
  if (epoch) {
    const [, letter, year] = epoch;
    return { format: getFormat(letter === 'j' ? 'Julian epoch' : 'Besselian epoch'), number: year, isWeak: true };
  }
  const wordAndNumber = WORD_AND_NUMBER.exec(text);
  if (!wordAndNumber) return undefined;
  const [, formatWord, number] = wordAndNumber;
  const format = findLabelFormat(formatWord);
  return format && isNumberText(number) ? { format, number, isWeak: false } : undefined;
}

/** Whether the format of a label is compatible with the one that the call names. `2024-060` agrees with `YYYY/DDD`. */
export function labelAgreesWith(labelFormat: Format, namedFormat: Format): boolean {
  return labelFormat.word === namedFormat.word || readsSameDigits(labelFormat, namedFormat);
}

/** Matches text that is a year, a day of that year and a time, such as `2018:335:00:00:11`. */
export function matchDayAndTime(text: string): DayAndTime | undefined {
  const match = YEAR_DAY_AND_TIME.exec(text);
  if (!match) return undefined;
  const [, year, day, separator, timeText] = match;
  const time = matchTime(timeText, separator === 't');
  return time ? { year, day, time } : undefined;
}

/** Whether text is an ordinary date from before the year 2400, and so must not be searched for a code. */
export function isWrittenDate(text: string): boolean {
  const dayAndTime = matchDayAndTime(text);
  if (dayAndTime) return isLikelyYear(dayAndTime.year);
  const date = matchDate(text);
  if (!date || !isLikelyYear(date.fields.year)) return false;
  // Without a time, a letter after a code could be a zone or an era, but it is more likely a batch.
  const hasTime = date.time.fields.length > 0;
  return hasTime || !LOT_CODE_SHAPE.test(text);
}

export function isWordForToday(text: string): boolean {
  return /^(?:today|now)(?:\(\))?$/.test(text);
}
