// Finds the column that holds the time of day, when the user has typed a time that the date's own column lacks.
import { TIME_UNITS } from '../../core';
import type { OfferedTime } from '../finding';
import { withTimeInputs, type Input, type Reading } from '../recipe/reading';
import { fitsExamples, type SearchContext } from './search-context';

/** Among many columns of numbers, one matches any time by chance. So numbers are tried only this near to the date. */
const MAX_DISTANCE_OF_NUMBERS = 4;

/** Lists each way to take the time from this column: alone in any unit, or as the hour before a minute and a second. */
function listTimesStartingAt(column: number): OfferedTime[] {
  const time: Input = { role: 'time', column };
  const hour: Input = { role: 'hour', column };
  const minute: Input = { role: 'minute', column: column + 1 };
  const second: Input = { role: 'second', column: column + 2 };
  return [
    { inputs: [time] },
    { inputs: [hour, minute] },
    { inputs: [hour, minute, second] },
    ...TIME_UNITS.map((timeUnit) => ({ inputs: [time], timeUnit })),
  ];
}

/** Returns the reading with each time column that makes it fit the examples. The detection's suggestions come first. */
export function addTimeColumn(reading: Reading, context: SearchContext): Reading[] {
  const { column, otherColumns, examples, finding } = context;
  const dateColumns = withTimeInputs(reading, []).inputs.map((input) => input.column);
  const isFree = ({ inputs }: OfferedTime): boolean => inputs.every((input) => !dateColumns.includes(input.column));
  const possibleTimes = otherColumns.flatMap((other) => {
    if (Math.abs(other.column - column) <= MAX_DISTANCE_OF_NUMBERS) return listTimesStartingAt(other.column);
    const isNumber = typeof other.cells[examples[0].index] === 'number';
    return isNumber ? [] : [{ inputs: [{ role: 'time' as const, column: other.column }] }];
  });
  return [...(finding?.offeredTimes ?? []), ...possibleTimes]
    .filter(isFree)
    .map(({ inputs, timeUnit }: OfferedTime) => withTimeInputs(reading, inputs, timeUnit))
    .filter((timed) => fitsExamples(timed, context));
}
