// A refusal says why a value or an option cannot be converted, and what the user can do about it.
// This file defines the data and turns it into sentences. The files beside it hold the refusals themselves, by topic.
import { describeRemedyForFormula } from './formula-advice';
import { quote } from './phrases';
import type { Remedy } from './remedy';

/** A refusal as plain data, which can be stored or sent between the script and the sidebar. */
export interface RefusalData {
  /** A stable name for programs to test, such as `noSuchDay`. It is the name of the function that makes the refusal. */
  readonly kind: string;
  /** A short title, such as `No such date`. Several kinds can share it. A job groups its failures by this title. */
  readonly cause: string;
  /**
   * What is wrong, without advice. It ends in a full stop. It starts in lower case if it follows `Cannot convert "x":`.
   */
  readonly explanation: string;
  /** What the user can do, with the most likely remedy first. */
  readonly remedies: readonly Remedy[];
  /** The refused value as text. It is absent if the refusal is about an option or about the whole call. */
  readonly value?: string;
}

/** Describes a remedy as a clause that starts in lower case and has no full stop. Undefined leaves the remedy out. */
export type RemedyDescriber = (remedy: Remedy) => string | undefined;

/**
 * It is thrown, but it is not an `Error`: a stack trace for each of a million bad cells would take most of the time
 * limit.
 */
export class Refusal implements RefusalData {
  readonly kind: string;
  readonly cause: string;
  readonly explanation: string;
  readonly remedies: readonly Remedy[];
  readonly value?: string;

  constructor(data: RefusalData) {
    this.kind = data.kind;
    this.cause = data.cause;
    this.explanation = data.explanation;
    this.remedies = data.remedies;
    this.value = data.value;
  }

  /** The whole message as a formula shows it. It is built only when it is asked for. */
  get message(): string {
    return describeRefusal(this, describeRemedyForFormula);
  }

  /** Copies the refusal into a plain object that has no undefined fields. */
  toData(): RefusalData {
    return JSON.parse(JSON.stringify(this)) as RefusalData;
  }
}

/** Returns a copy of a refusal that names the refused value, so that its message starts with `Cannot convert "x":`. */
export function aboutValue(value: string, { kind, cause, explanation, remedies }: Refusal): Refusal {
  return new Refusal({ kind, cause, explanation, remedies, value });
}

/** Returns a copy of a refusal that has these remedies in place of its own. */
export function withRemedies({ kind, cause, explanation, value }: Refusal, remedies: readonly Remedy[]): Refusal {
  return new Refusal({ kind, cause, explanation, remedies, value });
}

/**
 * Writes the whole message: the value, the explanation and the remedies.
 * A remedy with a condition gets a sentence of its own: "If the year comes first, write it with four digits."
 * Remedies without one are alternatives in one sentence: "Correct the date, or use the option "DMY"."
 */
export function describeRefusal(refusal: RefusalData, describeRemedy: RemedyDescriber): string {
  let message = refusal.explanation;
  if (refusal.value !== undefined) message = `Cannot convert ${quote(refusal.value)}: ${message}`;

  let alternatives = '';
  let conditionalSentences = '';
  for (const remedy of refusal.remedies) {
    const clause = describeRemedy(remedy);
    if (clause === undefined) continue;
    if (remedy.condition) conditionalSentences += ` If ${remedy.condition}, ${clause}.`;
    else if (alternatives) alternatives += `, or ${clause}`;
    else alternatives = clause[0].toUpperCase() + clause.slice(1);
  }
  if (alternatives) message += ` ${alternatives}.`;
  return message + conditionalSentences;
}

/** What the package and the formulas throw for a bad value or option. The message says what to type instead. */
export class ConversionError extends Error {}

/** Runs `work`. If it throws a refusal, that refusal is returned. Any other error is thrown again. */
export function attempt<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
