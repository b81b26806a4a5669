// Checks that the README and the manual agree with the product. docs/maintaining.md explains how to write an example.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import * as exported from '../src';
import { listExampleSections } from '../src/addon/sheets-to-insert/examples';
import { listFormats } from '../src/core';
import { LEAP_SECONDS_KNOWN_UNTIL } from '../src/core/time/leap-seconds';
import { fromRoot } from '../tools/paths';
import { shown, spreadsheet } from './support/sheets';

/** The manual gives the results of formulas with TODAY() for this day. */
const TODAY_IN_THE_MANUAL = Date.parse('2026-12-24T17:00:00Z');

const read = (file) => readFileSync(fromRoot(file), 'utf8').replace(/\r/g, '');
const manualPages = readdirSync(fromRoot('docs')).filter((name) => name.endsWith('.md'));
const pages = ['README.md', ...manualPages.map((name) => `docs/${name}`)];

/** Returns what the pattern's first group captures in each match. */
const findAll = (text, pattern) => [...text.matchAll(pattern)].map(([, captured]) => captured);

/**
 * An example is a code span that starts with "=". The next code span is its result. The code spans before it in the
 * same table row or sentence are the cells A2 and B2.
 */
function findExamples(page) {
  const textWithoutCodeBlocks = read(page).replace(/```[^]*?```/g, '');
  const rowsAndSentences = textWithoutCodeBlocks.split(/\n(?=\||\n|- )|\.\s+(?=[A-Z][a-z]+ `)/);
  return rowsAndSentences.flatMap((passage) => {
    const spans = findAll(passage, /`([^`]+)`/g);
    return spans.flatMap((span, index) => {
      if (!span.startsWith('=')) return [];
      const inputs = /\bA2\b/.test(span) ? spans.slice(0, index).slice(0, 2) : [];
      return [{ page, formula: span, inputs, expected: spans[index + 1] }];
    });
  });
}

describe('the formulas in the manual', () => {
  const examples = pages.flatMap(findExamples);

  beforeAll(() => jest.spyOn(Date, 'now').mockReturnValue(TODAY_IN_THE_MANUAL));
  afterAll(() => jest.restoreAllMocks());

  test('every one is run', () => {
    const formulaStarts = pages.flatMap((page) => findAll(read(page), /(`=|(?<!`)=(?:JULIAN|GREGORIAN)DATE\()/g));
    expect(examples.length).toBeGreaterThan(130);
    expect(examples).toHaveLength(formulaStarts.length);
  });

  test.each(examples)('$page: $formula', ({ formula, inputs, expected }) => {
    const sheets = spreadsheet([['', '', '', formula], inputs]);
    const { message } = sheets.calculated().column(4).computed[1];
    if (message) {
      // An error is right only if the manual quotes its message. A quotation has words, which a number or a date has not.
      expect([expected, message]).toEqual([expect.stringMatching(/[a-z] /), expect.stringContaining(expected)]);
    } else {
      expect(shown(sheets, 'D1:I1')[0].join(' ').trim()).toBe(expected);
    }
  });
});

test('the examples for the npm package give what their comments say', () => {
  const lines = findAll(read('docs/package.md'), /^(\w+\(.*)$/gm).map((line) => line.split('; // '));
  const evaluate = (code) => new Function(...Object.keys(exported), `return ${code}`)(...Object.values(exported));
  expect(lines).toHaveLength(4);
  for (const [call, comment] of lines) expect(evaluate(call)).toEqual(evaluate(comment));
});

test('the plain formulas to copy are those that the code writes', () => {
  const page = read('docs/plain-formulas.md');
  const entries = [...page.matchAll(/`(\w+)\((.*)\)`:\n\n```text\n(.*)\n```/g)];
  const formulaLines = findAll(page, /^(=)/gm);
  expect([entries.length, formulaLines.length]).toEqual([13, 13]);
  for (const [, functionName, argumentList, formula] of entries) {
    const cells = argumentList.split(', ').filter((argument) => !argument.startsWith('"'));
    const options = findAll(argumentList, /"(.*?)"/g);
    expect(formula).toBe(exported.plainFormula({ of: functionName, cells, options }));
  }
});

test('the parts of the plain formula that is taken apart are all in that formula', () => {
  const [section] = /## How a long formula works[^]*?\n## /.exec(read('docs/plain-formulas.md'));
  const formula = exported.plainFormula({ of: 'GREGORIANDATE', cells: ['A2'], options: ['JDE'] });
  const parts = findAll(section, /^\| `([^`]+)`/gm);
  expect(parts.length).toBeGreaterThan(5);
  expect(parts.filter((part) => !formula.includes(part))).toEqual([]);
});

test('the table of formats lists the same formats as the code', () => {
  const [table] = /(?:^\|.*\n)+/m.exec(read('docs/formats.md'));
  const rows = table.trim().split('\n').slice(2);
  const inManual = rows.map((row) => {
    const [, words, name, , wholeDay, result] = row.split('|').map((cell) => cell.trim());
    return [findAll(words, /`([^`]+)`/g), name, wholeDay === 'yes', result === 'text'];
  });
  const inCode = listFormats().map(({ word, aliases = [], name, wholeDay, decimalPlacesOrText }) => [
    [word, ...aliases],
    name,
    wholeDay,
    decimalPlacesOrText === 'text',
  ]);
  expect(inManual).toEqual(inCode);
});

