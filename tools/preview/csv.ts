// Splits a CSV file, or pasted text, into rows of cells. Each cell is text that is ready to be typed into a sheet.
import Papa from 'papaparse';
import { BadInput } from './bad-input';
import { convertDecimalCommas } from './decimal-commas';
import { decodeTextFile } from './decode';
import { guessDelimiter } from './delimiter';

/** Matches a first line such as `sep=;`, with which Excel lets a file name its delimiter. */
const DELIMITER_DECLARATION = /^sep=(.)\n/i;

/**
 * Splits text at tabs, as a spreadsheet does with copied cells. If any quotation mark is misplaced or not closed, all
 * of them are taken as ordinary text.
 */
export function splitAtTabs(text: string): string[][] {
  const normalizedText = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(normalizedText, { delimiter: '\t', newline: '\n' });
  return errors.length === 0 ? data : normalizedText.split('\n').map((line) => line.split('\t'));
}

function splitIntoCells(text: string, delimiter: string): string[][] {
  if (delimiter === '\t') return splitAtTabs(text);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  if (errors.length === 0) return data;
  const rowNumber = (errors[0].row ?? 0) + 1;
  throw new BadInput(`Row ${rowNumber} has a quotation mark that is not closed. Correct the file, and open it again.`);
}

/** An apostrophe in front keeps a cell as text. So no text from a file becomes a formula, or loses its own apostrophe. */
function protectText(cell: string): string {
  return cell.startsWith('=') || cell.startsWith("'") ? `'${cell}` : cell;
}

/** Returns the rows of a file, and perhaps a notice for the user. It throws BadInput if the file cannot be read. */
export function readCsv(bytes: Uint8Array, fileName = ''): { rows: string[][]; notice?: string } {
  const { text: decodedText, notice } = decodeTextFile(bytes);
  // Unlike pasted text, a file may end its lines with \r\r\n, and its empty last lines are not meant to clear cells.
  const normalizedText = decodedText.replace(/\r+\n?/g, '\n').replace(/\n+$/, '');
  const declaredDelimiter = DELIMITER_DECLARATION.exec(normalizedText)?.[1];
  const text = normalizedText.replace(DELIMITER_DECLARATION, '');
  if (text.trim() === '') throw new BadInput('The file is empty. Choose a file that has rows in it.');

  const isTsvFile = /\.tsv$/i.test(fileName);
  const delimiter = declaredDelimiter ?? (isTsvFile ? '\t' : guessDelimiter(text));
  const rows = splitIntoCells(text, delimiter).map((row) => row.map(protectText));
  // Semicolons are usual in the countries that write a decimal comma, as in 12,5.
  return { rows: delimiter === ';' ? convertDecimalCommas(rows) : rows, notice };
}
