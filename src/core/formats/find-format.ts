// Finds the format that a word names. A word is either in the table of formats, or follows one of three patterns:
// a layout of digits (`YY-DDD`), a Julian Date with an offset (`JD-2450000`), or a count (`days since 1850-01-01`).
// A "normalized" word is in lower case, with plain single spaces, as `normalizeText` returns it.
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

/** Creates the row for JD, HJD or BJD minus an offset, or for HJD or BJD with a time scale in its word. */
function createJdVariantRow(word: string): FormatRow | undefined {
  const match = JD_VARIANT.exec(word);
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
 * Returns the fraction of a number.
 * It is read from the text if possible, because subtracting two million loses digits.
 */
function readFraction(value: number, text = ''): number {
  const decimals = /^\d+\.(\d+)$/.exec(text)?.[1];
  return decimals ? Number(`0.${decimals}`) : value - Math.trunc(value);
}

/** Creates the row for a layout that is not in the table, such as `yy-ddd`. */
function createLayoutRow(word: string): FormatRow | undefined {
  const layout = parseLayout(word.toUpperCase());
  if (!layout) return undefined;
  const { spelling, letters } = layout;
  const dateLetters = letters.replace(/HH.*/, '');
  const { name, family } = getFormat(dateLetters);
  const row: FormatRow = {
    word: spelling,
    isNeverLabel: spelling.includes(' '),
    name: dateLetters === letters ? name : `${name}, with a time`,
    description: describeLayout(spelling),
    family,
    createCodec: () => createCode(layout),
  };
  // Layouts with wildcards are not kept, because there is no limit to their number.
  if (!spelling.includes('?')) getRowsByWord().set(word, row);
  return row;
}

function createRowFromPattern(word: string): FormatRow | undefined {
  if (word.includes(' since ')) return createCountSinceRow(word);
  if (word.includes('dd')) return createLayoutRow(word);
  if (word.includes('jd')) return createJdVariantRow(word);
  return undefined;
}

/** Finds a format by its normalized option word, such as `mjd` or `yy-ddd`. `jjj` is another spelling of `ddd`. */
export function findFormatByWord(normalizedWord: string): Format | undefined {
  const word = normalizedWord.replace('jjj', 'ddd');
  const row = getRowsByWord().get(word) ?? createRowFromPattern(word);
  return row ? buildFormat(row) : undefined;
}

const formatsByExactWord = new Map<string, Format>();

/** Returns the format for a word that the program itself supplies. It is fast enough to call for each cell. */
export function getFormat(word: string): Format {
  let format = formatsByExactWord.get(word);
  if (!format) {
    format = findFormatByWord(word.toLowerCase());
    if (!format) throw new Error(`No format is called ${word}`);
    formatsByExactWord.set(word, format);
  }
  return format;
}

export const listCommonFormats = once((): readonly Format[] => COMMON_WORDS.map(getFormat));
