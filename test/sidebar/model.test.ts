// The model of a reading, without a browser: drafts, what they still need, and what they convert to.
import { DEFAULT_PREFERENCES } from '../../src/addon/protocol';
import { createInitialDraft, prepareConversion, summarizeColumn } from '../../src/sidebar/model/column';
import { buildDateQuestion } from '../../src/sidebar/model/date-question';
import { createEmptyDraft, toDraft, withOptions } from '../../src/sidebar/model/draft';
import { readInFormat, switchToReading } from '../../src/sidebar/model/draft-format';
import { withTimeColumn } from '../../src/sidebar/model/draft-time';
import { withTypedYear, withYearColumn } from '../../src/sidebar/model/draft-year';
import { createPageHost } from '../../src/sidebar/model/host';
import { applyTypedDate, listConfirmedDates } from '../../src/sidebar/model/known-dates';
import { getPreferencesToSave, withLastSettings } from '../../src/sidebar/model/last-settings';
import { adaptAnswerToColumn } from '../../src/sidebar/model/like-columns';
import { searchFormats, searchZones } from '../../src/sidebar/model/search-lists';
import { showDate, showSourceCells } from '../../src/sidebar/model/show-dates';
import { readScope, toColumnNumber } from '../support/tables';

/** Opens one column of a table on 24 December 2026. In the CSV text, `|` ends a row. */
function openColumn(csv, letter = 'A') {
  const scope = readScope(csv);
  const column = toColumnNumber(letter);
  const finding = scope.table.findings.find(({ columns }) => columns.includes(column));
  const context = { finding, column, scope, dateStyle: 'iso' };
  return {
    context,
    finding,
    table: scope.table,
    draft: createInitialDraft(context),
    convert: (draft) => prepareConversion(context, draft),
  };
}

const MIXED = 'Name,MJD,Born|Ann,57533,2000-01-01|Bo,57540,1990-05-05|Cy,57555,1985-07-07';

describe('a draft', () => {
  test('does not apply an option whose control is hidden, and keeps it for the way back', () => {
    const { context, draft, convert } = openColumn(MIXED, 'B');
    const wholeDays = readInFormat('JDN', context, withOptions(draft, { zone: 'Asia/Tokyo' }));
    expect(convert(wholeDays).formula).toBe('=GREGORIANDATE(B2:B, "JDN")');
    expect(convert(readInFormat('MJD', context, wholeDays)).formula).toBe('=GREGORIANDATE(B2:B, "MJD", "Asia/Tokyo")');
  });

  test("with a star's position turns only a plain Julian Date into a barycentric one", () => {
    const { context, draft, convert } = openColumn('BJD|2457533.5|2457534.25');
    const withPosition = withOptions(draft, { position: '84.2912 -80.4691' });
    expect(convert(withPosition).trial.reading.format).toBe('BJD');
    expect(convert(readInFormat('TJD', context, withPosition)).formula).not.toMatch(/BTJD|84/);
    expect(convert(readInFormat('HJD', context, draft))).toBe("Type the star's position.");
  });

  test('of a date in parts takes a time column, and asks for its unit', () => {
    const { finding, draft, convert } = openColumn('year,month,day,Weight|2016,5,25,915|2016,6,30,1700');
    const timed = withTimeColumn(draft, 4, finding);
    expect(convert(timed)).toBe('Choose the unit of the time.');
    expect(convert(withOptions(timed, { timeUnit: 'hhmm' })).preview.rows[0].after).toBe('2016-05-25 09:15');
  });

  test('of an ordinary date can be joined with a time, and goes back to a Julian format without it', () => {
    const { finding, draft, convert } = openColumn('Date,Note,Lap|2016-05-25,a,14:30|2016-05-26,b,15:00');
    const joined = { ...withTimeColumn(draft, 3, finding), direction: 'join' };
    expect(convert(joined).preview.rows[0].after).toBe('2016-05-25 14:30');
    expect(convert(withTimeColumn(joined, undefined, finding)).formula).toBe('=JULIANDATE(A2:A, "JD")');
  });

  test('tells two codes in one text apart by where one starts', () => {
    const { context, convert } = openColumn('Name|x24060y24061|x24100y24101');
    const draft = readInFormat('YYDDD', context, createEmptyDraft(1));
    expect(convert(draft).preview.failures).toHaveLength(2);
    expect(convert(withOptions(draft, { at: 'at x' }))).toBe('Correct the entry under "More options".');
    expect(convert(withOptions(draft, { at: 'at 8' })).preview.rows[0].after).toBe('2024-03-01');
  });

  test('does not use a latest year as the year of a day that has none', () => {
    const { context, convert } = openColumn('Count|105|98');
    const withLatestYear = readInFormat('YYDDD', context);
    expect(withLatestYear.year).toBe('2026');
    expect(convert(readInFormat('DOY', context, withLatestYear))).toBe('Type the year.');
  });

  test('takes a calendar of 365 days beside a count from a given start', () => {
    const { context, convert } = openColumn('Count|365|1460');
    const draft = withOptions(readInFormat('days since 2000-01-01', context), { calendar: 'noleap' });
    expect(convert(draft).preview.rows.map(({ after }) => after)).toEqual(['2001-01-01', '2004-01-01']);
  });

  test('drops "nearest" when the year no longer comes from dates', () => {
    const { context, table, convert } = openColumn('Count,Received,Crop|355,2026-01-02,2024|10,2026-01-02,2024');
    const nearest = withOptions(withYearColumn(readInFormat('DOY', context), 2, table), { occurrence: 'nearest' });
    expect(convert(nearest).formula).toBe('=GREGORIANDATE(A2:A, "DOY", B2:B, "nearest")');
    expect(convert(withYearColumn(nearest, 3, table)).formula).toBe('=GREGORIANDATE(A2:A, "DOY", C2:C)');
  });

  test('keeps its time column and its time zone when another answer is chosen', () => {
    const { context, finding, convert } = openColumn('Count,Note,Lap|57533,a,14:30|57540,b,15:00');
    const first = withOptions(withTimeColumn(readInFormat('JDN', context), 3, finding), { zone: 'Asia/Tokyo' });
    const answer = { direction: 'toDate', format: 'JDE', words: {}, inputs: [{ role: 'value', column: 1 }] };
    expect(convert(switchToReading(answer, first)).formula).toBe('=GREGORIANDATE(A2:A, "JDE", C2:C, "Asia/Tokyo")');
  });
});

