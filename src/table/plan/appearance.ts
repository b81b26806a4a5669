// How the results look in their cells: the number formats that a job sets, and the same text for the preview.
// A date result is a serial number, which counts the days since 1899-12-30.
import { MS_PER_DAY, MS_PER_MINUTE, MS_PER_SECOND, SERIAL_EPOCH_DAY, normalizeMoment, toUnixMs } from '../../core';
import { FINE_PRECISION, WHOLE_PRECISION, requiredPrecision } from '../recipe/precision';
import { givesDates } from '../recipe/recipe';
import type { ColumnPlan } from './column-plan';
import { getDatePattern, type DateStyle } from './locale';
import { chooseTimeStep } from './time-step';
import type { Trial } from './trial';

export interface DayAndTime {
  /** The Julian day number. */
  readonly day: number;
  /** The time as its cell shows it, such as `19:00:00`. It is `''` if the cell shows none. */
  readonly time: string;
}

export interface Appearance {
  readonly numberFormats: ColumnPlan['numberFormats'];
  /** Returns a result as its cell will show it, if the other rows are like the sampled ones. */
  show(result: number): string;
  /** Returns the day and the time that a result's cell will show. It is absent if the results are not dates. */
  splitDate?(serial: number): DayAndTime;
}

/** Eight decimals of a day show the millisecond. */
const DECIMALS_OF_A_DAY = 8;
const DECIMALS_OF_A_SECOND = 3;

/** Returns the number format whose last digit is worth `stepMs`. For 10 ms, that is `hh:mm:ss.00`. */
function writeTimeFormat(stepMs: number): string {
  if (stepMs >= MS_PER_MINUTE) return 'hh:mm';
  if (stepMs === MS_PER_SECOND) return 'hh:mm:ss';
  const decimals = Math.round(Math.log10(MS_PER_SECOND / stepMs));
  return `hh:mm:ss.${'0'.repeat(decimals)}`;
}

function chooseDateAppearance(trial: Trial, style: DateStyle, precision: number): Appearance {
  const pattern = getDatePattern(trial.table.window.locale, style);
  const stepMs = chooseTimeStep(trial);
  // A job needs a finer format than the sample only for rows that were not sampled. Such a format hides no digit.
  const coarseStepMs = precision === WHOLE_PRECISION ? MS_PER_SECOND : Math.max(stepMs, MS_PER_SECOND);
  const fineStepMs = precision === FINE_PRECISION ? stepMs : 1;
  const withTime = (shownStepMs: number): string => `${pattern.numberFormat} ${writeTimeFormat(shownStepMs)}`;

  function splitDate(serial: number): DayAndTime {
    // A cell rounds its seconds, but it cuts off what follows its minutes.
    const roundingMs = Math.min(stepMs, MS_PER_SECOND);
    const { day, ms } = normalizeMoment(SERIAL_EPOCH_DAY, Math.round((serial * MS_PER_DAY) / roundingMs) * roundingMs);
    if (precision === WHOLE_PRECISION) return { day, time: '' };
    const fullTime = new Date(ms).toISOString().split('T')[1];
    return { day, time: fullTime.slice(0, writeTimeFormat(stepMs).length) };
  }

  return {
    numberFormats: [pattern.numberFormat, withTime(coarseStepMs), withTime(fineStepMs)],
    splitDate,
    show(serial) {
      const { day, time } = splitDate(serial);
      const date = pattern.show(new Date(toUnixMs(day, 0)));
      return time === '' ? date : `${date} ${time}`;
    },
  };
}

/** Returns the decimal places of the whole, the coarse and the fine number format. */
function chooseDecimals({ recipe, options: { format, result } }: Trial): number[] {
  if (recipe.direction !== 'toJulian') return [0, 1, result === 'parts' ? DECIMALS_OF_A_SECOND : DECIMALS_OF_A_DAY];
  const decimals = format?.decimalPlacesOrText ?? DECIMALS_OF_A_DAY;
  return decimals === 'text' ? [0, 0, 0] : [0, 1, Math.max(1, decimals)];
}

function chooseNumberAppearance(trial: Trial, precision: number): Appearance {
  const decimals = chooseDecimals(trial);
  const [whole, coarse, fine] = decimals.map((places) => (0).toFixed(places));
  return { numberFormats: [whole, coarse, fine], show: (value) => value.toFixed(decimals[precision]) };
}

/** Chooses number formats that show every digit which the sampled results need, and no more. */
export function chooseAppearance(trial: Trial, style: DateStyle): Appearance {
  const areDates = givesDates(trial.recipe, trial.options);
  const precisions = trial.convertedRows.map(({ result }) =>
    typeof result === 'number' ? requiredPrecision(result, areDates) : WHOLE_PRECISION,
  );
  const precision = Math.max(WHOLE_PRECISION, ...precisions);
  return areDates ? chooseDateAppearance(trial, style, precision) : chooseNumberAppearance(trial, precision);
}
