// The functions that Apps Script can call. The build copies each of them, with its comment, to the top of Code.js.
// Sheets shows the comments of the two custom functions as their help, so those are written for users.
import { evaluateGregorianDate, evaluateJulianDate, type Argument, type Result } from '../core';
import { createSheetHost } from './host';
import type { Reply, Request } from './protocol';
import { answerRequest } from './server';
import { insertCalendar } from './sheets-to-insert/calendar';
import { insertExamples } from './sheets-to-insert/examples-sheet';
import { showSidebar } from './show-sidebar';

/**
 * Converts an ordinary date to a Julian date. For 25 May 2016 in A2, =JULIANDATE(A2) gives the astronomical 2457533.5, and =JULIANDATE(A2, "YYDDD") gives the code 16146 (year 16, day 146).
 *
 * @param {"2016-05-25"} date A cell with a date, a date in quotes such as "2016-05-25", or a range such as A2:A. You can also give a year, a month and a day: =JULIANDATE(2016, 5, 25).
 * @param {"YYDDD"} option1 Optional. The format that you want, in quotes. For 25 May 2016: "day of year" gives 146, "YYDDD" gives 16146, "YYYYDDD" gives 2016146, "JD Edwards" gives 116146, "Modified Julian Date" gives 57533, and "unix time" gives 1464134400. "old style" gives the date in the Julian calendar.
 * @param {"America/New_York"} option2 Optional. More options, each in quotes, in any order. Give a time zone such as "America/New_York" if the time is not in UTC. Give "DMY" or "MDY" if a text such as "03/04/2016" has the day first or the month first. Give "julian calendar" if the date is an Old Style date.
 * @return The Julian date, or a range of Julian dates.
 * @customfunction
 */
export function JULIANDATE(date: Argument, option1: Argument, option2: Argument, ...more: Argument[]): Result {
  // Autocomplete needs named parameters. Those that the formula leaves out must not be passed on as blank arguments.
  const givenArguments = [date, option1, option2, ...more].slice(0, arguments.length);
  return evaluateJulianDate(givenArguments, createSheetHost());
}

/**
 * Converts a Julian date or a day-of-year code to an ordinary date. =GREGORIANDATE(2457533.5) gives 25 May 2016, and =GREGORIANDATE(24060, "YYDDD") gives 29 February 2024 (year 24, day 60). If you do not know your format, use "Convert columns" in this add-on's menu, under Extensions.
 *
 * @param {24060} julian The Julian date or code, a cell that holds it, or a range such as A2:A.
 * @param {"YYDDD"} option1 Optional. The format of that value, in quotes. Without it, a number is read as an astronomical Julian date. Use "YYDDD" for 24060, "YYYYDDD" for 2024060, "JD Edwards" for 124060, "day of year" for 60, "Modified Julian Date" for 60369, "unix time" for 1709164800, or "old style" for a date in the Julian calendar.
 * @param {2024} option2 Optional. The year, if the code does not have all of it: =GREGORIANDATE(60, "day of year", 2024). Or give a date near by and then "nearest", "on or before" or "on or after": =GREGORIANDATE(355, "day of year", "2026-01-02", "on or before") gives 21 December 2025. You can also add a time zone such as "America/New_York", or "iso" to get the date as text.
 * @return The date, or a range of dates.
 * @customfunction
 */
export function GREGORIANDATE(julian: Argument, option1: Argument, option2: Argument, ...more: Argument[]): Result {
  const givenArguments = [julian, option1, option2, ...more].slice(0, arguments.length);
  return evaluateGregorianDate(givenArguments, createSheetHost());
}

/** Adds the menu. Sheets may call this before the user has granted any permission, so it must do nothing else. */
export function onOpen(): void {
  SpreadsheetApp.getUi()
    .createAddonMenu()
    .addItem('Convert columns…', 'showJulianDateSidebar')
    .addItem('Insert examples', 'insertJulianDateExamples')
    .addItem('Insert day-of-year calendar', 'insertJulianDateCalendar')
    .addToUi();
}

/** Adds the menu to the spreadsheet that is open at the moment when the add-on is installed. */
export function onInstall(): void {
  onOpen();
}

/** Opens the sidebar, for the menu item "Convert columns". */
export function showJulianDateSidebar(): void {
  showSidebar();
}

/** Adds a sheet of examples, for the menu item "Insert examples". */
export function insertJulianDateExamples(): void {
  insertExamples();
}

/** Adds a sheet with a calendar, for the menu item "Insert day-of-year calendar". */
export function insertJulianDateCalendar(): void {
  insertCalendar();
}

/** Answers a request that the sidebar sends with google.script.run. */
export function answerJulianDateSidebar(request: Request): Reply<unknown> {
  return answerRequest(request);
}
