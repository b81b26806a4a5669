// Finds the columns that can give a code its year, such as day 60 of the year: columns of years, and columns of dates.
// A reading is a format with its options and its inputs, which are the columns that it reads. An example is a row whose
// date the user has typed. A candidate is a reading that is still to be ranked. The detection is the automatic analysis
// that ran before, and `finding` is its result for the searched column.
import { OCCURRENCE_WORDS, isDate, isWrittenDate, pad, type Cell, type Occurrence } from '../../core';
import type { TableColumn } from '../finding';
import { isMissing, readCellNumber, tidyCellText } from '../outline/cells';
import { getColumnHeader } from '../plan/trial';
import { withOptionWords, type OptionWords, type Reading } from '../recipe/reading';
import { sampleEvenly, shareWhere } from '../sheet/sampling';
import { readLabel } from '../vocabulary/read-label';
import { isWithinOneDayOfExamples, type SearchContext } from './search-context';
import type { Candidate } from './search-types';
import { listSameAndAdjacentYears } from './year-from-examples';

/** `years` are numbers such as 2024, and `shortYears` are numbers such as 24. */
type YearColumnKind = 'years' | 'shortYears' | 'dates';

export interface YearColumn {
  readonly column: number;
  readonly kind: YearColumnKind;
  /** False if its cell in the first example's row clearly has neither the example's year nor one next to that. */
  readonly mayHoldExampleYear: boolean;
}

const CELLS_TO_CLASSIFY = 12;
const MIN_SHARE_OF_KIND = 0.75;
const LATEST_SHORT_YEAR = 99;
const LATEST_PLAUSIBLE_YEAR = 2600;
/** Of the columns that agree with the examples, only the first few are offered. */
const MAX_OFFERED_COLUMNS = 3;

/**
 * The options to try beside each kind of column. `short year` reads 0 to 99 as 1950 to 2049. A date alone gives its own
 * year. With `nearest`, `on or before` or `on or after`, it gives the year that puts the code's day there.
 */
const OPTIONS_BY_KIND: Record<YearColumnKind, readonly OptionWords[]> = {
  years: [{}],
  shortYears: [{ shortYear: 'short year' }],
  dates: [{}, ...OCCURRENCE_WORDS.map((occurrence) => ({ occurrence }))],
};

/**
 * An expiry comes after the other date in its row. Packing, production and birth come before it. `readLabel` recognises
 * these kinds of header in any language. Other headers suggest no direction.
 */
function findLikelyOccurrence(header: string): Occurrence | undefined {
  const { meanings } = readLabel(header);
  if (meanings.has('futureEvent')) return 'on or after';
  return meanings.has('productionEvent') || meanings.has('pastEvent') ? 'on or before' : undefined;
}

/** Lists the options to try beside a kind of column, starting with any that the searched column's header suggests. */
function listOptions(kind: YearColumnKind, { table, column }: SearchContext): readonly OptionWords[] {
  const occurrence = kind === 'dates' ? findLikelyOccurrence(getColumnHeader(table, column)) : undefined;
  if (!occurrence) return OPTIONS_BY_KIND[kind];
  return [{ occurrence }, ...OPTIONS_BY_KIND[kind].filter((options) => options.occurrence !== occurrence)];
}

/** Returns how a number could give a year: 24 is a short year, 2024 is a year, and 20240229 may be a date. */
function classifyYearNumber(number: number): YearColumnKind | undefined {
  if (!Number.isInteger(number) || number < 0) return undefined;
  if (number <= LATEST_SHORT_YEAR) return 'shortYears';
  if (number <= LATEST_PLAUSIBLE_YEAR) return 'years';
  // Whether the digits are a real date shows later, when the examples are converted.
  const hasLengthOfDate = String(number).length === 'YYYYMMDD'.length;
  return hasLengthOfDate ? 'dates' : undefined;
}

