// The one table of formats. It feeds the options, the messages, the sidebar and a test of the manual.
import { refuse } from '../messages/refuse';
import { Refusal, attempt } from '../messages/refusal';
import { once } from '../once';
import { readNumber } from '../text/number';
import { normalizeText } from '../text/normalize';
import { writeDayInWords } from '../text/write';
import { JULIAN } from '../time/calendar';
import { MS_PER_DAY, MS_PER_SECOND, UNIX_EPOCH_DAY } from '../time/moment';
import { createScale } from '../time/scales';
import { codeOf, type CodeTraits } from './codes';
import { dayCount, dayNumber, decimalYear, horolog, unitCount, yearCount } from './counts';
import type { Codec, Family, Format } from './format';
import { parseLayout, type CodeLayout } from './layout';
import { countSince } from './since';
import { decimalDay, tleEpoch, waterDay } from './year-days';

type Extras = Partial<Omit<Format, keyof Codec>>;

/** A format that is built when it is first asked for: Sheets loads the script again for each formula, which needs one. */
interface Row {
  readonly words: readonly string[];
  format(): Format;
}

const rowOf =
  (family: Family) =>
  (word: string, name: string, codec: () => Codec, extras: Extras = {}): Row => ({
    words: [extras.word ?? word].concat(extras.aliases ?? []),
    format: once(() => ({ word, name, family, aliases: [], ...codec(), ...extras })),
  });
const count = rowOf('Day counts');
const code = rowOf('Day-of-year codes');
const packed = rowOf('Packed dates');
const other = rowOf('Other');

const BARYCENTRIC: Extras = { scale: createScale('TDB'), position: 'optional', centre: 'barycentre' };
/** 1960-01-01. */
const SAS_EPOCH_DAY = 2_436_935;
const OLD_STYLE = 'old style';

/** Old Style values are dates, so the date reader reads them and `read` is never given a valid one. */
const oldStyle = (): Codec => ({
  wholeDay: true,
  shownAs: 'text',
  readsDates: true,
  read() {
    throw refuse().unreadableDate();
  },
  write: ({ day }) => writeDayInWords(day, JULIAN),
});

const JD_ROW = count('JD', 'Astronomical Julian Date', () => dayCount(0), { typical: [1e6, 5_373_484.5] });
/** The default format. It stands apart so that a call which names no format builds no table. */
export const getJulianDateFormat = JD_ROW.format;

/** A layout's row. Its word is its spelling, unless it has a `word` of its own. */
function layoutRow(spelling: string, name: string, extras: Extras = {}, traits?: CodeTraits): Row {
  const word = extras.betterKnownWord ?? extras.word ?? spelling;
  const row = spelling.includes('DDD') ? code : packed;
  return row(spelling, name, () => codeOf(word, parseLayout(spelling) as CodeLayout, traits), extras);
}

