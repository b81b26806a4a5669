import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { UsageError, readArguments } from '../../tools/inspect/arguments';
import { inspectFile } from '../../tools/inspect/inspect-file';
import { fromRoot } from '../../tools/paths';
import { TODAY } from '../support/tables';

/** Inspects CSV text, with examples as they are written on the command line. */
function inspect(text, examples = [], encoding: BufferEncoding = 'utf8') {
  const { requests } = readArguments([...examples.flatMap((example) => ['--example', example]), 'log.csv']);
  return inspectFile('log.csv', Buffer.from(text, encoding), TODAY, requests[0].examples);
}

const listSureDates = (columns) =>
  columns.filter(({ state }) => state === 'sure').map(({ readings }) => readings[0].results.filter(Boolean));

const repeatRows = (count, makeRow) => Array.from({ length: count }, (_, index) => makeRow(index)).join('\n');

const CLEAN =
  'Site,Year,DOY,Hour,MJD\nMühle,2015,193,915,57215.5\nNorth,2016,60,2330,57447.5\nSouth,2016,300,45,57687.5\n';
const DATES = [
  ['2015-07-12 09:15:00', '2016-02-29 23:30:00', '2016-10-26 00:45:00'],
  ['2015-07-12 12:00:00', '2016-02-29 12:00:00', '2016-10-26 12:00:00'],
];

test.each([
  ['nothing odd', CLEAN],
  ['titles', `Field log\nSaved,2024-03-01\n\n${CLEAN}`],
  ['a row of units', CLEAN.replace('\n', '\n-,-,d,hhmm,d\n')],
  ['a total', `${CLEAN}Total,6047,553,3290,172350.5\n`],
  ['empty rows', CLEAN.replaceAll('\n', '\n\n')],
  ['headers in capitals', CLEAN.toUpperCase()],
  ['semicolons and decimal commas', CLEAN.replaceAll(',', ';').replaceAll('.', ',')],
  ['UTF-16', `\ufeff${CLEAN}`, 'utf16le'],
  ['a legacy code page', CLEAN, 'latin1'],
])('a file with %s gives the same dates', (_, text, encoding = 'utf8') => {
  expect(listSureDates(inspect(text, [], encoding as BufferEncoding).columns)).toEqual(DATES);
});

test('every row of two long tables is reported, although a window holds only some of them', () => {
  const upper = `MJD\n${repeatRows(2000, (index) => 57_533 + index)}`;
  const lower = `JD,Star\n${repeatRows(2000, (index) => `${2_457_533.5 + index},a`)}`;
  const { columns } = inspect(`${upper}\n\n${lower}`);
  expect(columns.map(({ column, rows, state }) => [column, rows, state])).toEqual([
    [1, [2, 2001], 'sure'],
    [1, [2004, 4003], 'sure'],
    [2, [2004, 4003], 'none'],
  ]);
  expect(listSureDates(columns).map((dates) => [dates.length, dates[0], dates[1999]])).toEqual(
    Array(2).fill([2000, '2016-05-25', '2021-11-14']),
  );
});

test('a date beyond the first window of columns is found', () => {
  const { columns } = inspect(`${'count,'.repeat(300)}MJD\n${'7,'.repeat(300)}57533\n`);
  expect([columns.length, columns[300].state]).toEqual([301, 'sure']);
});

test('each of two tables side by side is reported, with the rule that decided each column', () => {
  const report = inspect('Price,MJD,,JD\n300,57533,,2457533.5\n400,57534\n').writeReport(false);
  expect(report.filter((line) => !line.startsWith('    '))).toEqual([
    ' Rows 2 to 3',
    expect.stringMatching(/^ {2}B2:B3 "MJD": sure, by the rule ".+"\. The header says MJD\.$/),
    expect.stringMatching(/^ {2}No date of their own: A, by the rule ".+"$/),
    ' Rows 2 to 2',
    expect.stringMatching(/^ {2}D2:D2 "JD": sure, by the rule ".+"/),
  ]);
});

test('a reading that lacks its year has no results, and the report says so', () => {
  const { columns, writeReport } = inspect('doy,price\n72,3\n');
  expect(columns[0].readings[0]).toEqual({ formula: '=GREGORIANDATE(A2:A2; "DOY")' });
  expect(writeReport(false).join('\n')).toMatch(/A2:A2 "doy": asks.*\n.*needs a year[^]*No date of their own: B/);
});

