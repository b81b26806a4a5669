// Calculates operators and built-in functions with IronCalc, a spreadsheet engine.
// Each formula gets a small workbook of its own, into which the values of its inputs are copied.
// An operand is the value of a formula or of a part of one: a single cell, or rows of cells. A template is a formula
// with a placeholder for each input, and each input is given as rows of cells.
import { formatAddress, numbersFrom, type Area } from '../model/area';
import { roundToFifteenDigits } from '../model/cell-text';
import type { ComputedCell } from '../model/column';
import { newModel, type Model } from './ironcalc';
import { createErrorCell, isErrorCell, toRows, type Operand } from './operand';

// The three sheets of such a workbook. IronCalc gives a number only as it is displayed, which is rounded.
// So the second sheet holds the result again as text, which keeps all its digits.
const RESULT_SHEET = 0;
const RESULT_AS_TEXT_SHEET = 1;
const INPUT_SHEET = 2;
const INPUT_SHEET_NAME = 'Sheet3';

/** The codes that IronCalc's getCellType returns. */
const CELL_TYPES = { number: 1, boolean: 4, error: 16 };

/** IronCalc remembers every input for its Undo, so the workbooks are discarded once they have given this many rows. */
const RESULT_ROWS_BEFORE_DISCARDING = 50_000;

const isBuiltInByName = new Map<string, boolean>();

/** Tells whether IronCalc has a function of this name. */
export function isBuiltIn(name: string): boolean {
  if (!isBuiltInByName.has(name)) {
    const model = newModel();
    model.setUserInput(RESULT_SHEET, 1, 1, `=${name}()`);
    model.evaluate();
    isBuiltInByName.set(name, model.getFormattedCellValue(RESULT_SHEET, 1, 1) !== '#NAME?');
    model.free();
  }
  return isBuiltInByName.get(name) === true;
}

/** Returns the text that stands for an input in a template: its index between two NULs, which no formula contains. */
export function createPlaceholder(inputIndex: number): string {
  return `\0${inputIndex}\0`;
}

const PLACEHOLDER = /\0(\d+)\0/g;

/** A workbook that holds one formula, and is used again for other values of its inputs. */
interface Calculator {
  readonly model: Model;
  /** Where each input goes on the input sheet. */
  readonly inputAreas: readonly Area[];
  readonly resultsByInputs: Map<string, Operand>;
}

const calculators = new Map<string, Calculator>();
let resultRowCount = 0;

/** Places the inputs side by side, starting in A1. */
function layOutInputs(inputs: readonly ComputedCell[][][]): Area[] {
  const areas: Area[] = [];
  let left = 1;
  for (const rows of inputs) {
    const width = rows[0].length;
    areas.push({ top: 1, left, bottom: rows.length, right: left + width - 1 });
    left += width;
  }
  return areas;
}

/** Only the sizes of the inputs are used here. Their values are written before each calculation. */
function createCalculator(template: string, inputs: readonly ComputedCell[][][]): Calculator {
  const inputAreas = layOutInputs(inputs);
  const formula = template.replace(
    PLACEHOLDER,
    (_, index: string) => `${INPUT_SHEET_NAME}!${formatAddress(inputAreas[Number(index)])}`,
  );
  const model = newModel();
  // A new workbook has only the first of the three sheets.
  model.newSheet();
  model.newSheet();
  model.setUserInput(RESULT_SHEET, 1, 1, `=${formula}`);
  model.setUserInput(RESULT_AS_TEXT_SHEET, 1, 1, `=(${formula})&""`);
  return { model, inputAreas, resultsByInputs: new Map() };
}

/** Returns what must be typed into IronCalc to get this value. An apostrophe keeps a text such as 007 as text. */
function toTypedText(cell: ComputedCell): string {
  if (cell.value === '') return '=""';
  const isText = typeof cell.value === 'string' && !isErrorCell(cell);
  return isText ? `'${cell.value}` : String(cell.value);
}

function writeInput(model: Model, { top, left }: Area, rows: ComputedCell[][]): void {
  rows.forEach((cells, rowOffset) => {
    cells.forEach((cell, columnOffset) => {
      const row = top + rowOffset;
      const column = left + columnOffset;
      if (cell.isBlank) model.rangeClearContents(INPUT_SHEET, row, column, row, column);
      else model.setUserInput(INPUT_SHEET, row, column, toTypedText(cell));
    });
  });
}

function readResultCell(model: Model, row: number, column: number): ComputedCell {
  const text = model.getFormattedCellValue(RESULT_AS_TEXT_SHEET, row, column);
  switch (model.getCellType(RESULT_SHEET, row, column)) {
    case CELL_TYPES.number:
      return { value: roundToFifteenDigits(Number(text)) };
    case CELL_TYPES.boolean:
      return { value: text === 'TRUE' };
    case CELL_TYPES.error:
      return createErrorCell(text, `The formula gives ${text}`);
    default:
      return { value: text };
  }
}

/** Reads the result in A1, with the cells that it fills if it is an array. IronCalc calls A1 a DynamicAnchor then. */
function readResult(model: Model): Operand {
  const structure = model.getCellArrayStructure(RESULT_SHEET, 1, 1);
  const isArray = typeof structure === 'object' && 'DynamicAnchor' in structure;
  const [width, height] = isArray ? structure.DynamicAnchor : [1, 1];
  if (width * height === 1) return readResultCell(model, 1, 1);
  return numbersFrom(1, height).map((row) => numbersFrom(1, width).map((column) => readResultCell(model, row, column)));
}

function discardCalculators(): void {
  for (const { model } of calculators.values()) model.free();
  calculators.clear();
  resultRowCount = 0;
}

/** Returns the workbook for this template and inputs of these sizes. It is created when it is first needed. */
function getCalculator(template: string, inputs: readonly ComputedCell[][][]): Calculator {
  const inputSizes = inputs.map((rows) => `${rows.length}x${rows[0].length}`);
  const key = `${inputSizes.join()} ${template}`;
  const calculator = calculators.get(key) ?? createCalculator(template, inputs);
  calculators.set(key, calculator);
  return calculator;
}

/**
 * Returns the result of `template`, an Excel formula without its `=`, in which a placeholder stands for each operand.
 */
export function calculateWithIronCalc(template: string, operands: readonly Operand[]): Operand {
  if (resultRowCount > RESULT_ROWS_BEFORE_DISCARDING) discardCalculators();
  const inputs = operands.map(toRows);
  const { model, inputAreas, resultsByInputs } = getCalculator(template, inputs);
  const key = JSON.stringify(inputs);
  const cachedResult = resultsByInputs.get(key);
  if (cachedResult) return cachedResult;

  inputs.forEach((rows, index) => writeInput(model, inputAreas[index], rows));
  model.evaluate();
  const result = readResult(model);
  resultsByInputs.set(key, result);
  resultRowCount += toRows(result).length;
  return result;
}
