// What this folder contributes to the core's public API.
export { matchDate, type WrittenDate } from './date-forms';
export { agreedOrder, orderProvedBy, type DayOrder } from './day-order';
export { monthOf, withoutAccents } from './names';
export { readNumber } from './number';
export { tidy } from './tidy';
export { matchTime } from './time';
export { writeIso, writeIsoDay } from './write';
export * from '../languages';
