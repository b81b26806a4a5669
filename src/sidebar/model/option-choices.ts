// The values that the menus offer for each option, in everyday words. Each `value` is an option word, which is the
// option as a formula takes it: the menu item "Day first" is the word `DMY`. An empty value leaves the option unset.
import type { Occurrence, TimeUnit } from '../../core';

export interface OptionChoice<Value = string> {
  readonly value: Value;
  readonly label: string;
}

/** The option `mixed 1918-02-14` names the day on which a country changed from the Julian to the Gregorian calendar. */
export const CALENDAR_CHANGE_PREFIX = 'mixed ';

export const RUSSIAN_CALENDAR = `${CALENDAR_CHANGE_PREFIX}1918-02-14`;

export const CALENDAR_CHOICES: readonly OptionChoice[] = [
  { value: 'gregorian', label: "Gregorian (today's calendar)" },
  { value: 'julian calendar', label: 'Julian (Old Style)' },
  { value: 'mixed', label: 'Julian until October 1582' },
  { value: 'british', label: 'British: Julian until September 1752' },
  { value: RUSSIAN_CALENDAR, label: 'Russia: Julian until February 1918' },
];

/** Climate models use this calendar, and only for a count such as `days since 1850-01-01`. */
export const NO_LEAP_CALENDAR_CHOICE: OptionChoice = { value: 'noleap', label: '365 days in every year' };

export const SCALE_CHOICES: readonly OptionChoice[] = [
  { value: '', label: 'The usual one for this format' },
  { value: 'UT', label: 'Universal Time (UT)' },
  { value: 'TAI', label: 'Atomic time (TAI)' },
  { value: 'TT', label: 'Terrestrial Time (TT)' },
  { value: 'TDB', label: 'Barycentric Dynamical Time (TDB)' },
  { value: 'GPS', label: 'GPS time' },
];

export const ORDER_CHOICES: readonly OptionChoice[] = [
  { value: '', label: 'As the other dates show' },
  { value: 'DMY', label: 'Day first' },
  { value: 'MDY', label: 'Month first' },
];

export const RESULT_CHOICES: readonly OptionChoice[] = [
  { value: '', label: 'Dates' },
  { value: 'iso', label: 'ISO text (2016-05-25T…)' },
  { value: 'text', label: 'Text (May 25, 2016)' },
  { value: 'serial', label: 'Serial numbers (42515)' },
  { value: 'parts', label: 'Six columns, from year to second' },
];

export const TIME_UNIT_CHOICES: readonly OptionChoice<TimeUnit>[] = [
  { value: 'hhmm', label: 'Hours and minutes (1430)' },
  { value: 'hhmmss', label: 'Hours, minutes and seconds (143015)' },
  { value: 'hours', label: 'Hours (14.5)' },
  { value: 'seconds', label: 'Seconds after midnight' },
];

/** How a day without a year relates to the date in another column. */
export const OCCURRENCE_CHOICES: readonly OptionChoice<Occurrence | ''>[] = [
  { value: '', label: 'In the same year as that date' },
  { value: 'nearest', label: 'Nearest to that date' },
  { value: 'on or before', label: 'On or before that date' },
  { value: 'on or after', label: 'On or after that date' },
];

/** `OCCURRENCE_CHOICES` are left out, because their labels refer to "that date" and make sense only in their menu. */
const DESCRIBED_CHOICES = [
  ...CALENDAR_CHOICES,
  NO_LEAP_CALENDAR_CHOICE,
  ...SCALE_CHOICES,
  ...ORDER_CHOICES,
  ...RESULT_CHOICES,
  ...TIME_UNIT_CHOICES,
];

/** The option word that stands for the spreadsheet's own time zone. */
const SPREADSHEET_ZONE_WORD = 'local';

/**
 * Returns an option in everyday words: `DMY` gives "Day first", and `mixed 1700-03-01` gives "Julian before
 * 1700-03-01".
 * A word that needs no explaining, such as `Asia/Tokyo`, stays as it is. It must not be empty, which the menus use for
 * an option that is not set.
 */
export function describeOptionWord(optionWord: string): string {
  // A formula accepts a word in any case, so the comparison ignores case too.
  const choice = DESCRIBED_CHOICES.find(({ value }) => value.toLowerCase() === optionWord.toLowerCase());
  if (choice) return choice.label;
  if (optionWord.startsWith(CALENDAR_CHANGE_PREFIX)) {
    const firstGregorianDay = optionWord.slice(CALENDAR_CHANGE_PREFIX.length);
    return `Julian before ${firstGregorianDay.trim() || 'a day that you give'}`;
  }
  return optionWord === SPREADSHEET_ZONE_WORD ? "The spreadsheet's time zone" : optionWord;
}

/** The labels of the controls that messages refer to. */
export const CONTROL_LABELS = {
  moreOptions: 'More options',
  zone: 'Time zone',
  calendar: 'Calendar',
  scale: 'Time scale',
  order: 'Order of day and month',
  result: 'Kind of result',
  codeStart: 'Where the code starts',
  timeUnit: 'Unit of the time',
  yearColumn: 'Year column',
  ladyDay: 'Years start on 25 March',
  rollover: 'Let days run into the year before or after',
  ordinaryDates: 'Ordinary dates',
} as const;

/** The name of the Old Style format where dates are converted to it. Its own name would not say which way that goes. */
export const OLD_STYLE_TARGET_NAME = "Today's calendar → old Julian calendar";
