// Says what the values are: one of the readings of a finding that asks, or any format.
import type { JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { listFormats, preferredWord } from '../../core';
import type { Reading } from '../../table';
import {
  findInputColumn,
  draftFromFinding,
  readInFormat,
  readAsFound,
  readAsOrdinary,
  sourceFormat,
  type Draft,
} from '../model/draft';
import { ORDINARY_DATES, questionOf, readingLabel, spanLabel } from '../model/labels';
import { formatLabel } from '../model/wording';
import { SelectOrType, Tick, type Item } from '../parts/fields';
import { OTHER_FORMAT, formatItem } from '../parts/format-items';
import type { Entry } from './entry';

interface Props {
  readonly entry: Entry;
}

/** No format has these words. */
const [ORDINARY, JOINED] = ['(ordinary)', '(joined)'];

function wordOf(draft: Draft | undefined): string {
  if (draft?.direction !== 'toDate') return draft ? ORDINARY : '';
  const format = sourceFormat(draft);
  return format && draft.foundIndex !== undefined ? preferredWord(format) : draft.format;
}

function FormatField({ entry: { finding, column, draft, change } }: Props): JSX.Element {
  const listed = listFormats().map(formatItem);
  // A format that the table supplied, such as a count from its own start.
  const found = new Map(
    finding.readings
      .flatMap((reading) => sourceFormat(reading) ?? [])
      .map((format): [string, Item] => [preferredWord(format), [preferredWord(format), formatLabel(format)]]),
  );
  for (const [word] of listed) found.delete(word);
  const word = wordOf(draft);

  function choose(to: string): void {
    if (finding.state === 'sure' && wordOf(draftFromFinding(finding, 0)) === to) change(readAsFound(finding, draft));
    else change(to === ORDINARY ? readAsOrdinary(column, finding) : readInFormat(to, column, finding, draft));
  }

  return (
    <SelectOrType
      label="Format"
      items={[
        ...(word ? [] : [['', 'Choose a format'] as const]),
        [ORDINARY, ORDINARY_DATES],
        ...found.values(),
        ...listed,
      ]}
      other={OTHER_FORMAT}
      value={word}
      onChange={choose}
    />
  );
}

function TargetField({ entry, draft }: Props & { readonly draft: Draft }): JSX.Element {
  const joined: Item[] = draft.inputs.length > 1 ? [[JOINED, 'One real date']] : [];
  return (
    <SelectOrType
      label="Convert to"
      items={[...joined, ...listFormats().map(formatItem)]}
      other={OTHER_FORMAT}
      value={draft.direction === 'join' ? JOINED : draft.format}
      onChange={(to) =>
        entry.change(to === JOINED ? { ...draft, direction: 'join' } : { ...draft, direction: 'toJulian', format: to })
      }
    />
  );
}

function Question({ entry }: Props): JSX.Element {
  const { finding, column, draft, reading: chosen, change } = entry;
  const group = useId();
  const list = useRef<HTMLFieldSetElement>(null);

  // What a choice brings, such as the field for its year, would be out of sight under a long list.
  function choose(to: Draft): void {
    change(to);
    setTimeout(() => list.current?.nextElementSibling?.scrollIntoView({ block: 'nearest' }));
  }

  const lacksYear = (reading: Reading): boolean =>
    sourceFormat(reading)?.yearArgument === 'needed' &&
    reading.year === undefined &&
    findInputColumn('year', reading) === undefined;
  return (
    <fieldset ref={list}>
      <legend class="heading">{questionOf(finding)}</legend>
      {finding.readings.map((found, index) => {
        const isPicked = draft?.foundIndex === index;
        // The one that is chosen follows what is changed below it.
        const reading = isPicked && typeof chosen !== 'string' ? chosen : found;
        return (
          <Tick key={index} group={group} checked={isPicked} onChange={() => choose(draftFromFinding(finding, index))}>
            {readingLabel(reading, String(reading.year ?? ''), 'full')}
            <small>{lacksYear(reading) ? 'Needs a year' : spanLabel(entry.datesAs(reading))}</small>
          </Tick>
        );
      })}
      <Tick
        group={group}
        checked={draft !== undefined && draft.foundIndex === undefined}
        onChange={() => choose(readInFormat('', column, finding))}
      >
        Something else
      </Tick>
    </fieldset>
  );
}

export function ReadingPicker({ entry }: Props): JSX.Element {
  const { finding, draft } = entry;
  const asks = finding.state === 'asks';
  return (
    <>
      {asks && <Question entry={entry} />}
      {(!asks || (draft && draft.foundIndex === undefined)) && <FormatField entry={entry} />}
      {draft && draft.direction !== 'toDate' && <TargetField entry={entry} draft={draft} />}
    </>
  );
}
