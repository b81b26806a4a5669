// The functions that Apps Script sees. The build writes each one, with its comment, at the top level of Code.js.
// Autocomplete needs named parameters, but one that was left out is no blank argument: hence `arguments.length`.
import { evaluateGregorianDate, evaluateJulianDate, type Argument, type Result } from '../core';
import { requirePermissions } from './consent';
import { createSheetHost } from './host';
import type { Reply, Request } from './protocol';
import { answerRequest } from './server';
import { insertCalendar } from './sheets-to-insert/calendar';
import { insertExamples } from './sheets-to-insert/examples-sheet';

/**
 * Date to Julian date. =JULIANDATE("2016-05-25") gives 2457533.5, and =JULIANDATE(A2:A, "YYDDD") gives a column of codes such as 16146.
 *
 * @param {"2016-05-25"} date A date cell, date text, or a range of them. A time may follow it. Or a year, followed by month, day and time.
 * @param {"MJD"} option1 Optional. A format: "JD" (the default), "MJD", "JDN", "YYDDD", "YYYYDDD", "JDE", "DOY" (60), "DDD" (060), "days since 1850-01-01" or "old style".
 * @param {"America/New_York"} option2 Optional. More words, in any order: a time zone, a calendar such as "mixed", a time scale such as "TT", or "DMY".
 * @return The Julian date, or a range of them.
 * @customfunction
 */
export function JULIANDATE(date: Argument, option1: Argument, option2: Argument, ...more: Argument[]): Result {
  return evaluateJulianDate([date, option1, option2, ...more].slice(0, arguments.length), createSheetHost());
}

/**
 * Julian date to ordinary date. =GREGORIANDATE(2457533.5) gives 2016-05-25, and =GREGORIANDATE(A2:A, "JDE") reads a column of codes such as 124060.
 *
 * @param {2457533.5} julian A Julian date or day-of-year code, or a range of them.
 * @param {"JD"} option1 Optional. Its format: "JD" (the default), "MJD", "JDN", "YYDDD", "YYYYDDD", "JDE", "DOY" or "DDD", "MMDD", "days since 1850-01-01" or "old style".
 * @param {"iso"} option2 Optional. The year for "DOY", then a time (a cell, a number with "hhmm", or hour, minute and second). More words, in any order: a result ("iso", "text", "serial", "parts"), a time zone, a calendar or a time scale.
 * @return The date, or a range of them.
 * @customfunction
 */
export function GREGORIANDATE(julian: Argument, option1: Argument, option2: Argument, ...more: Argument[]): Result {
  return evaluateGregorianDate([julian, option1, option2, ...more].slice(0, arguments.length), createSheetHost());
}

/** Adds the menu. It may run before the user has authorised anything, so it touches nothing else. */
export function onOpen(): void {
  SpreadsheetApp.getUi()
    .createAddonMenu()
    .addItem('Convert columns…', 'showJulianDateSidebar')
    .addItem('Insert examples', 'insertJulianDateExamples')
    .addItem('Insert day-of-year calendar', 'insertJulianDateCalendar')
    .addToUi();
}

/** Adds the menu to the spreadsheet that is open while the add-on is installed. */
export function onInstall(): void {
  onOpen();
}

/** Menu: Convert columns. */
export function showJulianDateSidebar(): void {
  requirePermissions();
  SpreadsheetApp.getUi().showSidebar(HtmlService.createHtmlOutputFromFile('Sidebar').setTitle('Julian Date'));
}

/** Menu: Insert examples. */
export function insertJulianDateExamples(): void {
  insertExamples();
}

/** Menu: Insert day-of-year calendar. */
export function insertJulianDateCalendar(): void {
  insertCalendar();
}

/** Answers the sidebar. */
export function answerJulianDateSidebar(request: Request): Reply<unknown> {
  return answerRequest(request);
}
