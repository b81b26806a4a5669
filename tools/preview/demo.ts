// The spreadsheet that `npm start` opens. Its tables are invented.
import { StandIn } from '../standin/standin';
import { fitColumnWidths } from './column-widths';

type Rows = (string | number)[][];

/**
 * The sheets, by their names. The preview opens on the first. There, the sidebar is sure of two columns of JD Edwards
 * dates, and asks about the lot code, whose digits could be the day and then the year, or the year and then the day.
 */
const TABLES: Readonly<Record<string, Rows>> = {
  Deliveries: [
    ['Item', 'Order date', 'Ship date', 'Lot', 'Quantity', 'Price'],
    ['Flour', 124130, 124134, '1234B2', 400, 2482.5],
    ['Yeast', 124131, 124137, '0314A1', 25, 1310.25],
    ['Salt', 124215, 124221, '2104B1', 150, 990.75],
    ['Butter', 124228, 124232, '1124C3', 80, 3120],
    ['Sugar', 124235, 124239, '0124A2', 500, 1875.4],
    ['Cocoa', 124240, 124249, '2214B2', 60, 2755.1],
    ['Almonds', 124302, 124305, '1304C1', 45, 3410.8],
    ['Honey', 124366, 125006, '3024A1', 30, 1540],
  ],
  Weather: [
    ['Year', 'DOY', 'Hour', 'Temperature', 'Humidity'],
    [2024, 365, 600, -2.4, 88],
    [2024, 365, 1800, 1.3, 74],
    [2024, 366, 600, -3.1, 91],
    [2024, 366, 1800, 0.6, 79],
    [2025, 1, 600, -4.8, 93],
    [2025, 1, 1800, -0.2, 81],
  ],
  'Light curve': [
    ['JD', 'Magnitude', 'Band'],
    [2460409.26204, 9.81, 'V'],
    [2460410.31528, 9.64, 'V'],
    [2460412.28819, 9.12, 'V'],
    [2460415.34375, 8.77, 'V'],
    [2460419.27431, 8.93, 'V'],
    [2460424.30556, 9.58, 'V'],
  ],
  Loans: [
    ['Branch', 'Start date', 'Review date', 'End date'],
    ['North', 23285, 23468, 23651],
    ['North', 23330, 23512, 23696],
    ['East', 23384, 23566, 23750],
    ['South', 23470, 23653, 23835],
    ['West', 23596, 23777, 23961],
  ],
  Baptisms: [
    ['Parish', 'Baptised'],
    ['St Mary', '11 February 1731'],
    ['St Mary', '23 April 1732'],
    ['All Saints', '25 December 1732'],
    ['All Saints', '4 March 1732'],
  ],
  Formulas: [
    ['Date', 'As MJD', 'In words'],
    ['2016-05-25', '=JULIANDATE(A2:A5, "MJD")', '=GREGORIANDATE(B2:B5, "MJD", "text")'],
    ['2000-01-01'],
    ['1969-07-20'],
    ['2024-02-29'],
  ],
};

export function createDemoSpreadsheet(): StandIn {
  const sheets = new StandIn();
  const emptySheet = sheets.activeSheet;
  for (const [name, rows] of Object.entries(TABLES)) {
    const sheet = sheets.addSheet(name);
    sheet.paste('A1', rows);
    fitColumnWidths(sheets.calculated(sheet));
  }
  sheets.deleteSheet(emptySheet);
  sheets.activeSheet = sheets.sheets[0];
  return sheets;
}
