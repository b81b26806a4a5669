// Rewrites numbers such as 2.457.533,5, which are usual in files that are separated by semicolons, as 2457533.5.
// That is needed because the preview's spreadsheet has the United States locale.

/** Makes a pattern match a whole cell, which may also have a sign, and spaces around it. */
const wholeCell = (pattern: string): RegExp => new RegExp(String.raw`^\s*[+-]?${pattern}\s*$`, 'i');
const EXPONENT = String.raw`(?:e[+-]?\d+)?`;
/** A group of thousands has three digits, so any other number of digits after a separator must be decimals. */
const NOT_THREE_DIGITS = String.raw`(?:\d\d?|\d{4,})`;

/** Matches any number in the style with a decimal comma, such as 12, 1.234, 57,533 and 1.234,5. */
const NUMBER_IN_COMMA_STYLE = wholeCell(String.raw`(?:\d+|\d{1,3}(?:\.\d{3})+)(?:,\d+)?${EXPONENT}`);

/** Matches a number whose comma cannot separate thousands, such as 0,125, 2016,394, 1.234,567 and 12,5. */
const CERTAIN_DECIMAL_COMMA = wholeCell(
  String.raw`(?:(?:0|\d{4,}|[\d.]+\.\d{3}),\d+|\d+,${NOT_THREE_DIGITS})${EXPONENT}`,
);

/** Matches a number whose point cannot separate thousands, such as 2016.394 and 12.5. */
const CERTAIN_DECIMAL_POINT = wholeCell(String.raw`(?:\d{4,}\.\d+|\d+\.${NOT_THREE_DIGITS})`);

const COMMA_BETWEEN_DIGITS = /\d,\d/;

/**
 * A cell such as 57,533 could be a whole number or a decimal. It becomes a decimal if some other number in the file
 * certainly has a decimal comma. Otherwise it gets an apostrophe in front, which keeps it as text. In a file with
 * decimal commas, 1.234 becomes 1234, unless some other number certainly has a decimal point.
 */
export function convertDecimalCommas(rows: string[][]): string[][] {
  const someCellMatches = (pattern: RegExp): boolean => rows.some((row) => row.some((cell) => pattern.test(cell)));
  const fileHasDecimalCommas = someCellMatches(CERTAIN_DECIMAL_COMMA);
  const fileHasDecimalPoints = someCellMatches(CERTAIN_DECIMAL_POINT);

  function convertCell(cell: string): string {
    const mayHaveDecimalPoint = fileHasDecimalPoints && !cell.includes(',');
    if (fileHasDecimalCommas && NUMBER_IN_COMMA_STYLE.test(cell) && !mayHaveDecimalPoint) {
      return cell.replaceAll('.', '').replace(',', '.');
    }
    const mustStayText = COMMA_BETWEEN_DIGITS.test(cell) && !cell.startsWith("'");
    return mustStayText ? `'${cell}` : cell;
  }

  return rows.map((row) => row.map(convertCell));
}
