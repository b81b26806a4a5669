// Opens the sidebar, whose page is the HTML file named Sidebar in the script project.
import { requirePermissions } from './consent';

/** People who copy the script by hand can leave out the sidebar's file. */
const MISSING_FILE_MESSAGE =
  'The sidebar could not be opened. Its file is probably missing from the script.\n\n' +
  'To add it, choose Extensions > Apps Script. Add an HTML file with the name Sidebar, ' +
  'replace its contents with those of Sidebar.html, and save. JULIANDATE and GREGORIANDATE work without this file.';

export function showSidebar(): void {
  requirePermissions();
  const ui = SpreadsheetApp.getUi();
  let page: GoogleAppsScript.HTML.HtmlOutput;
  try {
    page = HtmlService.createHtmlOutputFromFile('Sidebar');
  } catch (error) {
    // Google words the error in the user's language, so its text is shown but not examined.
    ui.alert(`${MISSING_FILE_MESSAGE}\n\nGoogle said: ${(error as Error).message}`);
    return;
  }
  ui.showSidebar(page.setTitle('Julian Date'));
}
