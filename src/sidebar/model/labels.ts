// Findings, readings and their dates, in a few words.
import { Refusal } from '../../core';
import {
  columnLetter,
  columnRange,
  coversPartOfTable,
  spanLength,
  type DateSummary,
  type Finding,
  type Reading,
  type Scope,
  type Table,
} from '../../table';
import type { Conversion } from './conversion';
import { findInputColumn, isInParts, sourceFormat, timeInputsOf } from './draft';
import { showCountWithNoun, formatLabel, showCount } from './wording';

type Described = Omit<Reading, 'year'>;

export const ORDINARY_DATES = 'Ordinary dates';

/** `C`, `A to C` or `A, C, F`. */
export function lettersOf(columns: readonly number[]): string {
  const letters = [...columns].sort((a, b) => a - b).map(columnLetter);
  const isRun = columns.length > 2 && Math.max(...columns) - Math.min(...columns) === columns.length - 1;
  return isRun ? `${letters[0]} to ${letters[letters.length - 1]}` : letters.join(', ');
}

export const columnsName = (columns: readonly number[]): string =>
  `${columns.length === 1 ? 'column' : 'columns'} ${lettersOf(columns)}`;

/** Its columns are named only where another table stands beside it. */
export function placeName({ data, columns, extentColumns, window }: Table): string {
  const rows = data.first === data.last ? `Row ${data.first}` : `Rows ${data.first} to ${data.last}`;
  const isAlone = extentColumns.first <= window.columns.first && extentColumns.last >= window.columns.last;
  const [left, right] = [columns[0], columns[columns.length - 1]].map(({ column }) => columnLetter(column));
  return `${isAlone ? rows : `${left}${data.first}:${right}${data.last}`} of ${window.sheetName}`;
}

export function headerOf({ columns }: Finding, table: Table): string {
  const own = table.columns.filter(({ column, header }) => header && columns.includes(column));
  return own.map(({ header }) => header).join(', ');
}

/** What the values are taken for, with each column that goes into the date. In full, it adds the words of a formula. */
export function readingLabel(reading: Described, year: string, length: 'brief' | 'full'): string {
  const { words } = reading;
  const format = sourceFormat(reading);
  const yearColumn = isInParts(reading) ? undefined : findInputColumn('year', reading);
  const times = timeInputsOf(reading).map(({ column }) => column);
  const ordinary = isInParts(reading) ? 'Year, month and day' : ORDINARY_DATES;
  return [
    reading.direction !== 'toDate'
      ? ordinary
      : (format && (length === 'full' ? formatLabel(format) : format.name)) || 'Another format',
    words.ladyDay && 'years start on 25 March',
    words.order && (words.order.toUpperCase() === 'DMY' ? 'day first' : 'month first'),
    words.calendar &&
      `${words.calendar.replace(/^./, (first) => first.toUpperCase()).replace(' calendar', '')} calendar`,
    words.scale && `in ${words.scale}`,
    words.rollover && 'with rollover',
    words.at && `starting ${words.at}`,
    yearColumn === undefined ? year && `year ${year}` : `year in ${columnLetter(yearColumn)}`,
    times.length > 0 &&
      `time in ${lettersOf(times)}${words.timeUnit && length === 'full' ? ` (${words.timeUnit})` : ''}`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function spanLabel({ ends, failureCount: misfits }: DateSummary): string {
  if (ends.length === 0) return 'No value fits';
  return ends.join(' to ') + (misfits > 0 ? `; ${showCountWithNoun(misfits, 'failure')}` : '');
}

export function questionOf({ readings }: Finding): string {
  if (readings.some((reading) => sourceFormat(reading)?.readsDates)) return 'Are these Old Style?';
  return readings.length === 1 ? 'Is this right?' : 'Which is yours?';
}

/** The value, or each of the parts. */
export function ownColumns(reading: Described): number[] {
  return (isInParts(reading) ? reading.inputs : reading.inputs.slice(0, 1)).map(({ column }) => column);
}

export function partName(columns: readonly number[], scope: Scope): string {
  if (!coversPartOfTable(scope)) return columnsName(columns);
  const { first, last } = scope.rows;
  return columns.length === 1 ? columnRange(columns[0], first, last) : `rows ${first} to ${last}`;
}

function workOf({ trial: { reading } }: Conversion): string {
  const { direction, format } = reading;
  return { toDate: `${format} to dates`, toJulian: `dates to ${format}`, join: 'joined into one date' }[direction];
}

/** The format of all that is ticked. Columns that share one are named together. */
export function describeWork(conversions: readonly Conversion[]): string {
  if (conversions.length === 1) return workOf(conversions[0]);
  return Array.from(new Set(conversions.map(workOf)), (work) => {
    const columns = conversions
      .filter((conversion) => workOf(conversion) === work)
      .flatMap(({ trial }) => ownColumns(trial.reading));
    return `${lettersOf(columns)}: ${work}`;
  }).join('; ');
}

/** Why the first column that has no plain formula has none. */
export function whyNotPlain(conversions: readonly Conversion[]): string | undefined {
  for (const { plainFormula, trial } of conversions) {
    const name = conversions.length > 1 ? `${columnsName(ownColumns(trial.reading))}: ` : '';
    if (plainFormula instanceof Refusal) return name + plainFormula.message;
  }
  return undefined;
}

export function describeFailures(conversions: readonly Conversion[]): { count: number; text: string } {
  const sum = (of: (conversion: Conversion) => number): number => conversions.reduce((all, one) => all + of(one), 0);
  const count = sum(({ preview }) => preview.failures.length);
  const sampled = sum(({ trial }) => trial.sampledCount);
  const isSample = sampled < sum(({ plan }) => spanLength(plan.rows));
  const failures = count === 0 ? 'No failures' : showCountWithNoun(count, 'failure');
  return { count, text: isSample ? `${failures} in a sample of ${showCount(sampled)}` : failures };
}
