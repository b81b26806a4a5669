// The regular expressions that match the codes of a layout, such as `24-060` for the layout `YY-DDD`.
// In a layout each letter is one digit, `?` is any character, and every other character is a separator.
// `spelling` is the layout itself. A "letter group" is a run of its letters: `YY` and `DDD` here, but all of `YYDDD`.

export interface LayoutPatterns {
  /** Matches text that is one code. It captures each group of letters, and then any decimal places of the seconds. */
  readonly wholeText: RegExp;
  /** Matches a code that starts exactly at `lastIndex`. */
  readonly atPosition: RegExp;
  /** Matches a code anywhere, unless another digit touches it. */
  readonly anywhere: RegExp;
}

/** Matches at a place that does not have a digit on both sides. */
const NOT_BETWEEN_DIGITS = '(?!(?<=\\d)\\d)';
/** Matches a group of one to three equal letters, such as `YY` or `DDD`. */
const ONE_SHORT_FIELD = /^(.)\1?\1?$/;

/** Returns the pattern for exactly one digit to each letter: `DDD` gives `(\d{3})`. */
function matchAllDigits(letterGroup: string): string {
  return `(\\d{${letterGroup.length}})`;
}

/**
 * Lets `DDD` match `60`, with the pattern `(\d{1,3})`. A group of several fields must be complete. So must a four-digit
 * year, because with two digits it belongs to another layout.
 */
function matchDigitsWithoutZeros(letterGroup: string): string {
  return ONE_SHORT_FIELD.test(letterGroup) ? `(\\d{1,${letterGroup.length}})` : matchAllDigits(letterGroup);
}

/**
 * Translates a layout into the source of a regular expression: `YY-DDD?` can give `(\d{2})[-](\d{3})[^]`. `matchGroup`
 * gives the pattern for a letter group, and `padding` is the pattern for what may surround each separator.
 */
function translateLayout(spelling: string, matchGroup: (letterGroup: string) => string, padding: string): string {
  return spelling.replace(/[A-Z]+|./g, (part) => {
    if (part === '?') return '[^]';
    if (/[A-Z]/.test(part)) return matchGroup(part);
    return `${padding}[${part}]${padding}`;
  });
}

/** Returns the pattern for the decimal places that may follow a code's seconds inside longer text. */
function matchDecimalsInText(spelling: string): string {
  if (!spelling.endsWith('SS')) return '';
  const hasSeparatorBeforeSeconds = /[^A-Z]SS/.test(spelling);
  if (hasSeparatorBeforeSeconds) return '(?:\\.\\d+)?';
  // In a file name such as `2024060143000.005.hdf`, the `.005` is a version and not a fraction of a second.
  return '(?:\\.\\d+(?!\\d|\\.\\w))?';
}

/**
 * With `mayOmitZeros`, text that is one code may lack leading zeros and have spaces around its separators: `24 - 60`. A
 * code inside longer text must always be exact.
 */
export function buildLayoutPatterns(spelling: string, mayOmitZeros: boolean): LayoutPatterns {
  const exactCode = translateLayout(spelling, matchAllDigits, '');
  const wholeCode = mayOmitZeros ? translateLayout(spelling, matchDigitsWithoutZeros, ' ?') : exactCode;
  const decimalsAtEnd = spelling.endsWith('SS') ? '(?:[.,](\\d+))?' : '';
  const codeInText = exactCode + matchDecimalsInText(spelling);
  return {
    wholeText: new RegExp(`^${wholeCode}${decimalsAtEnd}$`),
    atPosition: new RegExp(codeInText, 'y'),
    anywhere: new RegExp(NOT_BETWEEN_DIGITS + codeInText + NOT_BETWEEN_DIGITS, 'g'),
  };
}
