// The host gives the converters what they need from their surroundings, which is time zones. This is the host in
// Sheets.
import { UTC, fixedZone, intlZone, once, unknownZone, type Host, type Zone } from '../core';
import { createServiceZone } from './service-zone';

/**
 * Finds a zone by a name such as `GMT-07:00` or `Asia/Tokyo`. It tries a fixed offset, then Intl, and last Google's
 * slow service. Returns undefined if none of them knows the name.
 */
function findZone(name: string): Zone | undefined {
  return fixedZone(name) ?? intlZone(name) ?? createServiceZone(name);
}

/**
 * Returns the name of the spreadsheet's zone. A spreadsheet that was converted from .xlsx may have none, and then uses
 * GMT.
 */
export function getZoneName(spreadsheet: GoogleAppsScript.Spreadsheet.Spreadsheet): string {
  return spreadsheet.getSpreadsheetTimeZone() || UTC.name;
}

/** If `zoneName` is not given, the host asks the spreadsheet for its zone once, when the first value needs it. */
export function createSheetHost(zoneName?: string): Host {
  const getSheetZone = once((): Zone => {
    const name = zoneName ?? getZoneName(SpreadsheetApp.getActive());
    return findZone(name) ?? unknownZone(name);
  });
  // In Sheets, the zone of date cells and the zone that the option `local` means are both the spreadsheet's.
  return { cellZone: getSheetZone, localZone: getSheetZone, namedZone: findZone };
}
