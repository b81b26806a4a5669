// Tests that a page's script is protected from HtmlService, and still does the same.
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { protectFromHtmlService } from '../../tools/build/html-service';

const UNSAFE_TEXT = /\/\/|\/\*|\\\n/;

function expectSameValue(script) {
  const safe = protectFromHtmlService(script);
  expect(safe).not.toMatch(UNSAFE_TEXT);
  expect(JSON.stringify(runInNewContext(safe))).toBe(JSON.stringify(runInNewContext(script)));
}

test('a string keeps its value, whatever slashes, stars, escapes and continued lines it holds', () => {
  const pieces = fc.array(fc.constantFrom('/', '*', '\\/', '\\\\', '\\\n', '\\"', "'", 'a'));
  fc.assert(
    fc.property(pieces, (body) => expectSameValue(`"${body.join('')}"`)),
    { numRuns: 300 },
  );
});

test.each([
  String.raw`/https?:\/\//`,
  String.raw`/a\/*b/g`,
  String.raw`/[/*]+/g`,
  String.raw`/[^//]+/gu`,
  String.raw`/\\[.-/]/`,
  String.raw`/\\\//`,
])('the regular expression %s still matches the same text', (regex) => {
  const text = JSON.stringify('http://a///b ab */ \\/');
  expect(runInNewContext(`${text}.match(${regex})`)).not.toBeNull();
  expectSameValue(`${text}.match(${regex})`);
});

test('a division is left alone', () => expect(protectFromHtmlService('a=b/c/d')).toBe('a=b/c/d'));

test.each(['a() // note', 'a(/* note */)', 'a(`http://b`)'])(
  'the script %s cannot be protected, and stops the build',
  (script) => expect(() => protectFromHtmlService(script)).toThrow('HtmlService may damage'),
);
