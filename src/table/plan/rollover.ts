import { Refusal } from '../../core';
import { hasFailed, tryReading, type Trial } from './trial';

export const ROLLOVER = 'rollover';

/** Whether some rows fail only because their days run past the year. */
export function wouldRolloverHelp(trial: Trial): boolean {
  const { reading, options, convertedRows: tried } = trial;
  const failures = tried.filter(hasFailed).length;
  if (failures === 0 || reading.direction !== 'toDate' || !options.format?.allowsRollover) return false;
  const rolled = tryReading({ ...reading, words: { ...reading.words, rollover: ROLLOVER } }, trial);
  return !(rolled instanceof Refusal) && rolled.convertedRows.filter(hasFailed).length < failures;
}
