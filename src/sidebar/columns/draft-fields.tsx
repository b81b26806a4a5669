// The year, the time, the star's position and the options. A field that nothing calls for waits under More options.
import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Preferences } from '../../addon/protocol';
import { findFormat, type Cell, type Format } from '../../core';
import { getColumnCells } from '../../table';
import {
  findInputColumn,
  formatWithPosition,
  applicableOptionKinds,
  sourceFormat,
  timeInputsOf,
  withWords,
  withYearColumn,
  type Draft,
} from '../model/draft';
import { faultOfPosition } from '../model/faults';
import { withLastSettings } from '../model/last-settings';
import { TextField } from '../parts/fields';
import { MoreOptions } from '../parts/more-options';
import { ColumnField, type DraftProps } from './column-field';
import { TimeFields } from './time-fields';

function YearFields({ format, ...props }: DraftProps & { readonly format: Format }): JSX.Element {
  const { entry, draft } = props;
  const column = findInputColumn('year', draft);
  // A code with some digits of its year falls in the ten or hundred years up to the one given.
  const name = format.yearIsLatest ? 'Latest year' : 'Year';
  return (
    <div class="pair">
      <ColumnField
        {...{ ...props, column }}
        label={`${name} column`}
        onChange={(to) => entry.change(withYearColumn(draft, to, entry.scope.table))}
      />
      {column === undefined && (
        <TextField
          label={name}
          value={draft.year}
          placeholder={String(format.defaultYear ?? 'Such as 2024')}
          onChange={(year) => entry.change({ ...draft, year })}
        />
      )}
    </div>
  );
}

function PositionField({ entry, draft }: DraftProps): JSX.Element {
  const position = draft.words.position ?? '';
  const isNeeded = findFormat(draft.format)?.position === 'needed';
  const cost = draft.direction === 'toDate' ? 'stays in' : 'is left out';
  return (
    <TextField
      label="Position of the star (J2000)"
      value={position}
      placeholder="13:36:40.95 +51:54:49.4"
      hint={position.trim() || isNeeded ? undefined : `Without it the light time ${cost}: up to about 8 minutes.`}
      fault={position.trim() ? faultOfPosition(position, entry.scope.host) : undefined}
      onChange={(typed) => entry.change(withWords(draft, { position: typed }))}
    />
  );
}

/** Whether some value is longer than its layout, other than by a fraction. */
function mayHideCode({ entry, draft }: DraftProps): boolean {
  const format = sourceFormat(draft);
  if (!format?.layout) return false;
  const { length } = format.layout.spelling;
  const isLonger = (cell: Cell): boolean => String(typeof cell === 'number' ? Math.trunc(cell) : cell).length > length;
  return draft.words.at !== undefined || getColumnCells(entry.scope.table, draft.inputs[0].column).some(isLonger);
}

function StartField({ entry, draft }: DraftProps): JSX.Element {
  return (
    <TextField
      label="Code starts at character"
      value={draft.words.at?.replace('at ', '') ?? ''}
      placeholder="Wherever it is found"
      onChange={(start) => entry.change(withWords(draft, { at: start.trim() && `at ${start.trim()}` }))}
    />
  );
}

interface AllProps extends DraftProps {
  readonly preferences: Preferences;
  /** Stands between the fields that are in sight and More options. */
  readonly children: ComponentChildren;
}

export function DraftFields({ preferences, children, ...props }: AllProps): JSX.Element {
  const { entry, draft } = props;
  const { finding, scope } = entry;
  const format = sourceFormat(draft);
  const year = format?.yearArgument && <YearFields {...props} format={format} />;
  const time = !format?.includesTime && <TimeFields {...props} />;
  // Where a field stands depends on the finding, so that it does not move when it is used.
  const isYearInSight = format?.yearArgument === 'needed';
  const isTimeInSight = finding.readings.some((reading) => timeInputsOf(reading).length > 0);
  const last = withLastSettings(draft, preferences, scope.table);
  const options = useRef<HTMLDivElement>(null);

  // The link goes once it is used, so the focus moves to the line that names what it brought.
  function takeLast(to: Draft): void {
    options.current?.querySelector('summary')?.focus();
    entry.change(to);
  }

  return (
    <>
      {isYearInSight && year}
      {isTimeInSight && time}
      {formatWithPosition(draft, finding) && <PositionField {...props} />}
      {children}
      <div ref={options} class="options">
        <MoreOptions
          kinds={applicableOptionKinds(draft, scope.table)}
          words={draft.words}
          host={scope.host}
          onChange={(change) => entry.change(withWords(draft, change))}
        >
          {!isYearInSight && year}
          {!isTimeInSight && time}
          {mayHideCode(props) && <StartField {...props} />}
        </MoreOptions>
        {last && (
          <button class="link" title={last.words.join(', ')} onClick={() => takeLast(last.draft)}>
            Use last settings
          </button>
        )}
      </div>
    </>
  );
}
