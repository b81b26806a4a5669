// The core's one door. ESLint lets no other part of src import a file behind it.
export { evaluateGregorianDate, evaluateJulianDate, type Result } from './call/formulas';
export { parseOptions } from './call/option-words';
export { gregorianDate, julianDate } from './call/package';
export { inRange } from './call/ranges';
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
export { dateConverter, julianConverter, severalValuesConverter, showCell } from './convert/converters';
export { isWrittenDate, matchDayAndTime, matchLabel } from './convert/labels';
export { TIME_UNITS, type Direction, type Options, type TimeUnit } from './convert/options';
export type { CodeFields, Definition, Field, Format } from './formats/format';
export { dayAs, likelyReadings } from './formats/likely';
export { readingsInText } from './formats/likely-in-text';
export { formatCalled, formats, julianDateFormat, listedFormat, preferredWord } from './formats/table';
export { MONTHS, WEEKDAYS, isoDate, pad } from './messages/date-words';
export { MAX_TEXT_LENGTH, MAX_YEAR } from './messages/limits';
export { ConversionError, Refusal, attempt } from './messages/refusal';
export { refuse, refuseCall } from './messages/refuse';
export * from './text';
export * from './time';
export { once } from './once';
