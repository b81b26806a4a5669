// The model of a reading, without a browser: drafts, what they still need, and what they convert to.
import { DEFAULT_PREFERENCES } from '../../src/addon/protocol';
import { buildCalendarQuestion, mayBeInJulianCalendar } from '../../src/sidebar/model/calendar-question';
import { createInitialDraft, prepareConversion, summarizeColumn } from '../../src/sidebar/model/column';
import { buildDateQuestion } from '../../src/sidebar/model/date-question';
import { createEmptyDraft, toDraft, withOptions } from '../../src/sidebar/model/draft';
import { withCalendar } from '../../src/sidebar/model/draft-calendar';
import { readInFormat, switchToReading } from '../../src/sidebar/model/draft-format';
import { withTimeColumn } from '../../src/sidebar/model/draft-time';
import { withTypedYear, withYearColumn } from '../../src/sidebar/model/draft-year';
import { createPageHost } from '../../src/sidebar/model/host';
import { applyTypedDate, listConfirmedDates } from '../../src/sidebar/model/known-dates';
import { getPreferencesToSave, withLastSettings } from '../../src/sidebar/model/last-settings';
import { adaptAnswerToColumn } from '../../src/sidebar/model/like-columns';
import { listPreviewRows } from '../../src/sidebar/model/preview-rows';
import { searchFormats, searchZones } from '../../src/sidebar/model/search-lists';
import { showDate, showSourceCells } from '../../src/sidebar/model/show-dates';
import { applyTypedValues } from '../../src/sidebar/model/typed-values';
import { buildValueQuestion, withTargetFormat } from '../../src/sidebar/model/value-question';
import { resultOf, spreadsheet } from '../support/sheets';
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

/** Types the date of the first row. */
const typeDate = (context, draft, text) => applyTypedDate(context, draft, { row: 2, text, otherDates: [] });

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
    const { finding, draft: proposed, convert } = openColumn('Date,Note,Lap|2016-05-25,a,14:30|2016-05-26,b,15:00');
    const draft = withTargetFormat(proposed, 'JD');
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

test('dates without times have no target format until the user chooses one', () => {
  const { context, draft, convert } = openColumn('Delivered|2025-12-22|2025-12-24');
  const { answers } = buildValueQuestion(context, draft);
  expect(answers.filter(({ isChosen }) => isChosen)).toEqual([]);
  expect(convert(draft)).toBe('Answer the question.');
  expect(convert(answers[0].draft).formula).toBe('=JULIANDATE(A2:A, "JD")');
});

describe('a typed date', () => {
  // TESS counts from JD 2457000, so the first value is 05:15 UTC on 10 March 2024.
  const TESS = 'TIME|3379.719551|3496.712954';

  test('replaces a start that was worked out from an earlier one, if a real format fits', () => {
    const { context } = openColumn('Count|57533.25|57540.5');
    const invented = typeDate(context, createEmptyDraft(1), '20 May 2016');
    expect(invented.workedOutStart).toBeDefined();
    expect(typeDate(context, invented, '25 May 2016')).toMatchObject({ format: 'MJD', workedOutStart: undefined });
  });

  test('replaces the offset that an earlier time led to', () => {
    const { context } = openColumn(TESS);
    const first = typeDate(context, createEmptyDraft(1), '9 Mar 2024 21:15');
    expect(first.words.zone).toBe('-08:00');
    expect(typeDate(context, first, '10 Mar 2024 07:15').words.zone).toBe('+02:00');
  });

  test('says what a real format gives if only the time is a little off', () => {
    const { error } = typeDate(openColumn(TESS).context, createEmptyDraft(1), '10 Mar 2024 05:10');
    expect(error).toContain('The time does not fit. As "TESS Julian Date", 3379.719551 is 10 Mar 2024 05:15 (UTC).');
  });

  test('never turns a year, a month and a day into a count', () => {
    const { context, draft } = openColumn('Year,Month,Day|2016,5,25|2016,6,30', 'C');
    expect(typeDate(context, draft, '3 Feb 2001').error).toMatch(/^No format turns 2016, 5, 25 into 3 Feb 2001/);
  });

  test('names the codes that are not supported if nothing fits', () => {
    const { error } = typeDate(openColumn('Batch|D1826|G2426').context, createEmptyDraft(1), '18 Apr 2026');
    expect(error).toContain('a letter for the month or the year');
  });

  test('that several answers give shows a row on which they differ, also in the preview', () => {
    const rows = [71, 192, 37, 20, 25].map((day) => `${day},2026-12-15`);
    const { context, convert } = openColumn(['Expiry day,Received', ...rows].join('|'));
    const draft = typeDate(context, createEmptyDraft(1), '12 Mar 2027');
    const differences = buildDateQuestion(context, draft).answers.flatMap((answer) => answer.differences);
    expect(differences).toEqual(expect.arrayContaining(['Row 3: 192 is 11 Jul 2027', 'Row 3: 192 is 11 Jul 2026']));
    expect(listPreviewRows(context, draft, convert(draft)).map(({ row }) => row)).toEqual([2, 3, 4, 6]);
  });
});

