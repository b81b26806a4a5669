// Treats one typed value as a column of one cell, so that the quick converter uses the same model as the columns tab.
import { gregorianDayNumber } from '../../core';
import {
  VALUE_COLUMN,
  VALUE_ROW,
  createScopeForValue,
  type OptionWords,
  type Reading,
  type Scope,
  type SpreadsheetSettings,
} from '../../table';
import type { ColumnContext } from '../model/column';
import { findDraftDate } from '../model/known-dates';
import { readsOrdinaryDates, findSourceFormat, toDraft } from '../model/draft';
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

/** Gives a reading the user's options, and the year that it needs. */
function completeCandidate(candidate: Reading, kept: KeptChoices, context: ColumnContext): Reading {
  const reading = { ...candidate, words: { ...kept.words, ...candidate.words } };
  const format = findSourceFormat(reading);
  const thisYear = context.scope.table.today.year;
  if (!format?.separateYear) return reading;
  if (!format.holdsLastDigitsOfYear) return { ...reading, year: kept.year ?? thisYear };

  // A best-before code such as 27015, typed in 2026, means 2027 and not 1927.
  const upToThisYear = { ...reading, year: thisYear };
  const upToDefaultYear = { ...reading, year: format.defaultLatestYear ?? thisYear };
  const isLaterYearNearer =
    measureDaysFromToday(upToDefaultYear, context) < measureDaysFromToday(upToThisYear, context);
  return isLaterYearNearer ? upToDefaultYear : upToThisYear;
}

/**
 * Returns the typed value as a column. Its readings are the likely ones, with the date nearest to today first.
 * It is certain if it has just one reading, and that reading is more than a guess.
 */
export function createValueContext(text: string, kept: KeptChoices, settings: SpreadsheetSettings): ColumnContext {
  const withoutReadings = toContext(createScopeForValue(text, [], settings), false);
  const complete = (reading: Reading): Reading => completeCandidate(reading, kept, withoutReadings);
  const measure = (reading: Reading): number => measureDaysFromToday(reading, withoutReadings);

  const candidates = listCandidates(text, (reading) => measure(complete(reading)) < Infinity);
  const readingsByKey = new Map(candidates.map(({ reading }) => [toStableJson(reading), complete(reading)]));
  const readings = Array.from(readingsByKey.values());
  // The orders and calendars of a written date keep their places.
  if (!readings.some(readsOrdinaryDates)) readings.sort((first, second) => measure(first) - measure(second));

  const isCertain = readings.length === 1 && !candidates[0].isGuess;
  return toContext(createScopeForValue(text, readings, settings), isCertain);
}
