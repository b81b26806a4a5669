// What some rows of the new column should hold.
import { findCommonDayOrder, type Cell, type DayOrder, type Grid, type Refusal } from '../../core';
import { requiredPrecision, givesDates, createRowConverter, type Span } from '../../table';
import { FAILURES } from '../problems';
import { NO_VALUE, type Columns } from '../sheet/cells';
import { isAsSeen } from './formulas';
import { kindOf, locate, type RowKind } from './layout';
import type { Layout, Stage } from './record';
import { readSources, sourceColumns, type Work } from './visit';

export type Result = number | string | Refusal;

export interface Survey {
  readonly rows: Span;
  readonly sources: Columns;
  readonly layout: Layout;
  readonly order: Stage['order'];
  readonly kinds: readonly RowKind[];
  readonly results: readonly Result[];
  /** What is written for them: the results themselves, or the template of a plain formula. */
  readonly entries: readonly Result[];
  /** The most that any of the results needs. */
  readonly detail: number;
}

/** `03/04/2016` takes its order from all the data, as in a formula, and not from the chunk that it falls in. */
const orderIn = ([cells]: Grid, { first, last }: Span): DayOrder | 'none' =>
  findCommonDayOrder([cells.slice(first - 1, last)]) ?? 'none';

function survey(work: Work, rows: Span, sources: Columns, layout: Layout, findOrder: () => Stage['order']): Survey {
  const { target, host } = work;
  let order: Stage['order'];
  const { convert, options } = createRowConverter(target.recipe, host, () => {
    order ??= findOrder();
    return order === 'none' ? undefined : order;
  });
  const asDates = givesDates(target.recipe, options);
  const kinds = sources.shown[target.anchor].map((cell, index) => kindOf(target, layout, rows.first + index, cell));
  let detail = 0;
  const results = kinds.map((kind, index) => {
    if (kind !== 'data') return kind === 'header' ? (target.header?.text ?? '') : '';
    const row = sources.shown.map((cells) => cells[index]);
    const all = row.includes(NO_VALUE) ? FAILURES.noValue() : convert(row);
    // Of the six columns of `parts`, the first alone holds a failure, as in a formula.
    const result = Array.isArray(all) ? all[target.partIndex ?? 0] : target.partIndex ? '' : all;
    if (typeof result === 'number') detail = Math.max(detail, requiredPrecision(result, asDates));
    return result;
  });
  const template = target.plainFormula;
  const entries = template ? results.map((result, index) => (kinds[index] === 'data' ? template : result)) : results;
  return { rows, sources, layout, order, kinds, results, entries, detail };
}

/** Every row of the sheet, with the data found afresh. */
export function surveyAll(work: Work): Survey {
  const sources = work.sources[work.target.markedBy] ?? readSources(work, work.allRows());
  const { anchor, data, partHash } = work.target;
  const isPart = (cells: readonly Cell[]): boolean =>
    isAsSeen(work, { column: sourceColumns(work)[anchor], rows: data, top: data.first }, cells, partHash);
  const layout = locate(work.target, sources.shown, isPart);
  return survey(work, work.allRows(), sources, layout, () => orderIn(sources.shown, layout));
}

/** Some rows, with the data taken to be where it last was. */
export function surveyChunk(work: Work, rows: Span, layout: Layout): Survey {
  const findOrder = (): Stage['order'] => work.stage.order ?? orderIn(readSources(work, work.allRows()).raw, layout);
  return survey(work, rows, readSources(work, rows), layout, findOrder);
}
