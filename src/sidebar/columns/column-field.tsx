// Chooses the column that gives a date its year, or a part of its time.
import type { JSX } from 'preact';
import { columnLetter } from '../../table';
import type { Draft } from '../model/draft';
import { SelectField, type Item } from '../parts/fields';
import type { Entry } from './entry';

export interface DraftProps {
  readonly entry: Entry;
  readonly draft: Draft;
}

/** The table's columns, but for those that the draft uses for something else. */
function columnItems({ entry, draft }: DraftProps, own?: number): Item[] {
  return entry.scope.table.columns
    .filter(({ column }) => column === own || draft.inputs.every((input) => input.column !== column))
    .map(({ column, header }) => [String(column), `${columnLetter(column)}${header && `: ${header.slice(0, 40)}`}`]);
}

export const hasFreeColumn = (props: DraftProps): boolean => columnItems(props).length > 0;

interface Props extends DraftProps {
  readonly label: string;
  readonly column: number | undefined;
  onChange(column: number | undefined): void;
}

export function ColumnField({ label, column, onChange, ...props }: Props): JSX.Element | null {
  const items = columnItems(props, column);
  if (items.length === 0) return null;
  return (
    <SelectField
      label={label}
      items={[['', 'None'], ...items]}
      value={String(column ?? '')}
      onChange={(value) => onChange(value ? Number(value) : undefined)}
    />
  );
}
