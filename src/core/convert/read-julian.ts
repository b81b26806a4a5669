// Cells on the Julian side, read as moments.
import type { Format } from '../formats/format';
import { toFormatOffer, isProbablyNotJd } from '../formats/likely';
import { findReadingsInText } from '../formats/likely-in-text';
import { getFormat } from '../formats/find-format';
import { getJulianDateFormat } from '../formats/table';
import { Refusal, attempt } from '../messages/refusal';
import { refuse, refuseCall } from '../messages/refuse';
import { readNumber } from '../text/number';
import { normalizeText } from '../text/normalize';
import { resolveTime } from '../text/time';
import { GREGORIAN } from '../time/calendar';
import type { Moment } from '../time/moment';
import { digitsKept } from './cells';
import { findCode } from './find-code';
import { formatNeeded } from './hints';
import { agrees, isWrittenDate, matchDayAndTime, matchLabel, isWordForToday } from './labels';
import type { Options } from './options';
import { momentOn } from './read-time';

/** A moment in the time scale of its format or of the options. Undefined for a code that means "no date". */
export interface JulianReading {
  readonly moment: Moment | undefined;
  readonly format: Format;
}

function readValue(
  value: number,
  named: Format | undefined,
  options: Options,
  year: number | undefined,
): JulianReading {
  if (!Number.isFinite(value)) throw Number.isNaN(value) ? refuse().notAValue() : refuse().yearOutOfRange();
  if (!named && isProbablyNotJd(value)) throw formatNeeded(value, options);
  const format = named ?? getJulianDateFormat();
  return { moment: format.read(value, options.calendar ?? GREGORIAN, year, options.rollover), format };
}

/** Undefined for text that is neither in the format's own shape nor a number. */
function readBare(
  text: string,
  named: Format | undefined,
  options: Options,
  year: number | undefined,
): JulianReading | undefined {
  const own = named?.readText?.(text, options.calendar ?? GREGORIAN, year, options.rollover);
  if (named && own) return { moment: own.moment, format: named };
  const value = readNumber(text);
  if (value === undefined) return undefined;
  // `24060E1` is a code and a batch, unless it is a day-of-year code as the number that it could be.
  const mayBeLot = /^\d{3,}e[+-]?\d+$/.test(text);
  if (mayBeLot && !named && isProbablyNotJd(value) && findReadingsInText(text).length > 0) return undefined;
  if (mayBeLot && named?.layout) {
    const asNumber =
      named.allowsRollover &&
      named.wholeDay &&
      attempt(() => readValue(value, named, { calendar: options.calendar }, year));
    return asNumber && !(asNumber instanceof Refusal) && (asNumber.moment || !named.yearArgument)
      ? asNumber
      : undefined;
  }
  return readValue(value, named, options, year);
}

/** Text with a day of the year and a time, unless a format of another kind is named. */
function readDayAndTime(text: string, options: Options): JulianReading | undefined {
  const written = matchDayAndTime(text);
  const { format = getFormat('YYYYDDDHHMMSS'), calendar = GREGORIAN, rollover, scale } = written ? options : {};
  if (!written || !format.layout?.letters.startsWith('YYYYDDDHH')) return undefined;
  const moment = getFormat('YYYYDDD').read(Number(written.year + written.day), calendar, undefined, rollover);
  return { moment: moment && momentOn(moment.day, resolveTime(written.time), scale), format };
}

function readLabelled(text: string, options: Options, year: number | undefined): JulianReading | undefined {
  const { format: named, position, codeStart: at } = options;
  const label = matchLabel(text);
  if (!label) return undefined;
  if (named && !agrees(label.format, named)) {
    if (label.isWeak && named.layout) return undefined;
    throw refuse().labelContradicts(label.format.word, named.word);
  }
  if (label.format.position === 'needed' && !position) throw refuseCall().positionNeeded(label.format.word);
  return at ? undefined : readBare(label.number, label.format, options, year);
}

export function readJulian(cell: number | string, options: Options, year: number | undefined): JulianReading {
  const { format: named, codeStart: at } = options;
  if (typeof cell === 'number' && !(at && cell > 0 && cell < 1e21)) return readValue(cell, named, options, year);
  const typed = typeof cell === 'number' ? digitsKept(cell) : cell;
  const text = normalizeText(typed);
  // Only here is the cell at hand as it was typed, which the place of a code among its digits depends on.
  const digits = !named && /^\d+$/.test(text) ? Number(text) : 0;
  if (isProbablyNotJd(digits)) throw formatNeeded(digits, options, typed);
  const reading = at
    ? readLabelled(text, options, year)
    : (readBare(text, named, options, year) ?? readLabelled(text, options, year) ?? readDayAndTime(text, options));
  if (reading) return reading;

  if (isWrittenDate(text) && !named?.layout?.readDigitsFromText(text)) throw refuse().alreadyDate(true);
  if (named?.layout) return { moment: findCode(typed, named, named.layout, options, year), format: named };
  if (isWordForToday(text)) throw refuse().todayAsJulian();
  const readings = named ? [] : findReadingsInText(typed);
  throw readings.length > 0 ? refuse().layoutNeeded(readings.map(toFormatOffer)) : refuse().unreadableNumber();
}
