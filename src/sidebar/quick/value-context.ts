// Treats one typed value as a column of one cell, so that the quick converter uses the same model as the columns tab.
// A reading is a format with its options, such as YYDDD. Its `words` are the options as a formula takes them, such as
// `{ order: 'DMY' }`. A context holds a column's scope, which is its table, and its finding, which is its readings and
// whether the first is `sure`.
import { gregorianDayNumber } from '../../core';
import {
  findSourceFormat,
  VALUE_COLUMN,
  VALUE_ROW,
  createScopeForValue,
  type OptionWords,
  type Reading,
  type Scope,
  type SpreadsheetSettings,
} from '../../table';
import type { ColumnContext } from '../model/column';
import { holdsNoYear, holdsOnlyLastDigitsOfYear } from '../model/format-years';
import { findDraftDate } from '../model/row-dates';
import { readsOrdinaryDates, toDraft } from '../model/draft';
import { toStableJson } from '../model/stable-json';
import { listCandidates } from './likely-readings';

/** What the user set for an earlier value, and need not set again for the next. */
export interface KeptChoices {
  readonly words: OptionWords;
  /** The year for a day that has none. */
  readonly year?: number;
}

function toContext(scope: Scope, isCertain: boolean): ColumnContext {
  const [finding] = scope.table.findings;
  return {
    finding: isCertain ? { ...finding, state: 'sure' } : finding,
    column: VALUE_COLUMN,
    scope,
    dateStyle: 'iso',
  };
}

/** Returns how many days lie between today and the date that a reading gives, or Infinity if it gives none. */
function measureDaysFromToday(reading: Reading, context: ColumnContext): number {
  const { year, month, day } = context.scope.table.today;
  const date = findDraftDate(context, toDraft(reading), VALUE_ROW);
  return date ? Math.abs(date.day - gregorianDayNumber(year, month, day)) : Infinity;
}

/**
 * Chooses the latest year that a code with only the last digits of its year may mean. It is the current year, unless
 * the format's default puts the date nearer to today: a best-before code such as 27015, typed in 2026, means 2027 and
 * not 1927.
 */
function chooseLatestYear(reading: Reading, context: ColumnContext): number {
  const thisYear = context.scope.table.today.year;
  // Only a format with two digits of the year has a default, which is some decades ahead.
  const defaultLatestYear = findSourceFormat(reading)?.defaultLatestYear ?? thisYear;
  const distanceWith = (year: number): number => measureDaysFromToday({ ...reading, year }, context);
  return distanceWith(defaultLatestYear) < distanceWith(thisYear) ? defaultLatestYear : thisYear;
}

/**
 * Adds the options that the user set for earlier values, unless the reading has its own, and a year if the value lacks
 * one.
 */
function addOptionsAndYear(likelyReading: Reading, kept: KeptChoices, context: ColumnContext): Reading {
  const reading = { ...likelyReading, words: { ...kept.words, ...likelyReading.words } };
  const format = findSourceFormat(reading);
  if (holdsNoYear(format)) return { ...reading, year: kept.year ?? context.scope.table.today.year };
  if (holdsOnlyLastDigitsOfYear(format)) return { ...reading, year: chooseLatestYear(reading, context) };
  return reading;
}

/**
 * Returns the typed value as a column. Its readings are the likely ones, and for a code the date nearest to today is
 * first.
 * It is certain if it has just one reading, and that reading is more than a guess.
 */
export function createValueContext(text: string, kept: KeptChoices, settings: SpreadsheetSettings): ColumnContext {
  // The readings are tried on a column that has the value, but no readings yet.
  const withoutReadings = toContext(createScopeForValue(text, [], settings), false);
  const complete = (reading: Reading): Reading => addOptionsAndYear(reading, kept, withoutReadings);
  const measure = (reading: Reading): number => measureDaysFromToday(reading, withoutReadings);

  const givesDate = (reading: Reading): boolean => measure(complete(reading)) < Infinity;
  const candidates = listCandidates(text, givesDate);
  // The map removes readings that are listed twice.
  const readingsByKey = new Map(candidates.map(({ reading }) => [toStableJson(reading), complete(reading)]));
  const readings = Array.from(readingsByKey.values());
  // The readings of a written date are in a fixed order, such as month first and then day first, which must stay.
  if (!readings.some(readsOrdinaryDates)) readings.sort((first, second) => measure(first) - measure(second));

  const isCertain = readings.length === 1 && !candidates[0].isGuess;
  return toContext(createScopeForValue(text, readings, settings), isCertain);
}
