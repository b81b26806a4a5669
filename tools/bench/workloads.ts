// The kinds of column with which the benchmark measures how time and memory grow with the number of cells.
import type { Cell } from '../../src/core';
import { createRandomInstants, instantToJd } from './instants';
import type { Script } from './script';

export interface Workload {
  readonly name: string;
  /** The part of the benchmark that runs it. */
  readonly part: 'growth' | 'text';
  /** The years from which its dates are taken. `end` is the first year after them. */
  readonly years: { readonly first: number; readonly end: number };
  /** Makes one cell of the column from a random instant, in milliseconds since 1970. */
  makeCell(instant: number): Cell;
  convert(script: Script, rows: Cell[][]): unknown;
}

const RECENT_YEARS = { first: 2000, end: 2030 };
const MANY_YEARS = { first: 1600, end: 9600 };

/** A Barycentric Julian Date (BJD) depends on the position of the star that was observed. */
const STAR_POSITION = '13:36:40.95 +51:54:49.4';

const makeDate = (instant: number): Date => new Date(instant);
const convertToJd: Workload['convert'] = ({ JULIANDATE }, rows) => JULIANDATE(rows);
const convertToDates: Workload['convert'] = ({ GREGORIANDATE }, rows) => GREGORIANDATE(rows);

export const WORKLOADS: readonly Workload[] = [
  { name: 'Date cells to JD', part: 'growth', years: RECENT_YEARS, makeCell: makeDate, convert: convertToJd },
  { name: 'Date cells over 8,000 years', part: 'growth', years: MANY_YEARS, makeCell: makeDate, convert: convertToJd },
  { name: 'JD over 8,000 years', part: 'growth', years: MANY_YEARS, makeCell: instantToJd, convert: convertToDates },
  {
    name: 'Date cells to BJD',
    part: 'growth',
    years: RECENT_YEARS,
    makeCell: makeDate,
    convert: ({ JULIANDATE }, rows) => JULIANDATE(rows, 'BJD', STAR_POSITION),
  },
  {
    name: 'BJD to date cells',
    part: 'growth',
    years: RECENT_YEARS,
    makeCell: instantToJd,
    convert: ({ GREGORIANDATE }, rows) => GREGORIANDATE(rows, 'BJD', STAR_POSITION),
  },
  {
    name: 'Every number lacks its format',
    part: 'growth',
    years: RECENT_YEARS,
    // Numbers from 20000 to 28999 fit several formats, so each cell gives an error that lists them.
    makeCell: (instant) => 20_000 + (instant % 9000),
    convert: convertToDates,
  },
  {
    name: 'Dates in words',
    part: 'text',
    years: RECENT_YEARS,
    makeCell: (instant) => new Date(instant).toUTCString(),
    convert: convertToJd,
  },
  {
    name: 'Every text is bad',
    part: 'text',
    years: RECENT_YEARS,
    makeCell: (instant) => `order ${instant}`,
    convert: convertToJd,
  },
];

/** Returns the workload's column, as the rows of one cell that Sheets passes to a custom function. */
export function createRows({ years, makeCell }: Workload, count: number): Cell[][] {
  return createRandomInstants(count, years.first, years.end).map((instant) => [makeCell(instant)]);
}
