import { GREGORIAN, UTC, findFormat, writeIsoDay } from '../../../src/core';
import {
  VALUE_COLUMN,
  VALUE_ROW,
  askAboutColumn,
  createScopeForValue,
  findFormatsForValue,
  getRowDate,
  readKnownDate,
  searchReadings,
  suggestFormats,
} from '../../../src/table';
import { readColumnAs, withOptionWords } from '../../../src/table/recipe/reading';
import { TODAY, readScope } from '../../support/tables';

const toIso = ({ day }) => writeIsoDay(day, GREGORIAN);

/** Reads a table, and replaces what was found in its first column by these readings. */
function scopeWithReadings(csv, readings) {
  const scope = readScope(csv);
  const findings = [{ ...scope.table.findings[0], columns: [1], state: 'asks', readings }];
  return { ...scope, table: { ...scope.table, findings } };
}

function ask(csv, readings) {
  const { kind, row, answers } = askAboutColumn(scopeWithReadings(csv, readings), 1);
  return { kind, row, answers: answers.map(({ reading, date }) => `${toIso(date)} ${reading.format}`) };
}

const inFormats = (...formats) => formats.map((format) => readColumnAs(1, format));

describe('the question about a column', () => {
  test('shows a row on which the readings differ', () => {
    expect(ask('X|50524|251224|40524', inFormats('DDMMYY', 'MMDDYY'))).toEqual({
      kind: 'date',
      row: 4,
      answers: ['2024-05-04 DDMMYY', '2024-04-05 MMDDYY'],
    });
  });

  test('has at most four answers, and no date twice', () => {
    const readings = inFormats('SAS', 'days since 1960-01-01', 'CNES', 'MJD', 'YYDDD', 'Pick');
    expect(ask('X|24060', readings).answers.map((answer) => answer.slice(11))).toEqual(['SAS', 'CNES', 'MJD', 'YYDDD']);
  });

  test('offers no count of days under the header Lot', () => {
    const { answers } = askAboutColumn(readScope('Lot|24060|24100|23355'), 1);
    expect(answers[0].reading.format).toBe('YYDDD');
    expect(answers.filter(({ reading }) => !findFormat(reading.format).layout)).toEqual([]);
  });

  test('gives the current year to a code with one digit of its year', () => {
    const { answers } = askAboutColumn(scopeWithReadings('X|1234B2', inFormats('DDDY', 'YDDD')), 1);
    expect(answers.map(({ reading, date, needsYear }) => [toIso(date), reading.year, needsYear])).toEqual([
      ['2024-05-02', 2026, false],
      ['2021-08-22', 2026, false],
    ]);
  });

  test('asks for the year of a day that has none, also for day 366', () => {
    for (const csv of ['X|60', 'X|366']) {
      const question = askAboutColumn(scopeWithReadings(csv, inFormats('DOY')), 1);
      expect(question).toMatchObject({ kind: 'year', answers: [{ needsYear: true }] });
      expect(question.answers[0].reading.year).toBeUndefined();
    }
  });

  test('does not offer a format without its year if it also offers it with one', () => {
    const [withoutYear] = inFormats('DOY');
    expect(ask('X|60', [{ ...withoutYear, year: 2024 }, withoutYear]).answers).toEqual(['2024-02-29 DOY']);
  });

  test('keeps every calendar, even if two give the same date', () => {
    const [oldStyle] = inFormats('old style');
    const british = { ...withOptionWords(readColumnAs(1, 'JD'), { calendar: 'british' }), direction: 'join' };
    expect(ask('X|2 Sept 1752', [british, oldStyle])).toMatchObject({
      kind: 'calendar',
      answers: ['1752-09-13 JD', '1752-09-13 old style'],
    });
  });

  test('chooses a row of a column in which no dates were found, and passes over placeholders', () => {
    expect(ask('Price,Item|n/a,a|0,b|12.5,c', [])).toEqual({ kind: 'date', row: 4, answers: [] });
  });

  test('stays within the selected rows', () => {
    const scope = scopeWithReadings('X|24060|24061|24062', inFormats('YYDDD'));
    expect(askAboutColumn({ ...scope, rows: { first: 3, last: 4 } }, 1).row).toBe(3);
  });

  test('is not asked about an empty column', () => expect(askAboutColumn(readScope('X|24060'), 5)).toBeUndefined());
});

