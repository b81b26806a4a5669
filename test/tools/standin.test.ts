// Tests that the stand-in has the surprising behaviour of Sheets, on which the tests of the add-on rely.
import { DEFAULT_BEHAVIOUR } from '../../tools/standin/behaviour';
import { formatLikeJava } from '../../tools/standin/dates';
import { Execution } from '../../tools/standin/execution';
import { sendArgument, sendResult } from '../../tools/standin/script-run';
import { createScriptGlobals } from '../../tools/standin/services/globals';
import { resultOf, shownDown, spreadsheet } from '../support/sheets';

/** Starts a call of the script, and returns the global objects that it would see, with the active sheet. */
function startExecution(sheets = spreadsheet(), authority = 'full') {
  const execution = new Execution({
    workbook: sheets,
    authority,
    recalculate: (sheet) => sheets.calculated(sheet),
    makeDate: (instant) => new Date(instant),
  });
  const globals = createScriptGlobals(execution);
  return { ...globals, execution, sheet: globals.SpreadsheetApp.getActive().getActiveSheet() };
}

test('setValues parses strings as if they were typed', () => {
  const { sheet } = startExecution();
  const range = sheet.getRange('A1:E2');
  sheet.getRange('A2:E2').setNumberFormat('@');
  range.setValues(Array(2).fill(['00123', "'00123", '=1+1', '2016-05-25', 0.1 + 0.2]));
  expect(range.getValues()).toEqual([
    [123, '00123', 2, new Date('2016-05-25T04:00Z'), 0.3],
    ['00123', '00123', 2, '2016-05-25', 0.3],
  ]);
  expect(() => range.setValues([[1]])).toThrow('does not match');
});

test("a date cell becomes a Date in the spreadsheet's zone, to the second", () => {
  const sheets = spreadsheet([['1899-12-30']], { zone: 'Asia/Kolkata' });
  expect(sheets.activeSheet.column(1).valueAt(1)).toBe(0);
  expect(startExecution(sheets).sheet.getRange('A1').getValue()).toEqual(new Date('1899-12-29T18:38:50Z'));
});

test('formatDate knows no old offsets, is Julian before 1582, and takes an unknown zone for GMT', () => {
  const format = (iso, zone) => formatLikeJava(Date.parse(iso), zone, 'yyyy-MM-dd HH:mm:ss', DEFAULT_BEHAVIOUR);
  expect(format('1858-11-17T04:56:02Z', 'America/New_York')).toBe('1858-11-16 23:56:02');
  expect(format('1582-10-14T00:00:00Z', 'Nowhere')).toBe('1582-10-04 00:00:00');
});

test('writes are buffered, so their errors come later', () => {
  const sheets = spreadsheet();
  sheets.activeSheet.column(2).accepts = () => false;
  const { sheet, SpreadsheetApp } = startExecution(sheets);
  sheet.getRange('A1').setValue('first');
  sheet.getRange('B1').setValue('rejected');
  expect(shownDown(sheets, 'A1')).toEqual(['']);
  expect(() => SpreadsheetApp.flush()).toThrow('data validation');
  expect(shownDown(sheets, 'A1:B1')).toEqual(['first', '']);
});

test('a custom function may read but not write', () => {
  const range = startExecution(spreadsheet([[7]]), 'customFunction').sheet.getRange('A1');
  expect(range.getValue()).toBe(7);
  expect(() => range.setNumberFormat('0')).toThrow('do not have permission');
});

test('a method that is not modelled fails the call, even if the script catches it', () => {
  const { sheet, execution } = startExecution();
  expect(() => sheet.getCharts()).toThrow('does not model Sheet.getCharts');
  expect(() => execution.finish()).toThrow('does not model Sheet.getCharts');
});

test('a property cannot hold more than 9 KB', () => {
  const store = startExecution().PropertiesService.getDocumentProperties();
  expect(() => store.setProperty('key', 'x'.repeat(9300))).toThrow('too large');
});

test('google.script.run cannot send a Date', () => {
  expect(() => sendArgument({ at: [new Date(0)] })).toThrow('illegal value');
  expect([sendResult({ at: [new Date(0)] }), sendResult({ at: [0] })]).toEqual([null, { at: [0] }]);
});

test.each([
  ['kept', ['ab', 'ab']],
  ['reversed', ['ba', 'ba']],
  ['changing', ['ab', 'ba']],
])('the order of the keys that google.script.run sends is %s', (keyOrder, orders) => {
  const sheets = spreadsheet([], { keyOrder });
  sheets.script = 'function keys(given) { return [Object.keys(given[0]), { a: 1, b: 2 }]; }';
  for (const order of orders) {
    const [received, returned] = sheets.scriptRun('keys', [{ a: 1, b: 2 }]);
    expect([received.join(''), Object.keys(returned).join('')]).toEqual([order, order]);
  }
});

test('DATE adds 1900 to an early year', () => {
  expect(resultOf(spreadsheet(), '=JULIANDATE(DATE(1776, 7, 4), "YYYYDDD")')).toBe(3676186);
});

test('a result spills unless a cell is in its way, and references follow their cells', () => {
  const sheets = spreadsheet([
    ['=B1:B2', 1],
    ['', 2],
  ]);
  sheets.activeSheet.insertColumnAfter(1);
  sheets.activeSheet.insertRowsBefore(2, 1);
  expect(shownDown(sheets, 'A1:A3')).toEqual(['1', '', '2']);
  sheets.activeSheet.paste('A3', [['mine']]);
  expect(shownDown(sheets, 'A1:A3')).toEqual(['#REF!', '', 'mine']);
});

