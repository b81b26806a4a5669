// How the results look in their cells: the number formats that the script sets, and the same text for the preview.
// A trial is the table's sampled rows with their results. A date result is a serial number, which counts the days since
// 1899-12-30. A precision is one of three levels: whole (no time or fraction), coarse (seconds, or .5) and fine.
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
  /**
   * One for each precision. The script takes the least that shows all the rows, including those that were not sampled.
   */
  readonly numberFormats: ColumnPlan['numberFormats'];
  /** Returns a result as its cell will show it, if the other rows are like the sampled ones. */
  show(result: number): string;
  /** Returns the day and the time that a result's cell will show. It is absent if the results are not dates. */
  splitDate?(serial: number): DayAndTime;
}

/** Eight decimals of a day show the millisecond. */
const DECIMALS_OF_A_DAY = 8;
const DECIMALS_OF_A_SECOND = 3;

/**
 * Returns the number format whose last digit is worth `stepMs`, but at most a minute. For 10 ms, that is `hh:mm:ss.00`.
 */
function writeTimeFormat(stepMs: number): string {
  if (stepMs >= MS_PER_MINUTE) return 'hh:mm';
  if (stepMs === MS_PER_SECOND) return 'hh:mm:ss';
  const decimals = Math.round(Math.log10(MS_PER_SECOND / stepMs));
  return `hh:mm:ss.${'0'.repeat(decimals)}`;
}

/** `precision` is the one that the sampled rows need, and `style` is how the user wants dates to be written. */
function chooseDateAppearance(trial: Trial, style: DateStyle, precision: number): Appearance {
  const pattern = getDatePattern(trial.table.window.locale, style);
  // This is what the last digit worth showing stands for, such as 60,000 ms if no sampled time has seconds.
  const stepMs = chooseTimeStep(trial);
  // A precision above the sample's is needed only by rows that we have not seen, so its format shows all its digits.
  const coarseStepMs = precision === WHOLE_PRECISION ? MS_PER_SECOND : Math.max(stepMs, MS_PER_SECOND);
  const fineStepMs = precision === FINE_PRECISION ? stepMs : 1;
  const withTime = (shownStepMs: number): string => `${pattern.numberFormat} ${writeTimeFormat(shownStepMs)}`;

  function splitDate(serial: number): DayAndTime {
    // A cell rounds its seconds, but it cuts off what follows its minutes.
    const roundingMs = Math.min(stepMs, MS_PER_SECOND);
    const { day, ms } = normalizeMoment(SERIAL_EPOCH_DAY, Math.round((serial * MS_PER_DAY) / roundingMs) * roundingMs);
    if (precision === WHOLE_PRECISION) return { day, time: '' };
    // `19:00:00.000Z` is cut to the length of its number format, such as `hh:mm`.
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
  // Towards dates, a number is a serial number, or one of the six parts of a date, where only the second has a
  // fraction.
  if (recipe.direction !== 'toJulian') return [0, 1, result === 'parts' ? DECIMALS_OF_A_SECOND : DECIMALS_OF_A_DAY];
  const decimals = format?.decimalPlacesOrText ?? DECIMALS_OF_A_DAY;
  return decimals === 'text' ? [0, 0, 0] : [0, 1, Math.max(1, decimals)];
}

function chooseNumberAppearance(trial: Trial, precision: number): Appearance {
  const decimals = chooseDecimals(trial);
  // The number format for two decimal places is `0.00`.
  const [whole, coarse, fine] = decimals.map((places) => (0).toFixed(places));
  return { numberFormats: [whole, coarse, fine], show: (value) => value.toFixed(decimals[precision]) };
}

/** Chooses number formats that show every meaningful digit of the sampled results. */
export function chooseAppearance(trial: Trial, style: DateStyle): Appearance {
  const areDates = givesDates(trial.recipe, trial.options);
  const precisions = trial.convertedRows.map(({ result }) =>
    typeof result === 'number' ? requiredPrecision(result, areDates) : WHOLE_PRECISION,
  );
  const precision = Math.max(WHOLE_PRECISION, ...precisions);
  return areDates ? chooseDateAppearance(trial, style, precision) : chooseNumberAppearance(trial, precision);
}
