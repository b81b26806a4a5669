// Makes the output of esbuild easier to read, without changing what it does.
import { parse, tokTypes, tokenizer } from 'acorn';
import { format } from 'prettier/standalone';
import * as acornPlugin from 'prettier/plugins/acorn';
import * as estreePlugin from 'prettier/plugins/estree';

const LINE_WIDTH = 120;
const PARSER_OPTIONS = { ecmaVersion: 2019, sourceType: 'module' } as const;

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

/** esbuild writes each number in its shortest form. This turns 24575335e-1 back into 2457533.5. */
function restoreDecimalPoint(number: string): string {
  return number.includes('e-') ? String(Number(number)) : number;
}

/**
 * A tab replaces each two spaces at the start of a line. That shortens the script, which Sheets loads for each formula.
 */
function indentWithTabs(whitespace: string): string {
  return whitespace.replace(/(?<=\n)(?: {2})+/g, (spaces) => '\t'.repeat(spaces.length / 2));
}

/** Rewrites numbers and indentation. It goes token by token, so that it changes nothing inside a string. */
function rewriteNumbersAndIndentation(code: string): string {
  let result = '';
  let copiedUpTo = 0;
  for (const { type, start, end } of tokenizer(code, PARSER_OPTIONS)) {
    const text = code.slice(start, end);
    result += indentWithTabs(code.slice(copiedUpTo, start));
    result += type === tokTypes.num ? restoreDecimalPoint(text) : text;
    copiedUpTo = end;
  }
  return result + code.slice(copiedUpTo);
}

/** esbuild joins some statements into very long lines. Prettier is slow, so it gets only the statements that need it. */
async function wrapLongLines(statement: string): Promise<string> {
  const hasLongLine = statement.split('\n').some((line) => line.length > LINE_WIDTH);
  if (!hasLongLine) return statement;
  const plugins = [acornPlugin, estreePlugin];
  const formatted = await format(statement, { parser: 'acorn', plugins, printWidth: LINE_WIDTH, useTabs: true });
  return formatted.trimEnd();
}

/**
 * Takes the text of an ES module. It escapes invisible characters, restores decimal points, indents with tabs and wraps
 * long lines.
 */
export async function makeReadable(bundle: string): Promise<string> {
  const code = rewriteNumbersAndIndentation(escapeInvisibleCharacters(bundle));
  const statements = parse(code, PARSER_OPTIONS).body;
  let readable = '';
  let copiedUpTo = 0;
  for (const { start, end } of statements) {
    readable += code.slice(copiedUpTo, start) + (await wrapLongLines(code.slice(start, end)));
    copiedUpTo = end;
  }
  return readable + code.slice(copiedUpTo);
}
