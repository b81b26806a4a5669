// Finds the columns that can give a code its year: columns of years, and columns of dates.
import { OCCURRENCE_WORDS, isDate, isWrittenDate, pad, type Cell } from '../../core';
import type { TableColumn } from '../finding';
import { isMissing, readCellNumber, tidyCellText } from '../outline/cells';
import { withOptionWords, type OptionWords, type Reading } from '../recipe/reading';
import { sampleEvenly, shareWhere } from '../sheet/sampling';
import { isNearExamples, type SearchContext } from './search-context';
import type { Candidate } from './search-types';
import { listYearsNear } from './year-from-examples';

type YearColumnKind = 'years' | 'shortYears' | 'dates';

export interface YearColumn {
  readonly column: number;
  readonly kind: YearColumnKind;
  /** Whether its year in the first example's row is at most one year from the example's. */
  readonly isNearExample: boolean;
}

const CELLS_TO_CLASSIFY = 12;
const MIN_SHARE_OF_KIND = 0.75;
const LATEST_PLAUSIBLE_YEAR = 2600;
/** Of the columns that agree with the examples, only the first few are offered. */
const MAX_OFFERED_COLUMNS = 3;

/** The option words to try beside each kind of column. A date gives only its year unless an occurrence is named. */
const WORDS_BY_KIND: Record<YearColumnKind, readonly OptionWords[]> = {
  years: [{}],
  shortYears: [{ shortYear: 'short year' }],
  dates: [{}, ...OCCURRENCE_WORDS.map((occurrence) => ({ occurrence }))],
};

/** Returns how a cell could give a year, or undefined if it could not. */
function classifyYearCell(cell: Cell): YearColumnKind | undefined {
  if (isDate(cell)) return 'dates';
  const number = readCellNumber(cell);
  if (number === undefined) return isWrittenDate(tidyCellText(cell) ?? '') ? 'dates' : undefined;
  if (!Number.isInteger(number) || number < 0) return undefined;
  if (number < 100) return 'shortYears';
  if (number <= LATEST_PLAUSIBLE_YEAR) return 'years';
  // Eight digits may be a date, such as 20240229.
  return String(number).length === 8 ? 'dates' : undefined;
}

/** Returns the kind of the column's cell in the example's row, if most of its other cells are of that kind too. */
function classifyYearColumn({ cells }: TableColumn, context: SearchContext): YearColumnKind | undefined {
  const kind = classifyYearCell(cells[context.examples[0].index]);
  if (!kind) return undefined;
  const someCells = sampleEvenly(context.comparedIndexes, CELLS_TO_CLASSIFY).map((index) => cells[index]);
  const isOfOtherKind = (cell: Cell): boolean => !isMissing(cell) && classifyYearCell(cell) !== kind;
  return 1 - shareWhere(someCells, isOfOtherKind) >= MIN_SHARE_OF_KIND ? kind : undefined;
}

/** Whether the column's cell has the last two digits of a year near the example's. This is quicker than converting it. */
function isNearExampleYear({ cells }: TableColumn, { examples }: SearchContext): boolean {
  const cell = cells[examples[0].index];
  const text = isDate(cell) ? String(cell.getUTCFullYear()) : String(cell).padStart(2, '0');
  return listYearsNear(examples[0]).some((year) => text.includes(pad(year % 100, 2)));
}

/** Whether the detection has proposed this column as the source of the year. */
function isProposedColumn(column: number, { finding }: SearchContext): boolean {
  const inputs = finding?.readings.flatMap((reading) => reading.inputs) ?? [];
  return inputs.some((input) => input.role === 'year' && input.column === column);
}

/** Lists the columns that may hold a year: first those that the detection proposed, and then the nearest. */
export function findYearColumns(context: SearchContext): YearColumn[] {
  const yearColumns = context.otherColumns.flatMap((other) => {
    const kind = classifyYearColumn(other, context);
    return kind ? [{ column: other.column, kind, isNearExample: isNearExampleYear(other, context) }] : [];
  });
  const proposed = yearColumns.filter(({ column }) => isProposedColumn(column, context));
  return [...proposed, ...yearColumns.filter((yearColumn) => !proposed.includes(yearColumn))];
}

/** Returns a candidate for each way in which one of the columns gives the reading the years of the examples. */
export function addYearFromColumns(
  reading: Reading,
  yearColumns: readonly YearColumn[],
  context: SearchContext,
): Candidate[] {
  const [valueInput, ...timeInputs] = reading.inputs;
  const candidatesByColumn: Candidate[][] = [];
  for (const { column, kind } of yearColumns) {
    if (candidatesByColumn.length === MAX_OFFERED_COLUMNS) break;
    const withColumn: Reading = { ...reading, inputs: [valueInput, { role: 'year', column }, ...timeInputs] };
    // Many measurements are numbers below 100, and one of them equals the year's last two digits by chance.
    const mayBeChance = kind === 'shortYears' && column !== context.column - 1 && !isProposedColumn(column, context);
    const candidates = WORDS_BY_KIND[kind]
      .map((words) => withOptionWords(withColumn, words))
      .filter((variant) => isNearExamples(variant, context))
      .map((variant) => ({ reading: variant, isAdjustedToExamples: mayBeChance }));
    if (candidates.length > 0) candidatesByColumn.push(candidates);
  }
  return candidatesByColumn.flat();
}
