// What users have stored must open in every later release. Add cases for a new version; never edit those of an old one.
import { readFileSync } from 'node:fs';
import { VERSION } from '../../src/addon/version';
import { Column } from '../../tools/standin/model/column';
import { fromRoot } from '../../tools/paths';
import {
  ask,
  convert,
  buildJobRequest,
  markerCount,
  shown,
  shownDown,
  spreadsheet,
  stepThrough,
  undo,
} from '../support/sheets';

const PREFERENCES = 'julianDate.preferences';
const DEFAULTS = { words: {}, output: 'values', hideSource: false, dateStyle: 'sheet' };

function preferencesFrom(text) {
  const sheets = spreadsheet();
  sheets.userProperties.set(PREFERENCES, text);
  return ask(sheets, 'open').preferences;
}

describe('saved options', () => {
  const saved = {
    words: { zone: 'Asia/Tokyo', scale: 'TT' },
    format: 'MJD',
    output: 'live',
    hideSource: true,
    dateStyle: 'month',
  };

  test('are those of the last job, and are stored with a version number', () => {
    const sheets = spreadsheet([[57533]]);
    ask(sheets, 'start', { ...buildJobRequest(sheets, ['MJD']), preferences: saved });
    expect(ask(sheets, 'open').preferences).toEqual(saved);
    expect(JSON.parse(sheets.userProperties.get(PREFERENCES))).toEqual({ version: 3, ...saved });
  });

  test('of version 1 open', () => {
    const text =
      '{"version":1,"words":{"zone":"Asia/Tokyo","scale":"TT"},"format":"MJD","live":true,"hideSource":true}';
    expect(preferencesFrom(text)).toEqual({ ...saved, dateStyle: 'sheet' });
  });

  test('of version 2 open', () => {
    const text =
      '{"version":2,"words":{"zone":"Asia/Tokyo","scale":"TT"},"format":"MJD","live":true,"hideSource":true,"dateStyle":"month"}';
    expect(preferencesFrom(text)).toEqual(saved);
  });

  test.each(['values', 'live', 'plain'])('of version 3 open, with the output %s', (output) => {
    const text = `{"version":3,"words":{"zone":"Asia/Tokyo","scale":"TT"},"format":"MJD","output":"${output}","hideSource":true,"dateStyle":"month"}`;
    expect(preferencesFrom(text)).toEqual({ ...saved, output });
  });

  test.each(['', '{"vers', 'null', '[]', '7', '{"version":99,"live":true}', '{"version":1,"words":null,"live":"yes"}'])(
    'that are damaged (%s) give the defaults',
    (text) => expect(preferencesFrom(text)).toEqual(DEFAULTS),
  );

  test('keep their good fields beside a damaged one', () => {
    const text =
      '{"version":1,"words":{"zone":"Mars/Olympus","scale":"TT","order":"iso"},"format":7,"dateStyle":"long"}';
    expect(preferencesFrom(text)).toEqual({ ...DEFAULTS, words: { scale: 'TT' } });
  });
});

describe('a job of version 1, stopped before its first chunk,', () => {
  function stoppedJob() {
    const sheets = spreadsheet([['MJD', '', 'Note'], [57533]]);
    ['source', 'result', 'next'].forEach((value, index) => {
      sheets.activeSheet.columns[index].metadata.push({ key: 'julianDate.v1.old.0', value });
    });
    sheets.activeSheet.column(2).format = 'yyyy-mm-dd';
    sheets.documentProperties
      .set(
        'julianDate.job.old',
        '{"version":1,"id":"old","sequence":1,"sheetId":0,"title":"column A of \\"Sheet1\\"","live":false,"state":"running","marked":true,"tally":{"converted":0,"blank":0,"failed":0,"groups":[]},"targetCount":1}',
      )
      .set(
        'julianDate.job.old.0',
        '{"recipe":{"direction":"toDate","words":["MJD"]},"source":{"column":1,"fingerprint":2664116986},"header":{"hash":1538594403,"row":1,"text":"MJD (date)"},"labels":[],"data":{"first":2,"last":2},"hidesSource":false,"phase":"write","nextRow":1,"redone":0,"checksum":0,"detail":0,"inserting":"between"}',
      );
    return sheets;
  }

  test('can be continued', () => {
    const sheets = stoppedJob();
    stepThrough(sheets, ask(sheets, 'open').job.jobId);
    expect(shownDown(sheets, 'B1:B2')).toEqual(['MJD (date)', '2016-05-25']);
  });

  test('can be undone', () => {
    const sheets = stoppedJob();
    undo(sheets, false, 'old');
    expect([shownDown(sheets, 'B1'), markerCount(sheets.activeSheet)]).toEqual([['Note'], 0]);
  });
});

