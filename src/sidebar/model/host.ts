import { UTC, fixedZone, intlZone, unknownZone, type Host } from '../../core';

/** Date cells reach the page as clock times in UTC, so the spreadsheet's zone matters only to the word `local`. */
export function createPageHost(zoneName: string): Host {
  return {
    cellZone: () => UTC,
    localZone: () => fixedZone(zoneName) ?? intlZone(zoneName) ?? unknownZone(zoneName),
    namedZone: intlZone,
  };
}