test('ordinary dates start in the format of another column', () => {
  const { draft, convert } = openColumn(MIXED, 'C');
  expect(convert(draft).formula).toBe('=JULIANDATE(C2:C, "MJD")');
});

describe('the question', () => {
  test('always has the chosen format among its four answers', () => {
    const { context } = openColumn('Packed|24060|25001|24300');
    const { answers } = buildDateQuestion(context, readInFormat('days since 1900-01-01', context));
    expect(answers.length).toBeLessThanOrEqual(4);
    // 65 years have 23,741 days, and day 319 after 1 January is 16 November.
    expect(answers.filter(({ isChosen }) => isChosen).map(({ headline }) => headline)).toEqual(['16 Nov 1965']);
  });

  test('forgets a typed date once the user sets a year that contradicts it', () => {
    const { context } = openColumn('Count|105|98');
    const draft = applyTypedDate(context, createEmptyDraft(1), { row: 2, text: '15 April 2019', otherDates: [] });
    expect(listConfirmedDates(context, draft)).toHaveLength(1);
    expect(listConfirmedDates(context, withTypedYear(draft, '2021'))).toEqual([]);
  });
});

test.each([
  [
    'Invoice date (JDE)|124015|124040',
    { format: 'JD Edwards date', example: { before: '124015', after: '15 Jan 2024' } },
  ],
  [
    'Due|2024-02-29|2024-03-01',
    { format: 'Dates → Astronomical Julian Date', example: { before: '29 Feb 2024', after: '2460369.5' } },
  ],
  ['Packed|24060|25001', { warning: 'Needs your answer' }],
])('the summary of %s', (csv, summary) => {
  const { context, draft } = openColumn(csv);
  expect(summarizeColumn(context, draft)).toEqual(summary);
});

