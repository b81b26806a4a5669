// Tests `npm run deploy` against a fake of clasp, which keeps the state of a Google account in google.json.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { deploy } from '../../tools/deploy/deploy';
import { fromRoot } from '../../tools/paths';

const ID = '1AbCdEfGhIjKlMnOpQrStUvWxYz-_0123456789';
const spreadsheetUrl = (id) => `https://docs.google.com/spreadsheets/d/${id}/edit`;

let root;
const readJson = (name) => JSON.parse(readFileSync(path.join(root, name), 'utf8'));
const writeText = (name, text) => writeFileSync(path.join(root, name), text);
const changeAccount = (change) => writeText('google.json', JSON.stringify({ ...readJson('google.json'), ...change }));
const pushedScriptIds = () => readJson('google.json').pushes.map(({ scriptId }) => scriptId);

/** Returns all that the command printed. */
async function runDeploy(args = [], hasTerminal = true) {
  const lines = [];
  await deploy(args, {
    root,
    hasTerminal,
    claspScript: fromRoot('test/support/fake-clasp.mjs'),
    print: (line) => lines.push(line),
  });
  return lines.join('\n');
}

beforeEach(() => {
  root = mkdtempSync(path.join(tmpdir(), 'deploy-'));
  writeText('.clasp.json', '{"rootDir":"dist"}');
  const account = { isSignedIn: true, scriptCount: 0, spreadsheetCount: 0, calls: [], pushes: [] };
  writeText('google.json', JSON.stringify(account));
});
afterEach(() => rmSync(root, { recursive: true }));

test('the first run signs in, creates a spreadsheet, and uploads our manifest and not the default one', async () => {
  changeAccount({ isSignedIn: false });
  expect(await runDeploy()).toContain(spreadsheetUrl('new-spreadsheet-1'));
  const { calls, pushes } = readJson('google.json');
  expect(calls.filter((call) => call !== 'show-authorized-user')).toEqual(['login', 'create-script', 'status', 'push']);
  expect(pushes).toMatchObject([
    { files: ['Code.js', 'Sidebar.html', 'appsscript.json'], manifest: { runtimeVersion: 'V8' } },
  ]);
});

test('a later run updates the same script', async () => {
  await runDeploy();
  expect(await runDeploy()).toContain(spreadsheetUrl('new-spreadsheet-1'));
  expect(pushedScriptIds()).toEqual(['script1', 'script1']);
});

test('a return to an earlier spreadsheet updates its script, and does not add a second one', async () => {
  const otherUrl = spreadsheetUrl(`${ID}other`);
  expect(await runDeploy([`${spreadsheetUrl(ID)}?gid=0#gid=0`])).toContain(spreadsheetUrl(ID));
  expect(await runDeploy([otherUrl])).toContain(otherUrl);
  expect(await runDeploy([`https://docs.google.com/spreadsheets/u/1/d/${ID}`])).toContain(spreadsheetUrl(ID));
  expect(pushedScriptIds()).toEqual(['script1', 'script2', 'script1']);
});

test('an empty scriptId in .clasp.json does not prevent a deploy', async () => {
  writeText('.clasp.json', '{"scriptId":"","rootDir":"dist"}');
  await runDeploy();
  expect(pushedScriptIds()).toEqual(['script1']);
});

test.each([
  {
    cause: 'there is no terminal for signing in',
    account: { isSignedIn: false },
    hasTerminal: false,
    advice: 'npx clasp login',
  },
  { cause: 'the sign-in is refused', account: { isSignedIn: false, refusesSignIn: true }, advice: 'npx clasp login' },
  { cause: 'the sign-in has expired', account: { error: '{"error":"invalid_grant"}' }, advice: 'npx clasp login' },
  {
    cause: 'the API is off',
    account: { isApiOff: true },
    advice: 'Turn it on at https://script.google.com/home/usersettings',
  },
  { cause: 'there is no connection', account: { error: 'getaddrinfo ENOTFOUND' }, advice: 'Check your connection' },
  { cause: 'the failure is unknown', account: { error: 'Something new' }, advice: 'printed: Something new' },
])('the message helps when $cause', async ({ account, hasTerminal, advice }) => {
  changeAccount(account);
  await expect(runDeploy([], hasTerminal)).rejects.toThrow(advice);
  expect(pushedScriptIds()).toEqual([]);
});

