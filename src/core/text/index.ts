// The parts of the text folder that code outside the core may use.
export { findCommonDayOrder, findProvenDayOrder, type DayOrder } from './day-order';
export { matchDate, type WrittenDate } from './match-date';
export { readMonthName } from './names';
export { foldAccents, normalizeText } from './normalize';
export { readNumber } from './number';
export { matchTime } from './time';
export { writeIso, writeIsoDay } from './write';
