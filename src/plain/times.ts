// A time of day, as a fraction of a day from 0 to 1.
import type { CodeField, TimeUnit } from '../core';
import { fieldIn } from './digits';
import { asNumber, isWhole, literal, over, shorter, type Checked } from './expression';
import { allBlank, type Operand } from './operand';

/** Hours, minutes and seconds in a day. */
const IN_A_DAY = [24, 1440, 86_400];

const sumOf = (parts: readonly string[], divisors = IN_A_DAY): string =>
  parts.map((part, index) => over(part, divisors[index])).join('+');

/** Taken with all the digits after it, each part adds what the hundreds before it fall short of its sixtieths. */
const PER_TAIL = [[24], [2400, 3600], [240_000, 360_000, 216_000]];

/** The hour and perhaps the minute and second, none negative, as the last `count` pairs of some digits. */
export function packedTime(digitsOf: (field: CodeField) => string, count: number): Checked {
  const places = [10_000, 100, 1].slice(-count);
  const parts = places.map((place) => digitsOf({ placeValue: place, size: 100 }));
  const tails = places.map((place) => digitsOf({ placeValue: 1, size: place * 100 }));
  const isBelow60 = (index: number): string =>
    shorter(`${asNumber(parts[index])}<60`, `${asNumber(tails[index])}<${60 * places[index]}`);
  return {
    value: shorter(sumOf(parts), sumOf(tails, PER_TAIL[count - 1])),
    conditions: [`${asNumber(tails[0])}<=${literal(24 * places[0])}`, ...[1, 2].slice(0, count - 1).map(isBelow60)],
  };
}

function inUnit(time: string, unit: TimeUnit): Checked {
  const number = asNumber(time);
  if (unit === 'hours' || unit === 'seconds') {
    const inADay = IN_A_DAY[unit === 'hours' ? 0 : 2];
    return { value: over(time, inADay), conditions: [`${number}<=${inADay}`] };
  }
  const count = unit === 'hhmm' ? 2 : 3;
  const { value, conditions } = packedTime((field) => fieldIn(time, 2 * count, field, true), count);
  return { value, conditions: unit === 'hhmm' ? [isWhole(time), ...conditions] : conditions };
}

/** Arithmetic would take the text 14:30 for 0.6 of a unit. */
const isNoClockText = (text: string): string => `ISERROR(FIND(":",${text}))`;

export function timeInCell({ value: time }: Operand, unit: TimeUnit | undefined): Checked {
  // Text is greater than any number, so it fails here: Excel would read 12:60 as 13:00.
  if (!unit) return { value: time, conditions: [`${time}>=0`, `${time}<1`] };
  const { value, conditions } = inUnit(time, unit);
  return { value, conditions: [isNoClockText(time), `${asNumber(time)}>=0`, ...conditions] };
}

/** Only the last part that is filled may have a fraction. Beside a Julian value the hour is needed, and whole. */
export function timeInParts(parts: readonly Operand[], isBesideValue: boolean): Checked {
  const values = parts.map(({ value }) => value);
  const [hour, ...smaller] = values;
  const rest = asNumber(smaller.join('+'));
  const wholeUnlessLast = (index: number): string =>
    `OR(${isWhole(values[index])},${allBlank(parts.slice(index + 1))})`;
  const aboutHour = isBesideValue
    ? [`OR(${hour}<>"",${rest}=0)`, `INT(${hour})=ABS(${hour})`]
    : [wholeUnlessLast(0), `${asNumber(hour)}>=0`];
  return {
    value: sumOf(values),
    conditions: [
      isNoClockText(values.join('&')),
      ...aboutHour,
      ...(smaller.length > 1 ? [wholeUnlessLast(1)] : []),
      ...smaller.map((value) => `INT(${value}/60)=0`),
      `${hour}+(${rest}>0)<=24`,
    ],
  };
}
