// Turns the option words of a call into `Options`, and checks that they fit each other and the function that is called.
// An "option word" is a text argument such as "MJD", "iso" or "Europe/Paris". Each sets one field of `Options`, which
// convert/options.ts explains. A "call" is one use of a function, and a "refusal" is the error that it shows.
// `toJulian` is the function JULIANDATE, and `toDate` is GREGORIANDATE.
import type { Host } from '../convert/cells';
import { findTimeShiftingOption, type Direction, type Options } from '../convert/options';
import type { Refusal } from '../messages/refusal';
import { refuseCall } from '../messages/refuse';
import type { OptionName } from '../messages/remedy';
import { normalizeText } from '../text/normalize';
import { findFixedWord } from './fixed-words';
import { readOptionWord } from './read-word';

/** The word that the user typed for each kind of option, so that a message can quote it. */
type TypedWords = Partial<Record<OptionName, string>>;

/**
 * Reads the option words of a call. Throws a refusal if a word is unknown, conflicts with another, or does not apply.
 * Some words apply only with a time beside the value. Their refusal is returned as `refusalIfNoTime`, for the caller to
 * use.
 */
export function parseOptions(optionWords: readonly string[], direction: Direction, host: Host): Options {
  const options: Options = {};
  const typedWords: TypedWords = {};
  // Two words of one kind are allowed if they have the same identity, as "JDE" and "CYYDDD" do.
  const identities: Partial<Record<OptionName, unknown>> = {};
  for (const untrimmed of optionWords) {
    const typed = untrimmed.trim();
    const { option, value, identity } = readOptionWord(typed, direction, host);
    const earlierWord = typedWords[option];
    if (earlierWord !== undefined && identities[option] !== identity) {
      const hasOldStyle = option === 'format' && (value.isOldStyle || options.format?.isOldStyle);
      throw refuseCall().conflictingOptions(earlierWord, typed, option, hasOldStyle);
    }
    typedWords[option] = typed;
    identities[option] = identity;
    Object.assign(options, { [option]: value });
  }

  checkOptionsFitFormat(options, typedWords);
  const wholeDayRefusal = findWholeDayRefusal(options, typedWords, direction);
  if (direction === 'toJulian') {
    checkOptionsFitJulianResult(options, typedWords);
    // JULIANDATE's result is the whole day, so no further argument can make the zone or the time scale apply.
    if (wholeDayRefusal) throw wholeDayRefusal;
  }
  // GREGORIANDATE can use a zone, a time scale or a unit such as "hhmm" on a time that is given beside the value.
  const refusalIfNoTime = typedWords.timeUnit ? refuseCall().timeWordAlone(typedWords.timeUnit) : wholeDayRefusal;
  return refusalIfNoTime ? { ...options, refusalIfNoTime } : options;
}

/** Throws a refusal if the format has no use for one of the words, or needs a word that is missing. */
function checkOptionsFitFormat({ format, calendar, scale }: Options, typed: TypedWords): void {
  const formatWord = typed.format ?? 'JD';
  // Only a count such as "days since 1850-01-01" has a start, and only it may use a NetCDF calendar such as "noleap".
  if (format?.checkStart) {
    format.checkStart(calendar);
  } else if (typed.calendar && findFixedWord(normalizeText(typed.calendar))?.isOnlyForNetCdf) {
    throw refuseCall().netCdfCalendarAlone(typed.calendar);
  }
  // "at 7" needs a pattern of digits, such as YYDDD.
  if (typed.codeStart && !format?.layout) throw refuseCall().atWithoutLayout(typed.codeStart);
  // "nearest" needs a format that lacks all or part of its year.
  if (typed.occurrence && !format?.separateYear) throw refuseCall().occurrenceNotUsed(typed.occurrence, formatWord);
  // Only formats such as HJD use the position of a star, and some of them cannot do without it.
  if (typed.position && !format?.starPosition) throw refuseCall().positionNotUsed(typed.position, formatWord);
  if (!typed.position && format?.starPosition === 'needed') throw refuseCall().positionNeeded(format.word);
  // A format such as "BJD_TDB" names its time scale itself.
  const contradictsScaleOfFormat = format?.wordNamesScale && scale?.name !== format.scale?.name;
  if (typed.scale && contradictsScaleOfFormat) {
    throw refuseCall().conflictingOptions(formatWord, typed.scale, 'scale');
  }
}

/** Throws a refusal if JULIANDATE is given a word that applies only to GREGORIANDATE. */
function checkOptionsFitJulianResult({ format }: Options, typed: TypedWords): void {
  if (typed.result) throw refuseCall().resultInJulianDate(typed.result);
  if (typed.codeStart) throw refuseCall().onlyForReading(typed.codeStart, 'codeStart');
  if (typed.occurrence) throw refuseCall().onlyForReading(typed.occurrence, 'occurrence');
  if (format?.layout?.spelling.includes('?')) throw refuseCall().wildcardInResult(format.word);
}

/**
 * A format such as YYDDD holds a whole day, so it has no time that a zone ("Europe/Paris") or a time scale ("TT") could
 * shift. Returns the refusal of such a pair without throwing it, or undefined if the options have no such pair.
 */
function findWholeDayRefusal(options: Options, typed: TypedWords, direction: Direction): Refusal | undefined {
  const shiftingOption = findTimeShiftingOption(options);
  if (!options.format?.wholeDay || !shiftingOption) return undefined;
  // Both options came from typed words, so neither text is ever empty.
  const formatWord = typed.format ?? '';
  const zoneOrScaleWord = typed[shiftingOption] ?? '';
  // This chooses the advice: to add a time in GREGORIANDATE, or to use a format with a time in JULIANDATE.
  const canAddTimeArgument = direction === 'toDate';
  return refuseCall().wholeDayWithTime(formatWord, shiftingOption, zoneOrScaleWord, canAddTimeArgument);
}
