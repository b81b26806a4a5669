// The core asks a "host" for time zones. This is the host of the page, which uses the browser's time zone data.
import { UTC, fixedZone, intlZone, unknownZone, type Host } from '../../core';

/**
 * Date cells reach the page as clock times in UTC, so their zone is always UTC here.
 * The spreadsheet's zone matters only for the option `local`.
 */
export function createPageHost(spreadsheetZoneName: string): Host {
  return {
    cellZone: () => UTC,
    localZone: () =>
      fixedZone(spreadsheetZoneName) ?? intlZone(spreadsheetZoneName) ?? unknownZone(spreadsheetZoneName),
    namedZone: intlZone,
  };
}
