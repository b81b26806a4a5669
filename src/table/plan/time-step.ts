// Decides how many digits of a time are worth showing. It chooses a number format, and it rounds no value.
// For example, day 273.791667 is 19:00:00.029, but six decimals of a day are too coarse for the 29 ms to mean anything.
// A step is what the last shown digit is worth. A trial is the sampled rows with their results, which here are numbers
// of days. Its recipe has a role for each source column, such as `value`, `year`, `time` or `hour`.
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND, isBlank, type Cell } from '../../core';
import { readCellNumber } from '../outline/cells';
import type { Recipe } from '../recipe/recipe';
import type { Trial } from './trial';

const TENTH_OF_A_SECOND_MS = 100;
const HUNDREDTH_OF_A_SECOND_MS = 10;
/** A spreadsheet keeps this many digits of a number. */
const SIGNIFICANT_DIGITS = 15;

/** The milliseconds that 1 is worth, by the role of a column or by the unit of a time. `hhmm` has no single unit. */
const UNIT_MS: Partial<Record<string, number>> = {
  time: MS_PER_DAY,
  day: MS_PER_DAY,
  hour: MS_PER_HOUR,
  hours: MS_PER_HOUR,
  minute: MS_PER_MINUTE,
  second: MS_PER_SECOND,
  seconds: MS_PER_SECOND,
};

/** Returns the decimal places of a cell's number, or undefined if it holds no number. */
function countDecimals(cell: Cell): number | undefined {
  const value = readCellNumber(cell);
  if (value === undefined) return undefined;
  if (Number.isInteger(value)) return 0;
  // 273.75 is written 2.7375e+2, so it has 4 - 2 decimals.
  const [mantissa, exponent = '0'] = Number(value.toPrecision(SIGNIFICANT_DIGITS)).toExponential().split('e');
  const [, mantissaDecimals = ''] = mantissa.split('.');
  return Math.max(0, mantissaDecimals.length - Number(exponent));
}

/**
 * Returns the index of the source column that has the smallest unit. That is the last, or the value if only a year
 * follows.
 */
function findFinestInputIndex({ roles }: Recipe): number {
  const lastIndex = roles.length - 1;
  return roles[lastIndex] === 'year' ? 0 : lastIndex;
}

/**
 * Returns the milliseconds that 1 is worth in a source column, such as a day for a Julian Date. Returns undefined if it
 * has no single unit, as a written date, the code 24060 and the time 1430 have none.
 */
function getInputUnitMs({ recipe, options }: Trial, inputIndex: number): number | undefined {
  const role = recipe.roles[inputIndex];
  if (role === 'value') return recipe.direction === 'toDate' ? options.format?.msPerUnit : undefined;
  if (role === 'time' && options.timeUnit) return UNIT_MS[options.timeUnit];
  return UNIT_MS[role];
}

/** Returns the smallest difference of time that the source can hold, in milliseconds, or 0 if that is unknown. */
function measureSourceResolution(trial: Trial): number {
  const inputIndex = findFinestInputIndex(trial.recipe);
  // A cell that is no number, such as a time cell, may be as fine as any. Infinity makes the result 0.
  const decimalCounts = trial.convertedRows
    .filter(({ cells, result }) => typeof result === 'number' && !isBlank(cells[inputIndex]))
    .map(({ cells }) => countDecimals(cells[inputIndex]) ?? Infinity);
  const unitMs = getInputUnitMs(trial, inputIndex) ?? 0;
  return unitMs / 10 ** Math.max(0, ...decimalCounts);
}

/**
 * Returns the finest step, in milliseconds, that is meaningful for a source which holds only multiples of
 * `resolutionMs`.
 */
function findMeaningfulStep(resolutionMs: number): number {
  // A whole hour, noon or midnight is meant exactly. So seconds count, such as the 69 between the clocks TT and UTC.
  if (resolutionMs >= MS_PER_HOUR) return MS_PER_SECOND;
  // Only a source that counts in tenths gets them. The sixth decimal of a day is 86 ms, which leaves that digit in
  // doubt.
  if (resolutionMs === TENTH_OF_A_SECOND_MS) return TENTH_OF_A_SECOND_MS;
  const fineSteps = [1, HUNDREDTH_OF_A_SECOND_MS, MS_PER_SECOND];
  return fineSteps.find((stepMs) => resolutionMs <= stepMs) ?? MS_PER_MINUTE;
}

/**
 * Returns the milliseconds that the last shown digit is worth: a day, a minute, a second, or 100, 10 or 1. It is the
 * coarsest step that shows every sampled time exactly, but no finer than the source can justify.
 */
export function chooseTimeStep(trial: Trial): number {
  const timesOfDay = trial.convertedRows.flatMap(({ result }) =>
    typeof result === 'number' ? [Math.round((result - Math.floor(result)) * MS_PER_DAY)] : [],
  );
  const steps = [MS_PER_DAY, MS_PER_MINUTE, MS_PER_SECOND, TENTH_OF_A_SECOND_MS, HUNDREDTH_OF_A_SECOND_MS];
  const exactStepMs = steps.find((stepMs) => timesOfDay.every((ms) => ms % stepMs === 0)) ?? 1;
  return Math.max(exactStepMs, findMeaningfulStep(measureSourceResolution(trial)));
}
