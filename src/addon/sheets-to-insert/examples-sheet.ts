// Builds the sheet of examples. Each row has a formula, its result, the expected result, and a mark that says if they
// agree.
import { asLiteral } from '../sheet/cells';
import { listExampleSections, type Example, type ExampleValue } from './examples';
import { insertSheet } from './new-sheet';

const COLUMNS = [
  { heading: 'Check', width: 55 },
  { heading: 'What it does', width: 300 },
  { heading: 'Input', width: 185 },
  { heading: 'Formula', width: 430 },
  { heading: 'Result', width: 225 },
  { heading: 'Expected', width: 175 },
];

/** Row 1 has the summary, and row 2 has the headings. */
const FIRST_EXAMPLE_ROW = 3;
/** The number format of a whole number. It is also used for text, where it has no effect. */
const WHOLE_NUMBER = '0';
/** Two numbers agree if they differ by less than half a millisecond, counted in days. */
const HALF_MILLISECONDS_PER_DAY = 172_800_000;

interface SheetCell {
  readonly content: number | string;
  readonly format: string;
}

/** Makes a cell whose content is written as it is, so that text which starts with `=` becomes a formula. */
const createCell = (content: string): SheetCell => ({ content, format: WHOLE_NUMBER });

/** Makes a cell that shows a value exactly. Text stays text, and a number shows all its decimals. */
function createValueCell(value: ExampleValue): SheetCell {
  if (typeof value === 'object') return { content: value.value, format: value.format };
  if (typeof value === 'string') return { content: asLiteral(value), format: WHOLE_NUMBER };
  const decimalCount = String(value).split('.')[1]?.length ?? 0;
  return { content: value, format: decimalCount > 0 ? `0.${'0'.repeat(decimalCount)}` : WHOLE_NUMBER };
}

/** Makes a whole row that starts with these cells and is empty after them. */
function createRow(contents: readonly string[]): SheetCell[] {
  return COLUMNS.map((_, index) => createCell(contents[index] ?? ''));
}

/**
 * Returns the cells of one example, in the order of COLUMNS. In its formula, `@` stands for the input, which is in
 * column C. The check compares the result in E with the expected result in F.
 */
function createExampleRow({ purpose, input, formula, expected }: Example, row: number): SheetCell[] {
  const formulaText = `=${formula.replace(/@/g, `C${row}`)}`;
  const textsAgree = `EXACT(E${row}; F${row})`;
  const numbersAgree = `ABS(E${row}-F${row})*${HALF_MILLISECONDS_PER_DAY}<1`;
  const agrees = typeof expected === 'string' ? textsAgree : numbersAgree;
  const expectedCell = createValueCell(expected);
  return [
    createCell(`=IFERROR(IF(${agrees}; "✓"; "✗"); "✗")`),
    createValueCell(purpose),
    createValueCell(input),
    createValueCell(formulaText),
    { content: formulaText, format: expectedCell.format },
    expectedCell,
  ];
}

/** Returns the formula that says how many of the examples have the expected result. */
function writeSummaryFormula(exampleCount: number, lastRow: number): string {
  const passedCount = `COUNTIF(A${FIRST_EXAMPLE_ROW}:A${lastRow}; "✓")`;
  const allPass = `"All ${exampleCount} checks pass"`;
  const someFail = `"Only "&${passedCount}&" of ${exampleCount} checks pass. The others are marked with ✗."`;
  return `=IF(${passedCount}=${exampleCount}; ${allPass}; ${someFail})`;
}

export function insertExamples(): void {
  const bodyRows: SheetCell[][] = [];
  const titleRows: number[] = [];
  const getNextRow = (): number => FIRST_EXAMPLE_ROW + bodyRows.length;
  for (const { title, examples } of listExampleSections()) {
    titleRows.push(getNextRow());
    bodyRows.push(createRow(['', title]));
    for (const example of examples) bodyRows.push(createExampleRow(example, getNextRow()));
  }

  const lastRow = getNextRow() - 1;
  const summaryRow = createRow([writeSummaryFormula(bodyRows.length - titleRows.length, lastRow)]);
  const headingRow = createRow(COLUMNS.map(({ heading }) => heading));
  const rows = [summaryRow, headingRow, ...bodyRows];
  insertSheet('Julian Date examples', {
    contents: rows.map((cells) => cells.map(({ content }) => content)),
    numberFormats: rows.map((cells) => cells.map(({ format }) => format)),
    columnWidths: COLUMNS.map(({ width }) => width),
    highlight: { condition: `=$A${FIRST_EXAMPLE_ROW}="✗"`, colour: '#fad2cf' },
    addStyles(sheet) {
      sheet.getRange(`A1:F${lastRow}`).setHorizontalAlignment('left');
      for (const row of titleRows) sheet.getRange(`B${row}`).setFontWeight('bold');
    },
  });
}
