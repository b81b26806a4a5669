// The last stage of the detection. It decides each column in three passes, each with its own list of rules:
// 1. "alone" judges each column by its own labels and values. It serves only to find the reference dates, which are the
//    columns that others can be compared with.
// 2. "cross-check" judges each column again, and this time compares it with the reference dates.
// 3. "context" revises the columns that are still undecided, by what the second pass found in the other columns.
//
// - An analysis is all that is known about one column: its evidence, its hypothesis and its candidates.
// - A finding is the result for one date: its columns, its state (`sure`, `asks` or `none`) and its readings.
// - The hypothesis is the format that a column's own labels or values point to, as the header "MJD" does.
// - Ordinary dates need no format: they are date cells, written dates, or year, month and day columns ("parts").
import { once } from '../../core';
import type { Finding } from '../finding';
import type { ColumnAnalysis } from '../readings/column-analysis';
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

/**
 * The order of both lists matters, because the first rule that applies decides. Doubts come before the rules that
 * accept.
 */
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

function decideAlone(analysis: ColumnAnalysis): RuleDecision {
  return applyFirstRule(RULES_ALONE, analysis) ?? NOTHING_FITS;
}

function decideWithCrossCheck(analysis: CrossCheckedColumn): Finding {
  return buildFinding(analysis, applyFirstRule(RULES_WITH_CROSS_CHECK, analysis) ?? NOTHING_FITS);
}

/**
 * Returns a new finding for a column if the other findings change it, and otherwise undefined. A column is never
 * changed if it is sure, is empty, has a hypothesis or holds ordinary dates.
 */
function reviseInContext(
  analysis: CrossCheckedColumn,
  finding: Finding,
  allFindings: readonly Finding[],
): Finding | undefined {
  const { column, hypothesis, ordinaryDates, parts } = analysis;
  const hasOwnEvidence = finding.state === 'sure' || Boolean(hypothesis ?? ordinaryDates ?? parts);
  if (hasOwnEvidence || !column.values.kind) return undefined;
  const otherFindings = allFindings.filter(({ columns }) => !columns.includes(column.columnNumber));
  const decision = applyFirstRule(CONTEXT_RULES, { ...analysis, finding, otherFindings });
  return decision ? buildFinding(analysis, decision) : undefined;
}

export function runPasses(columns: readonly ColumnAnalysis[]): PassResults {
  const alone = columns.map(decideAlone);
  const references = columns.flatMap((analysis, index) => createReferenceDates(analysis, alone[index]));

  const checkedColumns = columns.map((analysis) => ({
    ...analysis,
    getCrossCheck: once(() => runCrossCheck(analysis, references)),
  }));
  const crossChecked = checkedColumns.map(decideWithCrossCheck);

  const revised = checkedColumns.map((analysis, index) => reviseInContext(analysis, crossChecked[index], crossChecked));
  return { alone, crossChecked, revised, references };
}

/**
 * Returns the table's findings, so that each column is in exactly one. A date in parts is one finding for all its
 * columns. If two such dates share a year column, that column goes to the first of them.
 */
export function collectFindings(columns: readonly ColumnAnalysis[], { crossChecked, revised }: PassResults): Finding[] {
  const datesInParts = crossChecked.filter((_, index) => columns[index].parts);
  const takenColumns = new Set<number>();
  const findings: Finding[] = [];
  for (const [index, { column }] of columns.entries()) {
    if (takenColumns.has(column.columnNumber)) continue;
    const dateInParts = datesInParts.find((date) => date.columns.includes(column.columnNumber));
    const finding = dateInParts ?? revised[index] ?? crossChecked[index];
    const freeColumns = finding.columns
      .filter((columnNumber) => !takenColumns.has(columnNumber))
      .sort((first, second) => first - second);
    for (const columnNumber of freeColumns) takenColumns.add(columnNumber);
    findings.push({ ...finding, columns: freeColumns });
  }
  return findings;
}
