// The time beside a date: one column with its unit, or hours with their minutes and seconds.
import type { JSX } from 'preact';
import type { TimeUnit } from '../../core';
import { needsTimeUnit } from '../model/conversion';
import {
  findInputColumn,
  takesClockColumns,
  timeInputsOf,
  withClockColumn,
  withTimeColumn,
  withTimeUnit,
} from '../model/draft';
import { SelectField } from '../parts/fields';
import { ColumnField, hasFreeColumn, type DraftProps } from './column-field';

const UNITS: Readonly<Record<TimeUnit, string>> = {
  hhmm: 'hhmm',
  hhmmss: 'hhmmss',
  hours: 'Hours',
  seconds: 'Seconds',
};

function ClockFields(props: DraftProps): JSX.Element {
  const { entry, draft } = props;
  const field = (role: 'minute' | 'second', label: string): JSX.Element => (
    <ColumnField
      {...{ ...props, label }}
      column={findInputColumn(role, draft)}
      onChange={(column) => entry.change(withClockColumn(draft, role, column))}
    />
  );
  return (
    <div class="pair">
      {field('minute', 'Minute column')}
      {findInputColumn('minute', draft) !== undefined && field('second', 'Second column')}
    </div>
  );
}

export function TimeFields(props: DraftProps): JSX.Element | null {
  const { entry, draft } = props;
  const [first] = timeInputsOf(draft);
  if (!first && !hasFreeColumn(props)) return null;
  const unit = first?.role === 'hour' ? 'hours' : (draft.words.timeUnit ?? '');
  const isNumber = needsTimeUnit(draft, entry.scope);
  const mayBeHour = unit === 'hours' || (!unit && isNumber);
  return (
    <>
      <div class="pair">
        <ColumnField
          {...props}
          label="Time column"
          column={first?.column}
          onChange={(column) => entry.change(withTimeColumn(draft, column, entry.finding))}
        />
        {first && (
          <SelectField
            label="Unit of the time"
            items={[['', isNumber ? 'Choose a unit' : 'Time of day'], ...Object.entries(UNITS)]}
            value={unit}
            onChange={(to) => entry.change(withTimeUnit(draft, to))}
          />
        )}
      </div>
      {first && mayBeHour && takesClockColumns(draft) && <ClockFields {...props} />}
    </>
  );
}
