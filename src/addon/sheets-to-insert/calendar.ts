// Builds a calendar that shows the day of the year for every date. It has a column for each month and a row for each
// day. The year is in B1. The calendar uses only built-in functions, so it keeps working without the add-on.
import { MONTHS } from '../../core';
import { HEADING_COLOUR, insertSheet } from './new-sheet';

const MAX_DAYS_IN_MONTH = 31;
const FIRST_DAY_ROW = 3;

/** With this width, the sheet prints on one landscape page when it is fitted to the width of that page. */
const COLUMN_WIDTH = 84;
const INPUT_COLOUR = '#d3e3fd';
const TODAY_COLOUR = '#fdd663';

/** The arguments of AND that check the year. DATE would add 1900 to an earlier year, and would ignore a fraction. */
const YEAR_IS_VALID = '$B$1=INT($B$1); $B$1>=1900; $B$1<=9999';
const TITLE_FORMULA = `=IF(IFERROR(AND(${YEAR_IS_VALID}); FALSE); "Day-of-year calendar (Julian dates)"; "Type a year from 1900 to 9999 in B1.")`;
/**
 * The condition for today's cell. It multiplies its three parts and does not use AND, because a conditional format may
 * need the locale's separator of arguments.
 */
const IS_TODAY = '=($B$1=YEAR(TODAY()))*(COLUMN()-1=MONTH(TODAY()))*($A3=DAY(TODAY()))=1';

/** Returns the formula for one cell. It shows nothing if the month has no such day, or if the year is not valid. */
function writeDayOfYearFormula(month: number, row: number): string {
  const date = `DATE($B$1; ${month}; $A${row})`;
  return `=IFERROR(IF(AND(${YEAR_IS_VALID}; MONTH(${date})=${month}); ${date}-DATE($B$1; 1; 1)+1; ""); "")`;
}

export function insertCalendar(): void {
  const headingRow = ['Day', ...MONTHS.map((name) => name.slice(0, 3))];
  const titleCells = ['Year', '=YEAR(TODAY())', TITLE_FORMULA];
  const contents: (number | string)[][] = [headingRow.map((_, index) => titleCells[index] ?? ''), headingRow];
  const numberFormats = contents.map((cells) => cells.map(() => '0'));
  for (let day = 1; day <= MAX_DAYS_IN_MONTH; day++) {
    const row = FIRST_DAY_ROW + day - 1;
    contents.push([day, ...MONTHS.map((_, index) => writeDayOfYearFormula(index + 1, row))]);
    numberFormats.push(['0', ...MONTHS.map(() => '000')]);
  }

  insertSheet('Day-of-year calendar', {
    contents,
    numberFormats,
    columnWidths: headingRow.map(() => COLUMN_WIDTH),
    highlight: { condition: IS_TODAY, colour: TODAY_COLOUR },
    addStyles(sheet) {
      sheet.getRange('A1:M33').setHorizontalAlignment('center');
      sheet.getRange('C1').setHorizontalAlignment('left');
      const dayNumbers = sheet.getRange('A3:A33');
      dayNumbers.setFontWeight('bold');
      dayNumbers.setBackground(HEADING_COLOUR);
      sheet.getRange('B1').setBackground(INPUT_COLOUR);
    },
  });
}
