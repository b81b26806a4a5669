// A menu of the table's columns, from which a date takes its year or a part of its time.
// A draft is the format, the options and the columns that the user is choosing for one date column. Its `inputs` are
// the columns that it reads.
import type { JSX } from 'preact';
import { columnLetter, type TableColumn } from '../../table';
import { SelectField, type SelectItem } from '../parts/fields';
import type { DraftProps } from './props';

const MAX_HEADER_LENGTH = 40;

interface Props extends Omit<DraftProps, 'onChange'> {
  readonly label: string;
  readonly column: number | undefined;
  onChoose(column: number | undefined): void;
}

function toItem({ column, header }: TableColumn): SelectItem {
  const letter = columnLetter(column);
  return { value: String(column), label: header ? `${letter}: ${header.slice(0, MAX_HEADER_LENGTH)}` : letter };
}

/** A menu of columns. Those that the draft uses for something else are left out. If none remains, nothing is shown. */
export function ColumnField({ context, draft, label, column: chosen, onChoose }: Props): JSX.Element | null {
  const usedColumns = draft.inputs.map(({ column }) => column);
  const available = context.scope.table.columns.filter(
    ({ column }) => column === chosen || !usedColumns.includes(column),
  );
  if (available.length === 0) return null;
  return (
    <SelectField
      label={label}
      items={[{ value: '', label: 'None' }, ...available.map(toItem)]}
      value={String(chosen ?? '')}
      onChange={(value) => onChoose(value ? Number(value) : undefined)}
    />
  );
}
