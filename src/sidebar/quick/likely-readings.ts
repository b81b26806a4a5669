// The likely readings of one typed value. A reading is a format with its options, such as "YYDDD" for 24060.
// A single value has no header and no neighbours, so only its shape and its size say what it may be.
// A candidate is a reading that may be offered. Its direction is `toDate` for a code or a count, and `toJulian` for an
// ordinary date. Its `words` are its options, such as `{ order: 'DMY' }`.
import {
  Refusal,
  attempt,
  findFormat,
  findLikelyReadings,
  findReadingsInText,
  getFormat,
  getJulianDateFormat,
  isWrittenDate,
  matchDate,
  matchDayAndTime,
  matchLabel,
  preferredWord,
  readNumber,
  type Format,
} from '../../core';
import { VALUE_COLUMN, type OptionWords, type Reading } from '../../table';
import { SERIAL_NUMBER_FORMAT } from '../model/describe-reading';
import { OLD_STYLE_FORMAT } from '../model/draft';
import { LADY_DAY, toCodeStartOption } from '../model/draft-options';
import { normalizeTypedText } from '../model/field-errors';

export interface Candidate {
  readonly reading: Reading;
  /** A guess is never chosen for the user, even if it is the only candidate. */
  readonly isGuess?: boolean;
}

/** Tells whether a reading converts the typed value. */
export type ReadingTest = (reading: Reading) => boolean;

interface NumberRange {
  readonly from: number;
  readonly below: number;
}

const DAYS_OF_YEAR: NumberRange = { from: 1, below: 367 };
const THREE_DIGITS_BEYOND_YEAR: NumberRange = { from: 367, below: 1000 };
/** Seven digits that start with a year from 1900 to 2099. */
const YEAR_AND_DAY_CODES: NumberRange = { from: 1_900_000, below: 2_100_000 };
/** Eight digits that start with a year from 1583 to 2299. */
const COMPACT_DATES: NumberRange = { from: 15_830_000, below: 23_000_000 };
/** The numbers that date cells hold for the years 1990 to 2039. */
const RECENT_SERIAL_NUMBERS: NumberRange = { from: 32_874, below: 51_136 };

/** Days and seconds as the MUMPS language writes them, such as `66899,43200`. */
const MUMPS_DAYS_AND_SECONDS = /^\d{5},\d{1,5}$/;
/** Two groups of digits around one separator, such as `24-060`. */
const TWO_GROUPS = /^(\d{1,4})([-/:])(\d{1,4})$/;
const DIGITS_OF_DAY = 3;
/** A date such as `16-05-25` or `16-5-25`, whose first number may be its year. */
const SHORT_DASHED_DATE = /^\d\d-\d\d?-\d\d?$/;

const LAST_JULIAN_YEAR_IN_BRITAIN = 1752;

const DAY_ORDERS: readonly OptionWords[] = [{ order: 'MDY' }, { order: 'DMY' }];
/** `mixed` is the Julian calendar until October 1582, and the Gregorian calendar from then on. */
const CALENDARS: readonly OptionWords[] = [{ calendar: 'mixed' }, { calendar: 'gregorian' }];
const ORDERS_WITH_CALENDARS = DAY_ORDERS.flatMap((order) => CALENDARS.map((calendar) => ({ ...order, ...calendar })));

const INPUTS: Reading['inputs'] = [{ role: 'value', column: VALUE_COLUMN }];

function readInFormat(format: Format, words: OptionWords = {}): Reading {
  return { direction: 'toDate', format: preferredWord(format), words, inputs: INPUTS };
}

/** A reading of an ordinary date must name a format to convert it to. Any would do, as the converter shows them all. */
function readAsOrdinaryDate(words: OptionWords = {}): Reading {
  return { direction: 'toJulian', format: 'JD', words, inputs: INPUTS };
}