test('each third-level heading in Troubleshooting quotes a message of the product', () => {
  const sourceCode = ['src', 'tools/deploy']
    .flatMap((folder) => readdirSync(fromRoot(folder), { recursive: true }).map((name) => `${folder}/${name}`))
    .filter((file) => /\.tsx?$/.test(file))
    .map(read)
    .join();
  const headings = findAll(read('docs/troubleshooting.md'), /^### (.*)/gm);
  const quotations = headings.flatMap((heading) => heading.split('…'));
  expect(quotations.length).toBeGreaterThan(15);
  expect(quotations.filter((words) => !sourceCode.includes(words))).toEqual([]);
});

test('the figures in the manual are those in the code', () => {
  expect(read('docs/time.md')).toContain(`until **${LEAP_SECONDS_KNOWN_UNTIL}**`);
  const exampleCount = listExampleSections().flatMap(({ examples }) => examples).length;
  expect(read('docs/limits.md')).toContain(`${exampleCount} formulas`);
});

test('each source file that the manual names exists', () => {
  const paths = pages.flatMap((page) => findAll(read(page), /`((?:src|tools|test)\/[\w./-]+)`/g));
  expect(paths.length).toBeGreaterThan(30);
  expect(paths.filter((file) => !existsSync(fromRoot(file)))).toEqual([]);
});

describe('links', () => {
  function toAnchor(heading) {
    const withoutPunctuation = heading.toLowerCase().replace(/[^\w -]/g, '');
    return withoutPunctuation.replace(/ /g, '-');
  }

  const links = pages.flatMap((page) =>
    findAll(read(page), /(?:\]\(|src=")(?!https:)([^)"]+)/g).map((link) => {
      const [target, anchor] = link.split('#');
      const file = target ? path.posix.join(path.posix.dirname(page), target) : page;
      return { page, file, anchor };
    }),
  );

  function isBroken({ file, anchor }) {
    if (!existsSync(fromRoot(file))) return true;
    return (
      anchor !== undefined &&
      !findAll(read(file), /^#+ (.*)/gm)
        .map(toAnchor)
        .includes(anchor)
    );
  }

  test('each link leads to a file and a heading', () => {
    expect(links.filter(isBroken)).toEqual([]);
  });

  test('the README links to every page of the manual', () => {
    const linkedFiles = links.filter(({ page }) => page === 'README.md').map(({ file }) => file);
    expect(linkedFiles).toEqual(expect.arrayContaining(pages.slice(1)));
  });
});
