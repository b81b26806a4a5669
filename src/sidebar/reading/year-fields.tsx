// The controls for a code that has no year, or only the last digits of one.
// A draft is the format, the options and the columns that the user is choosing for one date column. Its `year` is the
// typed text. With a `referenceDate`, each day takes the year that puts it near that date. The option `occurrence`,
// such as `nearest`, says how a day relates to such a date.
import type { JSX } from 'preact';
import type { Format, Occurrence } from '../../core';
import { findSourceFormat } from '../../table';
import { YEAR_ERROR } from '../model/complete-reading';
import { withOptions, type Draft } from '../model/draft';
import { findYearColumn, holdsDates, readTypedYear, withTypedYear, withYearColumn } from '../model/draft-year';
import { acceptsGivenYear, findYearRange, holdsOnlyLastDigitsOfYear } from '../model/format-years';
import { CONTROL_LABELS, OCCURRENCE_CHOICES } from '../model/option-choices';
import { SelectField, TextField } from '../parts/fields';
import { ColumnField } from './column-field';
import type { DraftProps } from './props';

/** Says which years the codes can stand for: with the latest year 2026, a last digit means one of 2017 to 2026. */
function describeYearRange(format: Format, typedYear: number | undefined): string | undefined {
  const range = findYearRange(format, typedYear);
  return range && `The codes are read as years from ${range.firstYear} to ${range.latestYear}.`;
}

/** The typed year. It is not shown if the format needs none, or while the year comes from a column. */
function TypedYearField({ context, draft, onChange }: DraftProps): JSX.Element | null {
  const format = findSourceFormat(draft);
  if (!format || !acceptsGivenYear(format) || findYearColumn(draft) !== undefined) return null;
  const year = readTypedYear(draft.year);
  const isWrong = draft.year.trim() !== '' && year === undefined;
  // A format with two digits of the year has a latest year that applies while the field is empty.
  const yearIfEmpty = format.defaultLatestYear;
  const placeholder = yearIfEmpty === undefined ? `Such as ${context.scope.table.today.year}` : String(yearIfEmpty);
  return (
    <TextField
      label={holdsOnlyLastDigitsOfYear(format) ? 'Latest year' : 'Year'}
      value={draft.year}
      placeholder={placeholder}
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
  if (!acceptsGivenYear(findSourceFormat(draft))) return null;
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
            onChange={(optionWord) =>
              onChange(withOptions(draft, { occurrence: (optionWord as Occurrence | '') || undefined }))
            }
          />
        </div>
      )}
    </>
  );
}

/**
 * A code that has some digits of its year rarely takes the rest from a column, so that menu is under "More options".
 */
export function hidesYearColumn(draft: Draft): boolean {
  return holdsOnlyLastDigitsOfYear(findSourceFormat(draft));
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
