// Questions about a format that the detection often asks. Each takes a format word, which is the name that a formula
// takes for the format, such as `MJD` or `YYDDD`. An unknown word is an error.
import { MS_PER_SECOND, getFormat } from '../../core';

const YEARS_IN_DECADE = 10;
const YEARS_IN_CENTURY = 100;

/** Whether a format has no year (DOY), or only one digit of it (YDDD), so that the year must come from elsewhere. */
export const needsSeparateYear = (formatWord: string): boolean => getFormat(formatWord).separateYear === 'needed';

/** Whether a format is a code, which has a layout of digits such as YYDDD. Counts such as MJD and DOY are no codes. */
export const isCodeFormat = (formatWord: string): boolean => getFormat(formatWord).layout !== undefined;

/** Whether a format is a code whose values come round again after this many years. */
function isCodeRepeatingAfter(formatWord: string, years: number): boolean {
  return isCodeFormat(formatWord) && getFormat(formatWord).cycleYears === years;
}

export const hasOneDigitYear = (formatWord: string): boolean => isCodeRepeatingAfter(formatWord, YEARS_IN_DECADE);
export const hasTwoDigitYear = (formatWord: string): boolean => isCodeRepeatingAfter(formatWord, YEARS_IN_CENTURY);

/** Whether a step of 1 in the value is a second or less, as in Unix time. */
export function isCountOfSeconds(formatWord: string): boolean {
  const { msPerUnit } = getFormat(formatWord);
  return msPerUnit !== undefined && msPerUnit <= MS_PER_SECOND;
}
