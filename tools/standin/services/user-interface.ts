// Imitates the services of Apps Script that show menus, alerts and the sidebar. What they show is kept in the workbook.
// An execution is one call of the script.
import { readFileSync } from 'node:fs';
import { fromRoot } from '../../paths';
import type { Execution } from '../execution';
import type { MenuItem } from '../model/workbook';

interface HtmlOutput {
  getTitle(): string;
  getContent(): string;
}

/** `items` are those that were added to the menu so far. */
function createMenu(execution: Execution, items: MenuItem[]): object {
  return execution.createService('Menu', {
    addItem: (label: string, functionName: string) => createMenu(execution, [...items, { label, functionName }]),
    addToUi() {
      execution.workbook.menu = items;
    },
  });
}

export function createUiService(execution: Execution): object {
  const { workbook } = execution;
  return execution.createService('Ui', {
    createAddonMenu: () => createMenu(execution, []),
    showSidebar(page: HtmlOutput) {
      workbook.sidebar = { title: page.getTitle(), html: page.getContent() };
    },
    alert(text: string) {
      workbook.alerts.push(text);
    },
  });
}

function createHtmlOutput(execution: Execution, html: string, title: string): HtmlOutput {
  return execution.createService('HtmlOutput', {
    getTitle: () => title,
    getContent: () => html,
    setTitle: (newTitle: string) => createHtmlOutput(execution, html, newTitle),
  });
}

/** The only file that it knows is the built sidebar, which a test can hide with `hasSidebarFile`. */
export function createHtmlService(execution: Execution): object {
  return execution.createService('HtmlService', {
    createHtmlOutputFromFile(name: string) {
      const fileExists = name === 'Sidebar' && execution.workbook.hasSidebarFile;
      if (!fileExists) throw new Error(`No HTML file named ${name} was found.`);
      return createHtmlOutput(execution, readFileSync(fromRoot('dist/Sidebar.html'), 'utf8'), '');
    },
  });
}
