// Describes a reading in everyday words, for someone who knows no format's name.
import { describeFormatForDay, findFormat, type Format } from '../../core';
import { columnLetter, getTimeInputs, type Reading } from '../../table';
import { isInParts, readsOrdinaryDates, sourceFormat, type Draft } from './draft';
import { getCodeStart } from './draft-options';
import { findYearColumn } from './draft-year';
import { CONTROL_LABELS, describeOptionWord } from './option-choices';
import { showDate } from './show-dates';
import { capitalize } from './wording';

/** A date cell holds a count of days, called its serial number, which shows when the cell has no date format. */
export const SERIAL_NUMBER_FORMAT = 'days since 1899-12-30';

/** Returns a sentence without a full stop, such as "Days counted from 14 Mar 1987". */
export function describeWorkedOutStart({ unit, date }: NonNullable<Draft['workedOutStart']>): string {
  return `${capitalize(unit)} counted from ${showDate(date)}`;
}

/** Returns the format's short name, such as "JD Edwards date", or undefined if the draft has no format yet. */
export function nameSourceFormat(draft: Draft): string | undefined {
  if (draft.workedOutStart) return describeWorkedOutStart(draft.workedOutStart);
  if (!readsOrdinaryDates(draft)) return sourceFormat(draft)?.name;
  return isInParts(draft) ? 'Year, month and day' : CONTROL_LABELS.ordinaryDates;
}

/** Says how the dates are written, such as "Day 123, then the year's last digit". */
function describeFormat(draft: Draft, day: number | undefined): string | undefined {
  const format = sourceFormat(draft);
  if (!format || draft.workedOutStart) return nameSourceFormat(draft);
  if (format.word === SERIAL_NUMBER_FORMAT) return 'The number that a spreadsheet keeps in a date cell';
  if (format.readsDates) return describeOptionWord(draft.words.calendar || 'julian calendar');
  return capitalize(day === undefined ? format.description : describeFormatForDay(format, day));
}

function describeYearSource(draft: Draft): string | undefined {
  const column = findYearColumn(draft);
  const { occurrence } = draft.words;
  if (column === undefined) return draft.referenceDate ? 'the days run across New Year' : undefined;
  if (!occurrence) return `year from column ${columnLetter(column)}`;
  const relation = occurrence === 'nearest' ? 'nearest to' : occurrence;
  return `${relation} the date in column ${columnLetter(column)}`;
}

function describeTimeSource(draft: Draft): string | undefined {
  const letters = getTimeInputs(draft).map(({ column }) => columnLetter(column));
  if (letters.length === 0) return undefined;
  return `time from ${letters.length === 1 ? 'column' : 'columns'} ${letters.join(', ')}`;
}

/** Lists what a reading adds to its format, such as "year from column A". */
function listDetails(draft: Draft): string[] {
  const { calendar, order, ladyDay, scale, at } = draft.words;
  const details: (string | undefined)[] = [];
  if (order) details.push(describeOptionWord(order).toLowerCase());
  if (calendar && !sourceFormat(draft)?.readsDates) details.push(describeOptionWord(calendar));
  if (ladyDay) details.push('years start on 25 March');
  if (scale) details.push(`in ${scale}`);
  if (at) details.push(`starting at character ${getCodeStart(draft)}`);
  details.push(describeYearSource(draft), describeTimeSource(draft));
  return details.filter((detail) => detail !== undefined);
}

/**
 * Returns the line under an answer, such as "Day 123 of the year; year from column A".
 * `day` is the Julian day number of the answer's date, if it has one.
 */
export function describeReading(draft: Draft, day: number | undefined): string {
  return [describeFormat(draft, day), ...listDetails(draft)].join('; ');
}

/** Returns the name of the format that dates are converted to. */
export function nameTargetFormat({ direction, format }: Pick<Reading, 'direction' | 'format'>): string | undefined {
  return direction === 'join' ? 'One date' : findFormat(format)?.name;
}

/** Returns the line under a code that a date could become, such as "JD Edwards date, as in column B". */
export function describeTargetFormat(format: Format, sameAsColumn?: number): string {
  return sameAsColumn === undefined ? format.name : `${format.name}, as in column ${columnLetter(sameAsColumn)}`;
}
