// Says where a conversion takes midnight in place of a time of day that is missing.
// A trial is a format with its results on a sample of the rows. Its `reading` names the columns that it reads, which
// are its `inputs`, and each converted row has one cell for each of them. A draft is that reading while the user edits
// it.
import { Refusal, isBlank } from '../../core';
import { columnLetter, getTimeInputs, type Trial } from '../../table';
import type { ColumnContext } from './column-context';
import type { Draft } from './draft';
import { hasTimesOfDay } from './row-dates';

/** Returns a sentence about the first row that has a date and an empty time cell, if there is such a row. */
function describeBlankTime({ reading, convertedRows }: Trial): string | undefined {
  const [timeInput] = getTimeInputs(reading);
  if (!timeInput) return undefined;
  const timeIndex = reading.inputs.indexOf(timeInput);
  const withoutTime = convertedRows.find(
    ({ cells, result }) => isBlank(cells[timeIndex]) && !(result instanceof Refusal),
  );
  return (
    withoutTime && `An empty time, as in ${columnLetter(timeInput.column)}${withoutTime.row}, is taken as midnight.`
  );
}

/** Returns a sentence if midnight is assumed for some rows or for all, and the results show a time of day. */
export function describeAssumedMidnight(context: ColumnContext, draft: Draft, trial: Trial): string | undefined {
  const becomesCountOrCode = trial.reading.direction === 'toJulian';
  if (!becomesCountOrCode) return describeBlankTime(trial);
  if (trial.options.format?.wholeDay) return undefined;
  return hasTimesOfDay(context, draft) ? describeBlankTime(trial) : 'Dates without a time are taken as midnight.';
}
