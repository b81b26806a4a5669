// The list of all the formats that the detection looks for. To add a format, add an entry to one of the lists that it
// joins.
import { ASTRONOMICAL_FORMATS } from './astronomy';
import { CODE_FORMATS } from './codes';
import { COUNT_FORMATS } from './counts';
import type { KnownFormat } from './known-format';
import { FORMATS_WITHOUT_YEAR } from './without-year';

export { getLastYear, type KnownFormat, type ValuePattern, type YearRange } from './known-format';

export const KNOWN_FORMATS: readonly KnownFormat[] = [
  ...ASTRONOMICAL_FORMATS,
  ...COUNT_FORMATS,
  ...CODE_FORMATS,
  ...FORMATS_WITHOUT_YEAR,
];
