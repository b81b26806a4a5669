// Looks for date codes in a column of text, such as 24060 in the lot number L24060A, or the whole text 2024-060.
//
// - A fit is a format that gives plausible dates for most sample rows. Its `sampleDays` are those dates, or NaN.
// - A format word is the name that a formula takes for a format, such as `MJD` or `YYDDD`.
// - A reading is one way to interpret columns as dates, such as "column B as DOY, with the year from column A".
// - `headerHint` is what the labels suggest: `date` ("Shipped"), `neutral` (unknown words), `ambiguous` ("Sample"),
//   `notDate` ("Price") or `qualifier` ("MJD error").
// - A layout spells out the digits of a code: YYDDD is two digits of the year and three of the day of the year. A `?`
//   in it stands for one character that is not a digit.
// - `sampleTexts` are up to 24 of the column's texts. "Most" of them means at least `MIN_VALID_SHARE_OF_CODES`.
import { findFormat, getFormat } from '../../core';
import type { ColumnEvidence, TableEvidence } from '../evidence/evidence';
import { findMostCommon } from '../evidence/most-common';
import { shareWhere } from '../sheet/sampling';
import { KNOWN_FORMATS, type KnownFormat, type YearRange } from '../vocabulary/formats';
import { createReading } from './candidate';
import {
  MIN_CONVINCING_COUNT,
  MIN_VALID_SHARE_OF_CODES,
  convertSampleRows,
  getValidShare,
  type FormatFit,
  type RejectionListener,
} from './format-fit';
import { hasOneDigitYear } from './format-traits';

/** What is needed to search one column. */
interface Search {
  readonly column: ColumnEvidence;
  readonly table: TableEvidence;
  /**
   * The first character between two digits that is most common in the texts, or else a dot. It replaces the dot in a
   * layout such as YYYY.DDD.
   */
  readonly separator: string;
  /**
   * The most common layout of a time after the code, such as " HH:MM". It is absent if having no time is more common.
   */
  readonly timeLayout?: string;
}

/** Digits inside text form a valid code so easily that only recent years are believed. */
const YEARS_INSIDE_TEXT: YearRange = { from: 1970, yearsAhead: 10 };
/** A code is looked for at a fixed position only in the first so many characters. */
const MAX_CODE_START = 40;

const SEPARATOR_BETWEEN_DIGITS = /\d([-/:._ ])\d/;
/** This matches " 07:41", "_07:41:30" and " 0741" after a digit. */
const TIME_AFTER_CODE = /(?<=\d)[-_ ](?:\d\d:\d\d(?::\d\d)?|\d{4})(?!\d)/;

/** Returns the layout of the time that follows a code in this text: " HH:MM" for "24123 07:41". */
function findTimeLayout(text: string): string | undefined {
  const time = TIME_AFTER_CODE.exec(text)?.[0];
  // Each replacement changes only the first pair of digits that is left.
  return time?.replace(/\d\d/, 'HH').replace(/\d\d/, 'MM').replace(/\d\d/, 'SS');
}

/** Whether most of the sampled texts match this regular expression. The others may be typing mistakes. */
function mostTextsMatch(column: ColumnEvidence, pattern: string): boolean {
  const expression = new RegExp(pattern);
  return shareWhere(column.values.sampleTexts, (text) => expression.test(text)) >= MIN_VALID_SHARE_OF_CODES;
}

/** Returns a regular expression for the shape of a layout, such as `\d\d-\d\d\d` for YY-DDD. */
function toPattern(layout: string): string {
  return layout.replace(/[A-Z]/g, '\\d').replace('.', '\\.').replace(/\?/g, '\\D');
}

/**
 * Tries a layout as a code that has no further digit just before or after it. The format word differs from the layout
 * for a format such as JDE (CYYDDD). The result has one fit, or none if too few texts have that shape. The caller must
 * still check that enough of its dates are valid.
 */
function tryLayout(format: KnownFormat, formatWord: string, layout: string, { column, table }: Search): FormatFit[] {
  const pattern = toPattern(layout);
  // For YYDDD, this matches "L24060A" but not "L240601".
  const betweenNonDigits = `(?<!\\d)${pattern}(?!\\d)`;
  if (!mostTextsMatch(column, betweenNonDigits)) return [];
  const isInsideText = !mostTextsMatch(column, `^${pattern}$`);
  const reading = createReading(column, formatWord);
  const years = isInsideText ? YEARS_INSIDE_TEXT : format.possibleYears;
  return [{ format, reading, isInsideText, sampleDays: convertSampleRows(reading, column, table, years) }];
}

/** Tries a layout together with the time that follows it, as in "24123 07:41". */
function tryLayoutWithTime(format: KnownFormat, layout: string, search: Search): FormatFit[] {
  if (!search.timeLayout) return [];
  const withTime = layout + search.timeLayout;
  // The formulas accept no separators in a layout with a month, so "YYMMDD HH:MM" must be spelled "YYMMDD?HH?MM".
  const withWildcards = withTime.replace(/[^A-Z]/g, '?');
  const formatWord = [withTime, withWildcards].find((spelling) => findFormat(spelling));
  return formatWord ? tryLayout(format, formatWord, withTime, search) : [];
}

/**
 * Lists the indexes, from 0, at which every text has `length` digits. The list is empty if there are too few texts to
 * trust. It is also empty unless the first text, which stands for all, has a longer run of digits: `tryLayout` finds a
 * code that stands alone.
 */
