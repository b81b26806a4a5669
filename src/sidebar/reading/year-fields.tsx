// The controls for a code that has no year, or only the last digits of one.
import type { JSX } from 'preact';
import type { Format, Occurrence } from '../../core';
import { YEAR_ERROR } from '../model/complete-reading';
import { findSourceFormat, withWords, type Draft } from '../model/draft';
import { findYearColumn, holdsDates, readTypedYear, withTypedYear, withYearColumn } from '../model/draft-year';
import { CONTROL_LABELS, OCCURRENCE_CHOICES } from '../model/option-choices';
import { SelectField, TextField } from '../parts/fields';
import { ColumnField } from './column-field';
import type { DraftProps } from './props';

/** Says which years the codes can stand for: with the latest year 2026, a last digit means one of 2017 to 2026. */
function describeYearRange(
  { holdsLastDigitsOfYear: yearIsLatest, cycleYears, defaultLatestYear: defaultYear }: Format,
  typedYear?: number,
): string | undefined {
  const latestYear = typedYear ?? defaultYear;
  if (!yearIsLatest || !cycleYears || latestYear === undefined) return undefined;
  return `The codes are read as years from ${latestYear - cycleYears + 1} to ${latestYear}.`;
}

/** The typed year. It is not shown if the format needs none, or while the year comes from a column. */
function TypedYearField({ context, draft, onChange }: DraftProps): JSX.Element | null {
  const format = findSourceFormat(draft);
  if (!format?.separateYear || findYearColumn(draft) !== undefined) return null;
  const year = readTypedYear(draft.year);
  const isWrong = draft.year.trim() !== '' && year === undefined;
  const exampleYear = `Such as ${context.scope.table.today.year}`;
  return (
    <TextField
      label={format.holdsLastDigitsOfYear ? 'Latest year' : 'Year'}
      value={draft.year}
      placeholder={format.defaultLatestYear === undefined ? exampleYear : String(format.defaultLatestYear)}
      hint={
        draft.referenceDate
          ? 'The years follow from your date. A typed year replaces them.'
          : describeYearRange(format, year)
      }
      error={isWrong ? YEAR_ERROR : undefined}
      onChange={(text) => onChange(withTypedYear(draft, text))}
    />
  );
}

/** The column that gives the year. If that column holds whole dates, the user also says how they relate to the code. */
export function YearColumnFields({ context, draft, onChange }: DraftProps): JSX.Element | null {
  const { table } = context.scope;
  if (!findSourceFormat(draft)?.separateYear) return null;
  const column = findYearColumn(draft);
  return (
    <>
      <ColumnField
        context={context}
        draft={draft}
        label={CONTROL_LABELS.yearColumn}
        column={column}
        onChoose={(chosen) => onChange(withYearColumn(draft, chosen, table))}
      />
      {column !== undefined && holdsDates(table, column) && (
        <div class="whole-width">
          <SelectField
            label="The day is"
            items={OCCURRENCE_CHOICES}
            value={draft.words.occurrence ?? ''}
            onChange={(word) => onChange(withWords(draft, { occurrence: (word as Occurrence | '') || undefined }))}
          />
        </div>
      )}
    </>
  );
}

/** A code that has some digits of its year rarely takes the rest from a column, so that menu is under "More options". */
export function hidesYearColumn(draft: Draft): boolean {
  return findSourceFormat(draft)?.holdsLastDigitsOfYear === true;
}

/** The controls for the year that are always in sight. */
export function YearFields(props: DraftProps): JSX.Element {
  return (
    <div class="field-pair">
      <TypedYearField {...props} />
      {!hidesYearColumn(props.draft) && <YearColumnFields {...props} />}
    </div>
  );
}
