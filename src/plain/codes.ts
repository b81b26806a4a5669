// Codes and packed dates, in both directions.
import type { CodeFields, CodeField, Format } from '../core';
import { patternOf, type Digits } from './digits';
import { plus, times, type Checked } from './expression';
import { packedTime } from './times';
import { asYear, dayOfMonth, dayOfYear, eveOf, unsafeYear, yearEndingIn, type Year } from './years';

export const isPresent = ({ size }: CodeField): boolean => size > 1;

/** `given` is the year beside the code, for one that lacks some or all of its own. */
export function readCode(
  digits: Digits,
  fields: CodeFields,
  given: number | Year | undefined,
  rollover?: boolean,
): Checked {
  const { year: yearField, month, day, hour, minute, second, baseYear } = fields;
  const year =
    given === undefined
      ? unsafeYear(plus(digits.of(yearField), baseYear))
      : isPresent(yearField)
        ? yearEndingIn(digits.of(yearField), yearField.size, given)
        : asYear(given);
  const date = isPresent(month)
    ? dayOfMonth(year, digits.of(month), digits.of(day))
    : dayOfYear(year, digits.of(day), digits.of(day), rollover);
  if (!isPresent(hour)) return date;
  const time = packedTime(digits.of, [hour, minute, second].filter(isPresent).length);
  return {
    value: `${date.value}+${time.value}`,
    conditions: [...date.conditions, ...(digits.hasItsTime ?? []), ...time.conditions],
  };
}

/** `day` is a whole serial number, and `moment` one whose fraction is the time. */
export function writeCode(day: string, moment: string, year: Year, fields: CodeFields, format: Format): string {
  const fraction = `MOD(${moment},1)`;
  const parts: [CodeField, string][] = [
    [fields.year, format.yearArgument ? `MOD(${year.value},${fields.year.size})` : plus(year.value, -fields.baseYear)],
    [fields.month, `MONTH(${day})`],
    [fields.day, isPresent(fields.month) ? `DAY(${day})` : `${day}-${eveOf(year)}`],
    [fields.hour, `INT(${fraction}*24)`],
    [fields.minute, `MOD(INT(${fraction}*1440),60)`],
    [fields.second, `MOD(INT(${fraction}*86400),60)`],
  ];
  const number = parts
    .filter(([field]) => isPresent(field))
    .sort(([one], [other]) => other.placeValue - one.placeValue)
    .map(([{ placeValue: place }, value]) => times(value, place))
    .join('+');
  return format.layout && format.shownAs === 'text' ? `TEXT(${number},${patternOf(format.layout.spelling)})` : number;
}
