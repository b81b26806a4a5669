// Whatever is done to a sheet between the calls of a job, no row ends with a result that is not its own.
import fc from 'fast-check';
import { numbersFrom } from '../../../tools/standin/model/area';
import { LONG, ask, contentsOf, inSmallSteps, buildJobRequest, request, spreadsheet } from '../../support/sheets';

// The data is from 50,000 to 59,999, and no other number is. MJD 15018 is serial 0.
const isData = (value) => typeof value === 'number' && value >= 50_000 && value < 60_000;
const ABOVE = [[], ['MJD'], ['Title', '', 'MJD'], ['MJD', 40_001, 40_002, '', '# next', 'MJD', 1]];
const BELOW = [[], ['', 'Notes'], [3_500_000], ['', 'MJD', 60_001, 60_002]];

/** Lists the edits that a collaborator can make. Each takes a random number, which picks the row and the value. */
function listChanges(sheet, source) {
  const dataRows = () => numbersFrom(1, sheet.rowCount).filter((row) => isData(source.valueAt(row)));
  const dataRow = (pick) => dataRows()[pick % dataRows().length];
  function put(row, value) {
    source.put(row, { value });
    sheet.isStale = true;
  }
  function insert(row, value) {
    sheet.insertRowsBefore(row, 1);
    put(row, value);
  }
  const hasHeader = () => source.values.slice(0, dataRows()[0]).includes('MJD');
  const data = () => ({ top: dataRows()[0], bottom: dataRows().at(-1), left: 1, right: sheet.columns.length });
  const position = () => sheet.columns.indexOf(source) + 1;
  return [
    (pick) => put(dataRow(pick), 50_000 + pick),
    (pick) => put(dataRow(pick), ''),
    (pick) => sheet.deleteRows(dataRow(pick), 1),
    (pick) => insert(dataRow(pick), 50_000 + pick),
    (pick) => insert(dataRows().at(-1) + 1, 50_000 + pick),
    () => sheet.insertRowsBefore(1, 2),
    () => {
      if (hasHeader()) insert(1, '# added');
    },
    () => sheet.sortDescending(data(), position()),
    () => sheet.sortDescending({ ...data(), left: position(), right: position() }, position()),
    (pick) => sheet.insertColumnAfter(pick % 3),
  ];
}

test.each(['values', 'plain'])(
  'a job that writes %s ends with every row right, and with no result above or below the data',
  (output) => {
    let runs = 0;
    const change = fc.tuple(fc.nat(9), fc.nat(9999));
    const changesAfterEachCall = fc.array(fc.array(change, { maxLength: 2 }), { maxLength: 3 });
    const property = fc.property(
      fc.constantFrom(...ABOVE),
      fc.constantFrom(...BELOW),
      changesAfterEachCall,
      (above, below, changes) => {
        const cells = [...above, ...numbersFrom(1, LONG).map((row) => 50_000 + ((row * 37) % 101)), ...below];
        const sheets = inSmallSteps(spreadsheet());
        const sheet = sheets.addSheet('Data', 100, 3);
        sheet.paste(
          'A1',
          cells.map((cell) => [cell]),
        );
        const [source, mine] = [sheet.column(1), [...sheet.columns]];
        const headerRow = above.lastIndexOf('MJD') + 1;
        let reply = request(
          sheets,
          'start',
          buildJobRequest(sheets, ['MJD'], { output, headerRow, rows: [above.length + 1, above.length + LONG] }),
        );
        const result = sheet.column(2);
        for (let call = 0; reply.value?.state === 'running'; call++) {
          for (const [kind, pick] of changes[call] ?? []) listChanges(sheet, source)[kind](pick);
          const before = contentsOf(mine);
          reply = request(sheets, 'step', { jobId: 'job1' });
          // A row of results that is deleted makes the column look edited. The message's remedy must then work.
          if (reply.problem?.message.includes('Clear the new column and continue')) {
            Object.assign(result, { values: [], formulas: new Map() });
            sheet.isStale = true;
            reply = request(sheets, 'step', { jobId: 'job1' });
          }
          expect(contentsOf(mine)).toBe(before);
        }
        expect(reply).toMatchObject({ value: { state: 'done' } });
        const rows = numbersFrom(1, sheets.calculated().rowCount);
        const header =
          headerRow && rows.findLast((row) => source.valueAt(row) === 'MJD' && source.values.slice(row).some(isData));
        expect(rows.map((row) => result.valueAt(row))).toEqual(
          rows.map((row) => {
            if (isData(source.valueAt(row))) return source.valueAt(row) - 15_018;
            return row === header ? 'MJD (date)' : '';
          }),
        );
        expect(ask(sheets, 'undo', { jobId: 'job1', evenIfEdited: false })).toBe('undone');
        runs++;
      },
    );
    fc.assert(property, { numRuns: 60 });
    expect(runs).toBe(60);
  },
);
