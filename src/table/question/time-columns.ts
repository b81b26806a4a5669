// Finds the column that holds the time of day, when the user has typed a time that the date's own column lacks.
import { TIME_UNITS } from '../../core';
import type { OfferedTime } from '../finding';
import { withTimeInputs, type Input, type Reading } from '../recipe/reading';
import { fitsExamples, readExampleRows, type SearchContext } from './search-context';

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

/** Lists every way in which the table may hold a time. The detection's suggestions come first, and then the nearest. */
function listPossibleTimes({ column, otherColumns, examples, finding }: SearchContext): OfferedTime[] {
  const inOtherColumns = otherColumns.flatMap((other): OfferedTime[] => {
    if (Math.abs(other.column - column) <= MAX_DISTANCE_OF_NUMBERS) return listTimesStartingAt(other.column);
    const isNumber = typeof other.cells[examples[0].index] === 'number';
    return isNumber ? [] : [{ inputs: [{ role: 'time', column: other.column }] }];
  });
  return [...(finding?.offeredTimes ?? []), ...inOtherColumns];
}

/** Returns the reading with each time column that makes it fit the examples. */
export type TimeColumnAdder = (reading: Reading) => Reading[];

/** Many readings give the same days for the examples, so the adder remembers which columns fit those days. */
export function createTimeColumnAdder(context: SearchContext): TimeColumnAdder {
  const hasTypedTime = context.examples.some(({ date }) => date.ms !== undefined);
  const possibleTimes = hasTypedTime ? listPossibleTimes(context) : [];
  const fittingTimesByDays = new Map<string, OfferedTime[]>();
  return (reading) => {
    const withoutTime = withTimeInputs(reading, []);
    const addTime = ({ inputs, timeUnit }: OfferedTime): Reading => withTimeInputs(reading, inputs, timeUnit);
    const days = readExampleRows(withoutTime, context).join();
    const fittingTimes =
      fittingTimesByDays.get(days) ?? possibleTimes.filter((time) => fitsExamples(addTime(time), context));
    fittingTimesByDays.set(days, fittingTimes);

    const dateColumns = withoutTime.inputs.map(({ column }) => column);
    const isFree = ({ inputs }: OfferedTime): boolean => inputs.every(({ column }) => !dateColumns.includes(column));
    // The remembered columns were tested with another reading, and not every format accepts a time beside it.
    return fittingTimes
      .filter(isFree)
      .map(addTime)
      .filter((timed) => fitsExamples(timed, context));
  };
}
