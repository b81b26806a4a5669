import { readTable } from '../../src/table';
import { TODAY, readAllTables, makeWindow } from '../support/tables';

/** Describes each table as `header row: first row of data-last row of data`. In the CSV text, `|` ends a row. */
const describeOutlines = (csv) =>
  readAllTables(makeWindow(csv)).map(({ headerRow, data }) => `${headerRow ?? '-'}: ${data.first}-${data.last}`);
const records = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1)).join('|');
const WEATHER = records(9, (day) => `7,1976,${day * 30},${day}.5,3.25`);

test.each([
  ['no header', '57533|57534', '-: 1-2'],
  ['a header', 'MJD|57533', '1: 2-2'],
  ['a header that looks like an offset', 'JD-2450000|7533.5', '1: 2-2'],
  ['a placeholder before the first value', 'n/a|57533', '-: 2-2'],
  ['a title', 'Orders||Shipped,To|124060,Oslo', '3: 4-4'],
  ['a title over one column', 'Orders of March|Code|124060|124061', '2: 3-4'],
  ["a report's date", 'Orders|2024-03-01|Shipped,To|124060,Oslo', '3: 4-4'],
  ['settings with numbers', `Station:,Ames|Latitude:,42.03|Height:,291||n,year,day,rain,wind|${WEATHER}`, '5: 6-14'],
  [
    'comments that hold commas and numbers',
    `# Site, 12, 44.5|# By the gate, north|n,year,day,rain,wind|${WEATHER}`,
    '3: 4-12',
  ],
  ['a header that is a comment', '# From the archive|#MJD,flux|57533.1,4|57533.2,5', '2: 3-4'],
  ['a row of units', 'Year,Day,Rain|-,-,mm|2016,40,3|2016,41,4', '1: 3-4'],
  ['units in brackets', 'Site,Day,Rain|(),(),(mm)|a,40,3|b,41,4', '1: 3-4'],
  ['a ruled line under the header', 'jdb,vrad|---,----|54775.8,32.5|54776.7,29.2', '1: 3-4'],
  ['groups over the header', 'info,,,fluxes,|file,day,n,H,LE|a,40,1,2,3|b,41,1,2,3', '2: 3-4'],
  [
    "a station's own header and details",
    `@ INSI,LAT,LONG,ELEV,TAV,AMP|ABCD,29.6,-82.3,10,20.9,13|n,year,day,rain,wind|${WEATHER}`,
    '3: 4-12',
  ],
  ["a station's details instead of a header", `* Weather|5.67,51.97,7|${WEATHER}`, '-: 3-11'],
  ['numbers in the header', 'JD,Band,400,410|2457533.5,a,0.1,0.2|2457534.5,b,0.3,0.4|2457535.5,c,0.3,0.4', '1: 2-4'],
  ['settings instead of a header', 'Station p1|Lati,41.7|Elev,430|2016040,1.5|2016041,0|2016042,2', '-: 4-6'],
  [
    "the details' header, but none for the data",
    `nbyr,tstep,lat,lon,elev,x,y|30,0.5,40.1,-88.2,200,1,2|${WEATHER}`,
    '-: 3-11',
  ],
  [
    'a sentence with commas instead of a header',
    '#Taken on four nights at two sites, COJ, LSC|57533.5,1,2,3|57534.5,1,2,3',
    '-: 2-3',
  ],
  ['fill values in the first row', `n,year,day,rain,wind|7,1976,1,-9999,-9999|${WEATHER}`, '1: 2-11'],
  ['a top row of codes', `10384,52.47,13.4|${records(9, (day) => `${2_003_030 + day},10.${day},14.2`)}`, '-: 2-10'],
  [
    'rows of positions and heights',
    `Lati,35.1,35.2|Long,47.69,48.48|Elev,1110,1663|${records(9, (day) => `${1_982_000 + day},0.${day},1.5`)}`,
    '-: 4-12',
  ],
  [
    "a sea probe's first record, which is taken in the air",
    `705520801,-0.03,0.001|${records(30, (step) => `${705_520_801 + step * 1800},93.${step},33.${step}`)}`,
    '-: 1-31',
  ],
  [
    "a profile's own record over its header",
    `%year,day,lon,lat|2016,275.918,-145.08,77.88|%year,day,dbar,temp|${records(9, (step) => `2016,${275.918 + step / 1000},${524 + step},0.7${step}`)}`,
    '3: 4-12',
  ],
  ['a top row of counts', `12,300,40,5.5,77|${WEATHER}`, '-: 2-10'],
  [
    'records of three lines',
    records(6, (step) => `SAT-${step},2005-04${step}A|1,2889${step}U,14167.19,0.5|2,2889${step},5.8${step},0.1`),
    '-: 1-18',
  ],
  ['a bad first value', 'Shipped,To|soon,Oslo|124060,Rome', '1: 2-3'],
  ['a blank first value', 'To,Shipped|Oslo,|Rome,124060', '1: 2-3'],
  ['a bad value among the others', 'Shipped|124060|soon|124062', '1: 2-4'],
  ['a bad last value', 'Shipped|124060|124061|soon', '1: 2-4'],
  ['a gap', 'To,Shipped|Oslo,124060|||Rome,124061', '1: 2-5'],
  ['a gap and a subheading', 'To,Shipped,Qty|Oslo,124060,1||South|Rome,124061,2', '1: 2-5'],
  ['a total', 'To,Shipped|Oslo,124060|Rome,124061|Total,248121', '1: 2-3'],
  ['a total with no label', 'To,Shipped|Oslo,124060|Rome,124061|Bern,124062|,372183', '1: 2-4'],
  ['a mean', 'To,Shipped,Qty|Oslo,124060,1|Rome,124061,3|Average,,2', '1: 2-3'],
  ['a site called SUM2', 'Site,Shipped|OSL1,124060|SUM1,124061|SUM2,248121', '1: 2-4'],
  ['a customer called Total', 'To,Shipped|Oslo,124060|Rome,124061|Total,124062', '1: 2-4'],
  ['notes', 'Shipped|124060|124061||Checked by accounts', '1: 2-3'],
  ['a count of rows', 'Shipped|124060|124061|Total: 2', '1: 2-3'],
  [
    'marks around the data',
    'JDTDB,X|*******|$$SOE|2459740.5,1.5|2459750.5,1.6|$$EOE|*******|TIME|Time runs on, evenly',
    '1: 4-5',
  ],
  ['codes that are text', 'Stock|Item,Lot|rice,L24003C3|flour,L24104B3', '2: 3-4'],
  ['order numbers that start with #', 'Order,Shipped|#1001,124060|#1002,124061', '1: 2-3'],
  ['stars whose names start with *', 'Star,JD|* alf Cen,2457533.5|* bet Per,2457534.5', '1: 2-3'],
])('the header and the data are found with %s', (_, csv, expected) =>
  expect(describeOutlines(csv)).toEqual([expected]),
);

