// Tests how the preview reads CSV files and pasted text.
import { readCsv, splitAtTabs } from '../../tools/preview/csv';

const TEXT = 'Name,Code\nZoë,124060\n';
const ROWS = [
  ['Name', 'Code'],
  ['Zoë', '124060'],
];

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(TEXT, 'utf16le').swap16()],
  ['mixed line ends', Buffer.from(TEXT.replace('\n', '\r\n'))],
  ['semicolons', Buffer.from(TEXT.replaceAll(',', ';'))],
  ['values that are padded with NUL characters', Buffer.from(TEXT.replace('Zoë', 'Zoë\0\0'))],
  ['tabs', Buffer.from(TEXT.replaceAll(',', '\t'))],
  ['a declared separator', Buffer.from(`sep=:\n${TEXT.replaceAll(',', ':')}`)],
])('a file with %s is read', (_, bytes) => expect(readCsv(bytes)).toEqual({ rows: ROWS }));

test('a legacy code page is read, with a notice', () => {
  expect(readCsv(Buffer.from(TEXT, 'latin1'))).toEqual({ rows: ROWS, notice: expect.stringContaining('Windows-1252') });
});

const readRows = (text, name?) => readCsv(Buffer.from(text), name).rows;

test('between semicolons a decimal comma makes a number, whatever the title, and a formula stays text', () => {
  expect(readRows('Log, spring\nJD;Name\n57,533;=Acme\n57534,5;Bo\n2.457.533,5;124.060').slice(2)).toEqual([
    ['57.533', "'=Acme"],
    ['57534.5', 'Bo'],
    ['2457533.5', '124060'],
  ]);
});

test('a comma that may mark thousands stays text, and decimal points stay as they are', () => {
  expect(readRows('a;b\n57,533;2016.394')[1]).toEqual(["'57,533", '2016.394']);
});

test('one column of decimal commas is not split', () =>
  expect(readRows('MJD\n57533,5\n57534')).toEqual([['MJD'], ['57533.5'], ['57534']]));

test('comments with commas do not hide the semicolons', () => {
  expect(readRows(`${'# one, two\n'.repeat(80)}a;b\n1;2`).pop()).toEqual(['1', '2']);
});

test('a .tsv file is split at tabs, even beside commas and a lone quotation mark', () => {
  expect(readRows('a,b,c\n"6 nails, 7\t1', 'stock.TSV')).toEqual([['a,b,c'], ['"6 nails, 7', '1']]);
});

test.each([
  ['\n\n', 'empty'],
  ['a,b\n1,"2\n3,4', 'Row 2 has a quotation mark'],
  ['Code\n124\x00060', 'not a text file'],
  ['PK\x03\x04\x14\x00\x00', 'not a text file'],
])('a file with the text %j is refused', (text, message) => expect(() => readCsv(Buffer.from(text))).toThrow(message));

test('pasted text splits at tabs only', () => {
  expect(splitAtTabs('May 25, 2016\t=A1\r\n"6" nails\r\n')).toEqual([['May 25, 2016', '=A1'], ['"6" nails']]);
});
