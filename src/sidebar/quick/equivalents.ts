// One value in every format.
import {
  ConversionError,
  WEEKDAYS,
  evaluateGregorianDate,
  evaluateJulianDate,
  listFormats,
  getWeekday,
  type Argument,
  type Format,
} from '../../core';
import { KINDS_FOR_DAYS, wordsFor, wordsOf, yearFor, type Reading, type Settings } from './reading';

export interface Equivalent {
  readonly format: Format;
  readonly value: string;
}

export interface Equivalents {
  readonly dayNumber: number;
  readonly weekday: string;
  readonly day: string;
  readonly iso: string;
  /** Those formats that can hold the date. */
  values(): Equivalent[];
}

const MIDNIGHT_UT = 'T00:00:00.000Z';

function orMessage<T>(work: () => T): T | ConversionError {
  try {
    return work();
  } catch (error) {
    if (error instanceof ConversionError) return error;
    throw error;
  }
}

function show(value: unknown, { shownAs }: Format): string {
  return String(typeof value === 'number' && shownAs !== 'text' ? Number(value.toFixed(shownAs)) : value);
}

/** There is no formula here to add a word to. */
function withoutFormulaAdvice(message: string): string {
  const [cause, ...advice] = message.split(/(?<=\.) (?=[A-Z])/);
  return [cause, ...advice.filter((sentence) => !/add "|(?:JULIAN|GREGORIAN)DATE/i.test(sentence))].join(' ');
}

/** Or the message that says why the value cannot be converted. */
export function equivalentsOf(reading: Reading, settings: Settings): Equivalents | string {
  const { value, format } = reading;
  const { host } = settings;
  const forDays = wordsOf(KINDS_FOR_DAYS, reading, settings);
  const placing = wordsOf([...KINDS_FOR_DAYS, 'zone'], reading, settings);
  const toDate = (...args: Argument[]): string => String(evaluateGregorianDate(args, host));

  const result = orMessage(() => {
    const date = format
      ? toDate(value, ...wordsFor(format, reading, settings), 'iso', yearFor(format, settings))
      : value;
    if (date === '') return 'This code stands for no date.';
    const toJulian = (...words: string[]): unknown => evaluateJulianDate([date, ...words], host);
    const dayNumber = Number(toJulian('JDN', ...forDays));
    return {
      dayNumber,
      weekday: WEEKDAYS[getWeekday(dayNumber)],
      day: toDate(dayNumber, 'JDN', 'text', ...forDays),
      iso: format
        ? date
        : toDate(Number(toJulian('Unix ms', ...placing)), 'Unix ms', 'iso', ...placing).replace(MIDNIGHT_UT, ''),
      values: () =>
        listFormats().flatMap((other) => {
          const written = orMessage(() => toJulian(...wordsFor(other, reading, settings)));
          return written instanceof ConversionError ? [] : [{ format: other, value: show(written, other) }];
        }),
    };
  });
  return result instanceof ConversionError ? withoutFormulaAdvice(result.message) : result;
}
