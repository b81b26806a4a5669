// The controls that add a time of day from other columns: one column with its unit, or hours, minutes and seconds.
// A draft is the format, the options and the columns that the user is choosing for one date column. Its time inputs are
// one column with the role `time`, or columns with the roles `hour`, `minute` and `second`. A finding is what the
// detection found in the column.
import type { JSX } from 'preact';
import { findSourceFormat, columnLetter, getTimeInputs } from '../../table';
import { findInputColumn } from '../model/draft';
import {
  allowsMinuteColumn,
  listFoundTimes,
  needsTimeUnit,
  withMinuteOrSecondColumn,
  withTimeColumn,
  withTimeUnit,
} from '../model/draft-time';
import { CONTROL_LABELS, TIME_UNIT_CHOICES } from '../model/option-choices';
import { SelectField } from '../parts/fields';
import { ColumnField } from './column-field';
import type { DraftProps } from './props';

/** The menu for a minute column, and once that is chosen, the menu for a column of seconds. */
function MinuteAndSecondFields({ context, draft, onChange }: DraftProps): JSX.Element {
  const renderField = (role: 'minute' | 'second', label: string): JSX.Element => (
    <ColumnField
      context={context}
      draft={draft}
      label={label}
      column={findInputColumn(role, draft)}
      onChoose={(column) => onChange(withMinuteOrSecondColumn(draft, role, column))}
    />
  );
  return (
    <div class="field-pair">
      {renderField('minute', 'Minute column')}
      {findInputColumn('minute', draft) !== undefined && renderField('second', 'Second column')}
    </div>
  );
}

/** The menus for the time column and its unit. Nothing is shown for a format whose values have a time of their own. */
export function TimeFields(props: DraftProps): JSX.Element | null {
  const { context, draft, onChange } = props;
  if (findSourceFormat(draft)?.includesTime) return null;
  const [firstInput] = getTimeInputs(draft);
  // An hour column has its unit in its role. Empty text means that no unit is chosen.
  const unit = firstInput?.role === 'hour' ? 'hours' : (draft.words.timeUnit ?? '');
  const needsUnit = needsTimeUnit(draft, context.scope.table);
  // Numbers whose unit is not chosen yet may be hours, and choosing a minute column says that they are.
  const mayHoldHours = unit === 'hours' || (unit === '' && needsUnit);
  const offeredColumn = listFoundTimes(context.finding)[0]?.inputs[0].column;
  // Numbers need a unit, so the empty choice asks for one. Times such as 14:30 need none.
  const noUnit = { value: '', label: needsUnit ? 'Choose a unit' : 'Time of day (14:30)' };
  return (
    <>
      <div class="field-pair">
        <ColumnField
          context={context}
          draft={draft}
          label="Time column"
          column={firstInput?.column}
          onChoose={(column) => onChange(withTimeColumn(draft, column, context.finding))}
        />
        {firstInput && (
          <SelectField
            label={CONTROL_LABELS.timeUnit}
            items={[noUnit, ...TIME_UNIT_CHOICES]}
            value={unit}
            onChange={(chosen) => onChange(withTimeUnit(draft, chosen))}
          />
        )}
      </div>
      {offeredColumn !== undefined && !firstInput && (
        <p class="hint">Column {columnLetter(offeredColumn)} may hold the time of day.</p>
      )}
      {mayHoldHours && allowsMinuteColumn(draft) && <MinuteAndSecondFields {...props} />}
    </>
  );
}
