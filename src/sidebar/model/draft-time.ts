// The time of day that other columns add to a date: one column with a unit, or hours with their minutes and seconds.
// A reading is a format with its options and columns, such as "column B as YYDDD". A draft is a reading that the user
// is still editing. Its `inputs` are the columns that it reads, each with a role such as `value`, `year` or `time`. A
// time is one `time` input, or `hour`, `minute` and `second` inputs. A date in parts has its year, month and day in
// three columns. Its direction is `toDate` (from a code or a count to a date), `toJulian` (the reverse) or `join` (from
// ordinary dates, in several columns or an old calendar, to one Gregorian date). A finding is what the detection found
// in one column, or in a few columns that together hold one date.
import { getColumnCells, getTimeInputs, type Finding, type Input, type OfferedTime, type Table } from '../../table';
import { canJoin, findInputColumn, isInParts, optionalInput, withOptions, type Draft } from './draft';

function listDateInputs(draft: Draft): Input[] {
  const timeInputs = getTimeInputs(draft);
  return draft.inputs.filter((input) => !timeInputs.includes(input));
}

/**
 * Lists the times that the detection found beside the date: first those that are part of a reading, and then those that
 * it only offers. A time may be listed more than once.
 */
export function listFoundTimes({ readings, offeredTimes }: Finding): OfferedTime[] {
  const joinedTimes = readings.map((reading) => ({ inputs: getTimeInputs(reading), timeUnit: reading.words.timeUnit }));
  return [...joinedTimes, ...offeredTimes].filter(({ inputs }) => inputs.length > 0);
}

/** Whether the time column holds numbers of 1 or more, such as 1430. Their unit is asked for, and never guessed. */
export function needsTimeUnit(draft: Draft, table: Table): boolean {
  const column = findInputColumn('time', draft);
  if (column === undefined) return false;
  // A cell that is an object is a Date, which needs no unit.
  return getColumnCells(table, column).some((cell) => typeof cell !== 'object' && Number(cell) >= 1);
}

/**
 * Separate hour and minute columns can follow a code or a year, month and day, but not an ordinary date in one cell.
 */
export function allowsMinuteColumn(draft: Draft): boolean {
  return draft.direction === 'toDate' || isInParts(draft);
}

/** Whether a time reads none of the columns that the date itself reads, and has a shape that the date can take. */
export function canJoinTime(draft: Draft, timeInputs: readonly Input[]): boolean {
  const dateColumns = listDateInputs(draft).map(({ column }) => column);
  const sharesColumn = timeInputs.some(({ column }) => dateColumns.includes(column));
  return !sharesColumn && (timeInputs.length === 1 || allowsMinuteColumn(draft));
}

/** Replaces the draft's time. An empty list of inputs removes it. `timeUnit` is an option such as `hhmm`. */
export function withTime(draft: Draft, timeInputs: readonly Input[], timeUnit?: string): Draft {
  // After a code, a formula takes an hour column without minutes as a time in the unit "hours".
  const isLoneHour = timeInputs.length === 1 && timeInputs[0].role === 'hour';
  if (isLoneHour && !isInParts(draft)) return withTime(draft, optionalInput('time', timeInputs[0].column), 'hours');

  const inputs = [...listDateInputs(draft), ...timeInputs];
  // Joining a single Gregorian date without a time would only copy it.
  const hasNothingToJoin = draft.direction === 'join' && !canJoin({ ...draft, inputs });
  const direction = hasNothingToJoin ? 'toJulian' : draft.direction;
  return withOptions({ ...draft, direction, inputs }, { timeUnit });
}

/**
 * Takes the time from a column, or removes the time if there is no column. If the detection found that time, its unit
 * or its minutes and seconds come with it.
 */
export function withTimeColumn(draft: Draft, column: number | undefined, finding: Finding): Draft {
  const found = listFoundTimes(finding).find(({ inputs }) => inputs[0].column === column && canJoinTime(draft, inputs));
  return found ? withTime(draft, found.inputs, found.timeUnit) : withTime(draft, optionalInput('time', column));
}

/** Reads the first time column in this unit. Any minute and second columns are dropped, as they go only with hours. */
export function withTimeUnit(draft: Draft, timeUnit: string): Draft {
  const [firstInput] = getTimeInputs(draft);
  return withTime(draft, optionalInput('time', firstInput?.column), timeUnit);
}

/**
 * Sets the minute column or the second column. The time column then holds hours. Without minutes there are no seconds.
 */
export function withMinuteOrSecondColumn(draft: Draft, role: 'minute' | 'second', column: number | undefined): Draft {
  const [hourInput] = getTimeInputs(draft);
  const minuteColumn = role === 'minute' ? column : findInputColumn('minute', draft);
  const secondColumn = role === 'second' ? column : findInputColumn('second', draft);
  const timeInputs = [...optionalInput('hour', hourInput?.column), ...optionalInput('minute', minuteColumn)];
  if (minuteColumn !== undefined) timeInputs.push(...optionalInput('second', secondColumn));
  return withTime(draft, timeInputs);
}
