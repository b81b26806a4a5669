// The one grammar of layouts, such as `YYDDD`, `CYYMMDD`, `YYYY.DDD.HH:MM:SS` and `DDD?Y`: where a code's digits stand.
// codes.ts gives the digits their meaning.
import { MAX_LAYOUT_LENGTH } from '../messages/limits';
import { normalizeText } from '../text/normalize';
import { once } from '../once';

/** The digits of a code as one number, and the fraction that follows them. */
export interface Digits {
  readonly whole: number;
  readonly fraction: number;
}

export interface CodeInText {
  readonly code: string;
  /** Its first character's place in the text, from 1. */
  readonly codeStart: number;
}

export interface CodeLayout {
  readonly spelling: string;
  /** The letters alone: `YYDDD` for `YY-DDD`. */
  readonly letters: string;
  /** Undefined if the text is not one whole code. */
  readDigitsFromText(text: string): Digits | undefined;
  /** Puts back the zeros that a number has lost. Undefined if no code of this layout becomes that number. */
  readDigitsFromNumber(value: number): Digits | undefined;
  /** The code that starts at this character, if the text has the layout's shape there. */
  findCodeAt(text: string, at: number): string | undefined;
  /** Each piece that has the layout's shape and is not part of a longer run of digits. */
  findCodes(text: string): CodeInText[];
  spell(digits: number): string;
}

const FIELDS =
  /^(?:(?:(?:C?YY|YYYY)MMDD|(?:C?YY|YYYY|Y)DDD)(?:HH(?:MM(?:SS)?)?)?|DDD(?:Y|YY|YYYY)?|(?:MMDD|DDMM)(?:YY|YYYY)?)$/;
/** A field that is split, or a mark that does not stand alone between two others. */
const MISPLACED = /([A-Z])[^A-Z]+\1|(?:^|[^A-Z?])[^A-Z?]|[^A-Z?]$/;
const NOT_IN_A_RUN = '(?!(?<=\\d)\\d)';

/** Text to search: as `tidy` gives it, but with each character in its place, so that `at` counts as `MID` does. */
export function tidyInPlace(text: string): string {
  return text.replace(/[^ -~]/g, (character) => normalizeText(character)[0] ?? ' ').toLowerCase();
}

/** The layout that an upper-case word spells, if it is one. */
export function parseLayout(spelling: string): CodeLayout | undefined {
  const fields = spelling.replace(/[-./:_? ]/g, '');
  if (spelling.length > MAX_LAYOUT_LENGTH || !FIELDS.test(fields) || MISPLACED.test(spelling)) return undefined;
  const marks = spelling.replace(/[A-Z?]/g, '');
  // With marks, a month and a day are a pattern for showing a date.
  if (marks && !fields.includes('DDD')) return undefined;

  const runs = spelling.match(/[A-Z]+/g) ?? [];
  const hasGaps = spelling.includes('?');
  const hasSeconds = spelling.endsWith('SS');
  // Sheets reads `88.130` as 88.13, so a lone dot stands for so many decimal places.
  const decimalPlace = marks === '.' && !hasGaps ? 10 ** runs[1].length : 0;

  // With part of its time left off, a code would pass for one of the first centuries.
  const least = fields.startsWith('YYYY') && fields.includes('HH') ? 10 ** (fields.length - 1) : -Infinity;

  const patterns = once(() => {
    const source = (field: (run: string) => string, gap: string): string =>
      spelling.replace(/[A-Z]+|./g, (part) =>
        part === '?' ? '[^]' : /[A-Z]/.test(part) ? field(part) : `${gap}[${part}]${gap}`,
      );
    const exactly = (run: string): string => `(\\d{${run.length}})`;
    // Between marks a field may lack its zeros, but a four-digit year cut to two is another layout.
    const upTo = (run: string): string => (/^(.)\1?\1?$/.test(run) ? `(\\d{1,${run.length}})` : exactly(run));
    const whole = marks && !decimalPlace && !hasGaps ? source(upTo, ' ?') : source(exactly, '');
    // In a file's name, `.005.hdf` after packed seconds is no fraction of them.
    const fraction = !hasSeconds ? '' : /[^A-Z]SS/.test(spelling) ? '(?:\\.\\d+)?' : '(?:\\.\\d+(?!\\d|\\.\\w))?';
    const inText = source(exactly, '') + fraction;
    return {
      whole: new RegExp(`^${whole}${hasSeconds ? '(?:[.,](\\d+))?' : ''}$`),
      at: new RegExp(inText, 'y'),
      anywhere: new RegExp(NOT_IN_A_RUN + inText + NOT_IN_A_RUN, 'g'),
    };
  });

  function digitsOfText(text: string): Digits | undefined {
    if (fields === spelling && !hasSeconds) {
      return text.length === fields.length && !/\D/.test(text) ? { whole: Number(text), fraction: 0 } : undefined;
    }
    const match = patterns().whole.exec(text);
    if (!match) return undefined;
    const whole = runs.reduce((sum, run, index) => sum * 10 ** run.length + Number(match[index + 1]), 0);
    const decimals = match[runs.length + 1];
    return { whole, fraction: decimals ? Number(`0.${decimals.slice(0, 12)}`) : 0 };
  }

  return {
    spelling,
    letters: fields,
    readDigitsFromText: digitsOfText,
    readDigitsFromNumber(value) {
      const whole = Math.floor(value);
      if (value === 0) return { whole: 0, fraction: 0 };
      if (decimalPlace) {
        const digits = Math.round(value * decimalPlace);
        return Math.abs(digits - value * decimalPlace) > Math.max(1e-6, digits * 1e-15)
          ? undefined
          : { whole: digits, fraction: 0 };
      }
      if (marks || value < least) return undefined;
      if (hasGaps)
        return whole === value && value > 0 ? digitsOfText(String(value).padStart(spelling.length, '0')) : undefined;
      // Beside so many digits, the shortest decimal is nearer to what was typed than the difference is.
      const asTyped = hasSeconds && whole !== value && whole > 0;
      return { whole, fraction: asTyped ? Number(String(value).replace(/^\d+/, '0')) : value - whole };
    },
    findCodeAt(text, at) {
      patterns().at.lastIndex = at - 1;
      return patterns().at.exec(text)?.[0];
    },
    findCodes(text) {
      const { anywhere } = patterns();
      const found: CodeInText[] = [];
      for (let match; (match = anywhere.exec(text)); anywhere.lastIndex = match.index + 1) {
        found.push({ code: match[0], codeStart: match.index + 1 });
      }
      return found;
    },
    spell(digits) {
      const padded = String(digits).padStart(fields.length, '0');
      let next = 0;
      return fields === spelling ? padded : spelling.replace(/[A-Z]/g, () => padded[next++]);
    },
  };
}
