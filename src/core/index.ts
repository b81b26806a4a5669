// The public API of the core. ESLint lets the other parts of src import only from this file.
export { evaluateGregorianDate, evaluateJulianDate, type Result } from './call/formulas';
export { parseOptions } from './call/option-words';
export { gregorianDate, julianDate } from './call/package';
export { toRangeCell } from './call/ranges';
export {
  ERROR_PREFIX,
  isBlank,
  isDate,
  isErrorText,
  type Argument,
  type Cell,
  type Grid,
  type Host,
  type Value,
} from './convert/cells';
export { showCell } from './convert/show-cell';
export { createToDateConverter } from './convert/to-date';
export { createPartsToJulianConverter, createToJulianConverter } from './convert/to-julian';
export { isWrittenDate, matchDayAndTime, matchLabel } from './convert/labels';
export {
  OCCURRENCE_WORDS,
  TIME_UNITS,
  type Direction,
  type Occurrence,
  type Options,
  type TimeUnit,
} from './convert/options';
export type { CodeFields, FormatArithmetic, CodeField, Format } from './formats/format';
export { tryReadDay, findLikelyReadings } from './formats/likely';
export { findReadingsInText } from './formats/likely-in-text';
export { isFieldPresent } from './formats/code-fields';
export { describeFormatForDay } from './formats/describe-layout';
export { getFormat, listCommonFormats } from './formats/find-format';
export { findFormat } from './formats/format-names';
export { getJulianDateFormat, listFormats, preferredWord } from './formats/table';
export { MONTHS, WEEKDAYS, isoDate, pad } from './messages/date-words';
export { MAX_TEXT_LENGTH, MAX_YEAR, SIGNIFICANT_DIGITS } from './messages/limits';
export { ConversionError, Refusal, attempt, describeRefusal, type RefusalData } from './messages/refusal';
export { refuse, refuseCall } from './messages/refuse';
export { listAlternatives } from './messages/phrases';
export { editFormula, editValue, type FormatOffer, type OptionName, type Remedy } from './messages/remedy';
export * from './languages';
export * from './text';
export * from './time';
export { once } from './once';
