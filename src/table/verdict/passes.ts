// The last stage of the detection. It decides each column in three passes, each with its own list of rules:
// 1. "alone" judges each column by its own labels and values. It serves only to find the reference dates, which are the
//    columns that others can be compared with.
// 2. "cross-check" judges each column again, and this time compares it with the reference dates.
// 3. "context" revises the columns that are still undecided, by what the second pass found in the other columns.
import { once } from '../../core';
import type { Finding } from '../finding';
import type { ColumnReadings } from '../readings/column-readings';
import { FEW_ROWS_CONVERT, buildFinding } from './build-finding';
import { runCrossCheck } from './cross-check';
import { createReferenceDates, type ReferenceDate } from './reference-date';
import { CONTEXT_RULES } from './rules/context';
import { CONFLICT_RULE, MATCHING_REFERENCE_RULES, type CrossCheckedColumn } from './rules/cross-check';
import { DEFAULT_RULES, NOTHING_FITS } from './rules/default';
import { HYPOTHESIS_DOUBT_RULES } from './rules/hypothesis-doubts';
import { NO_DATE_RULES } from './rules/no-date';
import { ORDINARY_DATE_RULES } from './rules/ordinary-dates';
import { applyFirstRule, type Rule, type RuleDecision } from './rules/rule';

/** Each list has one entry for each column of the table, in order. */
export interface PassResults {
  readonly alone: readonly RuleDecision[];
  readonly crossChecked: readonly Finding[];
  /** An entry is undefined if the third pass left that column as it was. */
  readonly revised: readonly (Finding | undefined)[];
  readonly references: readonly ReferenceDate[];
}

const RULES_ALONE: readonly Rule[] = [
  ...ORDINARY_DATE_RULES,
  ...NO_DATE_RULES,
  ...HYPOTHESIS_DOUBT_RULES,
  ...DEFAULT_RULES,
];

const RULES_WITH_CROSS_CHECK: readonly Rule<CrossCheckedColumn>[] = [
  ...ORDINARY_DATE_RULES,
  ...NO_DATE_RULES,
  ...MATCHING_REFERENCE_RULES,
  ...HYPOTHESIS_DOUBT_RULES,
  CONFLICT_RULE,
  ...DEFAULT_RULES,
];

/** Lists every name that a finding can have as its `rule`. A test checks that each has an example. */
export function listRuleNames(): string[] {
  const rules = [...RULES_WITH_CROSS_CHECK, ...CONTEXT_RULES];
  return [...rules.map(({ name }) => name), NOTHING_FITS.rule, FEW_ROWS_CONVERT.rule];
}

function decideAlone(readings: ColumnReadings): RuleDecision {
  return applyFirstRule(RULES_ALONE, readings) ?? NOTHING_FITS;
}

function decideWithCrossCheck(readings: CrossCheckedColumn): Finding {
  return buildFinding(readings, applyFirstRule(RULES_WITH_CROSS_CHECK, readings) ?? NOTHING_FITS);
}

/**
 * Returns a new finding for a column if the other findings change it. A column with evidence of its own is never
 * changed.
 */
function reviseInContext(
  readings: CrossCheckedColumn,
  finding: Finding,
  allFindings: readonly Finding[],
): Finding | undefined {
  const { column, hypothesis, ordinaryDates, parts } = readings;
  const hasOwnEvidence = finding.state === 'sure' || Boolean(hypothesis ?? ordinaryDates ?? parts);
  if (hasOwnEvidence || !column.values.kind) return undefined;
  const otherFindings = allFindings.filter(({ columns }) => !columns.includes(column.position));
  const decision = applyFirstRule(CONTEXT_RULES, { ...readings, finding, otherFindings });
  return decision ? buildFinding(readings, decision) : undefined;
}

export function runPasses(columns: readonly ColumnReadings[]): PassResults {
  const alone = columns.map(decideAlone);
  const references = columns.flatMap((readings, index) => createReferenceDates(readings, alone[index]));

  const checkedColumns = columns.map((readings) => ({
    ...readings,
    getCrossCheck: once(() => runCrossCheck(readings, references)),
  }));
  const crossChecked = checkedColumns.map(decideWithCrossCheck);

  const revised = checkedColumns.map((readings, index) => reviseInContext(readings, crossChecked[index], crossChecked));
  return { alone, crossChecked, revised, references };
}

/**
 * Returns the table's findings, so that each column is in exactly one. A date in parts is one finding for all its
 * columns. If two such dates share a year column, that column goes to the first of them.
 */
export function collectFindings(columns: readonly ColumnReadings[], { crossChecked, revised }: PassResults): Finding[] {
  const datesInParts = crossChecked.filter((_, index) => columns[index].parts);
  const takenColumns = new Set<number>();
  const findings: Finding[] = [];
  for (const [index, { column }] of columns.entries()) {
    if (takenColumns.has(column.position)) continue;
    const dateInParts = datesInParts.find((date) => date.columns.includes(column.position));
    const finding = dateInParts ?? revised[index] ?? crossChecked[index];
    const freeColumns = finding.columns
      .filter((position) => !takenColumns.has(position))
      .sort((first, second) => first - second);
    for (const position of freeColumns) takenColumns.add(position);
    findings.push({ ...finding, columns: freeColumns });
  }
  return findings;
}