// prettier-ignore
const rows = once((): readonly Row[] => [
  JD_ROW,
  count('JDN', 'Julian day number', () => dayNumber('JDN', 0)),
  count('MJD', 'Modified Julian Date', () => dayCount(2_400_000, 0.5), { typical: [1000, 100_000] }),
  count('RJD', 'Reduced Julian Date', () => dayCount(2_400_000)),
  count('TJD', 'Truncated Julian Date', () => dayCount(2_440_000, 0.5)),
  count('DJD', 'Dublin Julian Date', () => dayCount(2_415_020)),
  count('CNES', 'Days since 1950', () => dayCount(2_433_282, 0.5), { aliases: ['Argo', 'JULD'] }),
  count('CCSDS', 'Days since 1958', () => dayCount(2_436_204, 0.5)),
  count('J2000', 'Days since J2000.0', () => dayCount(2_451_545)),
  count('HJD', 'Heliocentric Julian Date', () => dayCount(0), { scale: createScale('UT'), position: 'needed', centre: 'Sun' }),
  count('BJD', 'Barycentric Julian Date', () => dayCount(0), { ...BARYCENTRIC, position: 'needed' }),
  count('BKJD', 'Kepler Julian Date', () => dayCount(2_454_833), { ...BARYCENTRIC, typical: [100, 3600], measured: true, rare: true }),
  count('BTJD', 'TESS Julian Date', () => dayCount(2_457_000), { ...BARYCENTRIC, typical: [500, 8000], measured: true, rare: true }),
  count('Lilian', 'Days since 1582', () => dayNumber('Lilian', 2_299_160), { typical: [140_000, 190_000], rare: true }),
  count('RD', 'Rata Die day number', () => dayNumber('RD', 1_721_425), { typical: [690_000, 770_000], rare: true }),
  count('MATLAB', 'MATLAB date number', () => dayCount(1_721_058, 0.5), { aliases: ['datenum'], typical: [690_000, 770_000] }),
  count('SAS', 'Days since 1960', () => unitCount(MS_PER_DAY, SAS_EPOCH_DAY), { aliases: ['Stata'] }),
  count('Clarion', 'Days since 1800-12-28', () => dayCount(2_378_857, 0.5)),
  count('Pick', 'Days since 1967-12-31', () => dayCount(2_439_855, 0.5)),
  layoutRow('CYYDDD', 'JD Edwards date', { aliases: ['JDE'], betterKnownWord: 'JDE', oftenConfusedWith: 'CYYMMDD', typical: [1000, 200_000] }, { numeric: true, timed: true }),
  layoutRow('YYYYDDD', 'Year and day', { oftenConfusedWith: 'CYYMMDD', typical: [1_900_000, 2_100_000] }, { numeric: true, timed: true }),
  layoutRow('YYDDD', 'Two-digit year and day', { typical: [1, 100_000] }, { timed: true }),
  layoutRow('YDDD', 'One-digit year and day', { typical: [1000, 10_000] }),
  layoutRow('DDD', 'Day of the year', { word: 'DOY', oftenConfusedWith: 'MMDD', typical: [1, 367] }, { numeric: true, timed: true }),
  layoutRow('DDD', 'Three-digit day'),
  layoutRow('DDDYYYY', 'Day and year'),
  layoutRow('DDDYY', 'Day and two-digit year', { typical: [100, 36_700], rare: true }),
  layoutRow('DDDY', 'Day and one-digit year'),
  code('decimal DOY', 'Day of the year with its time', () => decimalDay('decimal DOY', 1)),
  code('DOY0', 'Days since the year began', () => decimalDay('DOY0', 0)),
  code('water day', 'Day of the water year', () => waterDay('water day')),
  layoutRow('CYYMMDD', 'Century, year, month, day', { typical: [10_000, 1_500_000], rare: true }, { numeric: true }),
  layoutRow('YYYYMMDD', 'Year, month, day', { typical: [1e7, 3e7] }, { numeric: true }),
  layoutRow('YYMMDD', 'Two-digit year, month, day', { typical: [100, 1e6] }),
  layoutRow('MMDDYY', 'Month, day, two-digit year', { oftenConfusedWith: 'DDMMYY', typical: [1e4, 13e4] }),
  layoutRow('DDMMYY', 'Day, month, two-digit year', { oftenConfusedWith: 'MMDDYY', typical: [1e4, 32e4] }),
  layoutRow('MMDDYYYY', 'Month, day, year', { oftenConfusedWith: 'DDMMYYYY', typical: [1e6, 13e6] }),
  layoutRow('DDMMYYYY', 'Day, month, year', { oftenConfusedWith: 'MMDDYYYY', typical: [1e6, 32e6] }),
  layoutRow('MMDD', 'Month and day', { isNoLabel: true, oftenConfusedWith: 'DDMM', typical: [100, 1300] }),
  layoutRow('DDMM', 'Day and month', { isNoLabel: true, oftenConfusedWith: 'MMDD', typical: [100, 3200] }),
  other('TLE', 'Satellite epoch', tleEpoch, { typical: [1000, 100_000], measured: true, rare: true }),
  other('Unix', 'Seconds since 1970', () => unitCount(MS_PER_SECOND, UNIX_EPOCH_DAY), { typical: [5_373_484.5, 1e10] }),
  other('Unix ms', 'Milliseconds since 1970', () => unitCount(1, UNIX_EPOCH_DAY), { typical: [1e10, 1e13] }),
  other('GPS seconds', 'Seconds since 1980-01-06', () => unitCount(MS_PER_SECOND, 2_444_245), { scale: createScale('GPS'), typical: [5_373_484.5, 1e10], onlyInItsScale: true }),
  other('SAS datetime', 'Seconds since 1960', () => unitCount(MS_PER_SECOND, SAS_EPOCH_DAY)),
  other('Stata ms', 'Milliseconds since 1960', () => unitCount(1, SAS_EPOCH_DAY)),
  other('SPSS', 'Seconds since 1582-10-14', () => unitCount(MS_PER_SECOND, 2_299_160), { typical: [1e10, 1.6e10], rare: true }),
  other('HOROLOG', 'MUMPS days and seconds', horolog),
  other('decimal year', 'Calendar year with a fraction', decimalYear, { typical: [1800, 2200], measured: true }),
  other('Julian epoch', 'Year with a fraction', () => yearCount(2000, 2_451_545, 0, 250_000_000), { typical: [1800, 2200], measured: true }),
  other('Besselian epoch', 'Besselian year', () => yearCount(1900, 2_415_020, 0.31352, 242_198_781)),
  other(OLD_STYLE, 'Julian calendar date', oldStyle),
]);

