// Writes a refusal for the sidebar. A refusal is the core's reason for not converting a value. It comes with remedies,
// which are data that say what the user can do, such as "use the format MJD".
// A formula's message says which option word to type, such as `DMY`. Here each remedy names a control instead.
import {
  describeRefusal,
  findFormat,
  listAlternatives,
  type FormatOffer,
  type OptionName,
  type RefusalData,
  type Remedy,
} from '../../core';
import { CONTROL_LABELS, describeOptionWord } from './option-choices';

const UNDER_MORE_OPTIONS = `under "${CONTROL_LABELS.moreOptions}"`;

/** How the user sets each option, as a clause. */
const HOW_TO_SET: Readonly<Record<OptionName, string>> = {
  format: 'choose another format',
  zone: `choose the time zone ${UNDER_MORE_OPTIONS}`,
  calendar: `choose the calendar ${UNDER_MORE_OPTIONS}`,
  scale: `choose the time scale ${UNDER_MORE_OPTIONS}`,
  order: `choose the order of day and month ${UNDER_MORE_OPTIONS}`,
  result: `choose another kind of result ${UNDER_MORE_OPTIONS}`,
  timeUnit: 'choose the unit of the time',
  shortYear: 'write the year with four digits',
  ladyDay: `tick "${CONTROL_LABELS.ladyDay}"`,
  rollover: `tick "${CONTROL_LABELS.rollover}"`,
  occurrence: `choose a column of dates as the "${CONTROL_LABELS.yearColumn}"`,
  codeStart: `say where the code starts, ${UNDER_MORE_OPTIONS}`,
  position: "type the star's position",
};

/** How the user removes an option, where that differs from setting it. */
const HOW_TO_REMOVE: Readonly<Partial<Record<OptionName, string>>> = {
  zone: `clear the time zone ${UNDER_MORE_OPTIONS}`,
  ladyDay: `untick "${CONTROL_LABELS.ladyDay}"`,
  rollover: `untick "${CONTROL_LABELS.rollover}"`,
  position: "clear the star's position",
};

/** The options whose values the user picks from a list under "More options". */
const LISTED_OPTIONS: readonly OptionName[] = ['zone', 'calendar', 'scale', 'order', 'result'];

/** More formats than this would make a message too long for the sidebar. */
const MAX_FORMATS_NAMED = 2;

function quoteFormatName({ word: formatWord }: FormatOffer): string {
  return `"${findFormat(formatWord)?.name ?? formatWord}"`;
}

function describeFormatOffers(offers: readonly FormatOffer[]): string {
  const names = [...new Set(offers.map(quoteFormatName))].slice(0, MAX_FORMATS_NAMED);
  return `choose another format, such as ${listAlternatives(names)}`;
}

/** Returns a clause that suggests some values of an option, such as `choose "Day first" under "More options"`. */
function describeOptionOffer(option: OptionName, optionWords: readonly string[]): string | undefined {
  // Rollover lets day 366 of 2023 be 1 January 2024.
  // The preview offers it itself, and only if the values do not look like typing mistakes.
  if (option === 'rollover') return undefined;
  if (!LISTED_OPTIONS.includes(option)) return HOW_TO_SET[option];
  const labels = optionWords.map((optionWord) => `"${describeOptionWord(optionWord)}"`);
  return `choose ${listAlternatives(labels)} ${UNDER_MORE_OPTIONS}`;
}

/** Returns a clause in lower case, or undefined for a remedy that is of no use in the sidebar. */
function describeRemedy(remedy: Remedy): string | undefined {
  switch (remedy.type) {
    case 'editValue':
      return remedy.advice;
    case 'useFormat':
      return describeFormatOffers(remedy.offers);
    case 'useOption':
      return describeOptionOffer(remedy.option, remedy.words);
    case 'chooseOption':
      return HOW_TO_SET[remedy.option];
    case 'removeOption':
      return HOW_TO_REMOVE[remedy.option] ?? HOW_TO_SET[remedy.option];
    case 'giveYear':
      return 'fill in the year for this row, or type one year for all rows';
    case 'giveReferenceDate':
      return 'fill in the date from which this row takes its year';
    case 'changeDirection':
      if (remedy.direction === 'toDate') return 'choose the format that it is written in';
      return `choose "${CONTROL_LABELS.ordinaryDates}" as the format`;
    case 'readAsDayAndYear':
      return `convert the column of days, and choose this column as its "${CONTROL_LABELS.yearColumn}"`;
    default:
      // This leaves out changes to a formula, and any remedy that another release stored with a job.
      return undefined;
  }
}

/** Returns the whole message: the value, what is wrong with it, and what to do in the sidebar. */
export function explainRefusal(refusal: RefusalData): string {
  return describeRefusal(refusal, describeRemedy);
}

/** Explains a group of failures of a job. A job that an earlier release stored has only the formula's message. */
export function explainFailureGroup(group: { readonly message: string; readonly refusal?: RefusalData }): string {
  return group.refusal ? explainRefusal(group.refusal) : group.message;
}
