// Looks for date codes in a column of text, such as 24060 in the lot number L24060A, or the whole text 2024-060.
// A layout spells out the digits of a code: YYDDD is two digits of the year and three of the day of the year.
import { getFormat } from '../../core';
import type { ColumnEvidence, TableEvidence } from '../evidence/evidence';
import type { Reading } from '../recipe/reading';
import { shareWhere } from '../sheet/sampling';
import { KNOWN_FORMATS, type KnownFormat, type YearRange } from '../vocabulary/formats';
import { createReading, needsYear } from './candidate';
import {
  MIN_CONVINCING_COUNT,
  MIN_VALID_SHARE,
  convertSampleRows,
  getValidShare,
  type FormatFit,
  type RejectionListener,
} from './format-fit';

/** Digits inside text form a valid code so easily that only recent years are believed. */
const YEARS_INSIDE_TEXT: YearRange = { from: 1970, yearsAhead: 10 };
/** A code is looked for at a fixed position only in the first so many characters. */
const MAX_CODE_START = 40;

function mostTextsMatch(column: ColumnEvidence, pattern: string): boolean {
  const expression = new RegExp(pattern);
  return shareWhere(column.values.sampleTexts, (text) => expression.test(text)) > MIN_VALID_SHARE;
}

/** Makes a pattern match only where no further digit stands before or after it. */
const withoutMoreDigits = (pattern: string): string => `(?<!\\d)${pattern}(?!\\d)`;

function createFit(
  format: KnownFormat,
  reading: Reading,
  isInsideText: boolean,
  column: ColumnEvidence,
  table: TableEvidence,
): FormatFit {
  const years = isInsideText ? YEARS_INSIDE_TEXT : format.possibleYears;
  return { format, reading, isInsideText, sampleDays: convertSampleRows(reading, column, table, years) };
}

/** Tries a layout such as YYYY.DDD, with the separator that the first text has in place of the dot. */
function tryLayoutWithSeparator(format: KnownFormat, column: ColumnEvidence, table: TableEvidence): FormatFit[] {
  const separator = /\d([-/:.])\d/.exec(column.values.sampleTexts[0])?.[1] ?? '.';
  const layout = format.word.replace('.', separator);
  const pattern = layout.replace(/[A-Z]/g, '\\d').replace('.', '\\.').replace('?', '\\D');
  if (!mostTextsMatch(column, withoutMoreDigits(pattern))) return [];
  const isInsideText = !mostTextsMatch(column, `^${pattern}$`);
  return [createFit(format, createReading(column, layout), isInsideText, column, table)];
}

/** Lists the indexes at which every text has `length` digits. The list is empty unless the texts have a longer run of digits. */
function findCommonDigitPositions(texts: readonly string[], length: number): number[] {
  const [firstText] = texts;
  const hasLongerRun = new RegExp(`\\d{${length + 1}}`).test(firstText);
  if (texts.length < MIN_CONVINCING_COUNT || !hasLongerRun) return [];
  const digits = new RegExp(`^\\d{${length}}`);
  const positions = Array.from({ length: Math.min(firstText.length, MAX_CODE_START) }, (_, index) => index);
  return positions.filter((start) => texts.every((text) => digits.test(text.slice(start))));
}

/** Tries a layout at each fixed position inside a longer run of digits, as in the satellite scene LC80390222013076. */
function tryLayoutAtPositions(
  format: KnownFormat,
  length: number,
  column: ColumnEvidence,
  table: TableEvidence,
): FormatFit[] {
  // A short code is valid somewhere in almost any long number, so it is looked for only in lot numbers.
  const isWorthTrying = format.word.startsWith('YYYY') || (format.word.startsWith('YY') && column.meanings.has('lot'));
  if (!isWorthTrying) return [];
  return findCommonDigitPositions(column.values.sampleTexts, length)
    .map((start) => createReading(column, format.word, { at: `at ${start + 1}` }))
    .map((reading) => createFit(format, reading, true, column, table))
    .filter(({ sampleDays }) => getValidShare(sampleDays) === 1);
}

/** Tries a layout without a separator, both as a run of digits of its own and inside a longer run. */
function tryLayoutOfDigits(format: KnownFormat, column: ColumnEvidence, table: TableEvidence): FormatFit[] {
  const { length } = getFormat(format.word).layout?.letters ?? format.word;
  const atPositions = tryLayoutAtPositions(format, length, column, table);
  if (!mostTextsMatch(column, withoutMoreDigits(`\\d{${length}}`))) return atPositions;
  return [createFit(format, createReading(column, format.word), true, column, table), ...atPositions];
}

/** Returns the fits of one format, or a sentence that says why it has none. */
function tryFormat(format: KnownFormat, column: ColumnEvidence, table: TableEvidence): FormatFit[] | string {
  const hasSeparator = /[.?]/.test(format.word);
  if (!hasSeparator && !format.isSearchedInText) return 'This format is not looked for in text.';
  if (needsYear(format.word) && column.headerHint !== 'date')
    return 'Such a short code is looked for only under a header that speaks of a date or a lot.';
  const tried = hasSeparator ? tryLayoutWithSeparator(format, column, table) : tryLayoutOfDigits(format, column, table);
  if (tried.length === 0) return 'Most texts have no digits in the shape of this format.';
  const fits = tried.filter(({ sampleDays }) => getValidShare(sampleDays) >= MIN_VALID_SHARE);
  return fits.length > 0 ? fits : 'Too many sampled values are invalid in this format, or give unlikely years.';
}

function findReasonToSkipColumn(column: ColumnEvidence): string | undefined {
  if (column.headerHint === 'notDate') return 'Text is not searched under a header that names something else.';
  return mostTextsMatch(column, '\\d{3}') ? undefined : 'Most texts do not have three digits in a row.';
}

export function findFitsOfText(
  column: ColumnEvidence,
  table: TableEvidence,
  onRejected?: RejectionListener,
): FormatFit[] {
  const reasonToSkip = findReasonToSkipColumn(column);
  const fits: FormatFit[] = [];
  for (const format of KNOWN_FORMATS) {
    const result = reasonToSkip ?? tryFormat(format, column, table);
    if (typeof result === 'string') onRejected?.(format, result);
    else fits.push(...result);
  }
  return fits;
}
