// The words in which JULIANDATE and GREGORIANDATE describe a remedy: what to type into the formula.
// A remedy is one thing that the user can do about a refused value, as data. remedy.ts explains each type. An "offer"
// is a format that converts the value, and its `word` is the option that names it, such as `YYDDD`.
import { listAlternatives, quote, quoteAlternatives } from './phrases';
import type { DayAndYearOffer, FormatOffer, OptionName, Remedy } from './remedy';

/** What a message calls each kind of option. */
export const OPTION_DESCRIPTIONS: Readonly<Record<OptionName, string>> = {
  format: 'format',
  zone: 'time zone',
  calendar: 'calendar',
  scale: 'time scale',
  order: 'order of day and month',
  result: 'kind of result',
  timeUnit: 'unit of the time',
  shortYear: 'century',
  ladyDay: 'start of the year',
  rollover: 'rollover',
  occurrence: 'way to find the year',
  codeStart: 'start of the code',
  position: "star's position",
};

/** Gives, for example, `"YYYYDDD" with "at 3" for 2024-02-29` or `"DOY" with a year`. */
function describeFormatOffer({ word: formatWord, codeStart, needsYear, without, date }: FormatOffer): string {
  // A layout can be longer than `quote` allows, and it must be shown whole to be of use.
  let text = `"${formatWord}"`;
  if (codeStart) text += ` with "at ${codeStart}"`;
  if (needsYear) text += codeStart ? ' and a year' : ' with a year';
  if (without) text += ` without the ${without === 'year' ? 'year' : OPTION_DESCRIPTIONS[without]}`;
  return date ? `${text} for ${date}` : text;
}

/** Gives, for example, `GREGORIANDATE(921, "MMDD", 1996) for 1996-09-21`. */
function describeDayAndYearOffer({ day, word: formatWord, year, date }: DayAndYearOffer): string {
  return `GREGORIANDATE(${day}, "${formatWord}", ${year}) for ${date}`;
}

/** Describes a remedy as a clause, such as `use the option "DMY" or "MDY"`. The caller adds the remedy's condition. */
export function describeRemedyForFormula(remedy: Remedy): string {
  switch (remedy.type) {
    case 'editValue':
    case 'editFormula':
      return remedy.advice;
    case 'useFormat': {
      const offers = listAlternatives(remedy.offers.map(describeFormatOffer));
      // A message can have several sentences with a condition, so these are kept short.
      return remedy.condition ? `use ${offers}` : `use the format ${offers}`;
    }
    case 'useOption':
      return `use the option ${quoteAlternatives(remedy.words)}`;
    case 'chooseOption':
      if (remedy.examples.length === 0) return `use another ${OPTION_DESCRIPTIONS[remedy.option]}`;
      return `give the ${OPTION_DESCRIPTIONS[remedy.option]} as an option, such as ${quoteAlternatives(remedy.examples)}`;
    case 'removeOption':
      return `remove ${remedy.word ? quote(remedy.word) : `the ${OPTION_DESCRIPTIONS[remedy.option]} option`}`;
    case 'giveYear':
      return `add a year, as in GREGORIANDATE(A2, "${remedy.format}", 2024), or fill in the year cell`;
    case 'giveReferenceDate':
      return 'give a date after the format, such as a date cell, "2026-01-02" or TODAY()';
    case 'changeDirection':
      if (remedy.direction === 'toDate') return 'use GREGORIANDATE to turn it into a date';
      return 'use JULIANDATE to get its Julian date';
    case 'readAsDayAndYear':
      return `use ${listAlternatives(remedy.offers.map(describeDayAndYearOffer))}`;
  }
}
