// Collects, from the options of a call, what is needed to read the ordinary dates and times in its cells.
import type { DayOrder } from '../text/day-order';
import type { Host } from './cells';
import type { Options } from './options';
import type { DateContext } from './read-date';

/**
 * Returns the order of day and month that a range of text dates proves, if any.
 * It is called only for an unclear date.
 */
export type OrderOfRange = () => DayOrder | undefined;

/** read-date.ts explains each field. `host` supplies time zones. Without `orderOfRange`, no range proves an order. */
export function createDateContext(
  options: Options,
  host: Host,
  orderOfRange: OrderOfRange = () => undefined,
): DateContext {
  return {
    calendar: options.calendar,
    order: options.order,
    zone: options.zone,
    timeUnit: options.timeUnit,
    shortYear: options.shortYear ?? false,
    ladyDay: options.ladyDay ?? false,
    wholeDay: options.format?.wholeDay ?? false,
    host,
    orderOfRange,
  };
}