describe.each(['-9999', '-999.0', '-6999', '-9.99', '1e20'])(
  'without a header, a first row that holds %s is data',
  (fill) => {
    test.each([
      ['among measurements', (day) => `2015,${day + 1},1${day}.5,2${day}.25,3${day}`],
      ['in columns that are otherwise empty', (day) => `2015,${day + 1}`],
      ['in columns of words', (day) => `2015,${day + 1},dry,calm,clear`],
    ])('%s', (_, makeRecord) => {
      expect(describeOutlines(`2015,1,${fill},${fill},${fill}|${records(9, makeRecord)}`)).toEqual(['-: 1-10']);
    });
  },
);

test('without a header, a first row is data even if the rows below it hold only fill values', () => {
  expect(describeOutlines(`2015,1,3.5,4.5,5.5|${records(9, (day) => `2015,${day + 1},-9999,-9999,-9999`)}`)).toEqual([
    '-: 1-10',
  ]);
});

describe('two tables, one under the other', () => {
  const csv =
    'Order,Order date|a,124013|b,124120|Source: ERP||Observations|Star,JD|RR Lyr,2457391.59|RR Lyr,2457423.86';

  test('are told apart', () => expect(describeOutlines(csv)).toEqual(['1: 2-3', '7: 8-9']));

  test('each row belongs to one of them', () => {
    const window = makeWindow(csv);
    expect([1, 3, 4, 6, 7, 9, 50].map((row) => readTable(window, row, 1, TODAY).headerRow)).toEqual([
      1, 1, 1, 7, 7, 7, 7,
    ]);
    expect(readAllTables(window).map(({ isOpenEnded }) => isOpenEnded)).toEqual([false, true]);
  });

  test('also with one row each, or one column', () => {
    expect(describeOutlines('Order,Shipped|a,124013||Star,JD|b,2457391.59')).toEqual(['1: 2-2', '4: 5-5']);
    expect(describeOutlines('Shipped|124013|124014||JD|2457391.59')).toEqual(['1: 2-3', '5: 6-6']);
  });
});

