// The codes that a text may hold, where no layout or no place is named.
import { Refusal, attempt } from '../messages/refusal';
import { GREGORIAN } from '../time/calendar';
import { once } from '../once';
import type { Format } from './format';
import { tidyInPlace } from './layout';
import { MOST_READINGS, isInYears, yearToTry, type LikelyReading } from './likely';
import { getFormat } from './table';

export interface ReadingInText extends LikelyReading {
  readonly code: string;
  /** Where the code starts, from 1, if it needs the option `at` to be found. */
  readonly codeStart: number | undefined;
}

/** Long layouts come first, because fewer texts fit them by chance. */
const layoutsToTry = once(() =>
  'YYYYDDDHHMMSS YYYYDDDHHMM YYYYDDD.HHMM YYYYMMDDHHMMSS YYYYMMDDHHMM YYYYMMDD YYYYDDD YYYY-DDD YYYY.DDD YY-DDD YYDDD DDDYY CYYDDD YYMMDD MMDDYY DDMMYY MMDDYYYY DDMMYYYY DDDYYYY YDDD DDDY DOY'
    .split(' ')
    .map((word) => {
      const format = getFormat(word);
      return { format, firstRun: `${format.layout?.spelling}.`.search(/\W/) };
    }),
);

const layoutsInRuns = once(() => ['YYYYDDD', 'YYYYMMDD', 'MMDDYYYY', 'DDMMYYYY', 'DDDYYYY'].map(getFormat));

function readingOf(format: Format, code: string, at: number): ReadingInText[] {
  if (!code.includes('-') && !format.mayHold?.(Number(code))) return [];
  const read = attempt(() => format.readText?.(code, GREGORIAN, yearToTry(format))?.moment);
  return !read || read instanceof Refusal ? [] : [{ format, day: read.day, code, codeStart: at }];
}

const isRecent = ({ day }: LikelyReading): boolean => isInYears(day, 1900, 2099);

/**
 * The places, five at most, where a code of the years 1900 to 2099 stands among other digits. Only a layout with a
 * four-digit year has any, because a shorter one fits almost anywhere.
 */
export function readingsInRuns(cell: string, named?: Format): ReadingInText[] {
  const text = tidyInPlace(cell);
  const years: number[] = [];
  for (const century = /19|20/g; century.test(text);) years.push(century.lastIndex - 2);
  if (years.length === 0) return [];
  const readings = (named ? [named] : layoutsInRuns()).flatMap((format) => {
    const yearAt = format.layout?.spelling.indexOf('YYYY') ?? -1;
    return years.flatMap((index) => {
      const at = index - yearAt + 1;
      const code = yearAt >= 0 && at > 0 && format.layout?.findCodeAt(text, at);
      return code && /\d/.test(text.charAt(at - 2) + text.charAt(at - 1 + code.length))
        ? readingOf(format, code, at)
        : [];
    });
  });
  return readings.slice(0, MOST_READINGS);
}

/** The layouts, five at most, that find a code of the years 1900 to 2099 inside a text of up to 200 characters. */
export function findReadingsInText(cell: string): ReadingInText[] {
  const text = tidyInPlace(cell);
  const runs = text.match(/\d{2,}/g)?.map((run) => run.length) ?? [];
  const fitting = runs.length > 0 ? layoutsToTry().filter(({ firstRun }) => runs.includes(firstRun)) : [];
  const whole = fitting.flatMap(({ format }) => {
    const valid = (format.layout?.findCodes(text) ?? []).flatMap(({ code, codeStart: at }) =>
      readingOf(format, code, at),
    );
    return valid.filter(isRecent).map((reading) => (valid.length > 1 ? reading : { ...reading, codeStart: undefined }));
  });
  // A bare number has readings of its own, and a run that is one whole code is not searched for another.
  const isPartOfWhole = ({ code }: ReadingInText): boolean => whole.some((other) => other.code.includes(code));
  const inRuns = runs.some((length) => length > 7) && /[^\d\s]/.test(text) ? readingsInRuns(cell) : [];
  const hasYear = ({ format }: ReadingInText): boolean => format.yearArgument !== 'needed';
  return [
    ...whole.filter(hasYear),
    ...inRuns.filter((reading) => !isPartOfWhole(reading)),
    ...whole.filter((reading) => !hasYear(reading)),
  ].slice(0, MOST_READINGS);
}