/** Writes `16-5-25` as `16-05-25`, because only then can it be read with its year first. Other text stays as it is. */
export function padShortDashedDate(text: string): string {
  if (!SHORT_DASHED_DATE.test(text)) return text;
  const groups = text.split('-');
  return groups.map((group) => group.padStart(2, '0')).join('-');
}

function isInRange(value: number, { from, below }: NumberRange): boolean {
  return value >= from && value < below;
}

/** Returns the format of a code with a separator between its day and its year, such as `YY-DDD` for `24-060`. */
function findSeparatedLayout(text: string): Format | undefined {
  const match = TWO_GROUPS.exec(text);
  if (!match) return undefined;
  const [, firstGroup, separator, secondGroup] = match;
  const toLetters = ({ length }: string): string => (length === DIGITS_OF_DAY ? 'D' : 'Y').repeat(length);
  return findFormat(toLetters(firstGroup) + separator + toLetters(secondGroup));
}

/**
 * Lists the calendars that a readable date may be in. Only a date from Britain's Julian years that names its month, as
 * old records do, has more than one. A double year, as in `11 Feb 1731/2`, proves that the date is Old Style.
 */
function listCalendarsOfDate(text: string): Reading[] {
  const written = matchDate(normalizeTypedText(text));
  const oldStyleFormat = getFormat(OLD_STYLE_FORMAT);
  if (written?.fields.dualYear !== undefined) return [readInFormat(oldStyleFormat)];
  const { year = '', monthName } = written?.fields ?? {};
  const isOldRecord = monthName !== undefined && year.length === 4 && Number(year) <= LAST_JULIAN_YEAR_IN_BRITAIN;
  const namesCalendar = written?.calendar !== undefined;
  if (!isOldRecord || namesCalendar) return [readAsOrdinaryDate()];
  // The option `lady day` says that the year began on 25 March, so it moves only the dates before that day.
  const mayBeBeforeLadyDay = /^(?:jan|feb|mar)/i.test(monthName);
  return [
    readInFormat(oldStyleFormat),
    ...(mayBeBeforeLadyDay ? [readInFormat(oldStyleFormat, { ladyDay: LADY_DAY })] : []),
    readAsOrdinaryDate({ calendar: 'gregorian' }),
  ];
}

/**
 * Lists the readings of a written date. One that cannot be read as it stands may lack its order of day and month, its
 * calendar, or both. These are tried in turn, and the first that helps is offered.
 */
function listCandidatesForDate(text: string, converts: ReadingTest): Candidate[] {
  const asWritten = readAsOrdinaryDate();
  if (converts(asWritten))
    return listCalendarsOfDate(text)
      .filter(converts)
      .map((reading) => ({ reading }));
  const withOptions = [DAY_ORDERS, CALENDARS, ORDERS_WITH_CALENDARS]
    .map((alternatives) => alternatives.map(readAsOrdinaryDate).filter(converts))
    .find((readings) => readings.length > 0);
  const yearFirst = SHORT_DASHED_DATE.test(text) ? [readInFormat(getFormat('YY?MM?DD'))].filter(converts) : [];
  const readings = [...(withOptions ?? []), ...yearFirst];
  // If nothing converts the date, its failure explains what is wrong with it.
  return (readings.length > 0 ? readings : [asWritten]).map((reading) => ({ reading }));
}

/**
 * Lists the codes in a text. Digits can fit a format by chance, so a code that is only a part of the text is a guess.
 */
function listCodesInText(text: string): Candidate[] {
  return findReadingsInText(text).map(({ code, format, codeStart }) => ({
    reading: readInFormat(format, { at: toCodeStartOption(String(codeStart ?? '')) }),
    isGuess: code !== normalizeTypedText(text),
  }));
}

/** Whether a number looks like a day of the year, alone or after its year, but no year has such a day. */
function looksMistyped(value: number, converts: ReadingTest): boolean {
  if (isInRange(value, THREE_DIGITS_BEYOND_YEAR)) return true;
  return isInRange(value, YEAR_AND_DAY_CODES) && !converts(readInFormat(getFormat('YYYYDDD')));
}

