// Reads a cell that holds a Julian value, such as 57533, `MJD 57533`, `24-060` or the lot number `L24060A1`.
// The "named format" is the one in the call's options. Text can also name its own format with a label, such as `MJD`.
// A "layout" is a format that is a pattern of digits, such as `YYDDD`, and its value is a "code". `year` is the year
// that is given beside the value, and `codeStart` is the 7 of the option `at 7`. A "moment" is a Julian day number and
// the milliseconds into that day. `text` is normalized (trimmed and in lower case), and `typed` is the cell as it is.
import { getFormat } from '../formats/find-format';
import type { Format } from '../formats/format';
import { isProbablyNotJd, toFormatOffer, tryReadDay } from '../formats/likely';
import { findReadingsInText } from '../formats/likely-in-text';
import { getJulianDateFormat } from '../formats/table';
import { Refusal, attempt } from '../messages/refusal';
import { refuse } from '../messages/refuse';
import { looksLikeLotNumber } from '../text/code-like';
import { normalizeText } from '../text/normalize';
import { readNumber } from '../text/number';
import { resolveTime } from '../text/time';
import { GREGORIAN, JULIAN } from '../time/calendar';
import type { Moment } from '../time/moment';
import { writeReliableDigits } from './cells';
import { readCodeInText } from './find-code';
import { isWordForToday, isWrittenDate, labelAgreesWith, matchDayAndTime, matchLabel, type Label } from './labels';
import type { Options } from './options';
import { refuseUnnamedNumber } from './other-formats';
import { toMomentInScale } from './read-time';

export interface JulianReading {
  /** The day and time, still in the time scale of the value. It is undefined for a code that means "no date". */
  readonly moment: Moment | undefined;
  /** The format in which the value was read. */
  readonly format: Format;
}

/** From this number on, JavaScript writes an exponent instead of all the digits. */
const SMALLEST_NUMBER_WITH_EXPONENT = 1e21;
const PLAIN_NUMBER = /^\d+(?:\.\d+)?$/;
/** Matches `24060e1`, which is either a number with an exponent, or a code followed by a batch. */
const DIGITS_E_DIGITS = /^\d{3,}e[+-]?\d+$/;

/**
 * Reads a number or a text as a Julian value. `year` is the year that is given beside it. Throws a refusal if it is
 * invalid.
 */
export function readJulian(cell: number | string, options: Options, year: number | undefined): JulianReading {
  if (typeof cell === 'string') return readText(cell, options, year);
  // The option `at` counts characters, so it needs the number's digits as text.
  const isReadAsText = options.codeStart !== undefined && cell > 0 && cell < SMALLEST_NUMBER_WITH_EXPONENT;
  if (isReadAsText) return readText(writeReliableDigits(cell), options, year);
  return readValue(cell, options.format, options, year);
}

/** Reads a number in a format. With no format, it is an astronomical Julian Date, unless that is unlikely. */
function readValue(
  value: number,
  namedFormat: Format | undefined,
  options: Options,
  year: number | undefined,
): JulianReading {
  if (Number.isNaN(value)) throw refuse().notAValue();
  if (!Number.isFinite(value)) throw refuse().yearOutOfRange();
  if (!namedFormat && isProbablyNotJd(value)) throw refuseUnnamedNumber(value, options);
  const format = namedFormat ?? getJulianDateFormat();
  return { moment: format.read(value, options.calendar ?? GREGORIAN, year, options.rollover), format };
}

/**
 * Tries each way to read text in turn, from the most exact to the loosest. The last is to search it for a code of the
 * named layout. Throws the refusal that fits best if no way works.
 */
function readText(typed: string, options: Options, year: number | undefined): JulianReading {
  const { format: namedFormat, codeStart } = options;
  const text = normalizeText(typed);
  // The offers of this refusal depend on the text as it was typed, with its spaces and zeros.
  if (!namedFormat && PLAIN_NUMBER.test(text) && isProbablyNotJd(Number(text))) {
    throw refuseUnnamedNumber(Number(text), options, typed);
  }

  if (codeStart) {
    // The value is read at its place below, but a label that names another format is still refused.
    findAgreeingLabel(text, options);
  } else {
    // These read `57533` or `24-060`, then `mjd 57533`, then `2018:335:00:00:11`.
    const reading =
      readUnlabelled(text, namedFormat, options, year) ??
      readLabelled(text, options, year) ??
      readDayAndTime(text, options);
    if (reading) return reading;
  }

  const layout = namedFormat?.layout;
  // Text such as `20210308 174502` can be read as a date, but with a layout named it is searched for a code.
  const mayHoldCode =
    layout !== undefined && (layout.readDigitsFromText(text) !== undefined || looksLikeLotNumber(text));
  if (!mayHoldCode && isWrittenDate(text)) throw refuse().alreadyDate(options.calendar === JULIAN);
  if (namedFormat && layout) {
    return { moment: readCodeInText(typed, namedFormat, layout, options, year), format: namedFormat };
  }
  throw explainUnreadableText(text, typed, namedFormat);
}

