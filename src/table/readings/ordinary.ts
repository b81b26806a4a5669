// The readings of a column of date cells or written dates.
import {
  MS_PER_DAY,
  SERIAL_EPOCH_DAY,
  UNIX_EPOCH_DAY,
  findCommonDayOrder,
  isDate,
  type Cell,
  type WrittenDate,
} from '../../core';
import type { Column, Evidence } from '../evidence/evidence';
import { quantile } from '../evidence/values';
import type { Reading } from '../recipe/reading';
import type { Parts } from './parts';
import { candidateOf, distinct, valueReading, withWords, type Candidate } from './candidate';

export interface Ordinary {
  readonly asWritten: Candidate;
  /** If they may be from before the change of calendar. */
  readonly oldStyle?: readonly Candidate[];
  readonly startsWithShortYear: boolean;
  /** Day first and month first, if the column does not show which. */
  readonly orders?: readonly Candidate[];
}

/** The first year that began on 1 January, in the Gregorian calendar, in Britain and its colonies. */
const FIRST_NEW_STYLE_YEAR = 1753;
const LAST_OLD_STYLE_YEAR = 1926;
const SERIAL_OF_1970 = UNIX_EPOCH_DAY - SERIAL_EPOCH_DAY;

function isOld({ fields, calendar, era }: WrittenDate): boolean {
  if (calendar) return calendar === 'julian';
  const isEarly =
    era === 'bce' || ((fields.year.length > 2 || era !== undefined) && Number(fields.year) < FIRST_NEW_STYLE_YEAR);
  return fields.dualYear !== undefined || (fields.monthName !== undefined && isEarly);
}

function oldStyleOf(column: Column, asWritten: Candidate, evidence: Evidence): Candidate[] | undefined {
  const { values, cells, mentions } = column;
  const hasEarlyDates = values.probe.some((index) => values.yearAt(index) <= LAST_OLD_STYLE_YEAR);
  const isLabelled = mentions.has('oldStyleInitials') ? hasEarlyDates : mentions.has('oldStyle');
  if (!isLabelled && !values.written.some(isOld)) return undefined;
  const hasNewer =
    !isLabelled &&
    (values.written.some((date) => !isOld(date)) ||
      cells.some((cell) => isDate(cell) && cell.getUTCFullYear() >= FIRST_NEW_STYLE_YEAR));
  // Records that run past the change of calendar are Julian only up to it.
  const british: Reading = { ...asWritten.reading, direction: 'join', words: { calendar: 'british' } };
  const [first, ...others] = [...(hasNewer ? [british] : []), valueReading(column, 'old style')].map((reading) =>
    candidateOf(reading, evidence),
  );
  const fromLadyDay = values.written.length > 0 ? [withWords(first, { ladyDay: 'lady day' }, evidence)] : [];
  return [
    ...distinct([first, ...fromLadyDay, ...others], values.filled),
    withWords(asWritten, { calendar: 'gregorian' }, evidence),
  ];
}

export function oldStyleOfParts(parts: Parts & Candidate, evidence: Evidence): Candidate[] | undefined {
  const [year, month, day] = parts.columns;
  const isLabelled = parts.columns.some(({ mentions }) => mentions.has('oldStyle'));
  const isEarly = !parts.reading.words.shortYear && quantile(year.values, 0.02) < FIRST_NEW_STYLE_YEAR;
  if (!isLabelled && !isEarly) return undefined;
  const old = withWords(parts, { calendar: isLabelled ? 'julian calendar' : 'british' }, evidence);
  const fromLadyDay = withWords(old, { ladyDay: 'lady day' }, evidence);
  const stepsBack = ({ dateAt }: Candidate): number => {
    const dates = day.values.filled.flatMap((index) => dateAt(index) ?? []);
    return dates.filter((date, index) => date < dates[index - 1]).length;
  };
  const both = stepsBack(fromLadyDay) * 2 < stepsBack(old) ? [fromLadyDay, old] : [old, fromLadyDay];
  const asWritten = withWords(parts, { calendar: 'gregorian' }, evidence);
  return isLabelled || month.values.kind === 'text' ? [...both, asWritten] : [asWritten, ...both];
}

export function ordinaryOf(column: Column, evidence: Evidence): Ordinary {
  const { cells, values } = column;
  const { reading, dateAt } = candidateOf({ ...valueReading(column, 'JD'), direction: 'toJulian' }, evidence);
  // Date cells are the commonest witness, and need no converter.
  const serialOf = (cell: Cell, index: number): number | undefined =>
    isDate(cell) ? cell.getTime() / MS_PER_DAY + SERIAL_OF_1970 : dateAt(index);
  const asWritten: Candidate = { reading, dateAt: (index) => serialOf(cells[index], index) };
  const isUnclear =
    values.written.some(({ fields }) => fields.firstNumber !== undefined) &&
    !findCommonDayOrder([values.probe.map((index) => cells[index])]) &&
    values.probe.some((index) => asWritten.dateAt(index) === undefined);
  return {
    asWritten,
    oldStyle: oldStyleOf(column, asWritten, evidence),
    startsWithShortYear: column.hasShortYearFirst && values.written.some(({ fields }) => fields.year.length === 2),
    orders: isUnclear ? ['DMY', 'MDY'].map((order) => withWords(asWritten, { order }, evidence)) : undefined,
  };
}
