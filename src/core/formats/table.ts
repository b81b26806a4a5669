// The table of formats. The option words, the messages, the sidebar and a test of the manual all get their formats from
// it. Its rows are in count-rows.ts and code-rows.ts. A format is built from its row when it is first used, because
// Sheets loads the script again for each formula.
// A "row" has a format's word (such as `MJD`), its names, and a function that creates its arithmetic, the "codec".
import { once } from '../once';
import { listDayOfYearRows, listPackedDateRows } from './code-rows';
import { JULIAN_DATE_ROW, listDayCountRows, listOtherRows } from './count-rows';
import type { Format, FormatDetails, FormatRow } from './format';

const builtFormats = new WeakMap<FormatRow, Format>();

/** Returns the format of a row. A row always gives the same object, so formats can be compared with `===`. */
export function buildFormat(row: FormatRow): Format {
  let format = builtFormats.get(row);
  if (!format) {
    const { createCodec, ...details } = row;
    format = { ...details, ...createCodec() };
    builtFormats.set(row, format);
  }
  return format;
}

export const listRows = once((): readonly FormatRow[] => [
  ...listDayCountRows(),
  ...listDayOfYearRows(),
  ...listPackedDateRows(),
  ...listOtherRows(),
]);

export const listFormats = once((): readonly Format[] => listRows().map(buildFormat));

/** The astronomical Julian Date, which is the format of a call that names none. */
export const getJulianDateFormat = once(() => buildFormat(JULIAN_DATE_ROW));

/** Returns the word by which messages and generated formulas name a format: `JDE` rather than `CYYDDD`. */
export function preferredWord(format: FormatDetails): string {
  return format.betterKnownWord ?? format.word;
}
