// A reading while the user works on it: what each control does to it, and which controls apply.
import { OPTION_KINDS, type OptionKind } from '../../addon/protocol';
import { MAX_TEXT_LENGTH, findFormat, matchDate, normalizeText, type Cell, type Format } from '../../core';
import {
  getColumnCells,
  type Finding,
  type Input,
  type Reading,
  type Role,
  type Table,
  type OptionWords,
} from '../../table';

export interface Draft extends Omit<Reading, 'year'> {
  /** As it was typed. */
  readonly year: string;
  /** Which of the finding's readings it started from. Absent once a format is chosen by hand. */
  readonly foundIndex?: number;
}

/** The format that ordinary dates go to until another is chosen. */
const FIRST_TARGET = 'JD';

export function draftFromFinding({ readings }: Finding, picked: number): Draft {
  return { ...readings[picked], year: String(readings[picked].year ?? ''), foundIndex: picked };
}

/** Only a sure finding has its reading chosen for the user. */
export function firstDraft(finding: Finding): Draft | undefined {
  return finding.state === 'sure' ? draftFromFinding(finding, 0) : undefined;
}

/** The format that the values are read in. Ordinary dates have none. */
export function sourceFormat({ direction, format }: Pick<Reading, 'direction' | 'format'>): Format | undefined {
  return direction === 'toDate' ? findFormat(format) : undefined;
}

export function findInputColumn(role: Role, { inputs }: Pick<Reading, 'inputs'>): number | undefined {
  return inputs.find((input) => input.role === role)?.column;
}

export const isInParts = (reading: Pick<Reading, 'inputs'>): boolean => findInputColumn('value', reading) === undefined;

const TIME_ROLES: readonly Role[] = ['time', 'hour', 'minute', 'second'];

export function timeInputsOf({ inputs }: Pick<Reading, 'inputs'>): Input[] {
  return inputs.filter(({ role }) => TIME_ROLES.includes(role));
}

const inputFor = (role: Role, column: number | undefined): Input[] => (column === undefined ? [] : [{ role, column }]);

/** The words that say nothing of the format, and so outlive a change of it. */
function lastingWords({ timeUnit, position, zone, calendar, scale, order, result }: OptionWords = {}): OptionWords {
  return { timeUnit, position, zone, calendar, scale, order, result };
}

/** Reads a column in a format of the user's choice, with the year and the time that the finding knows of. */
export function readInFormat(word: string, column: number, finding: Finding, draft?: Draft): Draft {
  const base = draft ?? (finding.readings.length > 0 ? draftFromFinding(finding, 0) : undefined);
  const format = findFormat(word);
  const lender = [base, ...finding.readings].find((other) => other && findInputColumn('year', other) !== undefined);
  const yearColumn = format?.yearArgument === 'needed' && lender ? findInputColumn('year', lender) : undefined;
  // A time that the user has not seen is not joined.
  const time = draft && !format?.includesTime ? timeInputsOf(draft) : [];
  const years = inputFor('year', yearColumn === column ? undefined : yearColumn);
  const read: Draft = {
    direction: 'toDate',
    format: word,
    words: { ...lastingWords(base?.words), shortYear: years.length > 0 ? lender?.words.shortYear : undefined },
    inputs: [{ role: 'value', column }, ...years],
    year: format?.yearArgument === 'needed' && base && sourceFormat(base)?.yearArgument === 'needed' ? base.year : '',
  };
  return withTime(read, time.some((input) => input.column === column) ? [] : time, read.words.timeUnit);
}

export function readAsOrdinary(column: number, finding: Finding): Draft {
  const found = finding.readings.findIndex(({ direction }) => direction !== 'toDate');
  if (found >= 0) return { ...draftFromFinding(finding, found), foundIndex: undefined };
  return { direction: 'toJulian', format: FIRST_TARGET, words: {}, inputs: [{ role: 'value', column }], year: '' };
}

/** The way back to a sure finding's own format is the way back to its year and time too. The options stay. */
export function readAsFound(finding: Finding, draft: Draft | undefined): Draft {
  const found = draftFromFinding(finding, 0);
  const options = Object.entries(lastingWords(draft?.words)).filter(([, word]) => word !== undefined);
  return withWords(found, { ...Object.fromEntries(options), timeUnit: found.words.timeUnit });
}

export function withWords(draft: Draft, change: OptionWords): Draft {
  return { ...draft, words: { ...draft.words, ...change } };
}