/** Returns how a cell could give a year, or undefined if it could not. A number may be stored as text. */
function classifyYearCell(cell: Cell): YearColumnKind | undefined {
  if (isDate(cell)) return 'dates';
  const number = readCellNumber(cell);
  if (number !== undefined) return classifyYearNumber(number);
  const text = tidyCellText(cell) ?? '';
  return isWrittenDate(text) ? 'dates' : undefined;
}

/**
 * Returns the kind of the column's cell in the first example's row, if most of a few other cells are of that kind too
 * or are missing. Otherwise returns undefined.
 */
function classifyYearColumn({ cells }: TableColumn, context: SearchContext): YearColumnKind | undefined {
  const kind = classifyYearCell(cells[context.examples[0].index]);
  if (!kind) return undefined;
  const someCells = sampleEvenly(context.comparedIndexes, CELLS_TO_CLASSIFY).map((index) => cells[index]);
  const isOfOtherKind = (cell: Cell): boolean => !isMissing(cell) && classifyYearCell(cell) !== kind;
  return 1 - shareWhere(someCells, isOfOtherKind) >= MIN_SHARE_OF_KIND ? kind : undefined;
}

/**
 * Whether the column's cell in the first example's row has, anywhere in its text, the last two digits of the example's
 * year or of a year next to that. This rough test is quicker than converting the row.
 */
function hasDigitsOfExampleYear({ cells }: TableColumn, { examples }: SearchContext): boolean {
  const cell = cells[examples[0].index];
  const text = isDate(cell) ? String(cell.getUTCFullYear()) : String(cell).padStart(2, '0');
  return listSameAndAdjacentYears(examples[0]).some((year) => text.includes(pad(year % 100, 2)));
}

/** Whether the detection has proposed this column as the source of the year. */
function isProposedColumn(column: number, { finding }: SearchContext): boolean {
  const inputs = finding?.readings.flatMap((reading) => reading.inputs) ?? [];
  return inputs.some((input) => input.role === 'year' && input.column === column);
}

/**
 * Lists the columns that may hold a year: first those that the detection proposed, and then the others, nearest first.
 */
export function findYearColumns(context: SearchContext): YearColumn[] {
  const nearestFirst = context.otherColumns.flatMap((other) => {
    const kind = classifyYearColumn(other, context);
    return kind ? [{ column: other.column, kind, mayHoldExampleYear: hasDigitsOfExampleYear(other, context) }] : [];
  });
  const proposed = nearestFirst.filter(({ column }) => isProposedColumn(column, context));
  return [...proposed, ...nearestFirst.filter((yearColumn) => !proposed.includes(yearColumn))];
}

/**
 * Takes a reading that has no year, and returns a candidate for each column and option that bring it within one day of
 * every example. Only the first few columns that do so are used, so the likeliest must come first.
 */
export function addYearFromColumns(
  reading: Reading,
  likeliestFirst: readonly YearColumn[],
  context: SearchContext,
): Candidate[] {
  const [valueInput, ...timeInputs] = reading.inputs;
  const candidatesByColumn: Candidate[][] = [];
  for (const { column, kind } of likeliestFirst) {
    if (candidatesByColumn.length === MAX_OFFERED_COLUMNS) break;
    const withColumn: Reading = { ...reading, inputs: [valueInput, { role: 'year', column }, ...timeInputs] };
    // Many measurements are numbers below 100, and one may equal the year's last two digits by chance. Such a column is
    // marked as chosen to suit the examples, which ranks it lower, unless something else speaks for it.
    const standsDirectlyBeforeCode = column === context.column - 1;
    const mayBeChance = kind === 'shortYears' && !standsDirectlyBeforeCode && !isProposedColumn(column, context);
    const candidates = listOptions(kind, context)
      .map((optionWords) => withOptionWords(withColumn, optionWords))
      .filter((variant) => isWithinOneDayOfExamples(variant, context))
      .map((variant) => ({ reading: variant, isAdjustedToExamples: mayBeChance }));
    if (candidates.length > 0) candidatesByColumn.push(candidates);
  }
  return candidatesByColumn.flat();
}
