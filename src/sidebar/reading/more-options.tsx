// "More options": the controls that few users need, folded away.
// A draft is the format, the options and the columns that the user is choosing for one date column. Its `words` are the
// options as a formula takes them, such as `{ order: 'DMY' }`. `order` is that of day and month, `scale` is a time
// scale such as TT, and `at` is where a code starts in a longer text.
import type { ComponentChildren, JSX } from 'preact';
import type { OptionKind } from '../../addon/protocol';
import { findCodeStartError } from '../model/complete-reading';
import { countsFromGivenStart, withOptions, type Draft } from '../model/draft';
import { listApplicableOptionKinds, getCodeStart, mayHoldCodeInText, toCodeStartOption } from '../model/draft-options';
import { findOptionError } from '../model/field-errors';
import {
  CALENDAR_CHANGE_PREFIX,
  CALENDAR_CHOICES,
  CONTROL_LABELS,
  NO_LEAP_CALENDAR_CHOICE,
  ORDER_CHOICES,
  RESULT_CHOICES,
  SCALE_CHOICES,
  describeOptionWord,
  type OptionChoice,
} from '../model/option-choices';
import { SelectField, SelectOrTypeField, TextField, type TypedItem } from '../parts/fields';
import type { DraftProps } from './props';
import { ZoneField } from './zone-field';

const OTHER_CALENDAR_CHANGE: TypedItem = {
  itemLabel: 'Julian until another day…',
  fieldLabel: 'First Gregorian day',
  placeholder: '1918-02-14',
  prefix: CALENDAR_CHANGE_PREFIX,
};

const UT1_SCALE: TypedItem = {
  itemLabel: 'UT1…',
  fieldLabel: 'UT1 minus UTC, in seconds',
  placeholder: '-0.2',
  prefix: 'UT1=',
};

/** The calendar of 365 days is offered only for a count such as `days since 1850-01-01`, or if it is set already. */
function listCalendarChoices({ format, words }: Draft): readonly OptionChoice[] {
  const offersNoLeap = countsFromGivenStart(format) || words.calendar === NO_LEAP_CALENDAR_CHOICE.value;
  return offersNoLeap ? [...CALENDAR_CHOICES, NO_LEAP_CALENDAR_CHOICE] : CALENDAR_CHOICES;
}

/** The control for one kind of option. Only an option that can be typed can be wrong, so only those show an error. */
function OptionField({ kind, ...props }: DraftProps & { readonly kind: OptionKind }): JSX.Element {
  const { context, draft, onChange } = props;
  const field = {
    label: CONTROL_LABELS[kind],
    value: draft.words[kind] ?? '',
    onChange: (optionWord: string) => onChange(withOptions(draft, { [kind]: optionWord || undefined })),
  };
  const error = findOptionError(field.value, kind, context.scope.host);
  switch (kind) {
    case 'zone':
      return <ZoneField {...props} />;
    case 'calendar':
      return (
        <SelectOrTypeField
          {...field}
          items={listCalendarChoices(draft)}
          typedItem={OTHER_CALENDAR_CHANGE}
          error={error}
        />
      );
    case 'scale':
      return <SelectOrTypeField {...field} items={SCALE_CHOICES} typedItem={UT1_SCALE} error={error} />;
    case 'order':
      return <SelectField {...field} items={ORDER_CHOICES} />;
    case 'result':
      return <SelectField {...field} items={RESULT_CHOICES} />;
  }
}

function CodeStartField({ draft, onChange }: DraftProps): JSX.Element {
  return (
    <TextField
      label="Where the code starts"
      value={getCodeStart(draft)}
      placeholder="Found automatically"
      hint="Type 3 if the code starts at the third character."
      error={findCodeStartError(draft)}
      onChange={(typed) => onChange(withOptions(draft, { at: toCodeStartOption(typed) }))}
    />
  );
}

interface Props extends DraftProps {
  /** Whether the results go into cells, so that the user can choose their kind. */
  readonly writesCells: boolean;
  /** Further controls, which come first. */
  readonly children?: ComponentChildren;
}

/** Shows the options that apply to the draft. Nothing is shown until it has a format. */
export function MoreOptions({ writesCells, children, ...props }: Props): JSX.Element | null {
  const { draft, context } = props;
  const { table } = context.scope;
  const kinds = listApplicableOptionKinds(draft, table).filter((kind) => writesCells || kind !== 'result');
  if (kinds.length === 0) return null;
  // The options in use are named on the outside, because some come from a header or from the last settings.
  const optionsInUse = kinds.flatMap((kind) => draft.words[kind]?.trim() || []);
  return (
    <details class="more-options">
      <summary>
        {CONTROL_LABELS.moreOptions}
        {optionsInUse.length > 0 && <small>In use: {optionsInUse.map(describeOptionWord).join('; ')}</small>}
      </summary>
      <div class="stack">
        {children}
        {kinds.map((kind) => (
          <OptionField key={kind} kind={kind} {...props} />
        ))}
        {mayHoldCodeInText(draft, table) && <CodeStartField {...props} />}
      </div>
    </details>
  );
}
