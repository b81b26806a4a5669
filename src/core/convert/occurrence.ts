// Finds the year of a code from a reference date, for the options `nearest`, `on or before` and `on or after`.
// A code that lacks all or part of its year comes back in a cycle: day 355 every year, and the YDDD code 5355 every ten
// years. Each time that it comes back is an occurrence, and the option chooses one of them.
// A "day" is a Julian day number. The option `rollover` lets a day such as 369 run into the next year.
import type { Format } from '../formats/format';
import { Refusal, attempt } from '../messages/refusal';
import { refuse } from '../messages/refuse';
import { writeIsoDay } from '../text/write';
import { toCalendarDate, type Calendar } from '../time/calendar';
import type { Moment } from '../time/moment';
import type { Occurrence } from './options';

export interface OccurrenceSearch {
  readonly format: Format;
  readonly occurrence: Occurrence;
  /** The Julian day number of the reference date. */
  readonly referenceDay: number;
  readonly calendar: Calendar;
  readonly rollover: boolean;
}

/**
 * Reads the code with this year beside it, which is the latest year that the code may mean. Returns undefined if the
 * code means "no date", and throws a refusal if it is invalid.
 */
type CodeReader = (year: number) => Moment | undefined;

/** Like `CodeReader`, but returns its refusal. Cycle 0 ends in the reference date's year, and -1 is the one before. */
type CycleReader = (cycle: number) => Moment | undefined | Refusal;

const AVERAGE_DAYS_IN_YEAR = 365.25;
/** The cycles to try, counted from the one that ends in the reference date's year. They are in the order of time. */
const NEARBY_CYCLES = [-1, 0, 1];
/**
 * With `rollover`, a code's day can fall in the year before or after its own, so one more cycle is tried on each side.
 */
const NEARBY_CYCLES_WITH_ROLLOVER = [-2, -1, 0, 1, 2];
/** Two leap years are at most eight years apart. */
const CYCLES_WITH_A_LEAP_YEAR = [0, -1, -2, -3, -4, -5, -6, -7];

/**
 * Returns the occurrence of a code that the option asks for, or undefined if the code means "no date".
 * Only days are compared, so a time of day in the code or in the reference date makes no difference.
 * Throws a refusal if the code is invalid, or is a leap day that the searched period does not have.
 * For example, day 355 `on or before` 2025-01-10 is read in 2024, 2025 and 2026. Only 2024-12-20 lies in the searched
 * period, which is the year up to 2025-01-10.
 */
export function findOccurrence(readCode: CodeReader, search: OccurrenceSearch): Moment | undefined {
  const { format, referenceDay, calendar } = search;
  const cycleYears = format.cycleYears ?? 1;
  // Some formats have a year of their own, such as the water year, which starts on 1 October.
  const referenceYear = format.findYearOfDay?.(referenceDay, calendar) ?? toCalendarDate(calendar, referenceDay).year;
  const readInCycle: CycleReader = (cycle) => attempt(() => readCode(referenceYear + cycle * cycleYears));

  let closest: Moment | undefined;
  for (const cycle of search.rollover ? NEARBY_CYCLES_WITH_ROLLOVER : NEARBY_CYCLES) {
    const moment = readInCycle(cycle);
    // A code that means "no date" does so in every year.
    if (moment === undefined) return undefined;
    // A leap day that is refused in this cycle may exist in another.
    if (moment instanceof Refusal) continue;
    if (!isInSearchedPeriod(moment.day, search)) continue;
    // The earlier occurrence is met first, so it wins a tie.
    if (!closest || Math.abs(moment.day - referenceDay) < Math.abs(closest.day - referenceDay)) closest = moment;
  }
  if (closest) return closest;
  throw explainMissingOccurrence(readInCycle, search);
}

/** Says why the searched period has no occurrence: the code is invalid, or it is a leap day that the period lacks. */
function explainMissingOccurrence(readInCycle: CycleReader, search: OccurrenceSearch): Refusal {
  const inReferenceYear = readInCycle(0);
  if (inReferenceYear instanceof Refusal) {
    // Day 366 and day 400 are both missing from a common year, but only day 366 exists in another year.
    const isLeapDay =
      isAboutMissingDay(inReferenceYear) &&
      CYCLES_WITH_A_LEAP_YEAR.some((cycle) => !(readInCycle(cycle) instanceof Refusal));
    if (!isLeapDay) return inReferenceYear;
  }
  // Only a format with a day of the year allows `rollover`. The others have a month and a day.
  const leapDay = search.format.allowsRollover ? 'day 366' : '29 February';
  return refuse().leapDayNotInPeriod(leapDay, describeSearchedPeriod(search));
}

function isAboutMissingDay({ kind }: Refusal): boolean {
  return kind === 'noSuchDayOfYear' || kind === 'noSuchDay';
}

/** The period is one cycle long. It ends on the reference date, starts on it, or has it in the middle. */
function isInSearchedPeriod(day: number, { format, occurrence, referenceDay }: OccurrenceSearch): boolean {
  const cycleDays = Math.ceil((format.cycleYears ?? 1) * AVERAGE_DAYS_IN_YEAR);
  const daysAfterReference = day - referenceDay;
  switch (occurrence) {
    case 'on or before':
      return daysAfterReference <= 0 && daysAfterReference > -cycleDays;
    case 'on or after':
      return daysAfterReference >= 0 && daysAfterReference < cycleDays;
    case 'nearest':
      return Math.abs(daysAfterReference) <= cycleDays / 2;
  }
}

/** Gives, for example, `the year up to 2026-12-24` or `the 10 years around 2026-12-24`. */
function describeSearchedPeriod({ format, occurrence, referenceDay, calendar }: OccurrenceSearch): string {
  const { cycleYears = 1 } = format;
  const length = cycleYears === 1 ? 'the year' : `the ${cycleYears} years`;
  const relation = { 'on or before': 'up to', 'on or after': 'from', nearest: 'around' }[occurrence];
  return `${length} ${relation} ${writeIsoDay(referenceDay, calendar)}`;
}
