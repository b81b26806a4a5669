// Calculates operators and built-in functions with IronCalc, a spreadsheet engine.
// Each formula gets a small workbook of its own, into which the values of its inputs are copied.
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

/** IronCalc remembers every input for its Undo. To limit memory, the workbooks are discarded after this many results. */
const MAX_RESULT_ROWS = 50_000;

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

/** Returns the text that stands for an input in a formula for `calculateWithIronCalc`. */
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

function createCalculator(template: string, inputs: readonly ComputedCell[][][]): Calculator {
  const inputAreas = layOutInputs(inputs);
  const formula = template.replace(
    PLACEHOLDER,
    (_, index: string) => `${INPUT_SHEET_NAME}!${formatAddress(inputAreas[Number(index)])}`,
  );
  const model = newModel();
  model.newSheet();
  model.newSheet();
  model.setUserInput(RESULT_SHEET, 1, 1, `=${formula}`);
  model.setUserInput(RESULT_AS_TEXT_SHEET, 1, 1, `=(${formula})&""`);
  return { model, inputAreas, resultsByInputs: new Map() };
}

/** Returns what must be typed into IronCalc to get this value. */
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

function getCalculator(template: string, inputs: readonly ComputedCell[][][]): Calculator {
  const inputSizes = inputs.map((rows) => `${rows.length}x${rows[0].length}`);
  const key = `${inputSizes.join()} ${template}`;
  const calculator = calculators.get(key) ?? createCalculator(template, inputs);
  calculators.set(key, calculator);
  return calculator;
}

/** `template` is an Excel formula without its `=`, in which a placeholder stands for each of the operands. */
export function calculateWithIronCalc(template: string, operands: readonly Operand[]): Operand {
  if (resultRowCount > MAX_RESULT_ROWS) discardCalculators();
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