test("one row's date is a day with a time, a refusal, or nothing", () => {
  const scope = readScope('X,Y|60369.5,a|soon,b|,c|60369,d');
  const [withTime, refused, blank, wholeDay] = [2, 3, 4, 5].map((row) => getRowDate(inFormats('MJD')[0], scope, row));
  expect([withTime, blank, wholeDay]).toEqual([{ day: 2_460_370, ms: 43_200_000 }, undefined, { day: 2_460_370 }]);
  expect(refused).toMatchObject({ cause: 'Not a number' });
});

describe('the question from dates to codes', () => {
  const ordinaryDates = { ...readColumnAs(1, 'JD'), direction: 'toJulian' };
  const listValues = (answers) => answers.map(({ reading, value }) => `${reading.format} ${value}`);

  test('shows the first date in the common formats', () => {
    const { row, date, answers } = suggestFormats(readScope('Due,Item|soon,a|2024-02-29,b'), ordinaryDates);
    expect([row, toIso(date)]).toEqual([3, '2024-02-29']);
    expect(listValues(answers)).toEqual(['JD 2460369.5', 'DOY 60', 'YYDDD 24060', 'JDE 124060', 'MJD 60369']);
  });

  test('starts with the format that another column has', () => {
    const { answers } = suggestFormats(readScope('Due,Invoice date (JDE)|2024-02-29,124015'), ordinaryDates);
    expect(answers.map(({ value }) => value)).toEqual(['124060', '2460369.5', '60', '24060', '60369']);
    expect(answers[0].sameAsColumn).toBe(2);
  });

  test.each([
    ['2024-02-29', '060', 'DDD'],
    ['2024-02-29', '60', 'DOY'],
    ['2024-02-29', '060 4', 'DDD Y'],
    ['2024-02-29', '2024-060', 'YYYY-DDD'],
    ['2024-02-29', '2024.060', 'YYYY.DDD'],
    ['2024-02-29', '2024/060', 'YYYY/DDD'],
    ['2024-02-29', '060-2024', 'DDD-YYYY'],
    ['2024-02-29', '24-060', 'YY-DDD'],
    ['2024-02-29', '060 4', 'DDD Y'],
    ['2024-02-29', '2460370', 'JDN'],
    ['2024-02-29', '45351', 'days since 1899-12-30'],
    ['2024-02-29 14:30', '2460370.104', 'JD'],
    ['2024-02-29 14:30', '24060 14:30', 'YYDDD HH:MM'],
  ])('%s typed as %s finds %s', (date, typedText, format) => {
    const [best] = findFormatsForValue(readScope(`Due|${date}`), ordinaryDates, 2, typedText);
    expect(best.reading).toMatchObject({ direction: 'toJulian', format });
  });

  test.each(['24061', 'L24060A', 'soon', ''])('no format writes 29 February 2024 as %j', (typedText) => {
    expect(findFormatsForValue(readScope('Due|2024-02-29'), ordinaryDates, 2, typedText)).toEqual([]);
  });
});

test('one typed value is asked about and searched like a column', () => {
  const host = { cellZone: () => UTC, localZone: () => UTC, namedZone: () => undefined };
  const settings = { locale: 'en_US', zoneName: 'Etc/GMT', host, today: TODAY };
  const scope = createScopeForValue('1234B2', inFormats('YDDD'), settings);
  expect(askAboutColumn(scope, VALUE_COLUMN).answers.map(({ date }) => toIso(date))).toEqual(['2021-08-22']);
  const [best] = searchReadings(scope, VALUE_COLUMN, [{ row: VALUE_ROW, date: readKnownDate('2 May 2024', 'en_US') }]);
  expect(best.reading).toMatchObject({ format: 'DDDY', year: 2026 });
});