describe('the calendar of ordinary dates', () => {
  // The October Revolution was on 25 October 1917 in the Julian calendar, and on 7 November in the Gregorian one.
  const RUSSIAN = 'Born|25 Oct 1917|5 Jun 1905';
  const typeValue = ({ context, draft }, text) => applyTypedValues(context, draft, [{ row: 2, text }]);

  test.each([
    ['31 Dec 1926', true],
    ['1 Jan 1927', false],
  ])('may be Julian if they start on %s: %s', (date, expected) => {
    const { context, draft } = openColumn(`Born|${date}|5 Jun 1930`);
    expect(mayBeInJulianCalendar(context, draft)).toBe(expected);
  });

  test.each([
    [RUSSIAN, ['Julian', 'Russia', 'Gregorian']],
    [`${RUSSIAN}|14 Feb 1918`, ['Russia', 'Julian', 'Gregorian']],
  ])('of %s is offered in the order %j', (csv, names) => {
    const { context, draft } = openColumn(csv);
    const { answers } = buildCalendarQuestion(context, draft);
    expect(answers.map(({ description }) => /\w+/.exec(description)[0])).toEqual(names);
    expect(answers.map(({ headline }) => headline)).toEqual(['7 Nov 1917', '7 Nov 1917', '25 Oct 1917']);
  });

  test.each([
    ['7 Nov 1917', '1917-11-07'],
    ['12 Oct 1917', 'October 12, 1917 (Julian)'],
  ])('is found from the typed value %s', (text, result) => {
    const column = openColumn(RUSSIAN);
    expect(column.convert(typeValue(column, text)).preview.rows[0].after).toBe(result);
  });

  test('is not suggested for a code with letters, which are joined with & instead', () => {
    expect(typeValue(openColumn('Due|2025-12-22|2025-12-24'), 'L25356A').error).toContain(
      'Fixed letters cannot be added',
    );
  });

  test('makes them Gregorian dates if it is Julian, unless the user has chosen a format', () => {
    const { draft, convert } = openColumn(RUSSIAN);
    expect(convert(withCalendar(draft, 'julian calendar')).preview.rows[0].after).toBe('1917-11-07');
    // 7 November 1917 is 21,539 days after 17 November 1858.
    expect(convert(withCalendar(withTargetFormat(draft, 'MJD'), 'julian calendar')).preview.rows[0].after).toBe(
      '21539',
    );
  });

  test('has Russia in place of Britain where the detection asks about later dates', () => {
    const { context, convert } = openColumn('Born|25.10.1917|29.02.1900|14.02.1918');
    const { kind, answers } = buildDateQuestion(context, undefined);
    expect(kind).toBe('calendar');
    expect(answers.map(({ description }) => /\w+/.exec(description)[0])).toEqual(['Russia', 'Julian', 'Gregorian']);
    const results = convert(answers[0].draft).preview.rows.map(({ after }) => after);
    expect(results).toEqual(['1917-11-07', '1900-03-13', '1918-02-14']);
  });

  test('cannot be "Julian until another day" without that day', () => {
    const { draft, convert } = openColumn(RUSSIAN);
    expect(convert(withCalendar(draft, 'mixed '))).toBe('Type the first Gregorian day under "More options".');
  });

  test('adds a row to the preview on which a year from 25 March shows', () => {
    const { context, finding, convert } = openColumn(
      'Baptised|12 May 1690|3 Jan 1710|1 Jun 1720|2 Jul 1730|9 Aug 1740',
    );
    const draft = toDraft(finding.readings[0]);
    expect(listPreviewRows(context, draft, convert(draft)).map(({ row }) => row)).toEqual([2, 3, 4, 6]);
  });
});

describe('the plain formula for a code inside text', () => {
  function convertLots(csv) {
    const { context, convert } = openColumn(csv);
    return convert(readInFormat('YYDDD', context));
  }

  test('uses the character at which the code starts in every row', () => {
    const { plainFormula, plan } = convertLots('Lot|L26289B3|L26005A1');
    const sheets = spreadsheet([['Lot'], ['L24060B3']]);
    // 45351 is the serial number of 29 February 2024.
    expect(resultOf(sheets, plainFormula)).toBe(45351);
    expect(plan.plainFormula).toContain('{0}');
  });

  test('names the control and the number if the rows differ', () => {
    const { plainFormula, plan } = convertLots('Lot|L26289B3|XL26005A1');
    expect(plainFormula.message).toContain('type 2 in "Where the code starts" under "More options"');
    expect(plan.plainFormula).toBeUndefined();
  });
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
    'Seen|2024-02-29 06:00|2024-03-01 12:00',
    { format: 'Dates → Astronomical Julian Date', example: { before: '29 Feb 2024 06:00', after: '2460369.75000000' } },
  ],
  ['Due|2024-02-29|2024-03-01', { format: 'Ordinary dates' }],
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

  test.each([
    ['codes of another shape', 'Lot,Pack code|L26233A,6043|L26319A,6333|L26087B,5169', '21 Aug 2026'],
    ['the same digits in another order', 'Inv date,Due|110526,260320|120626,260405|130726,260807', '11 May 2026'],
  ])('does not suit %s', (_, csv, text) => {
    const chooseDraft = (context) => typeDate(context, createEmptyDraft(1), text);
    expect(listAdaptedFormulas(csv, 'A', chooseDraft)).toEqual([]);
  });

  test('does not put pack days after the date that expiry days come after', () => {
    const csv = 'Expiry day,Packed day,Received|71,147,2026-12-24|192,297,2026-12-15';
    const chooseDraft = (context) =>
      withOptions(withYearColumn(readInFormat('DOY', context), 3, context.scope.table), { occurrence: 'on or after' });
    expect(listAdaptedFormulas(csv, 'A', chooseDraft)).toEqual([]);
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
    ['Russia', 'mixed 1918-02-14'],
    ['yy-ddd', 'YY-DDD'],
    ['days since 1850-01-01', 'days since 1850-01-01'],
  ])('"%s" finds the format %s first', (query, word) => {
    expect(searchFormats(query, 'source')[0].value).toBe(word);
  });

  test('every format has an example, and is listed once', () => {
    const matches = searchFormats('', 'target');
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