describe('two tables side by side', () => {
  const describeTableAt = (csv, column) => {
    const { headerRow, data, columns } = readTable(makeWindow(csv), 1, column, TODAY);
    return `${headerRow}: ${data.first}-${data.last}, ${columns.map(({ header }) => header)}`;
  };

  test('each have their own header and length', () => {
    const csv = 'Order,Shipped,,Observations|a,124005|b,124013,,Star,JD|c,124022,,RR Lyr,2457389.73|d,124034';
    expect([1, 3, 4, 9].map((column) => describeTableAt(csv, column))).toEqual([
      ...Array(2).fill('1: 2-5, Order,Shipped'),
      ...Array(2).fill('3: 4-4, Star,JD'),
    ]);
  });

  test('may have their headers in one row', () => {
    const csv = 'Year,Rain,,Year,DOY|2001,3,,2015,65|2002,4,,2016,70|2003,5';
    expect([1, 5].map((column) => describeTableAt(csv, column))).toEqual(['1: 2-4, Year,Rain', '1: 2-3, Year,DOY']);
  });

  test.each([
    ['are of one length', 'Year,,DOY|2015,,65|2016,,70', '1: 2-3, Year,DOY'],
    ['are sparse on one side', 'Year,,DOY|2015,,65|2016|2017|2018,,70|2019', '1: 2-6, Year,DOY'],
  ])('are one if they %s', (_, csv, expected) =>
    expect([describeTableAt(csv, 1), describeTableAt(csv, 3)]).toEqual([expected, expected]),
  );
});

test('500 rows of comments are passed over', () => {
  expect(
    describeOutlines(`${records(500, (line) => `# remark ${line}, ${line}`)}|MJD,flux|57533.5,1|57534.5,2`),
  ).toEqual(['501: 502-503']);
});

test('a sheet with nothing under its first row has no table', () =>
  expect(readTable(makeWindow('MJD,flux'), 1, 1, TODAY)).toBeUndefined());

test('a table says which columns and rows were not looked at', () => {
  const window = makeWindow('MJD,flux|57533.5,1');
  expect(readTable(window, 1, 1, TODAY).unseen).toBeUndefined();
  expect(readTable({ ...window, lastColumn: 300 }, 1, 1, TODAY).unseen).toBe('Only columns A to B were looked at.');
  const runs = [
    { firstRow: 1, rows: [['# remark']] },
    { firstRow: 900, rows: window.runs[0].rows },
  ];
  expect(readTable({ ...window, runs, lastRow: 901 }, 1, 1, TODAY)).toMatchObject({
    headerRow: 900,
    unseen: expect.stringContaining('from row 2'),
  });
});
