// The messages that the sidebar shows when a conversion cannot continue, or when it went differently from the plan.
// The page uses this file too, for calls that never reach the script.
import { Refusal, editValue } from '../core';
import { MAX_COLUMNS, type Problem } from './protocol';

/** A text from Google or from a cell is cut to this length before it is shown. */
const MAX_QUOTED_LENGTH = 300;

/** What a cell shows if Sheets does not know a function in its formula. */
export const UNKNOWN_FUNCTION_ERROR = '#NAME?';

/** Why the work has stopped, and what the user can do about it. */
export const PROBLEMS = {
  cannotEdit:
    'You cannot edit this column, because it is protected or you can only view this spreadsheet. Ask the owner for access, or copy the column to a spreadsheet of your own.',
  severalAccounts:
    'Google refused the request. This happens when you are signed in to several Google accounts. Sign out of the others, or open the spreadsheet in a private window.',
  cellCap:
    'No column can be added, because the spreadsheet has reached its limit of cells. Delete some empty rows or columns, then convert again.',
  missingScope:
    'The add-on does not have all the permissions that it needs. Open it again from the Extensions menu, and tick every box when Google asks.',
  typedColumn:
    'The new column is in a table, and its column type does not accept the results. Open the menu in its header, set the column type to None, and try again.',
  inSpill:
    'No column can be added here, because one formula fills this column and the next. Copy the column, paste it into an empty column (Edit > Paste special > Values only), and convert the copy.',
  merged:
    'Merged cells are in the way of the new column. Unmerge them (Format > Merge cells > Unmerge), then try again.',
  misplaced:
    'Sheets did not put the results in the right rows. A filter can cause this. Remove the filter (Data > Remove filter), then try again.',
  validation:
    'A data validation rule on the new column rejects the results. Remove the rule (Data > Data validation), then try again.',
  quota:
    "You have reached Google's daily limit for add-ons. Try again tomorrow, or copy the formula from the sidebar into an empty column.",
  columnsChanged: 'The sheet changed after the preview was made. Check the new preview, then convert again.',
  partChanged: 'The selected rows were moved or changed during the conversion. Select them and convert again.',
  tableChanged:
    'The table changed so much during the conversion that the add-on could not find its rows again. Check the new preview, then convert again.',
  keepsChanging:
    'The column keeps changing while it is being converted. Wait until nobody is editing it, then continue.',
  columnDeleted: 'A column that this conversion needs has been deleted. Undo the conversion, then convert again.',
  sourceDeleted: 'The original column has been deleted, so this cell cannot be shown.',
  sheetDeleted: 'The sheet has been deleted. Select a column in another sheet.',
  jobGone: 'This conversion has been undone or closed, perhaps in another window. Select a column to start again.',
  tooManyResults: `That is too much for one conversion, which can take at most ${MAX_COLUMNS} simple columns. Tick fewer columns, and convert the others afterwards.`,
  noPlainFormula: 'This conversion cannot be written as a plain formula. Choose Values or Live formula.',
  formulaTooLong: 'The formula for this conversion is too long for the add-on to write. Choose Values or Live formula.',
  busy: 'Another conversion is writing to this spreadsheet. Wait a moment, then try again.',
  unreachable: 'Sheets did not answer. Check your connection, then try again.',
  inTheWay: (address: string): string =>
    `Cell ${address} in the new column holds something that someone may have typed, so it was not overwritten. Clear the new column and continue, or undo the conversion.`,
};

/** What a conversion did differently from the plan. */
export const NOTES = {
  typed:
    'The results are in a table whose column type decides how they look. If the dates show as numbers, open the menu in the header of the new column and set its type to Date.',
  filtered:
    'Results in rows that the filter hides may show as plain numbers. Remove the filter, select the new column, and choose a format under Format > Number.',
  afterSpill: 'The results are further to the right than usual, because one formula fills the columns in between.',
  volatileSource:
    'The original column changes by itself, as NOW() and RANDBETWEEN() do. The results are for the values that it had during the conversion. If you want results that change with it, undo and choose Plain formula.',
  /** `addresses` are the first few of `count` cells in the new columns. */
  unmatchedCells(addresses: readonly string[], count: number, canUpdate: boolean): string {
    const unlisted = count > addresses.length ? ` and ${count - addresses.length} more` : '';
    const cells = addresses.join(', ') + unlisted;
    const explanation =
      count === 1
        ? `Cell ${cells} no longer matches its original value, because one of the two was changed. It was left as it is, and is not counted.`
        : `Cells ${cells} no longer match their original values, because something in those rows was changed. They were left as they are, and are not counted.`;
    if (!canUpdate) return explanation;
    const them = count === 1 ? 'it' : 'them';
    return `${explanation} To update ${them}, clear ${them} and choose "Convert corrected rows".`;
  },
  waiting: 'Waiting for Sheets to calculate the live formula. This can take half a minute.',
  loading:
    'The live formula was still loading, so these counts are what it should give. If it never finishes, the original column may depend on NOW() or RAND(). In that case, undo and choose Values or Plain formula.',
  unknownFunction:
    'The live formula shows #NAME?, because Sheets does not know the function yet. Turn on "Use in this document" under Extensions > Add-ons > Manage add-ons. If you installed the script yourself, open it in the Apps Script editor and save it once. You can also undo and choose Values or Plain formula.',
  formulaError: (error: string): string =>
    `The live formula shows ${error} in place of its results. This happens if the original column depends on NOW(), RAND() or RANDBETWEEN(), or if the formula takes more than 30 seconds. Undo and choose Values or Plain formula.`,
};

