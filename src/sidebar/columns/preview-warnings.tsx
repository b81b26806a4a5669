// What the user should know before converting a column: dates far from the others, and rows that cannot be converted.
// A reading is a format with its options and columns, such as "column B as YYDDD". A draft is a reading that the user
// is still editing. The first of its `inputs` is the column of values, and its `words` are its options. A trial is a
// reading with its results on a sample of the rows. A refusal is the core's reason for not converting a value or
// accepting an option.
import type { JSX } from 'preact';
import { ROLLOVER, columnLetter, wouldRolloverHelp, type Preview } from '../../table';
import { showRowCells } from '../model/answers';
import { cached } from '../model/cache';
import { getDateSummary } from '../model/column';
import type { Conversion } from '../model/conversion';
import { readsOrdinaryDates, withOptions } from '../model/draft';
import { describeAssumedMidnight } from '../model/midnight';
import { CONTROL_LABELS } from '../model/option-choices';
import { explainRefusal } from '../model/remedies';
import { showDay } from '../model/show-dates';
import { showCount } from '../model/wording';
import { ChoiceField } from '../parts/fields';
import { Note } from '../parts/note';
import type { DraftProps } from '../reading/props';

const MAX_FAILURES_SHOWN = 2;

interface Props extends DraftProps {
  readonly conversion: Conversion;
}

/** Returns the address of the cell that holds a row's value, such as `B7`. */
function writeAddress({ trial }: Conversion, row: number): string {
  return columnLetter(trial.reading.inputs[0].column) + row;
}

/** Names the first of the zeros that lie far from the other dates, if there are any, and says what to do about them. */
function ZeroWarning({ context, conversion }: Props): JSX.Element | null {
  const [first, ...others] = getDateSummary(context, conversion.trial.reading).outliers.filter(({ isZero }) => isZero);
  if (!first) return null;
  return (
    <Note tone="warning">
      <b>{writeAddress(conversion, first.row)}</b>{' '}
      {others.length === 0 ? 'holds' : `and ${showCount(others.length)} more hold`} 0, which is {showDay(first.day)}. If
      0 means no date, clear {others.length === 0 ? 'that cell' : 'those cells'} first.
    </Note>
  );
}

/**
 * Names the date that lies farthest from the others, if any is far, and counts the other far dates. Zeros are left out.
 */
function OutlierWarning({ context, conversion }: Props): JSX.Element | null {
  const { reading, table } = conversion.trial;
  const [farthest, ...others] = getDateSummary(context, reading).outliers.filter(({ isZero }) => !isZero);
  if (!farthest) return null;
  const date = showDay(farthest.day);
  const value = showRowCells(table, [reading.inputs[0].column], farthest.row);
  // An ordinary date is its own value, so saying both would say the same thing twice.
  const whatItHolds = readsOrdinaryDates(reading) ? `is ${date}` : `holds ${value}, which is ${date}`;
  return (
    <Note tone="warning">
      <b>{writeAddress(conversion, farthest.row)}</b> {whatItHolds}. That is far from the other dates, so check it.
      {others.length > 0 && ` ${showCount(others.length)} more ${others.length === 1 ? 'is' : 'are'} far away too.`}
    </Note>
  );
}

/** Returns the first failure of each of the first few causes. That says more than two failures of the same cause. */
function pickFailuresToShow({ failures }: Preview): Preview['failures'] {
  const causes = [...new Set(failures.map(({ refusal }) => refusal.cause))].slice(0, MAX_FAILURES_SHOWN);
  return causes.flatMap((cause) => failures.find(({ refusal }) => refusal.cause === cause) ?? []);
}

/** With rollover, day 366 of a year of 365 days is 1 January of the next year. It is offered only where it helps. */
function RolloverChoice({ context, draft, conversion: { trial }, onChange }: Props): JSX.Element | null {
  const isOn = Boolean(draft.words.rollover);
  const wouldHelp = cached(context.finding, ['rollover', trial.reading, trial.rows], () => wouldRolloverHelp(trial));
  if (!isOn && !wouldHelp) return null;
  return (
    <ChoiceField
      checked={isOn}
      onChange={(checked) => onChange(withOptions(draft, { rollover: checked ? ROLLOVER : undefined }))}
    >
      {CONTROL_LABELS.rollover}
    </ChoiceField>
  );
}

export function PreviewWarnings(props: Props): JSX.Element {
  const { context, draft, conversion } = props;
  const assumedMidnight = describeAssumedMidnight(context, draft, conversion.trial);
  return (
    <>
      {assumedMidnight && <p class="hint">{assumedMidnight}</p>}
      <ZeroWarning {...props} />
      <OutlierWarning {...props} />
      {pickFailuresToShow(conversion.preview).map(({ row, refusal }) => (
        <p key={row} class="error-text">
          <b>{writeAddress(conversion, row)}</b> {explainRefusal(refusal)}
        </p>
      ))}
      <RolloverChoice {...props} />
    </>
  );
}
