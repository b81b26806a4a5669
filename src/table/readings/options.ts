// The third stage: the readings that are worth trying on each column.
import { getFormat, once } from '../../core';
import type { Column, Evidence } from '../evidence/evidence';
import type { Reading } from '../recipe/reading';
import { candidateOf, needsYear, withWords, type Candidate } from './candidate';
import type { Claim } from './claim';
import { byDays } from './claim-by-days';
import { byName } from './claim-by-name';
import { byShape, byYears } from './claim-by-values';
import { clocksOf } from './clock-columns';
import { clocksFor, type Clocks } from './clocks';
import { rankedFitsOf, type RankedFit } from './likelihood';
import { oldStyleOfParts, ordinaryOf, type Ordinary } from './ordinary';
import { partsOf, type Parts } from './parts';
import { doubtAboutDigits, yearGiverFor } from './years';

export interface Options {
  readonly column: Column;
  /** If it holds ordinary dates. */
  readonly ordinary?: Ordinary;
  /** If it is one of a year, a month and a day. */
  readonly parts?: Parts & Candidate;
  readonly oldParts?: readonly Candidate[];
  readonly claim?: Claim;
  /** The claim's readings, each with each source of its year. */
  readonly claimed: readonly Candidate[];
  /** Whatever fits its values, likeliest first. */
  readonly fitting: readonly Candidate[];
  /** Worked out only for a column that is found to hold dates. */
  clocks(): Clocks;
}

function withScale(candidate: Candidate, scale: string | undefined, { values }: Column, evidence: Evidence): Candidate {
  const format = getFormat(candidate.reading.format);
  if (!scale || scale === 'UTC' || format.wholeDay || format.scale?.name === scale) return candidate;
  const scaled = withWords(candidate, { scale }, evidence);
  // UTC began in 1960, so earlier dates stay in their own scale.
  return values.probe.some((index) => scaled.dateAt(index) === undefined && candidate.dateAt(index) !== undefined)
    ? candidate
    : scaled;
}

/** On the firmest ground that it has. */
function claimOf(column: Column, fits: readonly RankedFit[], evidence: Evidence): Claim | undefined {
  if (column.stance === 'never' || column.part || !['numbers', 'text'].includes(column.values.kind ?? ''))
    return undefined;
  return (
    byName(column, fits, evidence) ??
    byShape(column, fits, evidence) ??
    byYears(column, fits, evidence) ??
    byDays(column, evidence)
  );
}

export function optionsOf(evidence: Evidence): Options[] {
  const allFits = rankedFitsOf(evidence);
  const allParts = partsOf(evidence).map((parts) => ({
    ...parts,
    ...candidateOf(parts.reading, evidence),
    yearDoubt: parts.isYearGuessed
      ? 'The year may be the year of something else.'
      : doubtAboutDigits(parts.columns[0], evidence),
  }));
  const allClocks = clocksOf(evidence);
  return evidence.columns.map((column, index) => {
    const parts = allParts.find(({ columns }) => columns.includes(column));
    const claim = claimOf(column, allFits[index], evidence);
    const withYears = yearGiverFor(column, evidence);
    const complete = (reading: Reading): Candidate[] =>
      (needsYear(reading.format) ? withYears(reading) : [candidateOf(reading, evidence)]).flatMap((one) =>
        (column.timeScales.length > 0 ? column.timeScales : [undefined]).map((scale) =>
          withScale(one, scale, column, evidence),
        ),
      );
    return {
      column,
      ordinary: column.values.kind === 'dates' ? ordinaryOf(column, evidence) : undefined,
      parts,
      oldParts: parts && oldStyleOfParts(parts, evidence),
      claim,
      claimed: claim?.readings.flatMap(complete) ?? [],
      fitting: allFits[index].flatMap((fit) => complete(fit.reading).map((one) => ({ ...one, fit }))),
      clocks: once(() => clocksFor(parts?.columns[2] ?? column, allClocks, evidence)),
    };
  });
}
