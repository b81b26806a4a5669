// Finds a format by its everyday name, such as "JD Edwards" or "day of the year", as well as by its format word, which
// is its short option, such as `JDE` or `DOY`. Everyday names are accepted only as options. Inside a cell, as in
// `JDE 124060`, they would change the result for existing text. A "row" is the description of a format in the table.
import { Refusal, attempt } from '../messages/refusal';
import { once } from '../once';
import { normalizeText } from '../text/normalize';
import { findFormatByWord } from './find-format';
import type { Format, FormatRow } from './format';
import { findWordOfDescribedCount } from './since';
import { buildFormat, listRows } from './table';

/** Matches a name with the option word after it, as the sidebar shows a format: `jd edwards date (jde)`. */
const NAME_AND_WORD = /^(.+?) ?\((.+)\)$/;
/** Matches `jd minus 2450000`. */
const NAME_MINUS_OFFSET = /^(.+) minus (.+)$/;
/** Matches `barycentric julian date in tdb`. */
const NAME_IN_SCALE = /^(.+) in (utc|tt|tdb)$/;

/** Removes what may vary in a name: the word "the", spaces and punctuation. `Day-of-the-year` becomes `dayofyear`. */
export function simplifyName(name: string): string {
  return name.toLowerCase().replace(/\bthe\b|[-_.,' ]/g, '');
}

/**
 * Whether a format word is a pattern of digits. Such a word is never simplified, because `DD-MM-YY` is not `DDMMYY`.
 */
function isLayoutWord(formatWord: string): boolean {
  return /^[CYMD]+$/.test(formatWord);
}

/** The rows by their simplified names. Format words count as names too, so that `unix-ms` finds `Unix ms`. */
const getRowsByName = once(() => {
  const rowsByName = new Map<string, FormatRow>();
  for (const row of listRows()) {
    const formatWords = [row.word, ...(row.aliases ?? [])].filter((formatWord) => !isLayoutWord(formatWord));
    for (const name of [...formatWords, row.name, ...(row.otherNames ?? [])]) rowsByName.set(simplifyName(name), row);
  }
  return rowsByName;
});

/**
 * Finds a format by an everyday name, in lower case and with plain single spaces. Returns undefined if there is none.
 * The name may also describe a count, as `days counted from 14 march 1987` does, or follow one of the patterns above.
 */
export function findFormatByName(name: string): Format | undefined {
  const row = getRowsByName().get(simplifyName(name));
  if (row) return buildFormat(row);

  const countWord = findWordOfDescribedCount(name);
  if (countWord) return findFormatByWord(countWord);
  const nameAndWord = NAME_AND_WORD.exec(name);
  if (nameAndWord) {
    const format = findFormatByWord(nameAndWord[2]);
    if (!format) return undefined;
    const isSameFormat =
      simplifyName(format.name) === simplifyName(nameAndWord[1]) || findFormatByName(nameAndWord[1]) === format;
    return isSameFormat ? format : undefined;
  }
  const minusOffset = NAME_MINUS_OFFSET.exec(name);
  if (minusOffset) return findVariant(minusOffset[1], `-${minusOffset[2]}`);
  const inScale = NAME_IN_SCALE.exec(name);
  return inScale ? findVariant(inScale[1], `_${inScale[2]}`) : undefined;
}

/** Finds the format whose word is that of a named format followed by `suffix`, such as `bjd` and `_tdb`. */
function findVariant(baseName: string, suffix: string): Format | undefined {
  const base = findFormatByWord(baseName) ?? findFormatByName(baseName);
  return base ? findFormatByWord(base.word.toLowerCase() + suffix) : undefined;
}

/** Finds a format by the option word or everyday name that a user typed. Returns undefined if that names no format. */
export function findFormat(typed: string): Format | undefined {
  const format = attempt(() => {
    const formatWord = normalizeText(typed);
    return findFormatByWord(formatWord) ?? findFormatByName(formatWord);
  });
  return format instanceof Refusal ? undefined : format;
}
