// The README and the manual, held to the product. docs/architecture.md says how to write an example.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import * as exported from '../src';
import { listExampleSections } from '../src/addon/sheets-to-insert/examples';
import { listFormats } from '../src/core/formats/table';
import { LEAP_SECONDS_KNOWN_UNTIL } from '../src/core/time/leap-seconds';
import { fromRoot } from '../tools/paths';
import { shown, spreadsheet } from './support/sheets';

const read = (file) => readFileSync(fromRoot(file), 'utf8').replace(/\r/g, '');
const manual = readdirSync(fromRoot('docs')).filter((name) => name.endsWith('.md'));
const pages = ['README.md', ...manual.map((name) => `docs/${name}`)];
const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);
const isFormula = (span) => span.startsWith('=');

function examplesIn(page) {
  const rowsAndSentences = read(page)
    .replace(/```[^]*?```/g, '')
    .split(/\n(?=\||\n|- )|\.\s+(?=[A-Z][a-z]+ `)/);
  return rowsAndSentences.flatMap((passage) => {
    const spans = matches(passage, /`([^`]+)`/g);
    return spans.flatMap((formula, at) =>
      isFormula(formula) ? [{ page, formula, inputs: spans.slice(0, at), expected: spans[at + 1] }] : [],
    );
  });
}

describe('formulas', () => {
  const examples = pages.flatMap(examplesIn);

  test('none is missed', () => {
    expect(examples.length).toBeGreaterThan(100);
    expect(examples).toHaveLength(
      pages.flatMap((page) => matches(read(page), /(=(?:JULIAN|GREGORIAN)DATE\(|`=(?:IF|TEXT)\()/g)).length,
    );
  });

  test.each(examples)('$page: $formula', ({ formula, inputs, expected }) => {
    const sheets = spreadsheet([['', '', '', formula], /\bA2\b/.test(formula) ? inputs.slice(0, 2) : []]);
    const { message } = sheets.calculated().column(4).computed[1];
    // Only a quotation from a message has words in it that a result could not have.
    if (message)
      expect([expected, message]).toEqual([expect.stringMatching(/[a-z] /), expect.stringContaining(expected)]);
    else expect(shown(sheets, 'D1:I1')[0].join(' ').trim()).toBe(expected);
  });
});

test('the package examples give what their comments say', () => {
  const lines = matches(read('docs/package.md'), /^(\w+\(.*)$/gm).map((line) => line.split('; // '));
  const evaluate = (code) => new Function(...Object.keys(exported), `return ${code}`)(...Object.values(exported));
  expect(lines).toHaveLength(4);
  for (const [call, comment] of lines) expect(evaluate(call)).toEqual(evaluate(comment));
});

test('the plain formulas to copy are those that the code writes', () => {
  const page = read('docs/plain-formulas.md');
  const entries = [...page.matchAll(/`(\w+)\((.*)\)`:\n\n```text\n(.*)\n```/g)];
  expect([entries.length, matches(page, /^(=)/gm).length]).toEqual([12, 12]);
  for (const [, of, list, formula] of entries) {
    const cells = list.split(', ').filter((argument) => !argument.startsWith('"'));
    expect(formula).toBe(exported.plainFormula({ of, cells, options: matches(list, /"(.*?)"/g) }));
  }
});

test("the table of formats is the code's", () => {
  const [table] = /(?:^\|.*\n)+/m.exec(read('docs/formats.md'));
  const rows = table.trim().split('\n').slice(2);
  const listed = rows.map((row) => {
    const [, words, name, , wholeDay, gives] = row.split('|').map((cell) => cell.trim());
    return [matches(words, /`([^`]+)`/g), name, wholeDay === 'yes', gives === 'text'];
  });
  expect(listed).toEqual(
    listFormats().map(({ word, aliases, name, wholeDay, shownAs }) => [
      [word, ...aliases],
      name,
      wholeDay,
      shownAs === 'text',
    ]),
  );
});

test('each heading of the third level in troubleshooting quotes a message', () => {
  const messages = ['src', 'tools/deploy']
    .flatMap((folder) => readdirSync(fromRoot(folder), { recursive: true }).map((name) => `${folder}/${name}`))
    .filter((file) => /\.tsx?$/.test(file))
    .map(read)
    .join();
  const quoted = matches(read('docs/troubleshooting.md'), /^### (.*)/gm).flatMap((heading) => heading.split('…'));
  expect(quoted.length).toBeGreaterThan(15);
  expect(quoted.filter((words) => !messages.includes(words))).toEqual([]);
});

test("the manual's figures are the code's", () => {
  expect(read('docs/time.md')).toContain(`until **${LEAP_SECONDS_KNOWN_UNTIL}**`);
  const count = listExampleSections().flatMap(({ examples }) => examples).length;
  expect(read('docs/limits.md')).toContain(`${count} live formulas`);
});

test('each link leads to a file and a heading, and the README lists every page', () => {
  const anchorsIn = (file) =>
    matches(read(file), /^#+ (.*)/gm).map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replace(/ /g, '-'),
    );
  const links = pages.flatMap((page) =>
    matches(read(page), /(?:\]\(|src=")(?!https:)([^)"]+)/g).map((link) => {
      const [file, anchor] = link.split('#');
      return { page, file: file ? path.posix.join(path.posix.dirname(page), file) : page, anchor };
    }),
  );
  const isBroken = ({ file, anchor }) => !existsSync(fromRoot(file)) || (anchor && !anchorsIn(file).includes(anchor));
  expect(links.filter(isBroken)).toEqual([]);
  expect(links.filter(({ page }) => page === 'README.md').map(({ file }) => file)).toEqual(
    expect.arrayContaining(pages.slice(1)),
  );
});
