// How much of a time is worth showing. It decides a number format, and rounds no value.
import {
  MAX_TEXT_LENGTH,
  MS_PER_DAY,
  MS_PER_HOUR,
  MS_PER_MINUTE,
  MS_PER_SECOND,
  attempt,
  isBlank,
  readNumber,
  normalizeText,
  type Cell,
} from '../../core';
import type { Trial } from './trial';

/** Undefined for a cell that holds no number. */
function decimalsOf(cell: Cell): number | undefined {
  const isShortText = typeof cell === 'string' && cell.length <= MAX_TEXT_LENGTH;
  const value = isShortText ? attempt(() => readNumber(normalizeText(cell))) : cell;
  if (typeof value !== 'number') return undefined;
  const [, fraction = '', exponent = 0] =
    /(?:\.(\d+))?e(.+)$/.exec(Number(value.toPrecision(15)).toExponential()) ?? [];
  return Math.max(0, fraction.length - Number(exponent));
}

/** Milliseconds that 1 in the last input is worth. Undefined if its digits are those of a clock. */
function unitOfLastInput({ recipe: { roles, direction }, options: { format, timeUnit } }: Trial): number | undefined {
  const units: Partial<Record<string, number>> = {
    value: direction === 'toDate' ? format?.unitMs : undefined,
    time: MS_PER_DAY,
    day: MS_PER_DAY,
    hour: MS_PER_HOUR,
    hours: MS_PER_HOUR,
    minute: MS_PER_MINUTE,
    second: MS_PER_SECOND,
    seconds: MS_PER_SECOND,
  };
  const role = roles[roles.length - 1];
  return units[role === 'year' ? 'value' : role === 'time' ? (timeUnit ?? role) : role];
}

/** The least difference that the source can hold, in milliseconds; 0 if there is no telling. */
function resolutionOf(trial: Trial): number {
  const { roles } = trial.recipe;
  const at = roles[roles.length - 1] === 'year' ? 0 : roles.length - 1;
  const decimals = trial.convertedRows
    .filter(({ cells, result }) => typeof result === 'number' && !isBlank(cells[at]))
    .map(({ cells }) => decimalsOf(cells[at]) ?? Infinity);
  return (unitOfLastInput(trial) ?? 0) / 10 ** Math.max(0, ...decimals);
}

function stepFor(resolution: number): number {
  // A whole hour, noon or midnight is meant exactly, so the seconds that a time scale adds to it count.
  if (resolution >= MS_PER_HOUR) return MS_PER_SECOND;
  // Only a source that counts in tenths gets them: the sixth decimal of a day, 86 ms, leaves that digit in doubt.
  if (resolution === 100) return resolution;
  return [1, 10, MS_PER_SECOND].find((step) => resolution <= step) ?? MS_PER_MINUTE;
}

/** The milliseconds of the last digit to show: a day, a minute, a second, or a tenth, hundredth or thousandth of one. */
export function timeStepOf(trial: Trial): number {
  const times = trial.convertedRows.flatMap(({ result }) =>
    typeof result === 'number' ? [Math.round((result - Math.floor(result)) * MS_PER_DAY)] : [],
  );
  const steps = [MS_PER_DAY, MS_PER_MINUTE, MS_PER_SECOND, 100, 10];
  const needed = steps.find((step) => times.every((ms) => ms % step === 0)) ?? 1;
  return Math.max(needed, stepFor(resolutionOf(trial)));
}
