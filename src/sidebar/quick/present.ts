// Today and now, which the quick converter shows when nothing else is typed.
// A moment is a Julian day number with the milliseconds into that day, in UTC.
import { useEffect, useState } from 'preact/hooks';
import {
  GREGORIAN,
  MS_PER_MINUTE,
  MS_PER_SECOND,
  UNIX_EPOCH_DAY,
  UTC,
  normalizeMoment,
  writeIso,
  writeIsoDay,
  type ClockTime,
  type Moment,
  type Zone,
} from '../../core';
import { findZone } from '../model/host';

/** Returns the spreadsheet's time zone if that is known, and otherwise the browser's. */
export function findHomeZone(spreadsheetZoneName: string): Zone {
  const browserZoneName = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  return findZone(spreadsheetZoneName) ?? findZone(browserZoneName) ?? UTC;
}

/**
 * Returns this moment in whole seconds. The component is drawn again each minute, as a sidebar may stay open overnight.
 */
export function useCurrentMoment(): Moment {
  const [, setMinuteCount] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setMinuteCount((count) => count + 1), MS_PER_MINUTE);
    return () => clearInterval(timer);
  }, []);
  // eslint-disable-next-line no-restricted-syntax -- This tab shows today, and writes nothing to the sheet.
  const unixMs = Date.now();
  return normalizeMoment(UNIX_EPOCH_DAY, unixMs - (unixMs % MS_PER_SECOND));
}

/** Recognises `today` and `now`, also when typed as the formula `=TODAY()`. An empty field means today. */
export function readPresentWord(text: string): 'today' | 'now' | undefined {
  const trimmed = text.trim();
  if (trimmed === '' || /^=?today(?:\(\))?$/i.test(trimmed)) return 'today';
  return /^=?now(?:\(\))?$/i.test(trimmed) ? 'now' : undefined;
}

/** Writes today or now as ISO text, which is then read like any other typed date. */
export function writePresent(presentWord: 'today' | 'now', clock: ClockTime, calendar = GREGORIAN): string {
  return presentWord === 'now' ? writeIso(clock, calendar) : writeIsoDay(clock.day, calendar);
}
