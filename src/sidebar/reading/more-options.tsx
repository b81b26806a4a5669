// "More options": the controls that few users need, folded away.
// A draft is the format, the options and the columns that the user is choosing for one date column. Its `words` are the
// options as a formula takes them, such as `{ order: 'DMY' }`. `order` is that of day and month, `scale` is a time
// scale such as TT, and `at` is where a code starts in a longer text.
import type { ComponentChildren, JSX } from 'preact';
import type { OptionKind } from '../../addon/protocol';
import { hasDateBeforeReform } from '../model/calendar-question';
import { findCodeStartError } from '../model/complete-reading';
import { countsFromGivenStart, readsOldStyleDates, withOptions, type Draft } from '../model/draft';
import { withCalendar } from '../model/draft-calendar';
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

interface OptionProps extends DraftProps {
  /** Whether the results go into cells, so that the user can choose their kind. It is false in the quick converter. */
  readonly writesCells: boolean;
}

const OTHER_CALENDAR_CHANGE: TypedItem = {
  itemLabel: 'Julian until another day…',
  fieldLabel: 'First Gregorian day',
  placeholder: '1700-03-01',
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

/** Whether choosing "Gregorian" differs from choosing no calendar. For most dates the two are the same. */
function mustNameGregorian({ context, draft }: DraftProps): boolean {
  return readsOldStyleDates(draft) || hasDateBeforeReform(context, draft);
}

function CalendarField({ writesCells, ...props }: OptionProps): JSX.Element {
  const { context, draft, onChange } = props;
  const isGregorianImplied = !mustNameGregorian(props);
  const choices = listCalendarChoices(draft);

  function choose(optionWord: string): void {
    const isUnset = optionWord === '' || (optionWord === 'gregorian' && isGregorianImplied);
    const calendar = isUnset ? undefined : optionWord;
    // The quick converter shows a date in every format, so a calendar does not change what it becomes.
    onChange(writesCells ? withCalendar(draft, calendar) : withOptions(draft, { calendar }));
  }

  return (
    <SelectOrTypeField
      label={CONTROL_LABELS.calendar}
      value={draft.words.calendar ?? (isGregorianImplied ? 'gregorian' : '')}
      items={isGregorianImplied ? choices : [{ value: '', label: 'Not chosen' }, ...choices]}
      typedItem={OTHER_CALENDAR_CHANGE}
      error={findOptionError(draft.words.calendar, 'calendar', context.scope.host)}
      onChange={choose}
    />
  );
}

/** The control for one kind of option. Only an option that can be typed can be wrong, so only those show an error. */
function OptionField({ kind, ...props }: OptionProps & { readonly kind: OptionKind }): JSX.Element {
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
      return <CalendarField {...props} />;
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
      label={CONTROL_LABELS.codeStart}
      value={getCodeStart(draft)}
      placeholder="Found automatically"
      hint="Type 3 if the code starts at the third character."
      error={findCodeStartError(draft)}
      onChange={(typed) => onChange(withOptions(draft, { at: toCodeStartOption(typed) }))}
    />
  );
}

interface Props extends OptionProps {
  /** Further controls, which come first. */
  readonly children?: ComponentChildren;
}

/** Names those of the options that are set, such as "Day first". Years that start on 25 March are named too. */
function describeOptionsInUse({ words }: Draft, kinds: readonly OptionKind[]): string[] {
  const optionWords = kinds.map((kind) => words[kind] ?? '').filter((optionWord) => optionWord.trim() !== '');
  const descriptions = optionWords.map(describeOptionWord);
  return words.ladyDay ? [...descriptions, CONTROL_LABELS.ladyDay] : descriptions;
}

/** Shows the options that apply to the draft. Nothing is shown until it has a format. */
export function MoreOptions({ writesCells, children, ...props }: Props): JSX.Element | null {
  const { draft, context } = props;
  const { table } = context.scope;
  const kinds = listApplicableOptionKinds(draft, table).filter((kind) => writesCells || kind !== 'result');
  if (kinds.length === 0) return null;
  // The options in use are named on the outside, because some come from a header or from the last settings.
  const optionsInUse = describeOptionsInUse(draft, kinds);
  return (
    <details class="more-options">
      <summary>
        {CONTROL_LABELS.moreOptions}
        {optionsInUse.length > 0 && <small>In use: {optionsInUse.join('; ')}</small>}
      </summary>
      <div class="stack">
        {children}
        {kinds.map((kind) => (
          <OptionField key={kind} kind={kind} writesCells={writesCells} {...props} />
        ))}
        {mayHoldCodeInText(draft, table) && <CodeStartField {...props} />}
      </div>
    </details>
  );
}
