// The quick converter: the user types one date or code, and sees it in every format. It writes nothing to the sheet.
// A reading is a format with its options, such as YYDDD. A draft is a reading that the user is still editing. The
// finding's state says whether the value has one reading (`sure`), several (`asks`) or `none`.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { findSourceFormat, getFormulaNotation } from '../../table';
import { completeReading } from '../model/complete-reading';
import { nameSourceFormat } from '../model/describe-reading';
import { hasFormat, readsOrdinaryDates } from '../model/draft';
import { holdsNoYear } from '../model/format-years';
import { TextField } from '../parts/fields';
import { DateQuestion } from '../reading/date-question';
import { MoreOptions } from '../reading/more-options';
import { PositionField } from '../reading/position-field';
import { WorkedOutStart } from '../reading/worked-out-start';
import { EquivalentTables } from './equivalent-tables';
import { findEquivalents, type Equivalents } from './equivalents';
import { FormulaPanel } from './formula-panel';
import { useTypedValue, type Region, type TypedValue } from './use-typed-value';
import './quick.css';

export type { Region };

/** The format that the plain formula converts a date to, until the user chooses another. */
const DEFAULT_TARGET_FORMAT = 'YYDDD';

/** Returns the line above the question, or beside "Not right?". */
function explainReading({ context, draft }: TypedValue): string | undefined {
  const { state } = context.finding;
  if (state === 'none') return 'No date was found in it.';
  if (state === 'asks' || !draft) return undefined;
  return readsOrdinaryDates(draft) ? 'Read as an ordinary date.' : `Read as: ${nameSourceFormat(draft)}.`;
}

/** Says what the converter supplied by itself: today's date, or this year. */
function describeAssumption({ present, context, draft }: TypedValue): string | undefined {
  if (present) return `${present.hasTime ? 'Now' : 'Today'} in ${present.shownZone.name}`;
  const thisYear = String(context.scope.table.today.year);
  const isYearAssumed = draft !== undefined && holdsNoYear(findSourceFormat(draft)) && draft.year === thisYear;
  return isYearAssumed ? `Taken to be in this year, ${thisYear}` : undefined;
}

/** Shows the date in words and as ISO text. */
function ResultDate({ typed, result }: { readonly typed: TypedValue; readonly result: Equivalents }): JSX.Element {
  // `present` is set if the user asked for today or now. The value is then ISO text already, made from the clock.
  const isoText = typed.present ? typed.value.replace('.000', '') : result.iso;
  return (
    <div class="date">
      <small>{describeAssumption(typed)}</small>
      <h2>{result.weekdayAndDate}</h2>
      {result.timeAndZone && <p class="time">{result.timeAndZone}</p>}
      <small>{isoText}</small>
    </div>
  );
}

export function QuickTab(region: Region): JSX.Element {
  const typed = useTypedValue(region);
  const [target, setTarget] = useState(DEFAULT_TARGET_FORMAT);
  const { text, value, present, context, draft } = typed;
  const optionProps = draft && hasFormat(draft) ? { context, draft, onChange: typed.changeOptions } : undefined;

  const isStillTypingAnswer = draft?.typed?.isApplied === false;
  // While the question is unanswered, it is itself the message.
  const isAnswered = optionProps !== undefined && !isStillTypingAnswer;
  // `reading` and `result` are each a message in place of a value if something is missing or wrong.
  const reading = isAnswered ? completeReading(draft, context.finding, context.scope) : '';
  const result = typeof reading === 'string' ? reading : findEquivalents(value, reading, context.scope.host);
  // An incomplete draft gets a hint. A complete one that cannot convert the value gets an error.
  const messageClass = typeof reading === 'string' ? 'muted' : 'error-text';
  return (
    <div class="body quick">
      <TextField
        label="Date or Julian value"
        value={text}
        placeholder="355, 5/6/24, a lot number, now"
        onChange={typed.setText}
      />
      {!present && (
        <DateQuestion
          key={value}
          context={context}
          draft={draft}
          reason={explainReading(typed)}
          onChange={typed.changeDraft}
        />
      )}
      {optionProps && <PositionField {...optionProps} />}
      {draft && <WorkedOutStart context={context} draft={draft} />}
      <div role="status">
        {typeof result !== 'string' && <ResultDate typed={typed} result={result} />}
        {typeof result === 'string' && <p class={messageClass}>{result}</p>}
      </div>
      {typeof reading !== 'string' && typeof result !== 'string' && (
        <>
          <EquivalentTables values={result.values} />
          <FormulaPanel
            shown={{
              text: value,
              reading,
              dayNumber: result.dayNumber,
              present,
              notation: getFormulaNotation(region.locale),
            }}
            target={target}
            onTargetChange={setTarget}
          />
        </>
      )}
      {optionProps && <MoreOptions {...optionProps} writesCells={false} />}
    </div>
  );
}
