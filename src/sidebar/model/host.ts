// The core asks a "host" for time zones. This is the host of the page, which uses the browser's time zone data.
import { UTC, fixedZone, intlZone, unknownZone, type Host, type Zone } from '../../core';

/** Returns the zone with a name such as `UTC-5` or `Europe/Paris`, or undefined if the browser does not know it. */
export function findZone(name: string): Zone | undefined {
  return fixedZone(name) ?? intlZone(name);
}

/**
 * Date cells reach the page as clock times in UTC, so their zone is always UTC here.
 * The spreadsheet's zone matters only for the option `local`.
 */
export function createPageHost(spreadsheetZoneName: string): Host {
  return {
    cellZone: () => UTC,
    // An unknown zone is refused only when a conversion uses it.
    localZone: () => findZone(spreadsheetZoneName) ?? unknownZone(spreadsheetZoneName),
    namedZone: intlZone,
  };
}