/** For each table of the samples: what its new columns should show. */
const TABLES = {
  report: ['', '', '', 'JDE (date)', '', '2024-02-29', expect.stringMatching(/^#ERROR/), '2024-03-01', '', '', ''].map(
    (cell) => [cell],
  ),
  years: [['Day (date)'], ['2016-05-25 00:00:00'], ['2000-01-01 12:00:00']],
  part: [['MJD (date)'], [''], ['2000-01-01'], ['2016-05-25'], ['']],
  parts: [
    ['JD (year)', 'JD (month)', 'JD (day)', 'JD (hour)', 'JD (minute)', 'JD (second)'],
    ['2016', '5', '25', '14', '30', '0.288'],
  ],
};

// Each line is a sheet and its properties as that version left them when the script was stopped in some phase.
describe.each([
  [1, 27],
  [2, 13],
  [3, 12],
  [4, 11],
])('a job that version %i left', (version, count) => {
  const lines = readFileSync(fromRoot(`test/addon/samples/jobs-${version}.jsonl`), 'utf8')
    .trim()
    .split('\n');
  const samples = lines.map((line) => JSON.parse(line));

  function restored({ rowCount, properties, columns }) {
    const sheets = spreadsheet();
    const sheet = sheets.addSheet('Data', rowCount, 0);
    sheet.columns = columns.map(({ values, formats, formulas, ...rest }) =>
      Object.assign(new Column(), rest, {
        values: values.map((value) => value ?? undefined),
        formats: formats.map((format) => format ?? undefined),
        formulas: new Map(formulas),
      }),
    );
    sheet.isStale = true;
    for (const [key, text] of Object.entries(properties)) sheets.documentProperties.set(key, text);
    return sheets;
  }

  function expectUndone(sheets) {
    const sheet = sheets.activeSheet;
    expect(undo(sheets, false, 'old')).toBe('undone');
    expect(sheet.columns.map(({ isHidden }) => isHidden)).toEqual([false, false, false]);
    expect([markerCount(sheet), sheets.documentProperties.size]).toEqual([0, 0]);
  }

  test('has all its samples', () => expect(samples).toHaveLength(count));

  test.each(samples)('$table as $output, in phase $phase, opens, continues and can be undone', (sample) => {
    expectUndone(restored(sample));

    const sheets = restored(sample);
    const results = TABLES[sample.table];
    const { job } = ask(sheets, 'open');
    expect(job).toMatchObject({ title: 'column A of "Data"', state: sample.phase === 'done' ? 'done' : 'running' });
    expect(stepThrough(sheets, job.jobId).tally.converted).toBe(sample.table === 'parts' ? 1 : 2);
    expect(shown(sheets, `B1:${results[0].length > 1 ? 'G' : 'B'}${results.length}`)).toEqual(results);
    expect(sheets.activeSheet.column(2).formulas.size).toBe(
      { values: 0, 'a formula': 1, 'plain formulas': 2 }[sample.output],
    );
    expectUndone(sheets);
  });

  const finishedSamples = samples.filter(({ phase }) => phase === 'done');

  test.each(finishedSamples)('$table as $output, once finished, is listed as a conversion', (sample) => {
    expect(ask(restored(sample), 'getSnapshot', {}).conversions).toMatchObject([
      {
        sourceColumns: sample.table === 'years' ? [1, 3] : [1],
        resultColumns: sample.table === 'parts' ? [2, 3, 4, 5, 6, 7] : [2],
        isPart: sample.table === 'part',
      },
    ]);
  });

  test('names the source of a failure, and converts that row again once it has been corrected', () => {
    const sheets = restored(finishedSamples.find(({ table, output }) => table === 'report' && output === 'values'));
    expect(ask(sheets, 'open').job.tally.groups).toMatchObject([
      { message: expect.stringContaining('366'), cells: [{ address: 'A7' }] },
    ]);
    sheets.activeSheet.paste('A7', [[123365]]);
    expect(ask(sheets, 'convertAgain', { jobId: 'old' }).tally).toMatchObject({ converted: 3, failed: 0 });
    expect(shownDown(sheets, 'B7')).toEqual(['2023-12-31']);
    expectUndone(sheets);
  });

  // Version 1 had another shape, which is upgraded when it is read.
  if (version > 1) {
    test.each(finishedSamples)(
      '$table as $output is stored again as version 4, with the same names and values',
      (sample) => {
        const sheets = restored(sample);
        ask(sheets, 'keep', { jobId: 'old' });
        const parseAll = (entries) => Object.fromEntries(entries.map(([key, text]) => [key, JSON.parse(text)]));
        const { 'julianDate.job.old': oldJob, ...oldColumns } = parseAll(Object.entries(sample.properties));
        const { 'julianDate.job.old': job, ...columns } = parseAll([...sheets.documentProperties]);
        const output = { values: 'values', 'a formula': 'live', 'plain formulas': 'plain' }[sample.output];
        expect(job).toEqual({ ...oldJob, version: 4, state: 'closed', output, live: undefined });
        expect(columns).toEqual(oldColumns);
      },
    );
  }
});

test('version 4 stores the release that started a job, and the rows of results that are out of date', () => {
  const sheets = spreadsheet([['MJD'], [57533], ['soon']]);
  convert(sheets, ['MJD']);
  sheets.activeSheet.paste('A2', [[51544]]);
  ask(sheets, 'convertAgain', { jobId: 'job1' });
  const parse = (key) => JSON.parse(sheets.documentProperties.get(key));
  expect(parse('julianDate.job.job1').release).toBe(VERSION);
  expect(parse('julianDate.job.job1.0').stage.unmatchedCells).toEqual({ count: 1, firstRows: [2] });
});

test.each([
  '{"vers',
  '{"version":1}',
  '{"version":2,"state":"running"}',
  '{"version":3,"state":"running","tally":{},"targetCount":0}',
  '{"version":99,"state":"running","tally":{},"targetCount":1}',
])('the job record %s is left as it is, and does not block a new job', (text) => {
  const sheets = spreadsheet([[57533]]);
  sheets.documentProperties.set('julianDate.job.odd', text);
  expect(convert(sheets, ['MJD']).tally.converted).toBe(1);
  expect(sheets.documentProperties.get('julianDate.job.odd')).toBe(text);
});