test("the report explains a decision by the header's hints, the rejected formats and the scores", () => {
  const { writeReport } = inspect('Shipped,Price\n24060,12.5\n24100,14\n23355,9\n');
  const report = writeReport(false).join('\n');
  expect(report).toMatch(/Header: the hint is "date"/);
  expect(report).toMatch(/Rejected formats:\n.+\.\n.*\bUnix\b/);
  expect(report).toMatch(/[+-]\d+\.\d {2}=GREGORIANDATE\(A2:A4; "YYDDD".*\) {2}\(.+ [+-]\d/);
  expect(report).toMatch(/Decision in each pass:\n.+: asks, by the rule/);
  // A column without dates is explained only on request.
  expect(report).not.toContain('"Price"');
  expect(writeReport(true).join('\n')).toMatch(/"Price": none.*\n\s+Header: the hint is "notDate"/);
});

describe('--example', () => {
  const COUNTS = 'Sample,Day\na,10\nb,400\nc,4000\n';

  test('lists the readings that fit, and says when a start was only worked out', () => {
    const { columns, writeReport } = inspect(COUNTS, ['B2=1987-03-24', 'B4=1998-02-24']);
    expect(columns[1].examples).toEqual(['B2', 'B4']);
    expect(columns[1].readings).toEqual([
      {
        formula: '=GREGORIANDATE(B2:B4; "days since 1987-03-14")',
        results: ['1987-03-24', '1988-04-17', '1998-02-24'],
        workedOutStart: '1987-03-14',
      },
    ]);
    expect(writeReport(false).join('\n')).toMatch(/fit B2 and B4.*\n.*1987-03-14.*only worked out/);
  });

  test('says so if nothing fits', () => {
    const { columns, writeReport } = inspect(COUNTS, ['B2=1987-03-24', 'B4=1950-01-01']);
    expect(columns[1].readings).toEqual([]);
    expect(writeReport(false).join('\n')).toContain('No reading fits B2 and B4.');
  });

  test('works on rows that the window leaves out', () => {
    // A window holds about 1,600 rows, so it cannot hold all of these examples.
    const rows = Array.from({ length: 20 }, (_, index) => 1000 + index * 397);
    const examples = rows.map((row) => `A${row}=${new Date(Date.UTC(1987, 2, 14 + row)).toISOString().slice(0, 10)}`);
    const { columns } = inspect(`Day\n${repeatRows(9000, (index) => index + 2)}`, examples);
    expect(columns[0].readings[0].workedOutStart).toBe('1987-03-14');
  });

  test('gives a notice for a cell that is not in the data', () => {
    expect(inspect(COUNTS, ['B9=2024-02-29']).notices).toEqual([expect.stringContaining('B9 is not in the data')]);
  });

  test('applies to the next file only, and may carry a time', () => {
    const { requests } = readArguments(['--example', 'ab5=2024-02-29T14:30:00', 'log.csv', 'log.csv']);
    expect(requests).toEqual([
      {
        file: 'log.csv',
        examples: [{ column: 28, row: 5, date: { day: 2_460_370, ms: 52_200_000, hasSeconds: true } }],
      },
      { file: 'log.csv', examples: [] },
    ]);
  });

  test.each([
    [['--example', '2024-02-29', 'log.csv'], 'such as C5=2024-02-29'],
    [['--example', 'C5=2023-02-29', 'log.csv'], 'February 2023 has no day 29'],
    [['log.csv', '--example', 'C5=2024-02-29'], 'before the file'],
    [['--jsno', 'log.csv'], '--jsno'],
    [[], 'at least one file'],
  ])('the arguments %j are refused with a reason', (args, message) => {
    expect(() => readArguments(args)).toThrow(UsageError);
    expect(() => readArguments(args)).toThrow(message);
  });
});

test('the command prints a line for each file, and goes on past one that it cannot read', () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'inspect-'));
  try {
    writeFileSync(path.join(folder, 'log.csv'), CLEAN);
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['--import', 'tsx', 'tools/inspect/main.ts', '--json', 'gone.csv', 'log.csv'],
      {
        cwd: fromRoot('.'),
        env: { ...process.env, INIT_CWD: folder },
        encoding: 'utf8',
      },
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining('gone.csv: It cannot be read')]);
    expect(JSON.parse(stdout).columns[2]).toMatchObject({
      column: 3,
      rows: [2, 4],
      state: 'sure',
      readings: [{ formula: '=GREGORIANDATE(C2:C4; "DOY"; B2:B4; D2:D4; "hhmm")', results: DATES[0] }],
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
});
