// What the sidebar says when the work cannot go on. The page shares this file, for calls that never reach the script.
import { Refusal } from '../core';
import type { Problem } from './protocol';

const DETAIL_LENGTH = 300;

export const PROBLEMS = {
  cannotEdit:
    'You cannot edit this column: it is protected, or you have view-only access. Ask the owner for access, or copy it to a sheet of your own.',
  severalAccounts:
    'Google refused the request, which happens when several accounts are signed in. Use one account only, or open the spreadsheet in a private window.',
  cellCap:
    'The spreadsheet is at its limit of cells, so no column can be added. Delete empty rows or columns, then convert again.',
  missingScope:
    'The add-on lacks a permission that was left unticked. Open it again from the Extensions menu, and tick every box when Google asks.',
  typedColumn:
    'A typed column of a table refuses the results. Set its type to None in its header menu, then try again.',
  inSpill:
    'A formula fills the place of the new column. Copy the source to a free column (Edit > Paste special > Values only), and convert that.',
  merged:
    'Merged cells cross the place of the new column. Unmerge them (Format > Merge cells > Unmerge), then try again.',
  misplaced:
    'Sheets did not put the results in the right rows, which a filter can cause. Remove the filter (Data > Remove filter), then try again.',
  validation:
    'A validation rule on the new column rejects the results. Remove it (Data > Data validation), then try again.',
  quota: "Google's daily limit for scripts is used up. Try again tomorrow, or paste the formula into a free column.",
  columnsChanged: 'The sheet changed after the preview was made. Check the new preview, then convert again.',
  partChanged: 'The selected rows were moved or changed during the conversion. Select them and convert again.',
  tableChanged:
    'The table changed so much during the conversion that its rows of data cannot be told. Check the new preview, then convert again.',
  keepsChanging: 'The column keeps changing while it is converted. Wait until nobody is editing it, then continue.',
  columnDeleted: 'A column that this conversion needs was deleted. Undo it, then convert again.',
  sheetDeleted: 'The sheet was deleted. Select a column in another sheet.',
  jobGone: 'This conversion has been undone or closed, perhaps in another window. Select a column to start again.',
  tooManyResults: 'That would add more than 30 columns. Select fewer columns at a time.',
  noPlainFormula: 'This conversion has no plain formula. Choose Values or Live formula.',
  busy: 'Another conversion is writing to this spreadsheet. Wait a moment, then try again.',
  unreachable: 'Sheets did not answer. Check your connection, then try again.',
  inTheWay: (address: string): string =>
    `${address} in the new column is not the result for its row, and it may be someone's edit, so it was not overwritten. Clear the new column and continue, or undo.`,
};

/** What a job did otherwise than planned. */
export const NOTES = {
  typed:
    "The results are in a typed column of a table, which takes no number format from a script. If dates show as numbers, set the column's type to Date in its header menu.",
  filtered:
    'Rows that the filter hides did not take the number format. Remove the filter, select the new column and choose a format under Format > Number.',
  afterSpill: 'The results are further to the right than usual, to keep clear of the columns that a formula fills.',
  restless:
    'The source changes by itself, as NOW() and RANDBETWEEN() do. The results are for the values that it had when it was read. For results that follow it, undo and choose Plain formula.',
  loading:
    'The live formula was still loading, so the counts are those to expect. If it never ends, its source may depend on NOW() or RAND(): undo, and choose Values or Plain formula.',
  unknownFunction:
    'The live formula shows #NAME?, because Sheets does not know the function yet. Turn on "Use in this document" under Extensions > Add-ons > Manage add-ons, or save your own copy of the script once in its editor. Or undo, and choose Values or Plain formula.',
  formulaError: (error: string): string =>
    `The live formula shows ${error} in place of its results. It cannot read a source that depends on NOW(), RAND() or RANDBETWEEN(), and it must end within 30 seconds. Undo, and choose Values or Plain formula.`,
};

/** Why a row of a job failed, where the core has no reason to give. */
export const FAILURES = {
  noValue: (): Refusal =>
    new Refusal(
      'Not a date or number',
      'The source holds an image, or something else that is not text, a number or a date. Type its value there, then convert again.',
    ),
  errorInSource: (error: string): Refusal =>
    new Refusal(
      'Error in the source',
      `The source holds ${error.slice(0, 200)}. Correct that cell, then convert again.`,
    ),
  noResults: (error: string): Refusal =>
    new Refusal('No result', `These rows have no result while the formula shows ${error}`),
  showsError: (text: string): Refusal => new Refusal('Error in the result', text.slice(0, DETAIL_LENGTH)),
  beyondPlain: (): Refusal =>
    new Refusal(
      'Beyond a plain formula',
      'A plain formula cannot read this value, or its date is before 1900-03-01. Undo, and choose Values or Live formula.',
    ),
  otherResult: (): Refusal =>
    new Refusal(
      'Another result',
      'The formula shows another result than Values would give, so do not rely on it. Undo, and choose Values.',
    ),
};

/** An error whose cause is known, and which will happen again until the user does what its message says. */
export class KnownProblem extends Error {
  /** It is true if the job no longer exists, so that there is nothing to continue or undo. */
  readonly jobEnded: boolean;

  constructor(message: string, { jobEnded = false } = {}) {
    super(message);
    this.jobEnded = jobEnded;
  }
}

/** Google's errors have no codes. One that is not recognised here, or is in another language, is taken to be passing. */
const KNOWN_ERRORS: readonly (readonly [RegExp, string])[] = [
  [/PERMISSION_DENIED|authori[sz]ation is required/i, PROBLEMS.severalAccounts],
  [/googleapis\.com\/auth\b|permission to call/i, PROBLEMS.missingScope],
  [/protected|do not have permission|view.only/i, PROBLEMS.cannotEdit],
  [/number of cells|limit of [\d,]+ (?:cells|columns)/i, PROBLEMS.cellCap],
  [/typed column/i, PROBLEMS.typedColumn],
  [/filtered out row/i, PROBLEMS.misplaced],
  [/merge/i, PROBLEMS.merged],
  [/data validation/i, PROBLEMS.validation],
  [/too many times for one day/i, PROBLEMS.quota],
];

export function describeError(error: unknown): Problem {
  if (error instanceof KnownProblem) return { message: error.message, isTemporary: false, jobEnded: error.jobEnded };
  if (error instanceof Refusal)
    return {
      message: error.message.replace(/^./, (first) => first.toUpperCase()),
      isTemporary: false,
      jobEnded: false,
    };
  const text = String((error as { message?: unknown } | null)?.message ?? error);
  if (text === PROBLEMS.busy) return { message: text, isTemporary: true, jobEnded: false };
  const known = KNOWN_ERRORS.find(([pattern]) => pattern.test(text));
  if (known) return { message: known[1], isTemporary: false, jobEnded: false };
  return { message: PROBLEMS.unreachable, detail: text.slice(0, DETAIL_LENGTH), isTemporary: true, jobEnded: false };
}
