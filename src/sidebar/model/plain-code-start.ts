// A plain formula uses only built-in functions, so it cannot search a text such as L26289B3 for its code. It must be
// told at which character the code starts, which is the option `at 2`. This file finds that character.
// A trial is a reading (a format with its options and columns) with its results on a sample of the rows. A template is
// a plain formula with {0}, {1} and so on in place of cells. A refusal is the reason why something cannot be done.
import { Refusal } from '../../core';
import { buildPlainTemplate, spanLength, tryReading, type Trial } from '../../table';
import { toCodeStartOption } from './draft-options';
import { CONTROL_LABELS } from './option-choices';

/** Returns the template for codes that start at one character, if that gives every sampled row the same result. */
function buildTemplateAt(codeStart: number, trial: Trial): string | undefined {
  const words = { ...trial.reading.words, at: toCodeStartOption(String(codeStart)) };
  const fixed = tryReading({ ...trial.reading, words }, trial);
  if (fixed instanceof Refusal) return undefined;
  const listResults = ({ convertedRows }: Trial): string =>
    JSON.stringify(convertedRows.map(({ result }) => (result instanceof Refusal ? null : result)));
  const template = listResults(fixed) === listResults(trial) ? buildPlainTemplate(fixed) : undefined;
  return typeof template === 'string' ? template : undefined;
}

/** Returns the character, counted from 1, at which the code starts in the first row that converts. */
function findFirstCodeStart(trial: Trial): number | undefined {
  const first = trial.convertedRows.find(({ result }) => !(result instanceof Refusal));
  if (!first) return undefined;
  const firstRowTrial = { ...trial, rows: { first: first.row, last: first.row }, convertedRows: [first] };
  // If this row needs no help, the formula was refused because of another row, and a start would not cure that.
  if (typeof buildPlainTemplate(firstRowTrial) === 'string') return undefined;
  // A format has a layout if it is a code of digits, such as YYDDD. Several groups of digits in a text may fit it.
  const codes = trial.options.format?.layout?.findCodes(String(first.cells[0]).toLowerCase()) ?? [];
  return codes.find(({ codeStart }) => buildTemplateAt(codeStart, firstRowTrial) !== undefined)?.codeStart;
}

function askForCodeStart(codeStart: number): Refusal {
  const control = `"${CONTROL_LABELS.codeStart}" under "${CONTROL_LABELS.moreOptions}"`;
  return new Refusal({
    kind: 'plainCodeStart',
    cause: 'No plain formula',
    explanation: `A plain formula cannot search for a code. If it starts at character ${codeStart} in every row, type ${codeStart} in ${control}.`,
    remedies: [],
  });
}

/**
 * Returns the template for a column whose plain formula was refused, if its code starts at the same character in every
 * row. If some rows differ or were not sampled, it returns a refusal that lets the user decide. The result is undefined
 * if the code's start is not what is missing.
 */
export function buildTemplateWithCodeStart(trial: Trial): string | Refusal | undefined {
  if (trial.reading.direction !== 'toDate' || trial.reading.words.at !== undefined) return undefined;
  const codeStart = findFirstCodeStart(trial);
  if (codeStart === undefined) return undefined;
  const areAllRowsSampled = trial.sampledCount === spanLength(trial.rows);
  const template = areAllRowsSampled ? buildTemplateAt(codeStart, trial) : undefined;
  return template ?? askForCodeStart(codeStart);
}
