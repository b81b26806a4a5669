// Finds the column that holds the time of day, when the user has typed a time that the date's own column lacks.
// An example is a row whose date and time the user has typed. A reading is a format with its options and its inputs,
// which are the columns that it reads. An `OfferedTime` is the inputs of a time, with a unit such as `hhmm` if it needs
// one.
import { TIME_UNITS } from '../../core';
import type { OfferedTime } from '../finding';
import { withTimeInputs, type Input, type Reading } from '../recipe/reading';
import { hasTypedTime } from './example';
import { fitsExamples, readExampleRows, type SearchContext } from './search-context';

/**
 * Among many columns of numbers, one matches any time by chance. So numbers are tried only up to this many columns
 * away.
 */
const MAX_DISTANCE_OF_NUMBERS = 4;

/**
 * Lists each way to take the time from this column: alone without a unit, as the hour with the minute and perhaps the
 * second in the next columns, or alone in each unit.
 */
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

/**
 * Lists the ways in which the table may hold the time for the searched column. None is tested yet, and some may repeat.
 * Those that the automatic detection has proposed come first, and then those of the other columns, the nearest first.
 */
function listPossibleTimes(context: SearchContext): OfferedTime[] {
  const { column: dateColumn, otherColumns: otherColumnsNearestFirst } = context;
  const detectedTimes = context.finding?.offeredTimes ?? [];
  const exampleRowIndex = context.examples[0].index;
  const timesInOtherColumns = otherColumnsNearestFirst.flatMap(({ column, cells }): OfferedTime[] => {
    if (Math.abs(column - dateColumn) <= MAX_DISTANCE_OF_NUMBERS) return listTimesStartingAt(column);
    // A distant column is tried only as a time cell or a text such as 14:30. The first example's row shows its type.
    const holdsNumber = typeof cells[exampleRowIndex] === 'number';
    return holdsNumber ? [] : [{ inputs: [{ role: 'time', column }] }];
  });
  return [...detectedTimes, ...timesInOtherColumns];
}

/** Returns the reading with each time column that makes it fit the examples. */
export type TimeColumnAdder = (reading: Reading) => Reading[];

/**
 * Returns a function that tries each possible time column with a reading. It finds none if no example has a time. Many
 * readings give the same days for the examples, so the function remembers which columns fit those days.
 */
export function createTimeColumnAdder(context: SearchContext): TimeColumnAdder {
  const possibleTimes = context.examples.some(hasTypedTime) ? listPossibleTimes(context) : [];
  const fittingTimesByDays = new Map<string, OfferedTime[]>();
  return (reading) => {
    const withoutTime = withTimeInputs(reading, []);
    const addTime = ({ inputs, timeUnit }: OfferedTime): Reading => withTimeInputs(reading, inputs, timeUnit);
    // The key of the cache is what the reading gives for the examples' rows before a time is added.
    const days = readExampleRows(withoutTime, context).join();
    const fittingTimes =
      fittingTimesByDays.get(days) ?? possibleTimes.filter((time) => fitsExamples(addTime(time), context));
    fittingTimesByDays.set(days, fittingTimes);

    const dateColumns = withoutTime.inputs.map(({ column }) => column);
    const avoidsDateColumns = ({ inputs }: OfferedTime): boolean =>
      inputs.every(({ column }) => !dateColumns.includes(column));
    // The remembered columns were tested with another reading, and not every format accepts a time beside it.
    return fittingTimes
      .filter(avoidsDateColumns)
      .map(addTime)
      .filter((timed) => fitsExamples(timed, context));
  };
}
