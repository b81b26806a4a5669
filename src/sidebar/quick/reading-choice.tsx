import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { listFormats, preferredWord } from '../../core';
import { SelectOrType, Tick, type Item } from '../parts/fields';
import { OTHER_FORMAT, formatItem } from '../parts/format-items';
import { AS_DATE, needsChoice, type Choice } from './choice';
import { equivalentsOf } from './equivalents';
import type { Reading, Settings } from './reading';
import { ORDINARY_DATE } from './readings';

interface Props {
  readonly readings: readonly Reading[];
  readonly choice?: Choice;
  readonly settings: Settings;
  onChange(choice: Choice): void;
}

function FormatMenu({ readings, choice, onChange }: Props): JSX.Element {
  const [only] = readings;
  const suggested = only ? (only.format ? preferredWord(only.format) : AS_DATE) : '';
  const word = choice && 'word' in choice ? choice.word : suggested;
  const items: Item[] = [
    ...(word ? [] : [['', 'Choose a format'] as const]),
    [AS_DATE, ORDINARY_DATE],
    ...listFormats().map(formatItem),
  ];
  return (
    <SelectOrType
      label="Read as"
      items={items}
      other={OTHER_FORMAT}
      value={word}
      onChange={(to) => onChange({ word: to })}
    />
  );
}

function dateOf(reading: Reading, settings: Settings): string {
  const answer = equivalentsOf(reading, settings);
  return typeof answer === 'string' ? '' : answer.day;
}

/** Says how the text is read. Where several readings fit, it shows the date that each would give. */
export function ReadingChoice(props: Props): JSX.Element {
  const { readings, choice, settings, onChange } = props;
  const group = useId();
  if (!needsChoice(readings)) return <FormatMenu {...props} />;
  const isOther = choice !== undefined && 'word' in choice;
  return (
    <>
      <fieldset>
        <legend>{readings.length > 1 ? 'Several readings fit. Which is yours?' : 'Is this what it means?'}</legend>
        {readings.map((reading) => (
          <Tick
            key={reading.label}
            group={group}
            checked={choice !== undefined && 'label' in choice && choice.label === reading.label}
            onChange={() => onChange({ label: reading.label })}
          >
            <b>{dateOf(reading, settings)}</b> <small>{reading.label}</small>
          </Tick>
        ))}
        <Tick group={group} checked={isOther} onChange={() => onChange({ word: '' })}>
          Something else
        </Tick>
      </fieldset>
      {isOther && <FormatMenu {...props} />}
    </>
  );
}
