// A code inside longer text, such as a lot number or the name of a file.
import type { Format } from '../formats/format';
import { normalizeInPlace, type CodeLayout } from '../formats/layout';
import { toFormatOffer } from '../formats/likely';
import { findReadingsAmongDigits } from '../formats/likely-in-text';
import { preferredWord } from '../formats/table';
import { Refusal, attempt } from '../messages/refusal';
import { refuse } from '../messages/refuse';
import { GREGORIAN } from '../time/calendar';
import type { Moment } from '../time/moment';
import { agrees, formatLabelled } from './labels';
import type { Options } from './options';

/** The code that starts where `at` says, or else the one valid code in the text. Undefined for "no date". */
export function findCode(
  cell: string,
  format: Format,
  layout: CodeLayout,
  { calendar = GREGORIAN, rollover, codeStart: at }: Options,
  year: number | undefined,
): Moment | undefined {
  const text = normalizeInPlace(cell);
  const word = preferredWord(format);
  const read = (code: string): Moment | undefined => format.readText?.(code, calendar, year, rollover)?.moment;
  if (format.yearArgument === 'needed' && year === undefined) throw refuse().yearNeeded(word);
  if (at) {
    const code = layout.findCodeAt(text, at);
    if (!code) throw refuse().noCodeAt(word, at);
    return read(code);
  }

  const pieces = layout.findCodes(text).map((piece) => ({ ...piece, moment: attempt(() => read(piece.code)) }));
  const valid = pieces.filter(({ moment }) => moment && !(moment instanceof Refusal));
  if (valid.length > 1) throw refuse().twoCodes(word, valid[0], valid[1]);
  const [piece] = pieces.length === 1 ? pieces : valid;
  if (!piece?.moment) throw refuse().noCodeInText(word, findReadingsAmongDigits(cell, format).map(toFormatOffer));
  if (piece.moment instanceof Refusal) throw piece.moment;

  const [, wordBefore] = /\b([a-z]+) ?[=:]? ?$/.exec(text.slice(0, piece.codeStart - 1)) ?? [];
  const label = formatLabelled(wordBefore);
  if (label && !agrees(label, format)) throw refuse().labelContradicts(label.word, format.word);
  return piece.moment;
}
