// Compares our speed on whole columns with the one-line scripts that people copy from forums, and with two libraries.
// JD is the Julian Date, and an instant is a number of milliseconds since 1970 UTC.
import { DateToJD, JDToDate } from 'astronomia/julian';
import { DateTime } from 'luxon';
import type { Cell } from '../../src/core';
import { createRandomInstants, instantToJd, jdToInstant } from './instants';
import { measureTime, median, printTable } from './measure';
import { ZONE, loadScript, type Script } from './script';

const ROW_COUNT = 500_000;
const ROUNDS = 9;
const MS_PER_MINUTE = 60_000;

/** One conversion, done in four ways. */
interface Comparison<T extends Cell> {
  readonly name: string;
  /** Our time divided by the one-liner's time should be at most this. */
  readonly targetRatio: number;
  /** Whether the results are written as JSON within the measured time. V8 delays joining strings until they are used. */
  readonly serialisesResults?: boolean;
  makeCell(instant: number): T;
  ours(script: Script, rows: T[][]): unknown;
  /** Each one-liner has its own loop and its own constants. V8 would optimise a shared loop less than a pasted script. */
  oneLiner(rows: T[][]): unknown;
  astronomia(cell: T): unknown;
  luxon(cell: T): unknown;
}

/** Measures one conversion, and returns its row of the table. The libraries are slow, so they run only once. */
function runComparison<T extends Cell>(comparison: Comparison<T>): string[] {
  const rows = createRandomInstants(ROW_COUNT, 2000, 2030).map((instant) => [comparison.makeCell(instant)]);
  const timeConversion = (convert: () => unknown): number =>
    measureTime(comparison.serialisesResults ? () => JSON.stringify(convert()) : convert);
  const timeLibrary = (convertCell: (cell: T) => unknown): number =>
    timeConversion(() => rows.map((row) => row.map(convertCell)));

  const rounds = Array.from({ length: ROUNDS }, () => {
    const script = loadScript();
    return {
      ours: timeConversion(() => comparison.ours(script, rows)),
      oneLiner: timeConversion(() => comparison.oneLiner(rows)),
    };
  });
  const ourTime = median(rounds.map(({ ours }) => ours));
  const oneLinerTime = median(rounds.map(({ oneLiner }) => oneLiner));
  const times = [ourTime, oneLinerTime, timeLibrary(comparison.astronomia), timeLibrary(comparison.luxon)];
  const ratio = ourTime / oneLinerTime;
  return [comparison.name, ratio.toFixed(2), String(comparison.targetRatio), ...times.map((time) => time.toFixed(0))];
}

// In the one-liners, 864e5 is the milliseconds in a day, and 2440587.5 is the JD at the start of 1970.
const DATES_TO_JD: Comparison<Date> = {
  name: 'Date cells to JD',
  targetRatio: 1.5,
  makeCell: (instant) => new Date(instant),
  ours: ({ JULIANDATE }, rows) => JULIANDATE(rows),
  oneLiner: (rows) => rows.map((row) => row.map((date) => date.getTime() / 864e5 + 2440587.5)),
  astronomia: DateToJD,
  luxon(date) {
    // JULIANDATE converts the time that the cell shows, so luxon must add the zone's offset too.
    const offsetInMinutes = DateTime.fromJSDate(date, { zone: ZONE }).offset;
    return instantToJd(date.getTime() + offsetInMinutes * MS_PER_MINUTE);
  },
};

const JD_TO_DATES: Comparison<number> = {
  name: 'JD to date cells',
  targetRatio: 1.5,
  makeCell: instantToJd,
  ours: ({ GREGORIANDATE }, rows) => GREGORIANDATE(rows),
  oneLiner: (rows) => rows.map((row) => row.map((jd) => new Date((jd - 2440587.5) * 864e5))),
  astronomia: JDToDate,
  luxon: (jd) =>
    DateTime.fromMillis(jdToInstant(jd), { zone: 'utc' }).setZone(ZONE, { keepLocalTime: true }).toJSDate(),
};

const ISO_TEXT_TO_JD: Comparison<string> = {
  name: 'ISO text to JD',
  targetRatio: 0.8,
  // The text goes through JSON, so that V8 holds it in one piece, as it would hold text from Sheets.
  makeCell: (instant) => JSON.parse(JSON.stringify(new Date(instant))),
  ours: ({ JULIANDATE }, rows) => JULIANDATE(rows),
  oneLiner: (rows) => rows.map((row) => row.map((text) => Date.parse(text) / 864e5 + 2440587.5)),
  astronomia: (text) => DateToJD(new Date(text)),
  luxon: (text) => instantToJd(DateTime.fromISO(text, { zone: 'utc' }).toMillis()),
};

const JD_TO_ISO_TEXT: Comparison<number> = {
  name: 'JD to ISO text',
  targetRatio: 0.8,
  serialisesResults: true,
  makeCell: instantToJd,
  ours: ({ GREGORIANDATE }, rows) => GREGORIANDATE(rows, 'iso'),
  oneLiner: (rows) => rows.map((row) => row.map((jd) => new Date((jd - 2440587.5) * 864e5).toISOString())),
  astronomia: (jd) => JDToDate(jd).toISOString(),
  luxon: (jd) => DateTime.fromMillis(jdToInstant(jd), { zone: 'utc' }).toISO(),
};

export function printColumnTimes(): void {
  printTable(`${ROW_COUNT.toLocaleString('en-US')} moments of 2000-2029 in ${ZONE}, in ms`, [
    ['Work', 'Ratio', 'Target', 'Ours', 'One-liner', 'astronomia', 'luxon'],
    runComparison(DATES_TO_JD),
    runComparison(JD_TO_DATES),
    runComparison(ISO_TEXT_TO_JD),
    runComparison(JD_TO_ISO_TEXT),
  ]);
}