/** A column of 24s means 2024, not the year 24. */
export function withYearColumn(draft: Draft, column: number | undefined, table: Table): Draft {
  const years = column === undefined ? [] : getColumnCells(table, column).filter((cell) => /^\d+$/.test(String(cell)));
  const isShort = years.length > 0 && years.every((year) => Number(year) < 100);
  const [value, ...others] = draft.inputs.filter(({ role }) => role !== 'year');
  const inputs = [value, ...inputFor('year', column), ...others];
  return withWords({ ...draft, inputs }, { shortYear: isShort ? 'short year' : undefined });
}

/** Hour and minute as columns follow a value that becomes a date, or a year, month and day, but no ordinary date. */
export const takesClockColumns = (draft: Draft): boolean => draft.direction === 'toDate' || isInParts(draft);

/** Beside a value, hours alone are a time with a unit. With their minutes they need none. */
function withTime(draft: Draft, time: readonly Input[], timeUnit?: string): Draft {
  if (time.length === 1 && time[0].role === 'hour' && !isInParts(draft)) {
    return withTime(draft, inputFor('time', time[0].column), 'hours');
  }
  const inputs = [...draft.inputs.filter(({ role }) => !TIME_ROLES.includes(role)), ...time];
  const direction = draft.direction === 'join' && inputs.length === 1 ? 'toJulian' : draft.direction;
  return withWords({ ...draft, direction, inputs }, { timeUnit });
}

/** A column that the finding knows as a time comes with its unit, or with its minutes and seconds. */
export function withTimeColumn(draft: Draft, column: number | undefined, { readings }: Finding): Draft {
  const taken = draft.inputs.filter(({ role }) => !TIME_ROLES.includes(role)).map((input) => input.column);
  const known = readings.find((other) => {
    const time = timeInputsOf(other);
    const fits =
      time.every((input) => !taken.includes(input.column)) && (time.length === 1 || takesClockColumns(draft));
    return column !== undefined && time[0]?.column === column && fits;
  });
  return withTime(draft, known ? timeInputsOf(known) : inputFor('time', column), known?.words.timeUnit);
}

export function withTimeUnit(draft: Draft, timeUnit: string): Draft {
  return withTime(draft, inputFor('time', timeInputsOf(draft)[0]?.column), timeUnit);
}

/** The time column becomes the hour. Without minutes there are no seconds. */
export function withClockColumn(draft: Draft, role: 'minute' | 'second', column: number | undefined): Draft {
  const [hour, minute, second] = timeInputsOf(draft).map((input) => input.column);
  const clock = { minute, second, [role]: column };
  const rest =
    clock.minute === undefined ? [] : [...inputFor('minute', clock.minute), ...inputFor('second', clock.second)];
  return withTime(draft, [...inputFor('hour', hour), ...rest]);
}

/** The format's word beside a position, where `JD-2450000` is `BJD-2450000`. Undefined if it takes no position. */
export function formatWithPosition({ direction, format }: Draft, { lightTime }: Finding): string | undefined {
  if (direction !== 'join' && findFormat(format)?.position) return format.trim();
  const corrected = direction === 'toDate' && lightTime && lightTime[0] + format.trim();
  return corrected && findFormat(corrected)?.position === 'needed' ? corrected : undefined;
}

function hasOrder(cell: Cell): boolean {
  return (
    typeof cell === 'string' &&
    cell.length <= MAX_TEXT_LENGTH &&
    matchDate(normalizeText(cell))?.fields.firstNumber !== undefined
  );
}

export function applicableOptionKinds(draft: Draft, table: Table): OptionKind[] {
  const { direction, inputs } = draft;
  const format = findFormat(draft.format);
  if (!format && direction !== 'join') return [];
  const hasTimeBeside = direction === 'toDate' && timeInputsOf(draft).length > 0;
  const isTimed = direction !== 'join' && (!format?.wholeDay || hasTimeBeside);
  const readsDates = direction !== 'toDate' || format?.readsDates === true;
  const applies: Record<OptionKind, boolean> = {
    zone: isTimed,
    scale: isTimed,
    calendar: true,
    order: readsDates && (Boolean(draft.words.order) || getColumnCells(table, inputs[0].column).some(hasOrder)),
    result: direction === 'toDate',
  };
  return OPTION_KINDS.filter((kind) => applies[kind]);
}