describe("one column's answer", () => {
  /** Returns the formulas of the other columns that the answer for a column suits. */
  function listAdaptedFormulas(csv, letter, chooseDraft) {
    const { context, table, finding, convert } = openColumn(csv, letter);
    const answer = { table, finding, draft: chooseDraft(context) };
    const adapted = table.findings.map((other) => adaptAnswerToColumn(other, answer));
    return adapted.filter(Boolean).map((draft) => convert(draft).formula);
  }

  test('suits numbers of the same length, but not longer ones or a column that is certain', () => {
    const csv = 'Start date,End date,Logged date,MJD|23485,23651,1464166800,57533|23584,23750,1483225200,57540';
    const chooseDraft = (context) => withOptions(readInFormat('days since 1955-01-01', context), { result: 'iso' });
    expect(listAdaptedFormulas(csv, 'A', chooseDraft)).toEqual([
      '=GREGORIANDATE(B2:B, "days since 1955-01-01", "iso")',
    ]);
  });

  test('takes a typed year with it', () => {
    const chooseDraft = ({ finding }) => withTypedYear(toDraft(finding.readings[0]), '2023');
    expect(listAdaptedFormulas('Sowing DOY,Harvest DOY|105,260|98,251', 'A', chooseDraft)).toEqual([
      '=GREGORIANDATE(B2:B, "DOY", 2023)',
    ]);
  });
});

describe('the last settings', () => {
  const saved = { ...DEFAULT_PREFERENCES, words: { zone: 'Asia/Tokyo', result: 'iso' }, format: 'MJD' };

  test('bring back only the options that apply, and the format that dates were converted to', () => {
    const { table, draft, convert } = openColumn('Name,Id,Born|Ann,7,2000-01-01|Bo,3,1990-05-05', 'C');
    expect(convert(draft).formula).toBe('=JULIANDATE(C2:C, "JD")');
    const last = withLastSettings(draft, saved, table);
    expect(convert(last.draft).formula).toBe('=JULIANDATE(C2:C, "MJD", "Asia/Tokyo")');
    expect(withLastSettings(last.draft, saved, table)).toBeUndefined();
  });

  test("hold the user's choices, but not what a header said", () => {
    const { finding, draft, convert } = openColumn('BJD_TDB|2457533.5|2457534.25');
    const saveAfter = (used) => getPreferencesToSave([{ finding, reading: convert(used).trial.reading }], saved).words;
    expect(draft.words.scale).toBe('TDB');
    expect(saveAfter(draft)).toEqual(saved.words);
    expect(saveAfter(withOptions(draft, { zone: 'local' }))).toEqual({ zone: 'local' });
  });
});

describe('the searchable lists', () => {
  test.each([
    ['edwards', 'JDE'],
    ['124060', 'JDE'],
    ['modified', 'MJD'],
    ['unix', 'Unix'],
    ['yy-ddd', 'YY-DDD'],
    ['days since 1850-01-01', 'days since 1850-01-01'],
  ])('"%s" finds the format %s first', (query, word) => {
    expect(searchFormats(query, true)[0].value).toBe(word);
  });

  test('every format has an example, and is listed once', () => {
    const matches = searchFormats('', false);
    expect(matches.length).toBeGreaterThan(50);
    expect(new Set(matches.map(({ value }) => value)).size).toBe(matches.length);
    expect(matches.filter(({ details }) => !details[0].startsWith('29 Feb 2024 is '))).toEqual([]);
  });

  test.each([
    ['', 'Europe/Paris'],
    ['são paulo', 'America/Sao_Paulo'],
    ['new york', 'America/New_York'],
    ['utc', 'UTC'],
    ['UTC-5', 'UTC-5'],
    ['local', 'local'],
  ])('"%s" finds the time zone %s first', (query, zone) => {
    expect(searchZones(query, 'Europe/Paris', createPageHost('Europe/Paris'))[0].value).toBe(zone);
  });
});

// The Julian day number of 29 February 2024 is 2460370, and that of 1 January of the year 1 is 1721426.
test.each([
  [{ day: 2_460_370 }, '29 Feb 2024'],
  [{ day: 2_460_370, ms: 36_000_000 }, '29 Feb 2024 10:00'],
  [{ day: 2_460_370, ms: 36_015_000 }, '29 Feb 2024 10:00:15'],
  [{ day: 2_460_370, ms: 86_399_900 }, '29 Feb 2024 23:59:59'],
  [{ day: 1_721_425 }, '31 Dec 1 BCE'],
])('%j is written as %s', (date, text) => {
  expect(showDate(date)).toBe(text);
});

test('a time cell is written without the day from which Sheets counts', () => {
  expect(showSourceCells([193, '', new Date('1899-12-30T09:15:00Z')])).toBe('193, 09:15');
});
