// Finds the format that a format word names. A "format word" is the option that a user types for a format, such as
// `MJD`. It is either in the table of formats, or follows one of three patterns: a layout of digits (`YY-DDD`), a
// Julian Date with an offset (`JD-2450000`), or a count (`days since 1850-01-01`). A "normalized" word is in lower
// case, with plain single spaces. A "row" describes a format, and `buildFormat` adds its arithmetic. format.ts explains
// a row's fields.
import { attempt } from '../messages/refusal';
import { once } from '../once';
import { readNumber } from '../text/number';
import { createScale } from '../time/scales';
import { createCode } from './codes';
import { createJdMinus } from './counts';
import { describeLayout } from './describe-layout';
import type { Format, FormatRow } from './format';
import { parseLayout } from './layout';
import { createCountSinceRow } from './since';
import { buildFormat, listRows } from './table';

/** The formats that most people need, in the order in which a list should show them. */
const COMMON_WORDS = ['DOY', 'YYDDD', 'JDE', 'YYYYDDD', 'YDDD', 'JD', 'MJD', 'JDN', 'YYYYMMDD', 'Unix', 'old style'];

/** The rows of the table by their normalized words and aliases. Layouts are added as they are used. */
const getRowsByWord = once(() => {
  const rowsByWord = new Map<string, FormatRow>();
  for (const row of listRows()) {
    rowsByWord.set(row.word.toLowerCase(), row);
    for (const alias of row.aliases ?? []) rowsByWord.set(alias.toLowerCase(), row);
  }
  return rowsByWord;
});

/** Matches `jd-2450000`, `hjd - 2450000` or `bjd_tdb`. It captures the base word, any time scale and any offset. */
const JD_VARIANT = /^([hb]?jd)(?:(?<=[hb]jd)_(utc|tt|tdb))?(?: ?- ?(.+))?$/;
const SCALES_IN_WORDS = { utc: 'UT', tt: 'TT', tdb: 'TDB' } as const;

/**
 * Creates the row for JD, HJD or BJD minus an offset, or for HJD or BJD with a time scale in its word. HJD and BJD are
 * the Julian Dates at which a star's light passes the Sun or the solar system's centre. Returns undefined for any other
 * word. The three bare words are in the table, and so never come here.
 */
function createJdVariantRow(formatWord: string): FormatRow | undefined {
  const match = JD_VARIANT.exec(formatWord);
  if (!match) return undefined;
  const [, baseWord, scaleWord, offsetText] = match;
  const offset = offsetText ? attempt(() => readNumber(offsetText)) : 0;
  if (typeof offset !== 'number' || !Number.isFinite(offset)) return undefined;

  const base = getFormat(baseWord);
  const stem = (scaleWord ? `${baseWord}_${scaleWord}` : baseWord).toUpperCase();
  const scale = scaleWord ? createScale(SCALES_IN_WORDS[scaleWord as keyof typeof SCALES_IN_WORDS]) : base.scale;
  return {
    word: offsetText ? `${stem}-${offset}` : stem,
    name: offsetText ? `${stem} minus ${offset}` : `${base.name} in ${scaleWord.toUpperCase()}`,
    description: offsetText ? `the ${base.name} minus ${offset}` : base.description,
    family: 'Day counts',
    scale,
    wordNamesScale: scaleWord !== undefined,
    starPosition: base.starPosition,
    centre: base.centre,
    createCodec: () => createJdMinus(Math.trunc(offset), readFraction(offset, offsetText)),
  };
}

/**
 * Returns the fraction of a number: 0.5 for 2400000.5. It is read from the number's `text` if possible, because
 * subtracting two million loses digits.
 */
function readFraction(value: number, text = ''): number {
  const decimals = /^\d+\.(\d+)$/.exec(text)?.[1];
  return decimals ? Number(`0.${decimals}`) : value - Math.trunc(value);
}

/**
 * Creates the row for a layout that is not in the table, such as `yy-ddd`, and adds it to `getRowsByWord` for the next
 * time. Returns undefined if the word is not a layout.
 */
function createLayoutRow(formatWord: string): FormatRow | undefined {
  const layout = parseLayout(formatWord.toUpperCase());
  if (!layout) return undefined;
  const { spelling, letters } = layout;
  // The letters of the date, without separators and without the time, are always a format in the table: `YYDDD`.
  const dateLetters = letters.replace(/HH.*/, '');
  const { name, family } = getFormat(dateLetters);
  const row: FormatRow = {
    word: spelling,
    // A label is a format word inside a cell, as in `MJD 57533`.
    isNeverLabel: spelling.includes(' '),
    name: dateLetters === letters ? name : `${name}, with a time`,
    description: describeLayout(spelling),
    family,
    createCodec: () => createCode(layout),
  };
  // Layouts with wildcards are not kept, because there is no limit to their number.
  if (!spelling.includes('?')) getRowsByWord().set(formatWord, row);
  return row;
}

/**
 * Creates the row for a normalized word that is not in the table. Returns undefined if it follows none of the patterns.
 */
function createRowFromPattern(formatWord: string): FormatRow | undefined {
  if (formatWord.includes(' since ')) return createCountSinceRow(formatWord);
  if (formatWord.includes('dd')) return createLayoutRow(formatWord);
  if (formatWord.includes('jd')) return createJdVariantRow(formatWord);
  return undefined;
}

/** Finds a format by its normalized option word, such as `mjd` or `yy-ddd`. `jjj` is another spelling of `ddd`. */
export function findFormatByWord(normalizedWord: string): Format | undefined {
  const formatWord = normalizedWord.replace('jjj', 'ddd');
  const row = getRowsByWord().get(formatWord) ?? createRowFromPattern(formatWord);
  return row ? buildFormat(row) : undefined;
}

const formatsByExactWord = new Map<string, Format>();

/**
 * Returns the format for a word that the program itself supplies, in any letter case, and throws an error if there is
 * none. It is fast enough to call for each cell.
 */
export function getFormat(formatWord: string): Format {
  let format = formatsByExactWord.get(formatWord);
  if (!format) {
    format = findFormatByWord(formatWord.toLowerCase());
    if (!format) throw new Error(`No format is called ${formatWord}`);
    formatsByExactWord.set(formatWord, format);
  }
  return format;
}

export const listCommonFormats = once((): readonly Format[] => COMMON_WORDS.map(getFormat));
