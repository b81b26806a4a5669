// The rules that rewrite a date from another language or notation into one of the English forms in date-forms.ts. They
// work on lower-case text without accents, and each rule gets the result of the one before it. No rule decides that a
// text is a date: an unknown word stays in the text, and then no form matches it.
// `buildWordPattern` gives a pattern for one kind of word in all languages. For `beforeTime`, it is like `(?:alle|um)`.
import type { EastAsianWords } from '../languages/date-words';
import { MONTHS } from '../messages/date-words';
import { once } from '../once';
import { findPossibleMonths } from './names';
import { LETTERS } from './normalize';
import { buildWordPattern, collectWords, joinAsPattern } from './word-lists';

type Replacer = (match: string, ...groups: string[]) => string;

interface Rule {
  /** The source of a regular expression. */
  readonly pattern: string;
  readonly replacement: string | Replacer;
}

const LETTER = `[${LETTERS}]`;
const ROMAN_MONTHS = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x', 'xi', 'xii'];

/**
 * Returns a function that applies each rule in turn, at every place where it matches.
 * They are compiled on first use.
 */
function createRewriter(listRules: () => Rule[]): (text: string) => string {
  const getCompiledRules = once(() =>
    listRules().map(({ pattern, replacement }) => ({ regExp: new RegExp(pattern, 'g'), replacement })),
  );
  return (text) => {
    let result = text;
    for (const { regExp, replacement } of getCompiledRules()) {
      // Few rules match any one text, and a test is much faster than a replacement that finds nothing.
      if (regExp.test(result)) result = result.replace(regExp, replacement as Replacer);
    }
    return result;
  };
}

/** Replaces a match whose groups are an hour, and perhaps a minute and a second, with ` 14:00` or ` 14:30:05`. */
function writeTimeWithColons(_match: string, hour: string, minute = '0', second?: string): string {
  const hourAndMinute = ` ${hour}:${minute.padStart(2, '0')}`;
  return second ? `${hourAndMinute}:${second.padStart(2, '0')}` : hourAndMinute;
}

/** Returns `may` for 5. A number that is not a month stays a number, so that the refusal can name it. */
function nameMonth(month: number): string {
  return MONTHS[month - 1]?.toLowerCase() ?? String(month);
}

/** Returns the English name of the month that a word means. A word that means none, or may mean two, stays as it is. */
function translateMonth(word: string): string {
  const months = findPossibleMonths(word);
  return months.length === 1 ? months[0].toLowerCase() : word;
}

/**
 * Lists the rules for Chinese, Japanese and Korean. The time gets its colons first, because the later rules need them.
 */
function listEastAsianRules(): Rule[] {
  const anyWordFor = (field: keyof EastAsianWords): string => buildWordPattern(({ eastAsian }) => eastAsian?.[field]);
  const utc = buildWordPattern((language) => (language.eastAsian ? language.utc : undefined));
  const time = '(\\d+:[\\d:]+)';
  return [
    // The name of UTC moves to the end: `(utc) 14:30` becomes ` 14:30 utc`.
    { pattern: `[[(]?(?:${utc}|utc)[\\])]?(.*)`, replacement: '$1 utc' },
    // `2016年5月25日` becomes `2016-may-25`. A shorter year is not read, because it counts from the start of a reign.
    {
      pattern: `^(\\d{4}) ?${anyWordFor('year')} ?(\\d\\d?) ?${anyWordFor('month')} ?(\\d\\d?) ?${anyWordFor('day')}`,
      replacement: (_match, year, month, day) => `${year}-${nameMonth(Number(month))}-${day} `,
    },
    // `14時30分` becomes `14:30`.
    {
      pattern: `(\\d\\d?) ?${anyWordFor('hour')}(?: ?(\\d\\d?) ?${anyWordFor('minute')}(?: ?(\\d\\d?) ?${anyWordFor('second')})?)?`,
      replacement: writeTimeWithColons,
    },
    // In Japan each half of the day starts at hour 0, where English has hour 12: `午後 0:30` becomes `午後 12:30`.
    { pattern: `(${anyWordFor('am')}|${anyWordFor('pm')}) *0?0:`, replacement: '$1 12:' },
    // `午前 2:30` becomes `2:30 am`.
    { pattern: `(?:${anyWordFor('am')}|\\bam) *${time}`, replacement: ' $1 am' },
    // `午後 2:30` becomes `2:30 pm`. A word for noon means pm only with hour 12, and one for evening only without it.
    {
      pattern: `(?:${anyWordFor('noon')}(?= *12)|${anyWordFor('evening')}(?! *12)|${anyWordFor('pm')}|\\bpm) *${time}`,
      replacement: ' $1 pm',
    },
  ];
}

