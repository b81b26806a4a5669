// Sheets and Intl may have different rules for a zone. What a cell displays then decides.
import { numbersFrom } from '../../../tools/standin/model/area';
import {
  LONG,
  ask,
  convert,
  inSmallSteps,
  buildJobRequest,
  shownDown,
  spreadsheet,
  stepThrough,
  undo,
} from '../../support/sheets';

const toUnixSeconds = (text) => Date.parse(`${text.replace(' ', 'T')}${text.length > 10 ? 'Z' : ''}`) / 1000;

function createDateCells(texts, format, behaviour) {
  const sheets = spreadsheet(
    texts.map((text) => [text]),
    behaviour,
  );
  Object.assign(sheets.activeSheet.column(1), { format, formats: [] });
  return sheets;
}

/** Returns the times that the page is sent, in seconds since 1970. It also checks that a job writes the same times. */
function readTimes(sheets) {
  const sent = ask(sheets, 'getSnapshot', {}).window.runs[0].rows.map(([{ clock }]) => clock / 1000);
  convert(sheets, ['Unix'], { direction: 'toJulian', headerRow: 0 });
  expect(sent.map((_, index) => sheets.activeSheet.column(2).valueAt(index + 1))).toEqual(sent);
  return sent;
}

const DAYS = ['2022-12-30', '2024-01-01', '2024-03-10', '2024-05-05', '2024-06-05', '2024-11-03', '2024-12-31'];
const TIMES = ['2022-06-01 00:30', '2024-02-29 00:00', '2024-03-10 02:30', '2024-05-25 12:15', '2024-12-31 23:30'].map(
  (text) => `${text}:00`,
);

describe.each(['hourAhead', 'hourBehind'])("with Sheets' clocks an %s", (recentOffsets) => {
  test.each(['yyyy-mm-dd', 'm/d/yyyy', 'dd.mm.yy', 'd mmm yyyy', 'mmm yyyy'])(
    'a date shown as %s stays at midnight',
    (format) => {
      const sheets = createDateCells(DAYS, format, { recentOffsets });
      expect(ask(sheets, 'getSnapshot', {}).window.readFromDisplay).toEqual([1]);
      expect(readTimes(sheets)).toEqual(DAYS.map(toUnixSeconds));
    },
  );

  test.each(['yyyy-mm-dd hh:mm:ss', 'm/d/yyyy h:mm AM/PM', 'hh:mm:ss.000'])('a time shown as %s is kept', (format) => {
    expect(readTimes(createDateCells(TIMES, format, { recentOffsets }))).toEqual(TIMES.map(toUnixSeconds));
  });

  test("no day changes even if no time is displayed and Google's service has the same rules as Intl", () => {
    const texts = [...DAYS, ...TIMES, '2024-05-25 23:00:00', '2024-05-25 00:20:10'];
    const toDayNumber = (seconds) => Math.floor(seconds / 86_400);
    const sheets = createDateCells(texts, 'yyyy-mm-dd', { recentOffsets, serviceOffsets: 'intl' });
    expect(readTimes(sheets).map(toDayNumber)).toEqual(texts.map(toUnixSeconds).map(toDayNumber));
  });

  describe.each(['values', 'plain'])('a job that writes %s', (output) => {
    const options = { output, plainFormula: '=IF({0}="";"";{0}/86400+25569)' };

    test.each([[DAYS], [TIMES]])('recognises its own results: %j', (texts) => {
      const sheets = spreadsheet(
        texts.map((text) => [toUnixSeconds(text)]),
        { recentOffsets },
      );
      expect(convert(sheets, ['Unix'], options).tally).toMatchObject({ converted: texts.length, failed: 0 });
      expect([shownDown(sheets, `B1:B${texts.length}`), undo(sheets)]).toEqual([texts, 'undone']);
    });

    test('does not accept a result that is wrong by an hour', () => {
      const hours = Array.from({ length: LONG }, (_, hour) => [toUnixSeconds('2024-05-01') + hour * 3600]);
      const sheets = inSmallSteps(spreadsheet(hours, { recentOffsets }));
      ask(sheets, 'start', buildJobRequest(sheets, ['Unix'], options));
      sheets.activeSheet.paste('A3', [hours[3], hours[2]]);
      stepThrough(sheets);
      expect(shownDown(sheets, 'B3:B4')).toEqual(['2024-05-01 03:00:00', '2024-05-01 02:00:00']);
    });
  });

  test('a live formula cannot correct the difference, so its wrong rows are counted as failures', () => {
    const sheets = spreadsheet(
      TIMES.map((text) => [toUnixSeconds(text)]),
      { recentOffsets },
    );
    const { tally } = convert(sheets, ['Unix'], { output: 'live' });
    const wrong = shownDown(sheets, `B1:B${TIMES.length}`).filter((text, index) => text !== TIMES[index]);
    expect([wrong.length > 0, tally.failed, tally.groups[0].cause]).toEqual([true, wrong.length, 'Unreliable result']);
    expect(undo(sheets)).toBe('undone');
  });
});

test.each(['yyyy-mm-dd', 'yyyy-mm', 'mmm yy', 'mm:ss.0', '[h]:mm:ss', 'h:mm', 'dddd', 'm/d/yyyy h:mm'])(
  'if the zone rules agree, the number format %s changes no time',
  (format) => {
    const texts = [
      '2024-05-04 23:00:00',
      '2024-05-23 23:00:00',
      '2024-05-25 01:00:00',
      '2024-05-25 10:11:00',
      '2024-05-25 23:59:59',
    ];
    const sheets = createDateCells(texts, format, {});
    expect(ask(sheets, 'getSnapshot', {}).window.readFromDisplay).toEqual([]);
    expect(readTimes(sheets)).toEqual(texts.map(toUnixSeconds));
  },
);

test.each([
  ['intl', 2001, 12],
  ['hourAhead', 2023, 3],
  ['hourBehind', 2023, 3],
])(
  'with the offsets "%s", every midnight from %i on is kept for %i years, in any format',
  (recentOffsets, from, years) => {
    const formats = [
      'd-mmm-yy',
      'm/d/yy',
      'dd.mm.yyyy',
      'mmmm d',
      'yyyy"\u5e74"m"\u6708"',
      'yy"\u5e74"m"\u6708"d"\u65e5"',
      'ddd d/m/yy',
    ];
    let count = 0;
    for (let year = from; year < from + years; year++) {
      const clocks = numbersFrom(1, 365).map((day) => Date.UTC(year, 0, day));
      const sheets = spreadsheet(
        clocks.map((clock) => formats.map(() => clock / 864e5 + 25_569)),
        { recentOffsets },
      );
      for (const [index, format] of formats.entries()) sheets.activeSheet.columns[index].format = format;
      const [{ rows }] = ask(sheets, 'getSnapshot', {}).window.runs;
      const moved = rows.flatMap((cells, row) =>
        formats.filter((_, at) => cells[at].clock !== clocks[row]).map((format) => [year, row + 1, format]),
      );
      expect(moved).toEqual([]);
      count += rows.flat().length;
    }
    expect(count).toBe(years * 365 * formats.length);
  },
);