/** The reasons for a failed row that only a job can find. The converters give all the other reasons. */
export const FAILURES = {
  noValue: (): Refusal =>
    new Refusal({
      kind: 'noValue',
      cause: 'Not a date or number',
      explanation: 'The cell holds an image, or something else that is not text, a number or a date.',
      remedies: [editValue('type its value there')],
    }),
  errorInSource: (error: string): Refusal =>
    new Refusal({
      kind: 'errorInSource',
      cause: 'Error in the original column',
      explanation: `The cell shows an error: "${error.slice(0, MAX_QUOTED_LENGTH)}".`,
      remedies: [editValue('correct that cell')],
    }),
  notReplaced: (): Refusal =>
    new Refusal({
      kind: 'notReplaced',
      cause: 'Old error in the new column',
      explanation: 'The error text in the new column was not replaced, because someone may have edited it.',
      remedies: [editValue('delete that text and choose "Convert corrected rows"')],
    }),
  noResults: (error: string): Refusal =>
    new Refusal({
      kind: 'noResults',
      cause: 'No result',
      explanation: `These rows have no result, because the live formula shows "${error}".`,
      remedies: [],
    }),
  showsError: (error: string): Refusal =>
    new Refusal({
      kind: 'showsError',
      cause: 'Error in the result',
      explanation: `The new column shows an error: "${error.slice(0, MAX_QUOTED_LENGTH)}".`,
      remedies: [],
    }),
  beyondPlain: (): Refusal =>
    new Refusal({
      kind: 'beyondPlain',
      cause: 'Not possible with a plain formula',
      explanation:
        'A plain formula cannot read this value, or its date is before 1 March 1900. Undo and choose Values or Live formula.',
      remedies: [],
    }),
  otherResult: (): Refusal =>
    new Refusal({
      kind: 'otherResult',
      cause: 'Unreliable result',
      explanation:
        'The formula does not show what the add-on expects for this row, so it may be wrong. Undo and choose Values.',
      remedies: [],
    }),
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

/**
 * Google's errors have no codes, so they are recognised by their English text. The first pattern that matches is used.
 */
const GOOGLE_ERRORS = [
  { pattern: /PERMISSION_DENIED|authori[sz]ation is required/i, message: PROBLEMS.severalAccounts },
  { pattern: /googleapis\.com\/auth\b|permission to call/i, message: PROBLEMS.missingScope },
  { pattern: /protected|do not have permission|view.only/i, message: PROBLEMS.cannotEdit },
  { pattern: /number of cells|limit of [\d,]+ (?:cells|columns)/i, message: PROBLEMS.cellCap },
  { pattern: /typed column/i, message: PROBLEMS.typedColumn },
  { pattern: /filtered out row/i, message: PROBLEMS.misplaced },
  { pattern: /merge/i, message: PROBLEMS.merged },
  { pattern: /data validation/i, message: PROBLEMS.validation },
  { pattern: /too many times for one day/i, message: PROBLEMS.quota },
];

/**
 * Turns anything that was thrown into a message for the user. A Refusal is a converter's complaint about an option. An
 * error that is not recognised is assumed to be temporary.
 */
export function describeError(error: unknown): Problem {
  if (error instanceof KnownProblem) return { message: error.message, isTemporary: false, jobEnded: error.jobEnded };
  if (error instanceof Refusal) {
    const message = error.message.replace(/^./, (firstLetter) => firstLetter.toUpperCase());
    return { message, isTemporary: false, jobEnded: false };
  }
  const text = String((error as { message?: unknown } | null)?.message ?? error);
  if (text === PROBLEMS.busy) return { message: text, isTemporary: true, jobEnded: false };
  const known = GOOGLE_ERRORS.find(({ pattern }) => pattern.test(text));
  if (known) return { message: known.message, isTemporary: false, jobEnded: false };
  return {
    message: PROBLEMS.unreachable,
    detail: text.slice(0, MAX_QUOTED_LENGTH),
    isTemporary: true,
    jobEnded: false,
  };
}