/** Lists the rules for notations that belong to no one language. */
function listNotationRules(): Rule[] {
  const romanMonth = `(${ROMAN_MONTHS.join('|')})`;
  // This matches separators such as `.`, `-`, `. ` and ` - `.
  const separator = '(?:\\.?(?: ?[-/,:_] |[-/,:_ ])|\\.)';
  const hhmm = '(?:[01]\\d|2[0-3])[0-5]\\d';
  // In `10 x 20` the x is not October. It is only if a year of four digits stands next to it.
  const notSizeLike10x20 = '(?!(?<!\\d{4}) x (?!\\d{4}))';
  const nameRomanMonth: Replacer = (_match, numeral) => ` ${nameMonth(ROMAN_MONTHS.indexOf(numeral) + 1)} `;
  return [
    // The genealogists' format GEDCOM has `@#djulian@ 29 nov 90`. Its years are never shortened, so 90 is 90 CE.
    {
      pattern: '^(?:@#d)?(julian|gregorian)@? ?(\\d\\d? [a-z]+ \\d.*)',
      replacement: (_match, calendar, date) => `${date.replace(/ \d\d?$/, '$& ce')} (${calendar})`,
    },
    // The database DB2 has a hyphen before the time: `2016-05-25-14.30.00`.
    { pattern: '(?<=^\\d{4}-\\d\\d-\\d\\d)-(?=\\d\\d\\.\\d\\d\\.\\d\\d)', replacement: ' ' },
    // `20160525 143005`, `20160525_143005` and `20160525 1430` get the `t` of ISO 8601.
    { pattern: `(?<=^\\d{8})(?:[ _-](?=${hhmm}[0-6]\\d(?!\\d))|[ _](?=${hhmm}(?![.,]?\\d)))`, replacement: 't' },
    // `25:05:2016` becomes `25/05/2016`.
    { pattern: '(?<=^| )(\\d\\d?):(\\d\\d?):(\\d{4})(?!\\d)', replacement: '$1/$2/$3' },
    // The Korean `2016. 5. 25.` becomes `2016-5-25`.
    { pattern: '^(\\d{4})\\. (\\d\\d?)\\. (\\d\\d?)\\.', replacement: '$1-$2-$3' },
    // In `1.i.-4712` the hyphen is the minus sign of the year, so the next rule must not take it for a separator.
    { pattern: `(?<=\\d)\\.${romanMonth}\\.(?=-\\d{4})`, replacement: nameRomanMonth },
    // `25.v.2016` becomes `25 may 2016`.
    {
      pattern: `(?<=\\d)${notSizeLike10x20}${separator}${romanMonth}${separator}(?=(?:\\d{1,4}|-\\d{4})(?!\\d))`,
      replacement: nameRomanMonth,
    },
    // `v-25-2016` becomes `may 25-2016`. The year must have four digits, because `v.1.20` is a version number.
    { pattern: `^${romanMonth}${separator}(?=\\d\\d?\\D+\\d{4})`, replacement: nameRomanMonth },
  ];
}

