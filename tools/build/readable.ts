// Makes the output of esbuild easier to read, without changing what it does.
import { parse } from 'acorn';
import { format } from 'prettier/standalone';
import * as acornPlugin from 'prettier/plugins/acorn';
import * as estreePlugin from 'prettier/plugins/estree';

const LINE_WIDTH = 120;

/**
 * Matches a character outside ASCII that a reader cannot see by itself, or that an editor may change on pasting:
 * a control character, a space of another kind, or an accent that combines with the letter before it.
 */
const INVISIBLE_CHARACTER = /(?!\p{ASCII})[\p{Other}\p{Separator}\p{Mark}]/gu;

/** For example, a zero-width space becomes `\u200b`. Letters such as é, я and 年 stay as they are. */
function escapeInvisibleCharacters(code: string): string {
  const escapeCodeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return code.replace(INVISIBLE_CHARACTER, (character) => character.split('').map(escapeCodeUnit).join(''));
}

/** esbuild joins some statements into very long lines. Prettier is slow, so it gets only the statements that need it. */
async function wrapLongLines(statement: string): Promise<string> {
  const hasLongLine = statement.split('\n').some((line) => line.length > LINE_WIDTH);
  if (!hasLongLine) return statement;
  const plugins = [acornPlugin, estreePlugin];
  const formatted = await format(statement, { parser: 'acorn', plugins, printWidth: LINE_WIDTH });
  return formatted.trimEnd();
}

/** Takes the text of an ES module, wraps its long lines and writes its invisible characters as escapes. */
export async function makeReadable(bundle: string): Promise<string> {
  const code = escapeInvisibleCharacters(bundle);
  const statements = parse(code, { ecmaVersion: 2019, sourceType: 'module' }).body;
  let readable = '';
  let copiedUpTo = 0;
  for (const { start, end } of statements) {
    readable += code.slice(copiedUpTo, start) + (await wrapLongLines(code.slice(start, end)));
    copiedUpTo = end;
  }
  return readable + code.slice(copiedUpTo);
}