export const listFormats = once((): readonly Format[] => rows().map((row) => row.format()));

/** JD, HJD or BJD less an offset, and the last two with a scale in their spelling: `jd-2450000`, `bjd_tdb`. */
function variantOfJd(word: string): Row | undefined {
  const [, base, spelledScale, number] = /^([hb]?jd)(?:(?<=[hb]jd)_(utc|tt|tdb))?(?: ?- ?(.+))?$/.exec(word) ?? [];
  const offset = base && attempt(() => readNumber(number ?? '0'));
  if (typeof offset !== 'number' || !Number.isFinite(offset)) return undefined;
  const whole = Math.trunc(offset);
  // The fraction is read from the text: subtracting would keep only the digits that fit beside two million.
  const [, decimals] = /^\d+\.(\d+)$/.exec(number ?? '') ?? [];
  const fraction = decimals ? Number(`0.${decimals}`) : offset - whole;

  const { name, scale, position, centre } = getFormat(base);
  const scaleName = spelledScale?.toUpperCase() as 'UTC' | 'TT' | 'TDB' | undefined;
  const stem = base.toUpperCase() + (scaleName ? `_${scaleName}` : '');
  return count(
    number ? `${stem}-${offset}` : stem,
    number ? `${stem} minus ${offset}` : `${name} in ${scaleName}`,
    () => dayCount(whole, fraction),
    {
      scale: scaleName ? createScale(scaleName === 'UTC' ? 'UT' : scaleName) : scale,
      namesScale: scaleName !== undefined,
      position,
      centre,
    },
  );
}

function madeUpLayout(word: string): Row | undefined {
  const layout = parseLayout(word.toUpperCase());
  if (!layout) return undefined;
  const { spelling, letters: fields } = layout;
  const [dayFields, time] = fields.split(/(?=HH)/);
  const { name } = getFormat(dayFields);
  const row = layoutRow(spelling, time ? `${name}, with a time` : name, { isNoLabel: spelling.includes(' ') });
  // Only with `?` is there no end to the layouts.
  if (!spelling.includes('?')) rowsByWord().set(word, row);
  return row;
}

function madeUpCount(word: string): Row | undefined {
  const codec = countSince(word);
  const spelling = word.replace(/(?<=\d)t|z$|utc|gmt/g, (letters) => letters.toUpperCase());
  return codec && count(spelling, spelling[0].toUpperCase() + spelling.slice(1), () => codec);
}

const rowsByWord = once(() => {
  const byWord = new Map<string, Row>();
  for (const row of rows()) for (const word of row.words) byWord.set(word.toLowerCase(), row);
  return byWord;
});

function madeUp(word: string): Row | undefined {
  if (word.includes(' since ')) return madeUpCount(word);
  if (word.includes('dd')) return madeUpLayout(word);
  return word.includes('jd') ? variantOfJd(word) : undefined;
}

/** The format that a tidied word names: a row of the table, `jd-2450000`, a layout, or a count since a start. */
export function findFormatByTidiedWord(tidied: string): Format | undefined {
  const word = tidied.replace('jjj', 'ddd');
  return (rowsByWord().get(word) ?? madeUp(word))?.format();
}

/** For a word as someone typed it. */
export function findFormat(typed: string): Format | undefined {
  const format = attempt(() => findFormatByTidiedWord(normalizeText(typed)));
  return format instanceof Refusal ? undefined : format;
}

const listed = once(() => new Map<string, Format>());

/** For words that the program itself supplies, which it does again and again. */
export function getFormat(word: string): Format {
  const format = listed().get(word) ?? findFormatByTidiedWord(word.toLowerCase());
  if (!format) throw new Error(`No format is called ${word}`);
  listed().set(word, format);
  return format;
}

/** The shorter, better-known word, for formulas that we write. */
export function preferredWord(format: Format): string {
  return format.betterKnownWord ?? format.word;
}