/** Returns the refusal of text that holds no value, in a call that names no layout to search it for. */
function explainUnreadableText(text: string, typed: string, namedFormat: Format | undefined): Refusal {
  if (isWordForToday(text)) return refuse().todayAsJulian();
  // Layouts are proposed only to someone who has not chosen a format.
  const readings = namedFormat ? [] : findReadingsInText(typed);
  return readings.length > 0 ? refuse().layoutNeeded(readings.map(toFormatOffer)) : refuse().unreadableNumber();
}

/**
 * Reads text that is only a value: a number, or a code in the format's own shape.
 * Returns undefined for any other text.
 */
function readUnlabelled(
  text: string,
  format: Format | undefined,
  options: Options,
  year: number | undefined,
): JulianReading | undefined {
  // The format's own shape comes first, because it may refuse text that would give a wrong date as a number.
  const ownShape = format?.readText?.(text, options.calendar ?? GREGORIAN, year, options.rollover);
  if (format && ownShape) return { moment: ownShape.moment, format };
  const value = readNumber(text);
  if (value === undefined) return undefined;
  if (DIGITS_E_DIGITS.test(text)) {
    if (format?.layout) return readExponentAsCode(value, format, options, year);
    const isProbablyLotNumber = !format && isProbablyNotJd(value) && findReadingsInText(text).length > 0;
    // `readText` then refuses it, and proposes the layouts that fit.
    if (isProbablyLotNumber) return undefined;
  }
  return readValue(value, format, options, year);
}

/**
 * Reads the number that text such as `2406e1` stands for, but only if that number is a valid day-of-year code.
 * Otherwise it returns undefined, so that the text is searched as a lot number: `24060e1` is the code 24060 and the
 * batch E1.
 */
function readExponentAsCode(
  value: number,
  format: Format,
  { calendar }: Options,
  year: number | undefined,
): JulianReading | undefined {
  // Only a format with a day of the year allows `rollover`. That option is left out below, to keep the test strict.
  const isDayOfYearCode = format.allowsRollover && format.wholeDay;
  if (!isDayOfYearCode) return undefined;
  const reading = attempt(() => readValue(value, format, { calendar }, year));
  if (reading instanceof Refusal) return undefined;
  // A negative exponent can make the number 0, which would turn a valid short code into "no date".
  if (!reading.moment && format.separateYear) return undefined;
  return reading;
}

/**
 * Returns the label of a text such as `mjd 57533`, if it has one. Throws a refusal if the label names another format
 * than the options do, or a format such as HJD without the position of its star.
 */
function findAgreeingLabel(text: string, { format: namedFormat, position }: Options): Label | undefined {
  const label = matchLabel(text);
  if (!label) return undefined;
  if (namedFormat && !labelAgreesWith(label.format, namedFormat)) {
    // Text such as `B2406` is not a Besselian epoch if the user has named a layout, but a lot number.
    if (label.isWeak && namedFormat.layout) return undefined;
    const day = tryReadDay(label.format, Number(label.number));
    const offer = day === undefined ? undefined : toFormatOffer({ format: label.format, day });
    throw refuse().labelContradicts(label.format.word, namedFormat.word, offer);
  }
  if (label.format.starPosition === 'needed' && !position) throw refuse().labelNeedsPosition(label.format.word);
  return label;
}

/** Reads text that names its own format, such as `mjd 57533`. Returns undefined for any other text. */
function readLabelled(text: string, options: Options, year: number | undefined): JulianReading | undefined {
  const label = findAgreeingLabel(text, options);
  return label ? readUnlabelled(label.number, label.format, options, year) : undefined;
}

/**
 * Reads a year, a day of that year and a time, such as `2018:335:00:00:11`. Returns undefined for other text, or if the
 * named format does not start with these fields.
 */
function readDayAndTime(text: string, options: Options): JulianReading | undefined {
  const written = matchDayAndTime(text);
  if (!written) return undefined;
  const { format = getFormat('YYYYDDDHHMMSS'), calendar = GREGORIAN, rollover, scale } = options;
  if (!format.layout?.letters.startsWith('YYYYDDDHH')) return undefined;
  const date = getFormat('YYYYDDD').read(Number(written.year + written.day), calendar, undefined, rollover);
  const moment = date ? toMomentInScale(date.day, resolveTime(written.time), scale) : undefined;
  return { moment, format };
}
