// The fourth stage: one finding for each date in a table, and one that says "none" for each other column.
import { getFormat, once } from '../../core';
import type { Column, Evidence } from '../evidence/evidence';
import { liesWithin } from '../evidence/values';
import type { Finding, LightTimeKind } from '../finding';
import { candidateOf, distinct, liesNear, needsYear, rolledOver } from '../readings/candidate';
import { timed } from '../readings/clocks';
import type { Options } from '../readings/options';
import { hasAnyMeaning } from '../vocabulary/read-label';
import { shareWhere } from '../sheet/sampling';
import { hearingOf } from './hearing';
import type { Case } from './case';
import { decide } from './rules';
import { MOST_READINGS, SIBLING_DAYS } from './thresholds';
import { witnessesFrom } from './witness';

function lightTimeOf({ mentions }: Column, word: string): LightTimeKind | undefined {
  const format = getFormat(word);
  return format.position
    ? (format.word as LightTimeKind)
    : (['HJD', 'BJD'] as const).find((kind) => mentions.has(kind));
}

/** The first reading comes with its time. After it come the times that are only offered, and days that run past the year. */
function findingOf(facts: Case): Finding {
  const { column, parts, claim, evidence } = facts;
  const { state, rule, reason, candidates, merelyFits } = decide(facts);
  const found = { columns: [column.column], state, rule, reason, offeredTimes: [] };
  if (state === 'none') return { ...found, readings: [] };

  // A small number under "time" is far more often a length of time than a day of the year.
  const isMeant =
    hasAnyMeaning(column, 'date', 'julian', 'dayOfYear', 'event', 'lot') || !needsYear(candidates[0].reading.format);
  const isGuess = merelyFits === true && !(column.stance === 'for' && isMeant);
  const day = parts?.columns[2] ?? column;
  const { joined, offered } = isGuess && column.isHeaded ? { joined: undefined, offered: [] } : facts.clocks();
  const untimed = facts.ordinary ? candidates : distinct(candidates, column.values.probe, MOST_READINGS);
  const [first, ...others] = untimed.map((one) => timed(one, joined, day, evidence));
  const variants = [
    ...offered.map((clock) => timed(untimed[0], clock, day, evidence)).filter((one) => one !== untimed[0]),
    ...(claim ? rolledOver(first, column, evidence) : []),
  ];
  const readings = [first, ...variants.slice(0, state === 'sure' ? undefined : 1), ...others]
    .slice(0, MOST_READINGS)
    .map(({ reading }) => reading);
  const ownParts = first.reading.inputs.filter(({ role }) => parts && role !== 'time').map((input) => input.column);
  const failsThroughout =
    state === 'sure' && shareWhere(day.values.probe, (index) => first.dateAt(index) !== undefined) < 0.25;
  return {
    ...found,
    ...(failsThroughout && {
      state: 'asks',
      rule: 'hardly any row converts',
      reason: 'These look like dates, but most of them cannot be converted as they are.',
    }),
    columns: parts ? ownParts : found.columns,
    readings,
    isGuess,
    lightTime: first.reading.direction === 'toDate' ? lightTimeOf(column, first.reading.format) : undefined,
    seemsSwapped: column.values.swap === 'likely',
  };
}

/** A column that holds the year or the time of a date is no date of its own, unless something speaks for it. */
function serviceOf({ column, isHeaded, values }: Column, findings: readonly Finding[]): Case['serves'] {
  // Five digits with a fraction may be seconds of the day, but are more often a count of days.
  const isLikelyTime = isHeaded && (values.isWhole || liesWithin(values, 0, 24));
  const services = findings
    .filter(({ isGuess, columns }) => !isGuess && !columns.includes(column))
    .flatMap(({ readings, state, columns }) =>
      readings.flatMap(({ inputs }, rank) =>
        inputs
          .filter((input) => input.column === column)
          .map(({ role }) => ({ role, column: columns[0], isUsed: state === 'sure' && rank === 0 })),
      ),
    );
  return services.find(({ isUsed }) => isUsed) ?? services.find(({ role }) => role === 'time' && isLikelyTime);
}

function siblingOf(
  { column, claim, fitting: [first], evidence }: Case,
  findings: readonly Finding[],
): number | undefined {
  const isOpen =
    first &&
    !claim &&
    hasAnyMeaning(column, 'date', 'julian', 'event') &&
    column.stance === 'for' &&
    !needsYear(first.reading.format);
  const isLike = ({ state, readings: [reading] }: Finding): boolean =>
    state === 'sure' &&
    reading.direction === 'toDate' &&
    reading.format === first.reading.format &&
    liesNear(first, candidateOf(reading, evidence), column.values.probe, SIBLING_DAYS);
  return isOpen ? findings.find(isLike)?.columns[0] : undefined;
}

/** Each column is judged alone, then with the others as its witnesses, and last by what was found of the others. */
export function findingsOf(all: readonly Options[], evidence: Evidence): Finding[] {
  const witnesses = all.flatMap((options) => {
    const { state, candidates, merelyFits } = decide({ ...options, evidence, hearing: () => ({}) });
    const isHeard = !merelyFits || options.column.stance === 'for' || !options.column.isHeaded;
    return isHeard ? witnessesFrom(options, candidates, state === 'sure') : [];
  });
  const cases = all.map((options): Case => ({
    ...options,
    evidence,
    hearing: once(() => hearingOf(options, witnesses, evidence)),
  }));
  const heard = cases.map(findingOf);

  // Parts are one finding, which takes in its hour, minute and second. A year that two dates share opens the first.
  const findings: Finding[] = [];
  const isTaken = (column: number): boolean => findings.some(({ columns }) => columns.includes(column));
  for (const [index, facts] of cases.entries()) {
    const own = heard[index];
    const ofParts = heard.find((one, at) => cases[at].parts && one.columns.includes(facts.column.column));
    if (isTaken(facts.column.column)) continue;
    const isOpen = own.state !== 'sure' && !facts.claim;
    const [serves, sibling] = isOpen ? [serviceOf(facts.column, heard), siblingOf(facts, heard)] : [];
    const finding = ofParts ?? (serves || sibling ? findingOf({ ...facts, serves, sibling }) : own);
    findings.push({ ...finding, columns: finding.columns.filter((column) => !isTaken(column)).sort((a, b) => a - b) });
  }
  return findings;
}