/** `value` is the number that `text` spells. A day of the year or a date such as 20240229 gets no other reading. */
function listCandidatesForNumber(text: string, value: number, converts: ReadingTest): Candidate[] {
  const digits = normalizeTypedText(text);
  const isDayOfYear = /^\d{1,3}$/.test(digits) && isInRange(value, DAYS_OF_YEAR);
  if (isDayOfYear) return [{ reading: readInFormat(getFormat('DOY')) }];
  const isCompactDate = /^\d{8}$/.test(digits) && isInRange(value, COMPACT_DATES) && converts(readAsOrdinaryDate());
  if (isCompactDate) return [{ reading: readAsOrdinaryDate() }];

  const isGuess = looksMistyped(value, converts);
  const candidates = findLikelyReadings(value).map(({ format }): Candidate => {
    // A whole Julian Date is noon. Someone who types one means the day, which is its Julian day number.
    const isWholeJulianDate = format === getJulianDateFormat() && Number.isInteger(value);
    return { reading: readInFormat(isWholeJulianDate ? getFormat('JDN') : format), isGuess };
  });
  if (MUMPS_DAYS_AND_SECONDS.test(digits)) candidates.push({ reading: readInFormat(getFormat('HOROLOG')) });
  // `24060E1` and `24060 123` are numbers that may be lot codes, but the decimals of a number hold no code.
  const hasDecimalMark = /[.,]/.test(digits);
  if (!hasDecimalMark) candidates.push(...listCodesInText(text));
  if (isInRange(value, RECENT_SERIAL_NUMBERS)) {
    candidates.push({ reading: readInFormat(getFormat(SERIAL_NUMBER_FORMAT)), isGuess: true });
  }
  return candidates.filter(({ reading }) => converts(reading));
}

/**
 * Lists the readings of text that is not a number. The clearest sign comes first: a named format, and then a written
 * date.
 */
function listCandidatesForText(text: string, converts: ReadingTest): Candidate[] {
  const normalized = normalizeTypedText(text);
  const keepConverting = (candidates: Candidate[]): Candidate[] =>
    candidates.filter(({ reading }) => converts(reading));

  // A label names the format, as in `MJD 57533`. A weak label, as in `J2000` or `A2024060`, may be a lot number.
  const label = matchLabel(normalized);
  // With decimals, as in `J2000.5`, it is taken to be a label.
  const mayBeLotNumber = label?.isWeak === true && !normalized.includes('.');
  if (mayBeLotNumber) {
    return keepConverting([{ reading: readInFormat(label.format) }, ...listCodesInText(text)]);
  }
  const namedFormat = findSeparatedLayout(normalized) ?? label?.format;
  // A named format is kept even if it cannot convert the text, because its failure explains what is wrong.
  if (namedFormat) return [{ reading: readInFormat(namedFormat) }];

  // Text can have the shape of a date and still not be certain to be one, if its year is unlikely or it looks like a
  // lot.
  if (!isWrittenDate(normalized)) {
    const asDate = matchDate(normalized) ? [{ reading: readAsOrdinaryDate() }] : [];
    return keepConverting([...asDate, ...listCodesInText(text)]);
  }
  // This is a year, a day of the year and a time, such as `2018:335:00:00:11`.
  if (matchDayAndTime(normalized)) return [{ reading: readInFormat(getFormat('YYYYDDDHHMMSS')) }];
  return listCandidatesForDate(text, converts);
}

/** Lists the likely readings of a typed value, without ranking them. The list can hold the same reading twice. */
export function listCandidates(text: string, converts: ReadingTest): Candidate[] {
  const normalized = normalizeTypedText(text);
  const value = attempt(() => readNumber(normalized));
  if (normalized === '' || value instanceof Refusal) return [];
  return value === undefined ? listCandidatesForText(text, converts) : listCandidatesForNumber(text, value, converts);
}