test.each([
  ['filled', ['1', '2', '']],
  ['leftEmpty', ['1', '', '2']],
])('a column inserted inside a spill is %s, and a write there breaks the spill', (columnInsideSpill, cells) => {
  const sheets = spreadsheet([['=ARRAYFORMULA(E1:F1)', '', '', '', 1, 2]], { columnInsideSpill });
  const { sheet } = startExecution(sheets);
  sheets.calculated();
  sheet.insertColumnAfter(1);
  expect(sheet.getRange('A1:C1').getDisplayValues()).toEqual([cells]);
  sheet.getRange('B1').setValue('mine');
  expect(sheet.getRange('A1').getValue()).toBe('#REF!');
});

test('getNextDataCell counts a formula that gives "", and fails in a hidden column and in a merge', () => {
  const sheets = spreadsheet([[], ['=""'], [], [1]]);
  const next = () => startExecution(sheets).sheet.getRange('A1').getNextDataCell('DOWN').getRow();
  expect(next()).toBe(2);
  sheets.activeSheet.column(1).isHidden = true;
  expect(next).toThrow('Service error');
  sheets.activeSheet.column(1).isHidden = false;
  sheets.activeSheet.merges.push(sheets.activeSheet.area('A1:B1'));
  expect(next).toThrow('Service error');
});

test('nothing that a call leaves in the global scope reaches the next call', () => {
  const sheets = spreadsheet();
  sheets.script =
    'var count; function next() { this.more = (this.more || 0) + 1; return [count = (count || 0) + 1, this.more]; }';
  expect([sheets.scriptRun('next'), sheets.scriptRun('next')]).toEqual([
    [1, 1],
    [1, 1],
  ]);
});

test('getLastRow counts a spill of "", and two readings of an image differ', () => {
  const sheets = spreadsheet([[1, '=ARRAYFORMULA(A1:A)']]);
  sheets.activeSheet.column(3).images[1] = true;
  const { sheet } = startExecution(sheets);
  expect(sheet.getLastRow()).toBe(1000);
  expect(sheet.getRange('C1').getValue()).not.toBe(sheet.getRange('C1').getValue());
});

test.each([
  ['onlyAtChanges', 2],
  ['atEachReading', 3],
])('volatile cells get new values %s', (volatileCells, count) => {
  const { sheet } = startExecution(spreadsheet([['=NOW()', '=RANDBETWEEN(1; 1000000)']], { volatileCells }));
  const read = () => sheet.getRange('A1:B1').getValues()[0].map(Number);
  const readings = [read(), read()];
  sheet.getRange('C1').setValue(1);
  readings.push(read());
  expect(new Set(readings.map(([time]) => time)).size).toBe(count);
  expect(new Set(readings.map(([, randomNumber]) => randomNumber)).size).toBe(count);
});

test.each([
  ['NOW()', 'allowed', true],
  ['A1', 'allowed', true],
  ['TODAY()', 'allowed', false],
  ['TODAY()', 'refused', true],
])('a custom function of %s, where TODAY() is %s, is refused: %s', (argument, todayAsArgument, isRefused) => {
  const result = resultOf(spreadsheet([['=B1+1', '=RAND()']], { todayAsArgument }), `=JULIANDATE(${argument})`);
  expect(result).toEqual(isRefused ? expect.stringContaining('not allowed to reference') : expect.any(Number));
});

test.each(['Loading...', '#N/A', '#ERROR!', ''])('a custom function reads as "%s" for two calls', (loadingCell) => {
  const sheets = spreadsheet([['=ANSWER()']], { loadingCell, loadingCalls: 2 });
  sheets.script = `
    function ANSWER() { return 42; }
    function read() { return SpreadsheetApp.getActive().getActiveSheet().getRange('A1').getValue(); }`;
  expect([1, 2, 3].map(() => sheets.scriptRun('read'))).toEqual([loadingCell, loadingCell, 42]);
});

test('a script can get German names for the built-in functions in a formula', () => {
  const sheets = spreadsheet([['', '=IF(A1="MID(";MID(A1;1;2);MINE(A1))']], { functionNames: 'german' });
  expect(startExecution(sheets).sheet.getRange('B1').getFormula()).toBe('=WENN(A1="MID(",TEIL(A1,1,2),MINE(A1))');
});

test.each([
  ['value', '6 1 34 1234.5'],
  ['displayedText', '8 1, 23 1234.5'],
])('text functions can read a number as its %s', (numberInTextFunction, expected) => {
  const sheets = spreadsheet([[1234.5]], { numberInTextFunction });
  sheets.activeSheet.column(1).format = '#,##0.00';
  const formula = '=LEN(A1)&" "&LEFT(A1; FIND("2"; A1)-1)&" "&MID(A1; 3; 2)&" "&LEFT(A1&""; 9)';
  expect(resultOf(sheets, formula)).toBe(expected);
});

test('a project can lack the file of the sidebar', () => {
  const sheets = spreadsheet();
  sheets.hasSidebarFile = false;
  expect(() => startExecution(sheets).HtmlService.createHtmlOutputFromFile('Sidebar')).toThrow(
    'No HTML file named Sidebar',
  );
});
