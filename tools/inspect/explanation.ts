// Writes why the detection decided as it did for one column: the header's hints, the rejected formats and the scores.
// A reading is a format with its options, and is shown as its formula. The hypothesis is the format that the column's
// own header or values point to. A cross-check compares a reading's dates with those of other columns.
import { columnLetter, type ColumnExplanation, type Table } from '../../src/table';
import { writeFormula } from './column-results';

function describeHeader({ header }: ColumnExplanation): string {
  const details = [`the hint is "${header.hint}"`];
  if (header.meanings.length > 0) details.push(`its words mean ${header.meanings.join(', ')}`);
  if (header.subject !== '') details.push(`it is about "${header.subject}"`);
  if (header.namedFormats.length > 0) details.push(`it names ${header.namedFormats.join(', ')}`);
  return `Header: ${details.join('; ')}.`;
}

/** Returns each reason, and below it the formats that were rejected for that reason. */
function listRejections({ rejectedFormats }: ColumnExplanation): string[] {
  const reasons = new Set(rejectedFormats.map(({ reason }) => reason));
  return Array.from(reasons).flatMap((reason) => {
    const formats = rejectedFormats.filter((rejected) => rejected.reason === reason).map(({ format }) => format);
    return writeSection(reason, [formats.join(', ')]);
  });
}

/** Writes a score with its sign and one decimal, such as `+1.5`. */
function writeSigned(score: number): string {
  return `${score < 0 ? '' : '+'}${score.toFixed(1)}`;
}

/** Returns a line for each reading: its total score, its formula, and the named terms that add up to that total. */
function listScores({ scores }: ColumnExplanation, table: Table): string[] {
  return scores.map(({ reading, total, terms }) => {
    const sum = terms.map(({ name, value }) => `${name} ${writeSigned(value)}`).join(', ');
    return `${writeSigned(total).padStart(5)}  ${writeFormula(reading, table)}  (${sum})`;
  });
}

function listCrossChecks({ crossChecks }: ColumnExplanation, table: Table): string[] {
  return crossChecks.map(({ reading, referenceColumns, matchingRows, comparedRows }) => {
    const letters = referenceColumns.map(columnLetter).join(', ');
    return `${writeFormula(reading, table)} matches ${letters} in ${matchingRows} of ${comparedRows} rows.`;
  });
}

/** Returns a title with its lines indented below it, or nothing if there are no lines. */
function writeSection(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [title, ...lines.map((line) => `  ${line}`)];
}

/** Returns the lines of a column's explanation, in the order in which the detection works. */
export function writeExplanation(explanation: ColumnExplanation, table: Table): string[] {
  const { valueKind = 'none', hypothesis, decisions } = explanation;
  const passes = decisions.map(({ pass, rule, state }) => `${pass}: ${state}, by the rule "${rule}"`);
  return [
    describeHeader(explanation),
    `Values: ${valueKind}.`,
    ...writeSection('Rejected formats:', listRejections(explanation)),
    ...writeSection('Scores of the formats that fit, the likeliest first:', listScores(explanation, table)),
    ...(hypothesis ? [`Hypothesis: ${hypothesis}`] : []),
    ...writeSection('Comparisons with other columns:', listCrossChecks(explanation, table)),
    ...writeSection('Decision in each pass:', passes),
  ];
}
