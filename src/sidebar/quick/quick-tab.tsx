import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { getFormulaNotation, type SheetWindow } from '../../table';
import { isYear } from '../model/faults';
import { createPageHost } from '../model/host';
import { FORMAT_HINT } from '../model/wording';
import { TextField } from '../parts/fields';
import { MoreOptions } from '../parts/more-options';
import { chosenReading, type Choice } from './choice';
import { Codes } from './codes';
import { equivalentsOf } from './equivalents';
import { FormulaPanel } from './formula-panel';
import { kindsThatApply, optionOf, soundWords, type Reading, type Settings, type Words } from './reading';
import { ReadingChoice } from './reading-choice';
import { readingAs, readingsOf } from './readings';
import { homeZone, isNow, presentDate, useClock, yearOf } from './today';
import './quick.css';

/** The spreadsheet's. Each is empty until it is known. */
export type Region = Pick<SheetWindow, 'zoneName' | 'locale'>;

const FIRST_TARGET = 'YYDDD';

const typedYear = (text: string): number | undefined => (isYear(text.trim()) ? Number(text) : undefined);

/** What must be typed or mended before the reading can give an answer. */
function stillNeeded(reading: Reading, year: string, { words, position, host }: Settings): string | undefined {
  if (reading.format?.yearArgument && year.trim() && typedYear(year) === undefined) return 'Give a four-digit year.';
  if (reading.format?.position === 'needed' && !position) return "Give the star's position.";
  const isFaulty = kindsThatApply(reading).some((kind) => words[kind]?.trim() && !optionOf(kind, words, host));
  return isFaulty ? 'Correct the entry in More options.' : undefined;
}

export function QuickTab({ zoneName, locale }: Region): JSX.Element {
  const home = useMemo(() => homeZone(zoneName), [zoneName]);
  const host = useMemo(() => createPageHost(home.name), [home]);
  const [text, setText] = useState('');
  const [choice, setChoice] = useState<Choice>();
  const [year, setYear] = useState('');
  const [latestYear, setLatestYear] = useState('');
  const [position, setPosition] = useState('');
  const [words, setWords] = useState<Words>({});
  const [target, setTarget] = useState(FIRST_TARGET);

  const zone = optionOf('zone', words, host) ?? home;
  const clockIn = useClock();
  const now = clockIn(zone);
  const present = presentDate(text, now, optionOf('calendar', words, host));
  const thisYear = yearOf(now);
  const settings: Settings = {
    words,
    thisYear,
    year: typedYear(year),
    latestYear: typedYear(latestYear),
    position: position.trim(),
    host,
  };
  // What is still being typed must not take away the reading whose field it is in.
  const settled: Settings = { words: soundWords(words, host), thisYear, host };
  const readings = present ? [readingAs(present)] : readingsOf(text, settled, now.day);
  const reading = chosenReading(text, readings, choice);
  const format = reading?.format;
  const yearText = format?.yearIsLatest ? latestYear : year;
  const needed = reading && stillNeeded(reading, yearText, settings);
  const answer = reading && !needed ? equivalentsOf(reading, settings) : undefined;

  function type(typed: string): void {
    setText(typed);
    // The format and the century of one value say nothing about the next.
    setChoice(undefined);
    setLatestYear('');
  }

  function remark(): string | undefined {
    if (present) return `${isNow(text) ? 'Now' : 'Today'} in ${zone.name}`;
    if (format?.yearArgument !== 'needed' || yearText.trim()) return undefined;
    return format.yearIsLatest
      ? `In the ten years up to this year, ${thisYear}`
      : `Taken to be in this year, ${thisYear}`;
  }

  function prompt(): string | undefined {
    if (choice && 'word' in choice) return choice.word ? FORMAT_HINT : undefined;
    return readings.length === 0 ? 'Type a date such as 2016-05-25, or choose the format of this value.' : undefined;
  }

  const clock = present
    ? { hasTime: isNow(text), zoneName: zoneName || 'local', isInZone: clockIn(home).offset === now.offset }
    : undefined;
  const yearField = format?.yearArgument && (
    <TextField
      label={format.yearIsLatest ? 'Latest year' : 'Year'}
      value={yearText}
      placeholder={String(format.defaultYear ?? thisYear)}
      onChange={format.yearIsLatest ? setLatestYear : setYear}
    />
  );
  return (
    <div class="body quick">
      <TextField
        label="Date or Julian value"
        value={text}
        placeholder="355, 5/6/24, a lot number, now"
        onChange={type}
      />
      {!present && <ReadingChoice {...{ readings, choice, settings }} onChange={setChoice} />}
      {format?.yearArgument === 'needed' && yearField}
      {format?.position && (
        <TextField
          label="Position of the star"
          value={position}
          placeholder="13:36:40.95 +51:54:49.4"
          onChange={setPosition}
        />
      )}
      <div class="answer" role="status">
        {typeof answer === 'object' ? (
          <div class="date">
            <small>{remark()}</small>
            <h2>
              {answer.weekday}, {answer.day}
            </h2>
            <small>{present?.replace('.000', '') ?? answer.iso}</small>
          </div>
        ) : (
          <p class={answer ? 'fault' : 'quiet'}>{answer ?? needed ?? prompt()}</p>
        )}
      </div>
      {reading && typeof answer === 'object' && (
        <>
          <Codes values={answer.values()} />
          <FormulaPanel
            shown={{ text, reading, settings, answer, present: clock, notation: getFormulaNotation(locale) }}
            target={target}
            onTarget={setTarget}
          />
        </>
      )}
      <MoreOptions
        kinds={reading ? kindsThatApply(reading) : []}
        {...{ words, host }}
        onChange={(changed) => setWords({ ...words, ...changed })}
      >
        {format?.yearArgument === 'optional' && yearField}
      </MoreOptions>
    </div>
  );
}
