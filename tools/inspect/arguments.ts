// Reads the command line of `npm run inspect`. An example is a cell with the date that the user knows it to mean.
import { parseArgs } from 'node:util';
import { Refusal } from '../../src/core';
import { columnLetter, readKnownDate, type Example } from '../../src/table';

export const USAGE = `Usage: npm run inspect -- [--json] [--explain] [--example CELL=DATE]... FILE...
Prints what the sidebar would offer for each CSV or TSV file, and explains each column that may hold dates.

  --json      Print one line for each file, with the date of every row.
  --explain   Also explain the columns in which no dates were found.
  --example   List only the readings that give this date for this cell, best first. For example, C5=2024-02-29
              or C5=2024-02-29T14:30:00. It applies to the next file, and can be repeated.`;

/** A mistake on the command line. Its message says what to type instead. */
export class UsageError extends Error {}

/** A cell whose date the user knows. */
export interface CellExample extends Example {
  readonly column: number;
}

export interface FileRequest {
  readonly file: string;
  readonly examples: readonly CellExample[];
}

export interface Arguments {
  readonly wantsHelp: boolean;
  readonly asJson: boolean;
  readonly explainsAllColumns: boolean;
  readonly requests: readonly FileRequest[];
}

const OPTIONS = {
  help: { type: 'boolean' },
  json: { type: 'boolean' },
  explain: { type: 'boolean' },
  example: { type: 'string', multiple: true },
} as const;

/** Converts a column's letters to its number: A is 1, and AA is 27. */
function readColumnLetters(letters: string): number {
  const alphabet = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
  return Array.from(letters.toUpperCase()).reduce((sum, letter) => sum * 26 + alphabet.indexOf(letter) + 1, 0);
}

/** Reads the value of one `--example`, such as `C5=2024-02-29`. A date such as 3/4/2024 has its month first. */
function readExample(text: string): CellExample {
  const parts = /^(?<letters>[a-z]{1,3})(?<row>[1-9]\d*)=(?<date>.*)$/i.exec(text)?.groups;
  if (!parts) throw new UsageError(`--example ${text}: Give a cell and its date, such as C5=2024-02-29.`);
  const date = readKnownDate(parts.date, 'en_US');
  if (date instanceof Refusal) throw new UsageError(`--example ${text}: ${date.message}`);
  return { column: readColumnLetters(parts.letters), row: Number(parts.row), date };
}

/** Parses the options. Its tokens keep the order of the command line, which ties each example to the file after it. */
function tokenize(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true, tokens: true });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** Throws a UsageError if the arguments make no sense. */
export function readArguments(args: string[]): Arguments {
  const { values, tokens } = tokenize(args);
  const requests: FileRequest[] = [];
  let examples: CellExample[] = [];
  for (const token of tokens) {
    if (token.kind === 'option' && token.name === 'example') examples.push(readExample(token.value));
    if (token.kind === 'positional') {
      requests.push({ file: token.value, examples });
      examples = [];
    }
  }
  const wantsHelp = values.help === true;
  if (examples.length > 0) throw new UsageError('Put each --example before the file that it applies to.');
  if (requests.length === 0 && !wantsHelp) throw new UsageError('Give at least one file.');
  return { wantsHelp, asJson: values.json === true, explainsAllColumns: values.explain === true, requests };
}

/** Returns the address of an example's cell, such as `C5`. */
export function nameCell({ column, row }: CellExample): string {
  return `${columnLetter(column)}${row}`;
}