/** Lists the rules that remove the small words around the day, the month and the year. */
function listSmallWordRules(): Rule[] {
  const wordsBeforeDay = collectWords(({ beforeDay }) => beforeDay);
  // A word that ends in a full stop or an apostrophe needs no space after it.
  const wordsThatMayTouchDay = wordsBeforeDay.filter((word) => /[.']$/.test(word));
  const beforeDay = `(?:${joinAsPattern(wordsBeforeDay)} |${joinAsPattern(wordsThatMayTouchDay)})`;
  const numberThatIsNotAnHour = '\\d(?!\\d?:\\d)';
  return [
    // `am 25` and `l'8` lose their first word.
    { pattern: `(?<=^| )${beforeDay}+(?=${numberThatIsNotAnHour})`, replacement: '' },
    // Russian documents put the day in quotation marks: `«25» мая`.
    { pattern: '^[«"](\\d\\d?)[»"]', replacement: '$1' },
    // `1er` becomes `1`.
    { pattern: `(?<=^| )(\\d\\d?)${buildWordPattern(({ dayEndings }) => dayEndings)}\\.?(?=[ ,])`, replacement: '$1' },
    // `25 de mayo de 2016` becomes `25 mayo 2016`.
    { pattern: ` ${buildWordPattern(({ fillers }) => fillers)}(?= )`, replacement: '' },
    // `2016 г.` becomes `2016`.
    { pattern: `(?<=\\d) ?${buildWordPattern(({ afterYear }) => afterYear)}(?!${LETTER})\\.?`, replacement: '' },
  ];
}

/**
 * Lists the rules that turn a time of day into the form `14:30:05`. Dots become colons first, because the later rules
 * remove the words, such as `uhr` and `kl.`, that show the dots to be part of a time.
 */
function listTimeRules(): Rule[] {
  const atWord = ` ${buildWordPattern(({ beforeTime }) => beforeTime)} ?`;
  const hourWord = ` ?${buildWordPattern(({ afterHour }) => afterHour)}`;
  const minuteWord = ` ?${buildWordPattern(({ afterMinute }) => afterMinute)}\\.?`;
  const secondWord = ` ?${buildWordPattern(({ afterSecond }) => afterSecond)}\\.?`;
  const endOfWord = `(?!${LETTER})\\.?`;
  const endOfNumber = '(?![.,:]?\\d)';
  // `14.30` or `14.30.05`. Its groups are the hour, the minute and the second.
  const timeWithDots = `(\\d\\d?)\\.(\\d\\d)(?:\\.(\\d\\d)(?!\\d)|${endOfNumber})`;
  // The end of `25 mai 2016 ` or of `25.05.2016 `.
  const endOfDateWithWordOrDots = `(?:${LETTER}.*\\d|\\.\\d{4}),? `;
  // `14.50 uhr`.
  const hourWordFollows = `[\\d.]+${hourWord}${endOfWord}`;
  // The start of the time in `2016-05-25 14.50.00`.
  const secondsFollowDate = '(?<=\\d{4}\\S* )\\d+\\.\\d\\d\\.';
  return [
    // In `25 mai 2016 14.30` and `kl. 14.30`, the dot separates the hour from the minute.
    { pattern: `(?<=${endOfDateWithWordOrDots}|${atWord})${timeWithDots}`, replacement: writeTimeWithColons },
    // After `2016-05-25`, `14.50` could be decimal hours. So it must be `14.50 uhr` or `14.50.00`.
    { pattern: `(?<= )(?=${hourWordFollows}|${secondsFollowDate})${timeWithDots}`, replacement: writeTimeWithColons },
    // `14:30 uhr` becomes `14:30`.
    { pattern: `(?<=:\\d\\d)${hourWord}${endOfWord}(?!:)`, replacement: '' },
    // This reads `14 uhr`, `14h30` and `14 h 30 min 05 s`.
    {
      pattern: ` (\\d\\d?)${hourWord}\\.?(?: ?(\\d\\d?)(?:${minuteWord}(?: ?(\\d\\d?)${secondWord})?)?)?(?!${LETTER})${endOfNumber}`,
      replacement: writeTimeWithColons,
    },
    // This reads `kl. 14` and `um 14:30`.
    {
      pattern: `,?${atWord} ?(\\d\\d?)(?::(\\d\\d)(?::(\\d\\d))?|${endOfNumber})`,
      replacement: writeTimeWithColons,
    },
    // The Spanish `p. m.` becomes `p.m.`
    { pattern: '([ap])\\. m\\b', replacement: '$1.m' },
  ];
}

/**
 * Lists the rules that translate or remove words: `le 1er aout 2016 a 14h30` becomes `1 august 2016 14:30`.
 * UTC goes first, because its names can contain the small words that the next rules remove. Months go last, because
 * any three letters that start a month's name are translated, and so the words of a time must be gone by then.
 */
function listWordRules(): Rule[] {
  const nameOfUtc = `(?<!${LETTER})${buildWordPattern(({ utc }) => utc)}(?!${LETTER})`;
  return [
    // `koordinierte weltzeit` becomes `utc`, and loses any brackets. It must not be part of a longer word.
    { pattern: `\\(?${nameOfUtc}\\)?`, replacement: 'utc' },
    ...listSmallWordRules(),
    ...listTimeRules(),
    // `aout` becomes `august`. A word that is not a month stays.
    { pattern: `${LETTER}{3,}`, replacement: translateMonth },
    // The rules above can leave double spaces, and spaces at either end or before a comma.
    { pattern: ' +(?=[ ,]|$)|^ +', replacement: '' },
  ];
}

export const translateEastAsian = createRewriter(listEastAsianRules);
export const translateNotations = createRewriter(listNotationRules);
export const translateWords = createRewriter(listWordRules);
