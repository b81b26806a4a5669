// Writes the plain formula that does in a cell what the quick converter shows.
// A plain formula uses only the spreadsheet's built-in functions, so it works without the add-on.
// A reading is a format with its options and columns, such as "column B as YYDDD". Its `words` are the options as a
// formula takes them, such as `{ order: 'DMY' }`. Its option `at 3` says that a code starts at the third character of a
// longer text. A refusal is the core's reason for not converting a value or accepting an option. A function here that
// returns text in place of a formula gives the reason why there is none.
import { Refusal, attempt, gregorianDayNumber, matchLabel, readNumber, type Format } from '../../core';
import { writePlainFormula, writePlainTemplate, type Conversion, type Notation } from '../../plain';
import { toRecipe, type Reading } from '../../table';
import { getCodeStart, toCodeStartOption } from '../model/draft-options';
import { normalizeTypedText } from '../model/field-errors';
import { CONTROL_LABELS } from '../model/option-choices';
import { selectOptionsForFormat } from './equivalents';

/** Describes a value that is today or now, for which the formula reads the spreadsheet's clock. */
export interface Present {
  readonly hasTime: boolean;
  readonly spreadsheetZoneName: string;
  /** Whether the time that is shown is also the time on the spreadsheet's clock. */
  readonly isInSpreadsheetZone: boolean;
}

/** What the quick converter shows. */
export interface ShownValue {
  readonly text: string;
  readonly reading: Reading;
  /** The Julian day number of its date. */
  readonly dayNumber: number;
  readonly present?: Present;
  /** The separators that formulas use in the spreadsheet's locale. */
  readonly notation: Notation;
}

export interface CellFormula {
  /** What the formula is for, such as "For 24060 in A2". */
  readonly name: string;
  readonly formula: string;
}

const CELL = 'A2';
/** Digits with perhaps a decimal point or a decimal comma, such as `2457533,5`. */
const SIMPLE_NUMBER = /^-?\d+(?:[.,]\d+)?$/;
const FIRST_SUPPORTED_DAY = gregorianDayNumber(1900, 3, 1);
const LAST_SUPPORTED_DAY = gregorianDayNumber(9999, 12, 31);

/**
 * Describes a reading to the writer of plain formulas. That writer knows only two directions: to a date, and from one.
 */
function toPlainConversion(reading: Reading): Conversion {
  return { ...toRecipe(reading), direction: reading.direction === 'toDate' ? 'toDate' : 'toJulian' };
}

/** `cell` is what the formula reads, such as `A2` or `TODAY()`. */
function writeFormula(name: string, reading: Reading, cell: string, notation: Notation): CellFormula | string {
  const formula = writePlainFormula(toPlainConversion(reading), [cell], notation);
  return formula instanceof Refusal ? formula.message : { name, formula };
}

/** Writes the formula for a cell that holds this text, or says why no plain formula can read it. */
function writeFormulaForCellText(cellText: string, reading: Reading, notation: Notation): CellFormula | string {
  const isNumber = SIMPLE_NUMBER.test(cellText);
  const cell = isNumber ? Number(cellText.replace(',', '.')) : cellText;
  // The template is written only as a check: unlike `writeFormula`, it refuses a cell that the formula would misread.
  const rows = [{ cells: [cell], isRefused: false }];
  const template = writePlainTemplate(toPlainConversion(reading), rows, notation.decimalMark);
  if (template instanceof Refusal) return template.message;

  // A cell holds the number only if it is typed with the spreadsheet's own decimal mark.
  const toType = isNumber ? cellText.replace(/[.,]/, (mark) => notation.decimalMark ?? mark) : cellText;
  const yearPhrase = reading.year === undefined ? '' : `, with the year ${reading.year}`;
  return writeFormula(`For ${toType} in ${CELL}${yearPhrase}`, reading, CELL, notation);
}

/** Removes a label and thousands separators: `MJD 57,533.5` gives `57533.5`. */
function extractNumber(text: string): string {
  const withoutLabel = matchLabel(normalizeTypedText(text))?.number ?? text;
  if (SIMPLE_NUMBER.test(withoutLabel)) return withoutLabel;
  const number = attempt(() => readNumber(normalizeTypedText(withoutLabel)));
  return typeof number === 'number' ? String(number) : withoutLabel;
}

/**
 * Finds the code inside a longer text, such as `24060` at character 2 of `L24060A1`. It prefers the start that the
 * reading names. The result is undefined if there is no code, or if the code is the whole text.
 */
function findCodeInText(
  format: Format,
  { text, reading }: ShownValue,
): { code: string; codeStart: number } | undefined {
  const codes = format.layout?.findCodes(text.toLowerCase()) ?? [];
  const chosenStart = Number(getCodeStart(reading));
  const found = codes.find(({ codeStart }) => codeStart === chosenStart) ?? codes[0];
  return found?.code === text ? undefined : found;
}

/** The formula is for the text as it was typed if a plain formula can read that, and otherwise for the value in it. */
function writeFormulaToDate(format: Format, shown: ShownValue): CellFormula | string {
  const { text, reading, notation } = shown;
  const inText = findCodeInText(format, shown);
  const startOption = reading.words.at ?? toCodeStartOption(String(inText?.codeStart ?? ''));
  const forText = writeFormulaForCellText(text, { ...reading, words: { ...reading.words, at: startOption } }, notation);
  if (typeof forText !== 'string') return forText;
  const withoutStart = { ...reading, words: { ...reading.words, at: undefined } };
  return writeFormulaForCellText(inText?.code ?? extractNumber(text), withoutStart, notation);
}

/**
 * Writes the formula that converts a date to this format. It reads a cell, or TODAY() or NOW() if that is what is
 * shown.
 */
function writeFormulaFromDate(format: Format, { reading, present, notation }: ShownValue): CellFormula | string {
  const words = selectOptionsForFormat(format, reading.words);
  const toFormat: Reading = { ...reading, format: format.word, words };
  if (!present) return writeFormula(`For a date in ${CELL}`, toFormat, CELL, notation);
  if (!present.isInSpreadsheetZone) {
    return `TODAY() and NOW() follow the spreadsheet's time zone. Clear the time zone under "${CONTROL_LABELS.moreOptions}".`;
  }
  if (!present.hasTime || format.wholeDay) return writeFormula('For TODAY()', toFormat, 'TODAY()', notation);
  // NOW() is the time in the spreadsheet's zone, but a date without a zone would be read as UTC.
  const zone = words.zone ?? present.spreadsheetZoneName;
  return writeFormula('For NOW()', { ...toFormat, words: { ...words, zone } }, 'NOW()', notation);
}

/**
 * Returns the formula from a value in this format to its date, or from an ordinary date to this format.
 * If there is none, it returns the reason.
 */
export function writeCellFormula(format: Format, shown: ShownValue): CellFormula | string {
  const isToDate = shown.reading.direction === 'toDate';
  const formula = isToDate ? writeFormulaToDate(format, shown) : writeFormulaFromDate(format, shown);
  const isSupportedDay = shown.dayNumber >= FIRST_SUPPORTED_DAY && shown.dayNumber <= LAST_SUPPORTED_DAY;
  if (typeof formula === 'string' || isSupportedDay) return formula;
  return 'A plain formula works only for dates from 1 Mar 1900 to the end of 9999.';
}
