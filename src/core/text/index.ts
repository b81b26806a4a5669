// What this folder contributes to the core's public API.
export { matchDate, type WrittenDate } from './match-date';
export { findCommonDayOrder, findProvenDayOrder, type DayOrder } from './day-order';
export { readMonthName, foldAccents } from './names';
export { readNumber } from './number';
export { normalizeText } from './normalize';
export { matchTime } from './time';
export { writeIso, writeIsoDay } from './write';
export * from '../languages';
