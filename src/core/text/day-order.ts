import { MAX_TEXT_LENGTH } from '../messages/limits';
import { refuse } from '../messages/refuse';
import { matchDate, type DateFields } from './match-date';
import { normalizeText } from './normalize';

export type DayOrder = 'DMY' | 'MDY';

export interface OrderRules {
  /** The order that the options name, if any. */
  readonly order: DayOrder | undefined;
  /** The order on which the rest of the range agrees. Asked only for a text that cannot settle itself. */
  orderOfRange(): DayOrder | undefined;
}

function ownOrder(first: number, second: number): DayOrder | undefined {
  if (first > 12 && second <= 12) return 'DMY';
  return second > 12 && first <= 12 ? 'MDY' : undefined;
}

/** `16-05-25` may well start with its year. */
function mayStartWithYear({ separator, year }: DateFields): boolean {
  return separator === '-' && year.length <= 2;
}

export function dayAndMonth(fields: DateFields, rules: OrderRules): [day: number, month: number] {
  const first = Number(fields.firstNumber);
  const second = Number(fields.secondNumber);
  const own = ownOrder(first, second);
  if (!rules.order && mayStartWithYear(fields)) throw refuse().yearMayComeFirst(own ? [own] : ['DMY', 'MDY']);
  let order = rules.order ?? (fields.separator === '.' ? 'DMY' : own);
  if (own && order !== own) throw refuse().wrongOrder(Math.max(first, second), own);
  // Equal numbers mean the same either way, and two above 12 are wrong either way.
  order ??= first === second || first > 12 ? 'DMY' : rules.orderOfRange();
  if (!order) throw refuse().ambiguousOrder();
  return order === 'DMY' ? [first, second] : [second, first];
}

const LONGEST_MONTHS = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** The order that a text such as `25/05/2016` proves. A mistyped date proves nothing. */
export function findProvenDayOrder(text: string): DayOrder | undefined {
  if (text.length > MAX_TEXT_LENGTH) return undefined;
  const fields = matchDate(normalizeText(text))?.fields;
  if (!fields?.firstNumber || fields.separator === '.' || mayStartWithYear(fields)) return undefined;
  const numbers = [Number(fields.firstNumber), Number(fields.secondNumber)];
  const exists = Math.max(...numbers) <= LONGEST_MONTHS[Math.min(...numbers) - 1];
  return exists ? ownOrder(numbers[0], numbers[1]) : undefined;
}

export function findCommonDayOrder(grid: readonly (readonly unknown[])[]): DayOrder | undefined {
  let agreed: DayOrder | undefined;
  for (const row of grid) {
    for (const cell of row) {
      const order = typeof cell === 'string' ? findProvenDayOrder(cell) : undefined;
      if (order && agreed && order !== agreed) return undefined;
      agreed ??= order;
    }
  }
  return agreed;
}
