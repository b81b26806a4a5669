// How the results look in their cells: the number formats for the job, and the same text for the preview.
import { MS_PER_DAY, MS_PER_MINUTE, MS_PER_SECOND, SERIAL_EPOCH_DAY, toUnixMs } from '../../core';
import { requiredPrecision, givesDates } from '../recipe/recipe';
import type { ColumnPlan } from './column-plan';
import { getDatePattern, type DateStyle } from './locale';
import { timeStepOf } from './time-step';
import type { Trial } from './trial';

export interface Appearance {
  readonly numberFormats: ColumnPlan['numberFormats'];
  /** A result as its cell will show it, if the other rows are like the sampled ones. */
  show(result: number): string;
}

function timeFormat(step: number): string {
  if (step >= MS_PER_MINUTE) return 'hh:mm';
  return step === MS_PER_SECOND ? 'hh:mm:ss' : `hh:mm:ss.${'0'.repeat(4 - String(step).length)}`;
}

function dateAppearance(trial: Trial, style: DateStyle, detail: number): Appearance {
  const pattern = getDatePattern(trial.table.window.locale, style);
  const step = timeStepOf(trial);
  // A finer format than the sample needs is taken only for rows that were not sampled, of which nothing is known.
  const coarse = detail === 0 ? MS_PER_SECOND : Math.max(step, MS_PER_SECOND);
  const fine = detail === 2 ? step : 1;
  const withTime = (shown: number): string => `${pattern.numberFormat} ${timeFormat(shown)}`;
  return {
    numberFormats: [pattern.numberFormat, withTime(coarse), withTime(fine)],
    show(serial) {
      // A cell rounds its seconds, and cuts its minutes.
      const rounding = Math.min(step, MS_PER_SECOND);
      const date = new Date(toUnixMs(SERIAL_EPOCH_DAY, Math.round((serial * MS_PER_DAY) / rounding) * rounding));
      if (detail === 0) return pattern.show(date);
      return `${pattern.show(date)} ${date.toISOString().split('T')[1].slice(0, timeFormat(step).length)}`;
    },
  };
}

function numberAppearance({ recipe, options: { format, result } }: Trial, detail: number): Appearance {
  const shownAs = recipe.direction === 'toJulian' ? (format?.shownAs ?? 8) : result === 'parts' ? 3 : 8;
  const decimals = shownAs === 'text' ? [0, 0, 0] : [0, 1, Math.max(1, shownAs)];
  const [whole, coarse, fine] = decimals.map((places) => (0).toFixed(places));
  return { numberFormats: [whole, coarse, fine], show: (value) => value.toFixed(decimals[detail]) };
}

export function chooseAppearance(trial: Trial, style: DateStyle): Appearance {
  const asDates = givesDates(trial.recipe, trial.options);
  const detail = Math.max(
    0,
    ...trial.convertedRows.map(({ result }) => (typeof result === 'number' ? requiredPrecision(result, asDates) : 0)),
  );
  return asDates ? dateAppearance(trial, style, detail) : numberAppearance(trial, detail);
}
