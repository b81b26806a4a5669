// The names and the notation with which messages and results write a date. The year 0 is 1 BCE, and -1 is 2 BCE.

export const MONTHS = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];

export const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

/** Adds zeros in front of a number until it has `width` digits. */
export function pad(value: number, width: number): string {
  return String(value).padStart(width, '0');
}

/** Writes a year as ISO 8601 does: `0079`, `-0043` or `+12000`. */
export function isoYear(year: number): string {
  if (year < 0) return `-${pad(-year, 4)}`;
  return year > 9999 ? `+${year}` : pad(year, 4);
}

/** Writes a date as `2016-05-25`. */
export function isoDate({ year, month, day }: { year: number; month: number; day: number }): string {
  return `${isoYear(year)}-${pad(month, 2)}-${pad(day, 2)}`;
}

/** Writes a year as `2016`, `79 CE` or `44 BCE`. A year below 100 has its era, so that 79 is not read back as 1979. */
export function yearInWords(year: number): string {
  if (year < 1) return `${1 - year} BCE`;
  return year < 100 ? `${year} CE` : String(year);
}
