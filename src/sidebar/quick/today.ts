// The only part of the page that looks at the clock.
import { useEffect, useState } from 'preact/hooks';
import {
  GREGORIAN,
  MS_PER_DAY,
  MS_PER_MINUTE,
  MS_PER_SECOND,
  UNIX_EPOCH_DAY,
  UTC,
  toCalendarDate,
  fixedZone,
  intlZone,
  normalizeMoment,
  utcToClock,
  writeIso,
  writeIsoDay,
  type Calendar,
  type ClockTime,
  type Zone,
} from '../../core';

/** The spreadsheet's zone if that is known, else the browser's. */
export function homeZone(sheetZone: string): Zone {
  const named = (name: string): Zone | undefined => fixedZone(name) ?? intlZone(name);
  return named(sheetZone) ?? named(new Intl.DateTimeFormat().resolvedOptions().timeZone) ?? UTC;
}

/** What a zone's clocks show. The component is drawn again each minute, as a sidebar may stay open overnight. */
export function useClock(): (zone: Zone) => ClockTime {
  const [, setTicks] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTicks((ticks) => ticks + 1), MS_PER_MINUTE);
    return () => clearInterval(timer);
  }, []);
  // eslint-disable-next-line no-restricted-syntax -- This tab shows today, and writes nothing to the sheet.
  const instant = Date.now();
  return (zone) =>
    utcToClock(normalizeMoment(UNIX_EPOCH_DAY, instant - (instant % MS_PER_SECOND)), zone, 1, MS_PER_DAY);
}

export const yearOf = ({ day }: ClockTime): number => toCalendarDate(GREGORIAN, day).year;

export const isNow = (text: string): boolean => /^=?now(?:\(\))?$/i.test(text.trim());

/** The date that `today`, `now` or an empty field stands for; undefined for any other text. */
export function presentDate(text: string, now: ClockTime, calendar: Calendar = GREGORIAN): string | undefined {
  if (isNow(text)) return writeIso(now, calendar);
  return /^(?:=?today(?:\(\))?)?$/i.test(text.trim()) ? writeIsoDay(now.day, calendar) : undefined;
}
