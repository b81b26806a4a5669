// Finds and reads a code inside longer text, such as 24060 in the lot number `L24060A1` or in the name of a file.
// A "layout" is the pattern of a code's digits, such as `YYDDD`, and `codeStart` is the 7 of the option `at 7`.
import { findCodePlaces } from '../formats/code-places';
import type { Format } from '../formats/format';
import { normalizeInPlace, type CodeLayout } from '../formats/layout';
import { toFormatOffer } from '../formats/likely';
import { preferredWord } from '../formats/table';
import { Refusal, attempt } from '../messages/refusal';
import { refuse } from '../messages/refuse';
import { GREGORIAN, gregorianDayNumber } from '../time/calendar';
import type { Moment } from '../time/moment';
import { findLabelFormat, labelAgreesWith } from './labels';
import type { Options } from './options';

/** Captures `mjd` at the end of `plate mjd = `. */
const LAST_WORD = /\b([a-z]+) ?[=:]? ?$/;

/**
 * Reads the code that starts where the option `at` says, or else the only valid code in the text, as a Julian day
 * number and a time. `layout` is that of the format, and `year` is the year beside the value. Returns undefined if the
 * code at the given place means "no date". Throws a refusal if there is no code, or more than one.
 */
export function readCodeInText(
  cell: string,
  format: Format,
  layout: CodeLayout,
  { calendar = GREGORIAN, rollover, codeStart }: Options,
  year: number | undefined,
): Moment | undefined {
  const text = normalizeInPlace(cell);
  const formatWord = preferredWord(format);
  const readCode = (code: string): Moment | undefined => format.readText?.(code, calendar, year, rollover)?.moment;
  // This is checked first, because without its year every piece of the text would seem invalid.
  if (format.separateYear === 'needed' && year === undefined) throw refuse().yearNeeded(formatWord);
  if (codeStart) {
    const code = layout.findCodeAt(text, codeStart);
    if (!code) throw refuse().noCodeAt(formatWord, codeStart);
    return readCode(code);
  }

  // Each piece has the layout's shape. Its result is a moment, a refusal, or undefined for "no date".
  const pieces = layout.findCodes(text).map((found) => ({ ...found, result: attempt(() => readCode(found.code)) }));
  const validPieces = pieces.filter(({ result }) => result && !(result instanceof Refusal));
  if (validPieces.length > 1) throw refuse().twoCodes(formatWord, validPieces[0], validPieces[1]);
  // If only one piece of the text has the right shape, its own refusal says best what is wrong.
  const [chosen] = pieces.length === 1 ? pieces : validPieces;
  if (!chosen?.result) {
    // No piece is a date. Zeros that mean "no date" do not count, because longer text may contain them by chance.
    const places = findCodePlaces(cell, format);
    const exampleDay = { day: gregorianDayNumber(2024, 2, 29), ms: 0 };
    const example = String(format.write(exampleDay, GREGORIAN)).padStart(layout.spelling.length, '0');
    throw refuse().noCodeInText(formatWord, example, places.map(toFormatOffer));
  }
  if (chosen.result instanceof Refusal) throw chosen.result;

  checkWordBeforeCode(text.slice(0, chosen.codeStart - 1), format);
  return chosen.result;
}

/** Throws a refusal if the text before a code ends in the name of another format, as in `plate MJD 57033`. */
function checkWordBeforeCode(textBeforeCode: string, namedFormat: Format): void {
  const formatWord = LAST_WORD.exec(textBeforeCode)?.[1];
  const labelFormat = formatWord ? findLabelFormat(formatWord) : undefined;
  if (labelFormat && !labelAgreesWith(labelFormat, namedFormat)) {
    throw refuse().labelContradicts(labelFormat.word, namedFormat.word);
  }
}
