// Before a formula shows a refusal, each format and option that it offers is tried on the call's own value. The code
// that makes a refusal does not see the whole call, so without this check its advice could lead to another error.
// A refusal has "remedies". Those of the types `useFormat` and `useOption` have "offers", which promise that the value
// will convert. A "trial call" is the refused call reduced to one row, and `withOption` and the like return changed
// copies of it. A "word" is the text of one option, such as "MJD".
import { SAMPLE_YEAR } from '../formats/likely';
import { Refusal, withRemedies } from '../messages/refusal';
import { chooseOption, type FormatOffer, type Remedy } from '../messages/remedy';
import { withOption, withYear, withoutOption, withoutYear, type TrialCall } from './trial-call';

/** Matches the date at the start of ISO text, also with a signed or long year. */
const ISO_DATE = /^[+-]?\d+-\d\d-\d\d/;

/** Whether a refusal promises any format or option, and so must be checked. */
export function hasOffers({ remedies }: Refusal): boolean {
  return remedies.some(({ type }) => type === 'useFormat' || type === 'useOption');
}

/**
 * Returns the refusal of a call with only those offers that convert the call's value. Its other remedies stay as they
 * are. If no remedy would be left, the offers are kept as mere examples.
 */
export function checkAdvice(refusal: Refusal, call: TrialCall): Refusal {
  // A refusal of a value has already decided which of its offers show a date.
  // A refusal of an option could not know the dates.
  const addsDates = refusal.value === undefined;
  const remedies = refusal.remedies.flatMap((remedy) => keepWorkingOffers(remedy, call, addsDates) ?? []);
  // If nothing is left, the call has a second fault. The words are then still shown, but only as examples.
  return withRemedies(refusal, remedies.length > 0 ? remedies : refusal.remedies.map(toExamples));
}

/** Returns the result of a trial call, which is a `Refusal` if it fails. */
function run(call: TrialCall): unknown {
  return call.evaluate(call.cells);
}

/** Returns the remedy without the offers that fail, or undefined if all of them fail. */
function keepWorkingOffers(remedy: Remedy, call: TrialCall, addsDates: boolean): Remedy | undefined {
  if (remedy.type === 'useOption') {
    const optionWords = remedy.words.filter(
      (optionWord) => !(run(withOption(call, remedy.option, optionWord)) instanceof Refusal),
    );
    return optionWords.length > 0 ? { ...remedy, words: optionWords } : undefined;
  }
  if (remedy.type === 'useFormat') {
    const offers = remedy.offers.flatMap((offer) => tryFormat(offer, call, addsDates) ?? []);
    return offers.length > 0 ? { ...remedy, offers } : undefined;
  }
  return remedy;
}

/** Turns a remedy that promises a conversion into one that only gives its words as examples. */
function toExamples(remedy: Remedy): Remedy {
  if (remedy.type === 'useOption') return chooseOption(remedy.option, remedy.words, remedy.condition);
  if (remedy.type !== 'useFormat') return remedy;
  const formatWords = remedy.offers.map(({ word }) => word);
  return chooseOption('format', formatWords, remedy.condition);
}

/**
 * Tries a format in the call. Returns the offer with what else it needs: a year, or the removal of an argument that
 * does not apply to it. It also gets the date that it gives in this call, if it had a date or lacked a year before, or
 * if `addsDate` is set. Returns undefined if the format does not convert the value.
 */
function tryFormat(offer: FormatOffer, refusedCall: TrialCall, addsDate: boolean): FormatOffer | undefined {
  const { word: formatWord, codeStart } = offer;
  let call = withOption(refusedCall, 'format', formatWord);
  if (codeStart) call = withOption(call, 'codeStart', `at ${codeStart}`);
  // ISO text is asked for, so that the date can be taken from the result.
  if (call.direction === 'toDate') call = withOption(call, 'result', 'iso');
  let result = run(call);

  // The call may have an argument that the new format has no use for, such as a year beside an MJD.
  const unusedArgument = offer.without ?? findUnusedArgument(result);
  if (unusedArgument) {
    call = unusedArgument === 'year' ? withoutYear(call) : withoutOption(call, unusedArgument);
    result = run(call);
  }
  const needsYear = result instanceof Refusal && result.kind === 'yearNeeded';
  // Any year shows whether the format would work once the user adds one.
  if (needsYear) result = run(withYear(call, SAMPLE_YEAR));
  if (result instanceof Refusal) return undefined;

  const wantsDate = addsDate || offer.date !== undefined || offer.needsYear;
  // JULIANDATE's result is not a date, and a date in the sample year would mislead.
  const showsDate = wantsDate && call.direction === 'toDate' && !needsYear;
  const date = showsDate ? ISO_DATE.exec(String(result))?.[0] : undefined;
  return { word: formatWord, codeStart, needsYear, without: unusedArgument, date };
}

/** If a result is the refusal of an argument that does not apply to the format, returns which argument that is. */
function findUnusedArgument(result: unknown): FormatOffer['without'] {
  if (!(result instanceof Refusal)) return undefined;
  if (result.kind === 'yearNotUsed') return 'year';
  if (result.cause !== 'Option does not apply') return undefined;
  for (const remedy of result.remedies) {
    if (remedy.type === 'removeOption') return remedy.option;
  }
  return undefined;
}