test.each([
  ['create-script', /could not be created[^]*printed: error: unknown option/],
  ['push', /could not be uploaded[^]*printed: error: unknown option/],
])('a failure of "clasp %s" is noticed although clasp exits with 0', async (command, message) => {
  changeAccount({ rejects: command });
  await expect(runDeploy()).rejects.toThrow(message);
});

test('nothing is uploaded if clasp would leave a file out', async () => {
  changeAccount({ ignored: ['Sidebar.html'] });
  await expect(runDeploy()).rejects.toThrow('would leave out Sidebar.html');
  expect(pushedScriptIds()).toEqual([]);
});

test('the output says where to save the project if Sheets does not know its functions', async () => {
  const advice = (await runDeploy()).split('\n').find((line) => line.includes('#NAME?'));
  expect(advice).toContain('save the project once');
  expect(advice).toContain('https://script.google.com/d/script1/edit');
});

test('a script that is already up to date counts as installed', async () => {
  await runDeploy();
  changeAccount({ isUpToDate: true });
  expect(await runDeploy()).toContain('The add-on is installed');
});

describe('after a failed attempt', () => {
  test('the message names the spreadsheet that was left because the API is off', async () => {
    changeAccount({ isApiOff: true });
    await expect(runDeploy()).rejects.toThrow('An empty spreadsheet named "Julian Date" was left in your Drive');
    expect(readJson('google.json').spreadsheetCount).toBe(1);
  });

  test('the message says that a spreadsheet may have been left, if that is not known', async () => {
    changeAccount({ error: 'read ECONNRESET' });
    await expect(runDeploy()).rejects.toThrow('may have been left');
  });

  test.each([
    { reason: 'a URL was given', account: { isApiOff: true }, args: [spreadsheetUrl(ID)] },
    { reason: 'the sign-in had expired', account: { error: 'invalid_grant' }, args: [] },
  ])('the message mentions no new spreadsheet if $reason', async ({ account, args }) => {
    changeAccount(account);
    await expect(runDeploy(args)).rejects.toMatchObject({ message: expect.not.stringContaining('left') });
  });

  test.each(['pullError', 'pushError'])('the next attempt uses the empty script that a %s left', async (failure) => {
    const newUrl = spreadsheetUrl('new-spreadsheet-1');
    changeAccount({ [failure]: 'read ECONNRESET' });
    await expect(runDeploy()).rejects.toThrow(`left with an empty script: ${newUrl}`);
    changeAccount({ [failure]: undefined });
    expect(await runDeploy()).toContain(newUrl);
    expect(readJson('google.json')).toMatchObject({
      spreadsheetCount: 1,
      scriptCount: 1,
      pushes: [{ scriptId: 'script1' }],
    });
  });
});

test('.clasp.json still names the earlier spreadsheet if the new one cannot be found', async () => {
  await runDeploy();
  const configBefore = readJson('.clasp.json');
  changeAccount({ error: 'Requested entity was not found.' });
  await expect(runDeploy([spreadsheetUrl(ID)])).rejects.toThrow('Check the URL');
  expect(readJson('.clasp.json')).toEqual(configBefore);
});

test.each([
  'my sheet',
  `https://docs.google.com/document/d/${ID}/edit`,
  'https://docs.google.com/spreadsheets/d/e/2PACX/pubhtml',
])('the address %s is refused before clasp runs', async (address) => {
  await expect(runDeploy([address])).rejects.toThrow('is not the URL of a spreadsheet');
  expect(readJson('google.json').calls).toEqual([]);
});

test('a damaged .clasp.json is not overwritten', async () => {
  writeText('.clasp.json', '{"scriptId":"mine",');
  await expect(runDeploy()).rejects.toThrow('not valid JSON');
  expect(readFileSync(path.join(root, '.clasp.json'), 'utf8')).toBe('{"scriptId":"mine",');
});
