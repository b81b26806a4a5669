// Where the digits of a code stand in its cell: in a number, in a number with a decimal point, or among characters.
import type { CodeField, Format } from '../core';
import { asNumber, grouped, isWholeBelow, literal, over, times } from './expression';

export interface Digits {
  /** They hold if the cell has the layout's shape. */
  readonly shape: readonly string[];
  /** They hold if a code other than 0 has not lost the end of its time. */
  readonly hasItsTime?: readonly string[];
  /** Whether a cell has the shape. */
  fits(cell: number | string): boolean;
  /** Whether text is read as a decimal number, and so by the locale's rules. */
  readonly isDecimal?: boolean;
  /** All of the digits, as one number. */
  readonly all: string;
  /** Some of them, which may be text. */
  of(field: CodeField): string;
}

type Layout = NonNullable<Format['layout']>;

/** A number format that spells a code: `00\-000` for `YY-DDD`. */
export const patternOf = (spelling: string): string =>
  `"${spelling.replace(/[^A-Z]/g, '\\$&').replace(/[A-Z]/g, '0')}"`;

/** A field of a number that has `length` digits before its point. */
export function fieldIn(
  number: string,
  length: number,
  { placeValue: place, size }: CodeField,
  isWhole: boolean,
): string {
  const upper = place === 1 && isWhole ? number : `INT(${over(number, place)})`;
  return place * size < 10 ** length ? `MOD(${upper},${literal(size)})` : upper;
}

/** Text that starts with a zero has lost none, so unless it `isComplete` it lacks the end of its time. */
function hasItsTime(cell: string, fields: string, isComplete: string): string[] {
  const mayStartWithZero = fields.includes('HH') && !fields.startsWith('YYYY');
  return mayStartWithZero ? [`OR(LEFT(${cell})<>"0",${isComplete})`] : [];
}

/** Arithmetic makes a serial number of date text, but none before the year 4600 is large enough for such a code. */
const LONG_CODE = /SS|MMDDHHMM|^YYYY.*HH/;

function inWholeNumber(cell: string, { letters: fields }: Layout): Digits {
  const { length } = fields;
  const zeros = patternOf(fields);
  // One comparison refuses a sign, a fraction, a digit too many, and date text.
  const isDigits = `TEXT(${asNumber(cell)},${zeros})=RIGHT(${zeros}&TRIM(${cell}&""),${length})`;
  const pattern = new RegExp(`^ *\\d{1,${length}} *$`);
  return {
    shape: [LONG_CODE.test(fields) ? isWholeBelow(cell, 10 ** length) : isDigits],
    hasItsTime: hasItsTime(cell, fields, `LEN(${cell})=${length}`),
    fits: (value) => pattern.test(String(value)),
    all: cell,
    of: (field) => fieldIn(cell, length, field, true),
  };
}

/** Sheets reads `88.130` as 88.13. */
function inDecimal(cell: string, { spelling, letters: fields }: Layout): Digits {
  const [before, after] = spelling.split('.').map(({ length }) => length);
  const [number, point] = [asNumber(cell), 10 ** after];
  const pattern = new RegExp(`^\\d{1,${before}}(?:\\.\\d{1,${after}})?$`);
  function of({ placeValue: place, size }: CodeField): string {
    if (place >= point) return fieldIn(cell, before, { placeValue: place / point, size }, false);
    const [digits, length] = place * size > point ? [cell, before + after] : [`MOD(${cell},1)`, after];
    return fieldIn(`ROUND(${times(digits, point)},0)`, length, { placeValue: place, size }, true);
  }
  return {
    shape: [`ROUND(${cell},${after})=${number}`, `${number}>=0`, `${number}<${literal(10 ** before)}`],
    hasItsTime: hasItsTime(cell, fields, `ISNUMBER(FIND(".",${cell}))`),
    fits: (value) => pattern.test(String(value)),
    isDecimal: true,
    all: cell,
    of,
  };
}

/** What keeps a code that is cut from text from being another than our function would cut. */
function boundsInText(cell: string, spelling: string, at: number | undefined): string[] {
  const end = (at ?? 1) + spelling.length;
  const bounds: [applies: boolean, condition: string][] = [
    [!at && spelling.includes('?'), `LEN(${cell})=${spelling.length}`],
    [Boolean(at) && spelling.endsWith('?'), `LEN(${cell})>=${end - 1}`],
    // A fraction of a second may follow.
    [Boolean(at) && spelling.endsWith('SS'), `OR(MID(${cell},${end},1)<>".",ISERROR(MID(${cell},${end + 1},1)+0))`],
    // A sign, a decimal mark or an exponent moves the digits of a number.
    [Boolean(at) || spelling.includes('?'), isWholeBelow(`N(${cell})`, 1e15)],
  ];
  return bounds.filter(([applies]) => applies).map(([, condition]) => condition);
}

function inText(cell: string, { spelling, letters: fields }: Layout, at: number | undefined): Digits {
  const start = at ?? 1;
  const cut = (index: number, { length }: string): string =>
    !at && length === spelling.length ? cell : `MID(${cell},${start + index},${length})`;
  /** The stretches of the spelling between its `?`, from one of its characters up to another. */
  const stretches = (from = 0, to = spelling.length): { text: string; piece: string; digits: string }[] =>
    spelling
      .slice(from, to)
      .split('?')
      .flatMap((piece, index, pieces) => {
        const text = cut(from + pieces.slice(0, index).join('').length + index, piece);
        const marks = [...new Set(piece.replace(/[A-Z]/g, ''))];
        const digits = marks.reduce((rest, mark) => `SUBSTITUTE(${rest},"${mark}","")`, text);
        return piece ? [{ text, piece, digits }] : [];
      });
  const places = [...spelling].flatMap((letter, index) => (/[A-Z]/.test(letter) ? [index] : []));
  function of({ placeValue: place, size }: CodeField): string {
    const end = fields.length - Math.log10(place);
    const found = stretches(places[end - Math.log10(size)], places[end - 1] + 1);
    return grouped(found.map(({ digits }) => digits).join('&'));
  }

  const shape = stretches().map(({ text, piece, digits }) =>
    /[A-Z]/.test(piece) ? `TEXT(${asNumber(digits)},${patternOf(piece)})=${text}` : `${text}="${piece}"`,
  );
  const code = spelling.replace(/\./g, '\\.').replace(/[A-Z]/g, '\\d').replace(/\?/g, '[ -~]');
  const after = !at ? '$' : spelling.endsWith('SS') ? '(?!\\.\\d)' : '';
  const pattern = new RegExp(`^[ -~]{${start - 1}}${code}${after}`);
  return {
    shape: [...shape, ...boundsInText(cell, spelling, at)],
    fits: (value) => (typeof value === 'string' || /^\d{1,15}$/.test(String(value))) && pattern.test(String(value)),
    all: of({ placeValue: 1, size: 10 ** fields.length }),
    of,
  };
}

export function digitsIn(cell: string, layout: Layout, at: number | undefined): Digits {
  if (!at && layout.spelling === layout.letters) return inWholeNumber(cell, layout);
  return !at && /^[A-Z]+\.[A-Z]+$/.test(layout.spelling) ? inDecimal(cell, layout) : inText(cell, layout, at);
}
