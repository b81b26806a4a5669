// A reading is one way to interpret some columns as dates: a format, its options and the columns that it reads.
// A draft is a reading while the user works on it, so it may be incomplete. The columns tab and the quick converter
// both keep their state as a draft.
// A reading's `words` are its options as a formula takes them, such as `{ order: 'DMY' }`. Its `inputs` are the columns
// that it reads, each with a role such as `value`, `year` or `time`. Its direction is `toDate` (from a code or a count
// to a date), `toJulian` (the reverse) or `join` (from ordinary dates, in several columns or an old calendar, to one
// Gregorian date).
import {
  findSourceFormat,
  type Example,
  type FittingReading,
  type Input,
  type OptionWords,
  type Reading,
  type Role,
} from '../../table';

/** The format whose values are dates that are written in the Julian calendar. */
export const OLD_STYLE_FORMAT = 'old style';

/** What the user has typed as the answer to a question. */
export interface TypedAnswer {
  /** `date` is "What date is 24060?", and `value` is "What should 29 Feb 2024 become?". */
  readonly question: 'date' | 'value';
  readonly text: string;
  /** Whether the rest of the draft was worked out from this text. Until then the draft cannot be converted. */
  readonly isApplied: boolean;
  /** Why the text could not be applied. */
  readonly error?: string;
}

export interface Draft extends Omit<Reading, 'year'> {
  /** The year as it was typed, which may be empty or wrong. */
  readonly year: string;
  readonly typed?: TypedAnswer;
  /** The dates that the user has chosen or typed for single rows. */
  readonly knownDates?: readonly Example[];
  /** Whether the user typed one of those dates. The answers to the question are then the readings that give them. */
  readonly hasTypedDate?: boolean;
  /** Whether the user chose the format that ordinary dates become. Until then it is only the sidebar's proposal. */
  readonly isTargetChosen?: boolean;
  /** Set if the format counts from a start that was only worked out from the user's date. */
  readonly workedOutStart?: FittingReading['workedOutStart'];
}

/** What a reading and a draft have in common. */
export type ReadingOrDraft = Omit<Reading, 'year'>;

export function toDraft(reading: Reading): Draft {
  return { ...reading, year: String(reading.year ?? '') };
}

/** Returns a draft that has no format yet. */
export function createEmptyDraft(column: number): Draft {
  return { direction: 'toDate', format: '', words: {}, inputs: [{ role: 'value', column }], year: '' };
}

/** Returns the draft with some options changed. An option that is given as undefined is removed. */
export function withOptions(draft: Draft, change: OptionWords): Draft {
  return { ...draft, words: { ...draft.words, ...change } };
}

/** Drops a value that was typed for the old format. A typed date stays, because it says how the dates are read. */
export function withoutTypedValue(draft: Draft): Draft {
  return { ...draft, typed: draft.typed?.question === 'date' ? draft.typed : undefined };
}

/** Whether the columns hold ordinary dates, such as 2024-02-29, and not codes or counts. */
export function readsOrdinaryDates({ direction }: ReadingOrDraft): boolean {
  return direction !== 'toDate';
}

/**
 * Whether the calendar option makes some or all dates Julian, as `british` does for those before September 1752. Every
 * calendar does, except `gregorian` and `noleap`, which has 365 days in every year.
 */
export function usesJulianCalendar({ words: { calendar } }: ReadingOrDraft): boolean {
  return Boolean(calendar) && calendar !== 'gregorian' && calendar !== 'noleap';
}

/**
 * Whether ordinary dates can be converted to other ordinary dates, which is the direction `join`.
 * That makes sense for a date in several columns, and for one in the Julian calendar.
 */
export function canJoin(reading: ReadingOrDraft): boolean {
  return reading.inputs.length > 1 || usesJulianCalendar(reading);
}

/** Whether a format counts from a start that its word gives, such as `days since 1850-01-01`. */
export function countsFromGivenStart(formatWord: string): boolean {
  return formatWord.includes(' since ');
}

/** Whether the format is `old style`, the only one whose values are written dates, such as 11 Feb 1731/2. */
export function readsOldStyleDates(reading: ReadingOrDraft): boolean {
  return findSourceFormat(reading)?.isOldStyle === true;
}

/** Whether the draft says how the values are written, as ordinary dates or in some format. */
export function hasFormat(draft: Draft): boolean {
  return readsOrdinaryDates(draft) || findSourceFormat(draft) !== undefined;
}

/** Returns the column that gives the date its value, its year, its time or another part. */
export function findInputColumn(role: Role, { inputs }: Pick<Reading, 'inputs'>): number | undefined {
  return inputs.find((input) => input.role === role)?.column;
}

/** Whether the date is spread over a year column, a month column and a day column. */
export function isInParts(reading: Pick<Reading, 'inputs'>): boolean {
  return findInputColumn('value', reading) === undefined;
}

/** Returns a list of one input, or an empty list if there is no column. */
export function optionalInput(role: Role, column: number | undefined): Input[] {
  return column === undefined ? [] : [{ role, column }];
}
