import { asLiteral } from '../sheet/cells';
import { listExampleSections, type Example, type ExampleValue } from './examples';
import { insertSheet } from './new-sheet';

interface Line {
  readonly values: (number | string)[];
  readonly formats: string[];
}

const valueOf = (value: ExampleValue): number | string => (typeof value === 'object' ? value.serial : asLiteral(value));

function formatOf(value: ExampleValue): string {
  if (typeof value === 'object') return value.format;
  const decimals = typeof value === 'number' ? (String(value).split('.')[1] ?? '') : '';
  return decimals ? `0.${decimals.replace(/\d/g, '0')}` : '0';
}

function textLine(...values: string[]): Line {
  return { values: [...values, '', '', '', '', ''].slice(0, 6), formats: Array<string>(6).fill('0') };
}

function exampleLine([purpose, input, formula, expected]: Example, row: number): Line {
  const live = `=${formula.replace('@', `C${row}`)}`;
  // Numbers agree if they are within half a millisecond, as fractions of a day.
  const agrees = typeof expected === 'string' ? `EXACT(E${row}; F${row})` : `ABS(E${row}-F${row})*172800000<1`;
  const check = `=IFERROR(IF(${agrees}; "✓"; "✗"); "✗")`;
  return {
    values: [check, purpose, valueOf(input), asLiteral(live), live, valueOf(expected)],
    formats: ['0', '0', formatOf(input), '0', formatOf(expected), formatOf(expected)],
  };
}

export function insertExamples(): void {
  const lines = [textLine('Check', 'What it does', 'Input', 'Formula', 'Result', 'Expected')];
  const titleRows: number[] = [];
  // The verdict will stand above them all.
  const nextRow = (): number => lines.length + 2;
  for (const { title, examples } of listExampleSections()) {
    titleRows.push(nextRow());
    lines.push(textLine('', title));
    for (const example of examples) lines.push(exampleLine(example, nextRow()));
  }
  const count = lines.length - titleRows.length - 1;
  const passed = `COUNTIF(A3:A${lines.length + 1}; "✓")`;
  lines.unshift(
    textLine(
      `=IF(${passed}=${count}; "All ${count} checks pass"; "Only "&${passed}&" of ${count} checks pass: see each ✗")`,
    ),
  );
  insertSheet('Julian Date examples', {
    values: lines.map(({ values }) => values),
    formats: lines.map(({ formats }) => formats),
    widths: [55, 220, 185, 385, 225, 175],
    highlight: { when: '=$A3="✗"', colour: '#fad2cf' },
    finish(sheet) {
      sheet.getRange(`A1:F${lines.length}`).setHorizontalAlignment('left');
      for (const row of titleRows) sheet.getRange(row, 2).setFontWeight('bold');
    },
  });
}
