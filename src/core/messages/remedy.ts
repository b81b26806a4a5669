// A remedy is one thing that a user can do about a value or an option that was refused.
// Remedies are data, so that the formulas and the sidebar can each describe them in their own words.
// An "option word" is one text argument of a formula, such as "MJD", "DMY" or "Europe/Paris". An "offer" is one
// concrete choice within a remedy. The type `Action` explains the remedy that each function at the end of this file
// creates.

/** The kinds of option. Each is a field of `Options`, and one call can have one word of each kind. */
export type OptionName =
  | 'format'
  | 'zone'
  | 'calendar'
  | 'scale'
  | 'order'
  | 'result'
  | 'timeUnit'
  | 'shortYear'
  | 'ladyDay'
  | 'rollover'
  | 'occurrence'
  | 'codeStart'
  | 'position';

/** A format that is known to convert the refused value. */
export interface FormatOffer {
  /** The option word of the format, such as `YYDDD`. */
  readonly word: string;
  /** The character, counted from 1, at which the code starts. It is absent if the code is found without it. */
  readonly codeStart?: number;
  /** The format converts the value only if a year is given too. */
  readonly needsYear?: boolean;
  /** The format converts the value only if this option, or the year argument, is removed from the formula. */
  readonly without?: OptionName | 'year';
  /** The date that the format gives, such as `2024-02-29`. A user can tell a wrong format by its date. */
  readonly date?: string;
}

/** Two numbers read as a day and its year: day 921 in the format `MMDD` and the year 1996 give `1996-09-21`. */
export interface DayAndYearOffer {
  readonly day: number;
  readonly word: string;
  readonly year: number;
  readonly date: string;
}

/** Each `advice` is a clause that starts in lower case and has no full stop, such as `use 1 to 28`. */
type Action =
  /** Change or check what is in the cell. The advice names no option and no function, so it can be shown anywhere. */
  | { readonly type: 'editValue'; readonly advice: string }
  /** Change the formula in a way that has no equivalent in the sidebar, such as removing an argument. */
  | { readonly type: 'editFormula'; readonly advice: string }
  /** Use one of these formats, in place of any other. Each of them converts the value. */
  | { readonly type: 'useFormat'; readonly offers: readonly FormatOffer[] }
  /** Use one of these option words, in place of any other word of that kind. Each of them converts the value. */
  | { readonly type: 'useOption'; readonly option: OptionName; readonly words: readonly string[] }
  /**
   * Set an option to something that only the user knows.
   * The examples show how to write it, and may not fit the value.
   */
  | { readonly type: 'chooseOption'; readonly option: OptionName; readonly examples: readonly string[] }
  /** Remove the option of this kind. `word` is that option as the user typed it, where that is known. */
  | { readonly type: 'removeOption'; readonly option: OptionName; readonly word?: string }
  /** Give a year beside the value. `format` is the option word of the value's format. */
  | { readonly type: 'giveYear'; readonly format: string }
  /** Give the whole date from which `nearest`, `on or before` or `on or after` searches. */
  | { readonly type: 'giveReferenceDate' }
  /** Convert in the other direction: `toDate` is GREGORIANDATE, and `toJulian` is JULIANDATE. */
  | { readonly type: 'changeDirection'; readonly direction: 'toDate' | 'toJulian' }
  /** Read the two values as a day and its year, in one of these ways. */
  | { readonly type: 'readAsDayAndYear'; readonly offers: readonly DayAndYearOffer[] };

export type Remedy = Action & {
  /** When the remedy applies, as a clause that can follow "If", such as `the year comes first`. It names no option. */
  readonly condition?: string;
};

export function editValue(advice: string, condition?: string): Remedy {
  return { type: 'editValue', advice, condition };
}

export function editFormula(advice: string, condition?: string): Remedy {
  return { type: 'editFormula', advice, condition };
}

export function useFormat(offers: readonly FormatOffer[], condition?: string): Remedy {
  return { type: 'useFormat', offers, condition };
}

export function useOption(option: OptionName, optionWords: readonly string[], condition?: string): Remedy {
  return { type: 'useOption', option, words: optionWords, condition };
}

export function chooseOption(option: OptionName, examples: readonly string[] = [], condition?: string): Remedy {
  return { type: 'chooseOption', option, examples, condition };
}

export function removeOption(option: OptionName, typedOption?: string, condition?: string): Remedy {
  return { type: 'removeOption', option, word: typedOption, condition };
}

/** The remedy for a time that is a plain number, such as 1430. Only the user knows its unit. */
export function chooseTimeUnit(condition?: string): Remedy {
  return chooseOption('timeUnit', ['hhmm', 'hhmmss', 'hours', 'seconds'], condition);
}