function findCommonDigitPositions(texts: readonly string[], length: number): number[] {
  if (texts.length < MIN_CONVINCING_COUNT) return [];
  const [firstText] = texts;
  const digitRuns = firstText.match(/\d+/g) ?? [];
  if (!digitRuns.some((run) => run.length > length)) return [];
  const hasDigitsAt = (text: string, start: number): boolean =>
    start + length <= text.length && /^\d+$/.test(text.slice(start, start + length));
  const starts = Array.from({ length: Math.min(firstText.length, MAX_CODE_START) }, (_, index) => index);
  return starts.filter((start) => texts.every((text) => hasDigitsAt(text, start)));
}

/**
 * Tries a layout without separators at each fixed position inside a longer run of digits, as in the satellite scene
 * LC80390222013076. Some position is often valid by chance, so every sampled text must give a date. The option `at 10`
 * makes a formula read from the tenth character.
 */
function tryLayoutAtPositions(format: KnownFormat, layout: string, { column, table }: Search): FormatFit[] {
  // A code with a short year is valid somewhere in almost any long number, so it is looked for only in lot numbers.
  const isWorthTrying = layout.includes('YYYY') || (layout.includes('Y') && column.meanings.has('lot'));
  if (!isWorthTrying || /[^A-Z]/.test(layout)) return [];
  const { sampleTexts } = column.values;
  const { mayHold } = getFormat(format.word);
  // `mayHold` is a format's quick test for impossible values, such as day 400. It rules out most positions.
  const mayHoldCodes = (start: number): boolean =>
    sampleTexts.every((text) => mayHold?.(Number(text.slice(start, start + layout.length))) ?? true);
  return findCommonDigitPositions(sampleTexts, layout.length)
    .filter(mayHoldCodes)
    .map((start) => createReading(column, format.word, { at: `at ${start + 1}` }))
    .map((reading) => ({
      format,
      reading,
      isInsideText: true,
      sampleDays: convertSampleRows(reading, column, table, YEARS_INSIDE_TEXT),
    }))
    .filter(({ sampleDays }) => getValidShare(sampleDays) === 1);
}

/**
 * Whether most texts have a year from 1900 to 2099, as "2005-Q1" has. It is also a valid YDDD code, but is taken for
 * one only under a header such as "Lot".
 */
function seemsToHoldYears(column: ColumnEvidence): boolean {
  return !column.meanings.has('lot') && mostTextsMatch(column, '(?<!\\d)(?:19|20)\\d\\d(?!\\d)');
}

/** Returns the fits of one format, or a sentence that says why it has none. */
function tryFormat(format: KnownFormat, search: Search): FormatFit[] | string {
  if (!format.isSearchedInText) return 'This format is not looked for in text.';
  // DOY is the day of the year alone. It has no layout of its own, and is looked for as three digits.
  const isDayAlone = format.word === 'DOY';
  if (isDayAlone && search.column.headerHint !== 'date')
    return 'Three digits are taken for a day only under a header that speaks of a date or a lot.';

  if (hasOneDigitYear(format.word) && seemsToHoldYears(search.column))
    return 'The four digits in most texts look like a year.';

  // The dot in a format word stands for the separator that the texts use, so YYYY.DDD becomes YYYY-DDD for "2024-060".
  const formatWord = format.word.replace('.', search.separator);
  // Most format words are their own layout. A name such as JDE has to be spelled out as CYYDDD.
  const layout = isDayAlone ? 'DDD' : (getFormat(formatWord).layout?.spelling ?? formatWord);
  const tried = [
    ...tryLayoutWithTime(format, layout, search),
    ...tryLayout(format, formatWord, layout, search),
    ...tryLayoutAtPositions(format, layout, search),
  ];
  if (tried.length === 0) return 'Most texts have no digits in the shape of this format.';
  const fits = tried.filter(({ sampleDays }) => getValidShare(sampleDays) >= MIN_VALID_SHARE_OF_CODES);
  return fits.length > 0 ? fits : 'Too many sampled values are invalid in this format, or give unlikely years.';
}

function findReasonToSkipColumn(column: ColumnEvidence): string | undefined {
  if (column.headerHint === 'notDate') return 'Text is not searched under a header that names something else.';
  return mostTextsMatch(column, '\\d{3}') ? undefined : 'Most texts do not have three digits in a row.';
}

/** Returns the fits in no particular order. `onRejected` is told why each other format does not fit. */
export function findFitsOfText(
  column: ColumnEvidence,
  table: TableEvidence,
  onRejected?: RejectionListener,
): FormatFit[] {
  const { sampleTexts } = column.values;
  const reasonToSkip = findReasonToSkipColumn(column);
  const search: Search = {
    column,
    table,
    separator: findMostCommon(sampleTexts.map((text) => SEPARATOR_BETWEEN_DIGITS.exec(text)?.[1])) ?? '.',
    timeLayout: findMostCommon(sampleTexts.map(findTimeLayout)),
  };
  const fits: FormatFit[] = [];
  for (const format of KNOWN_FORMATS) {
    const result = reasonToSkip ?? tryFormat(format, search);
    if (typeof result === 'string') onRejected?.(format, result);
    else fits.push(...result);
  }
  return fits;
}

/** Whether most texts have a time such as 07:41 that this format does not read. */
export function leavesOutTime(formatWord: string, column: ColumnEvidence): boolean {
  if (column.values.kind !== 'text' || getFormat(formatWord).includesTime) return false;
  return mostTextsMatch(column, '\\d:\\d\\d(?!\\d)');
}
