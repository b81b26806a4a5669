// What Convert would do with a draft, or what the draft still needs.
import { OPTION_KINDS, type DateStyle } from '../../addon/protocol';
import { Refusal, findFormat } from '../../core';
import {
  chooseAppearance,
  getColumnCells,
  buildLiveFormula,
  buildPlan,
  buildPreview,
  tryReading,
  wouldRolloverHelp,
  type ColumnPlan,
  type Finding,
  type Preview,
  type Reading,
  type Scope,
  type Trial,
  type OptionWords,
} from '../../table';
import { findInputColumn, formatWithPosition, applicableOptionKinds, sourceFormat, type Draft } from './draft';
import { faultOfPosition, faultOfWord, isYear } from './faults';
import { firstPlainFormula } from './plain-formula';
import { inSidebarWords } from './remedies';
import { FORMAT_HINT } from './wording';

export interface Conversion {
  readonly trial: Trial;
  readonly plan: ColumnPlan;
  readonly preview: Preview;
  readonly formula: string;
  readonly plainFormula: string | Refusal;
  readonly wantsRollover: boolean;
}

/** Whether the time column holds numbers that are no fractions of a day. Their unit is asked for, never guessed. */
export function needsTimeUnit(draft: Draft, { table }: Scope): boolean {
  const column = findInputColumn('time', draft);
  return (
    column !== undefined && getColumnCells(table, column).some((cell) => typeof cell !== 'object' && Number(cell) >= 1)
  );
}

/** A word whose control is out of sight is left out. */
function wordsThatApply(draft: Draft, finding: Finding, { table }: Scope): OptionWords {
  const words: { -readonly [Kind in keyof OptionWords]: string } = { ...draft.words };
  const kinds = applicableOptionKinds(draft, table);
  for (const kind of OPTION_KINDS) words[kind] = (kinds.includes(kind) && words[kind]?.trim()) || undefined;
  words.position = (formatWithPosition(draft, finding) && words.position?.trim()) || undefined;
  if (findInputColumn('time', draft) === undefined) words.timeUnit = undefined;
  return words;
}

function whatIsMissing(draft: Draft, words: OptionWords, year: string, scope: Scope): string | undefined {
  const format = draft.direction === 'join' ? undefined : findFormat(draft.format);
  if (!format && draft.direction !== 'join') {
    return draft.format.trim() ? FORMAT_HINT : 'Choose a format.';
  }
  if (year && !isYear(year)) return 'Give a four-digit year.';
  if (!year && sourceFormat(draft)?.yearArgument === 'needed' && findInputColumn('year', draft) === undefined)
    return 'Give the year.';
  if (!words.timeUnit && needsTimeUnit(draft, scope)) return 'Choose the unit of the time.';
  if (words.position && faultOfPosition(words.position, scope.host)) return "Correct the star's position.";
  if (!words.position && format?.position === 'needed') return "Give the star's position.";
  if (words.at && !/^at [1-9]\d?$/.test(words.at)) return 'Correct the start of the code in More options.';
  const isFaulty = OPTION_KINDS.some((kind) => words[kind] && faultOfWord(words[kind], kind, scope.host));
  return isFaulty ? 'Correct the entry in More options.' : undefined;
}

/** The reading, or a sentence that says what it still needs. */
export function readingOf(draft: Draft | undefined, finding: Finding, scope: Scope): Reading | string {
  if (!draft) return finding.readings.length > 0 ? 'Choose a reading.' : 'Choose a format.';
  const words = wordsThatApply(draft, finding, scope);
  const year =
    sourceFormat(draft)?.yearArgument && findInputColumn('year', draft) === undefined ? draft.year.trim() : '';
  const missing = whatIsMissing(draft, words, year, scope);
  if (missing) return missing;
  const format = (words.position && formatWithPosition(draft, finding)) || draft.format.trim();
  return { direction: draft.direction, format, words, inputs: draft.inputs, year: year ? Number(year) : undefined };
}

/** Or the reason why the reading's words do not go together. */
export function conversionOf(reading: Reading, scope: Scope, style: DateStyle): Conversion | string {
  const trial = tryReading(reading, scope);
  if (trial instanceof Refusal) return inSidebarWords(trial);
  const appearance = chooseAppearance(trial, style);
  const plan = buildPlan(trial, appearance);
  return {
    trial,
    plan,
    preview: buildPreview(trial, appearance),
    formula: buildLiveFormula(trial),
    plainFormula: firstPlainFormula(plan, trial),
    wantsRollover: wouldRolloverHelp(trial),
  };
}
