// Tests the step of the build that makes Code.js easier to read.
import { runInNewContext } from 'node:vm';
import { makeReadable } from '../../tools/build/readable';

test('invisible characters become escapes, and the script gives the same values', async () => {
  const script = 'var text = "é\u200b年\u00a0\u0301\u{e0001}"; [text, `\u202e${text}`, /[\u200b\u00a0]/.test(text)];';
  const readable = await makeReadable(script);
  expect(readable).toContain(String.raw`"é\u200b年\u00a0\u0301\udb40\udc01"`);
  expect(runInNewContext(readable)).toEqual(runInNewContext(script));
});

test('a long statement is wrapped, and the comments between statements stay', async () => {
  const script = `// first.ts\nvar sum = 0${' + 1'.repeat(60)};\n\n// second.ts\nsum;\n`;
  const readable = await makeReadable(script);
  expect(readable.split('\n').filter((line) => line.length > 120)).toEqual([]);
  expect(readable).toMatch(/^\/\/ first\.ts\n[^]*;\n\n\/\/ second\.ts\nsum;\n$/);
  expect(runInNewContext(readable)).toBe(60);
});

test('numbers get their decimal points back and indentation becomes tabs, but not inside strings', async () => {
  const readable = await makeReadable('{\n  f(24575335e-1, "5e-1", `a\n  b`);\n}\n');
  expect(readable).toBe('{\n\tf(2457533.5, "5e-1", `a\n  b`);\n}\n');
});
