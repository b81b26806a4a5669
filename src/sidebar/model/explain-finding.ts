// The line at the top of an open column, which explains the finding: what the detection found in that column.
// A reading is a format with its options and columns, such as "column B as YYDDD". Its `inputs` are the columns that it
// reads, each with a role such as `value`, `year` or `time`. A finding has a state (`sure`, `asks` the user, or
// `none`), a `reason` for the user, and readings, the likeliest first.
import { columnLetter, type Finding, type Table } from '../../table';
import type { ColumnContext } from './column-context';
import { nameSourceFormat } from './describe-reading';
import { isInParts, readsOrdinaryDates, toDraft } from './draft';

/** Puts the format's name before the reason, unless the reason has it already or the values are ordinary dates. */
function explainCertainFinding({ readings: [reading], reason }: Finding): string {
  const name = readsOrdinaryDates(reading) ? undefined : nameSourceFormat(toDraft(reading));
  const needsName = name !== undefined && !reason.toLowerCase().includes(name.toLowerCase());
  return needsName ? `${name}. ${reason}` : reason;
}

/** Returns a sentence if this column gives a certain date in another column its year or its time. */
function explainSupportingColumn(column: number, table: Table): string | undefined {
  for (const { state, readings, columns } of table.findings) {
    // The year, month and day columns of one date share a finding, so none of them only supports another.
    if (state !== 'sure' || isInParts(readings[0])) continue;
    const input = readings[0].inputs.find((candidate) => candidate.column === column);
    if (input) return `This column gives column ${columnLetter(columns[0])} its ${input.role}.`;
  }
  return undefined;
}

/** Says why the column is read as it is, why the sidebar asks, or that no dates were found. */
export function explainFinding({ finding, column, scope }: ColumnContext): string {
  if (finding.state === 'sure') return explainCertainFinding(finding);
  if (finding.state === 'asks') return finding.reason;
  const explanation = explainSupportingColumn(column, scope.table);
  return explanation ?? 'No dates were found here.';
}
