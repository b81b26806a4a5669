// How the spreadsheet's locale writes dates and formulas. Sheets tells a script only the locale's name, so Intl is asked.
import { pad } from '../../core';
import type { Notation } from '../../plain';

/** The spreadsheet's own format, ISO, or with the month's name. */
export type DateStyle = 'sheet' | 'iso' | 'month';

export interface DatePattern {
  /** As Sheets takes it. */
  readonly numberFormat: string;
  /** What a cell with that number format shows for the day of this `Date` in UTC. */
  show(date: Date): string;
}

/** Undefined for a locale that this browser does not know. */
function tagOf(locale: string): string | undefined {
  const tag = locale.replace('_', '-');
  return /^[a-z]{2,3}(?:-[A-Z]{2})?$/.test(tag) ? Intl.DateTimeFormat.supportedLocalesOf(tag)[0] : undefined;
}

/** Sheets takes `;` everywhere, and `,` only where that is not the decimal sign. */
export function getFormulaNotation(locale: string): Notation {
  const tag = tagOf(locale);
  const written = tag ? new Intl.NumberFormat(tag).format(123_456.5) : '';
  if (/,\d{3}\.5$/.test(written)) return { separator: ',', decimalMark: '.' };
  return { separator: ';', decimalMark: written.endsWith(',5') ? ',' : undefined };
}

interface Piece {
  readonly code: string;
  show(date: Date): string;
}

const year = (): Piece => ({ code: 'yyyy', show: (date) => pad(date.getUTCFullYear(), 4) });
const month = (width: number): Piece => ({
  code: 'm'.repeat(width),
  show: (date) => pad(date.getUTCMonth() + 1, width),
});
const day = (width: number): Piece => ({ code: 'd'.repeat(width), show: (date) => pad(date.getUTCDate(), width) });

function literal(typed: string): Piece {
  const text = typed.replace(/[\u200e\u200f"]/g, '').replace(/\s/g, ' ');
  return { code: /^[ ,./-]*$/.test(text) ? text : `"${text}"`, show: () => text };
}

function localPieces(tag: string, style: DateStyle): Piece[] {
  // Sheets counts Gregorian years in every locale.
  const format = new Intl.DateTimeFormat(`${tag}-u-ca-gregory-nu-latn`, {
    timeZone: 'UTC',
    ...(style === 'month' ? { year: 'numeric', month: 'short', day: 'numeric' } : ({ dateStyle: 'short' } as object)),
  });
  const monthName = (date: Date): string =>
    format.formatToParts(date).find(({ type }) => type === 'month')?.value ?? '';
  // On 1 January a padded field shows by its width.
  return format.formatToParts(0).map(({ type, value }) => {
    if (type === 'year') return year();
    if (type === 'day') return day(value.length);
    if (type !== 'month') return literal(type === 'literal' ? value : '');
    return /^\d+$/.test(value) ? month(value.length) : { code: 'mmm', show: monthName };
  });
}

export function getDatePattern(locale: string, style: DateStyle): DatePattern {
  const tag = style === 'iso' ? undefined : (tagOf(locale) ?? (style === 'month' ? 'en-GB' : undefined));
  const pieces = tag ? localPieces(tag, style) : [year(), literal('-'), month(2), literal('-'), day(2)];
  return {
    numberFormat: pieces.map(({ code }) => code).join(''),
    show: (date) => pieces.map((piece) => piece.show(date)).join(''),
  };
}
