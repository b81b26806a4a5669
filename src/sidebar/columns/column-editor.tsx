// Everything inside an open column of the list: the question first, then the preview, and rare controls last.
// A draft is the format, the options and the columns that the user is choosing for one date column. Its `words` are its
// options. A finding is what the detection found in the column.
import type { ComponentChildren, JSX } from 'preact';
import type { Preferences } from '../../addon/protocol';
import { offersLadyDay } from '../model/calendar-question';
import { prepareConversion } from '../model/column';
import { hasFormat, readsOrdinaryDates, withOptions, type Draft } from '../model/draft';
import { LADY_DAY } from '../model/draft-options';
import { listFoundTimes } from '../model/draft-time';
import { explainFinding } from '../model/explain-finding';
import { withLastSettings } from '../model/last-settings';
import { CONTROL_LABELS } from '../model/option-choices';
import { ChoiceField } from '../parts/fields';
import { DateQuestion } from '../reading/date-question';
import { MoreOptions } from '../reading/more-options';
import { PositionField } from '../reading/position-field';
import type { DraftProps, OptionalDraftProps } from '../reading/props';
import { TimeFields } from '../reading/time-fields';
import { WorkedOutStart } from '../reading/worked-out-start';
import { YearColumnFields, hidesYearColumn } from '../reading/year-fields';
import { CalendarQuestion } from './calendar-question';
import { Preview } from './preview';
import { PreviewWarnings } from './preview-warnings';
import { ValueQuestion } from './value-question';
import { ZoneLine } from './zone-line';

interface Props extends OptionalDraftProps {
  /** The saved options, which "Use last settings" brings back. */
  readonly preferences: Preferences;
  /** Shown above the preview, once there is a draft. */
  readonly children?: ComponentChildren;
}

/** In England before 1752, the year began on 25 March, which is called Lady Day. */
function LadyDayChoice({ context, draft, onChange }: DraftProps): JSX.Element | null {
  if (!offersLadyDay(context, draft)) return null;
  return (
    <ChoiceField
      checked={Boolean(draft.words.ladyDay)}
      onChange={(checked) => onChange(withOptions(draft, { ladyDay: checked ? LADY_DAY : undefined }))}
    >
      {CONTROL_LABELS.ladyDay}
    </ChoiceField>
  );
}

/** The link "Use last settings". It is shown only if the options of the last conversion would change the draft. */
function LastSettingsLink({
  context,
  draft,
  preferences,
  onChange,
}: DraftProps & Pick<Props, 'preferences'>): JSX.Element | null {
  const lastSettings = withLastSettings(draft, preferences, context.scope.table);
  if (!lastSettings) return null;

  // The link disappears when it is used, so the focus moves to the line that names the options in use.
  function apply(link: HTMLElement, changed: Draft): void {
    link.parentElement?.querySelector('summary')?.focus();
    onChange(changed);
  }

  return (
    <button
      class="link"
      title={lastSettings.descriptions.join('; ')}
      onClick={({ currentTarget }) => apply(currentTarget, lastSettings.draft)}
    >
      Use last settings
    </button>
  );
}

/**
 * The controls that follow the question once a format is chosen. A `conversion` that is text says what is still
 * missing, and there is then no preview.
 */
function DraftControls({ preferences, children, ...props }: Omit<Props, 'draft'> & DraftProps): JSX.Element {
  const { context, draft } = props;
  const conversion = prepareConversion(context, draft);
  // The time's fields are under "More options" unless a time was found.
  // This depends on the finding and not on the draft, so that the fields do not move while they are used.
  const isTimeInSight = listFoundTimes(context.finding).length > 0;
  return (
    <>
      {readsOrdinaryDates(draft) && <CalendarQuestion {...props} />}
      <LadyDayChoice {...props} />
      {readsOrdinaryDates(draft) && <ValueQuestion {...props} />}
      {isTimeInSight && <TimeFields {...props} />}
      {/* For ordinary dates, the question above has this line under its answers. */}
      {!readsOrdinaryDates(draft) && <ZoneLine {...props} />}
      <PositionField {...props} />
      <WorkedOutStart context={context} draft={draft} />
      {children}
      {typeof conversion !== 'string' && <Preview {...props} conversion={conversion} />}
      {typeof conversion !== 'string' && <PreviewWarnings {...props} conversion={conversion} />}
      <div class="options-row">
        <MoreOptions {...props} writesCells>
          {hidesYearColumn(draft) && <YearColumnFields {...props} />}
          {!isTimeInSight && <TimeFields {...props} />}
        </MoreOptions>
        <LastSettingsLink {...props} preferences={preferences} />
      </div>
    </>
  );
}

export function ColumnEditor({ draft, ...props }: Props): JSX.Element {
  return (
    <div class="stack column-editor">
      <DateQuestion
        context={props.context}
        draft={draft}
        reason={explainFinding(props.context)}
        onChange={props.onChange}
      />
      {draft && hasFormat(draft) && <DraftControls {...props} draft={draft} />}
    </div>
  );
}
