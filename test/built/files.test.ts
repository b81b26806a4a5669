// Tests the three files that the build writes to dist/.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { runInNewContext } from 'node:vm';
import { parse, tokTypes, tokenizer } from 'acorn';
import { fromRoot } from '../../tools/paths';
import { numbersFrom } from '../../tools/standin/model/area';

const readBuiltFile = (name) => readFileSync(fromRoot('dist', name), 'utf8');
const FILES = ['Code.js', 'Sidebar.html', 'appsscript.json'];

describe('Code.js', () => {
  const code = readBuiltFile('Code.js');
  const comments = [];
  const { body } = parse(code, { ecmaVersion: 2019, sourceType: 'script', onComment: comments });
  const functions = body.filter(({ type }) => type === 'FunctionDeclaration');

  test('is ES2019, and shows Sheets only these functions', () => {
    expect(functions.map(({ id }) => id.name)).toEqual([
      'JULIANDATE',
      'GREGORIANDATE',
      'onOpen',
      'onInstall',
      'showJulianDateSidebar',
      'insertJulianDateExamples',
      'insertJulianDateCalendar',
      'answerJulianDateSidebar',
    ]);
    expect(body.flatMap(({ declarations = [] }) => declarations.map(({ id }) => id.name))).toEqual(['JulianDate_']);
  });

  test('names the version of package.json in its first line', () => {
    const { version } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));
    expect(code.split('\n')[0]).toBe(`// Julian Date for Google Sheets, version ${version}`);
  });

  test('runs no code that is kept in a string', () => expect(code).not.toMatch(/\b(?:eval|Function)\(/));

  test('has no long line, apart from comments and lines with literals, which cannot always be wrapped', () => {
    const literalTypes = [tokTypes.string, tokTypes.template, tokTypes.regexp, tokTypes.backQuote];
    const lineNumbersWithLiterals = new Set(
      Array.from(tokenizer(code, { ecmaVersion: 2019, locations: true }))
        .filter(({ type }) => literalTypes.includes(type))
        .flatMap(({ loc }) => numbersFrom(loc.start.line, loc.end.line)),
    );
    const isComment = (line) => /^\s*(?:\/\/|\/?\*)/.test(line);
    const lines = code.split('\n');
    const linesOfPlainCode = lines.filter((line, index) => !lineNumbersWithLiterals.has(index + 1) && !isComment(line));
    expect(linesOfPlainCode.length).toBeGreaterThan(3000);
    expect(linesOfPlainCode.filter((line) => line.length > 120)).toEqual([]);
    expect(lines.filter((line) => line.length > 1000)).toEqual([]);
  });

  test('shows letters of other languages as they are, and hides no character from a reader', () => {
    expect(code).toContain('января');
    expect(code.match(/(?![\n\t ])[\p{Other}\p{Separator}\p{Mark}]/gu)).toBeNull();
    // An editor that normalises pasted text must not change the script.
    expect(code.normalize('NFC') === code).toBe(true);
  });

  test('gives a stack trace with the names of functions and the numbers of their lines', () => {
    const script = runInNewContext(`${code}\nthis`, {}, { filename: 'Code.js' });
    let stack = '';
    try {
      script.onInstall();
    } catch (error) {
      stack = error.stack;
    }
    const [, lineNumber] = /at onOpen \(Code\.js:(\d+)/.exec(stack);
    expect(code.split('\n')[lineNumber - 1]).toContain('SpreadsheetApp');
  });

  test.each(['JULIANDATE', 'GREGORIANDATE'])('gives autocomplete an example and each parameter of %s', (name) => {
    const { start, params } = functions.find(({ id }) => id.name === name);
    const { value: help } = comments.find(({ end }) => end === start - 1);
    expect(help).toContain('@customfunction');
    expect(help).toContain(`=${name}(`);
    expect(Array.from(help.matchAll(/@param \{.*?\} (\w+)/g), ([, word]) => word)).toEqual(
      params.map((param) => param.name),
    );
    expect(params).toHaveLength(3);
  });
});

describe('Sidebar.html', () => {
  const [, htmlBeforeScript, script] = /^([^]*)<script>([^]*)<\/script>/.exec(readBuiltFile('Sidebar.html'));

  test('loads no other file', () => expect(htmlBeforeScript).not.toMatch(/\bsrc=|<link|@import|url\(/));

  test('has nothing in its script for HtmlService to damage', () => {
    expect(script.match(/.{0,20}(?:\/\/|\/\*|\\\n)/g)).toBeNull();
    const types = Array.from(tokenizer(script, { ecmaVersion: 2019 }), ({ type }) => type);
    expect(types).toContain(tokTypes.string);
    expect(types).not.toContain(tokTypes.backQuote);
  });
});

test('the manifest asks for V8 and the two narrowest scopes', () => {
  expect(JSON.parse(readBuiltFile('appsscript.json'))).toMatchObject({
    runtimeVersion: 'V8',
    // A formula's error quotes its cell, and must not reach the publisher's log.
    exceptionLogging: 'NONE',
    oauthScopes: ['spreadsheets.currentonly', 'script.container.ui'].map(
      (scope) => `https://www.googleapis.com/auth/${scope}`,
    ),
  });
});

test('clasp would push the three built files and no other', () => {
  const project = mkdtempSync(path.join(tmpdir(), 'clasp-status-'));
  try {
    for (const name of ['dist', 'src', 'appsscript.json'])
      cpSync(fromRoot(name), path.join(project, name), { recursive: true });
    const config = path.join(project, '.clasp.json');
    writeFileSync(
      config,
      JSON.stringify({ ...JSON.parse(readFileSync(fromRoot('.clasp.json'), 'utf8')), scriptId: 'offline' }),
    );
    // `status` works offline. It also gets an empty home folder, so that it cannot find anyone's sign-in.
    const output = execFileSync(
      process.execPath,
      [fromRoot('node_modules/@google/clasp/build/src/index.js'), '-P', config, 'status', '--json'],
      {
        cwd: project,
        env: { ...process.env, HOME: project, USERPROFILE: project },
      },
    );
    expect(
      JSON.parse(output.toString())
        .filesToPush.map((file) => path.normalize(file))
        .sort(),
    ).toEqual(FILES.map((name) => path.join('dist', name)));
    expect(readdirSync(fromRoot('dist')).sort()).toEqual(FILES);
  } finally {
    rmSync(project, { recursive: true });
  }
});
