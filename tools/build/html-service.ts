// Protects the sidebar's script from HtmlService, the part of Apps Script that serves the page.
// HtmlService is reported to remove whatever looks like a comment, even inside a string, and to break a string
// that continues on the next line. Either fault leaves the page blank.
import { tokTypes, tokenizer } from 'acorn';

/** Matches the start of a comment or a backslash at the end of a line, with some text after it for the message. */
const UNSAFE_TEXT = /(?:\/\/|\/\*|\\\n).{0,60}/;

/** This escape means a slash, both in a string and in a regular expression. */
const ESCAPED_SLASH = '\\x2f';

// The patterns below match every backslash together with the character after it. So in `\\/`, the second backslash
// is never mistaken for the start of an escape.
const ANY_ESCAPE = /\\[^]/g;
/** Matches a slash, escaped or not, that has `/` or `*` after it, and also any other escape. */
const COMMENT_SLASH_OR_ESCAPE = /\\?\/(?=[/*])|\\./g;
const SLASH_OR_ESCAPE = /\\.|\//g;

/** Takes a match of one of the two patterns above. `/` and `\/` become ESCAPED_SLASH, and other escapes stay. */
function escapeIfSlash(match: string): string {
  return match.endsWith('/') ? ESCAPED_SLASH : match;
}

/** Puts a string literal on one line, and escapes each slash that could start a comment: "a//b" becomes "a\x2f/b". */
function protectString(literal: string): string {
  const onOneLine = literal.replace(ANY_ESCAPE, (escape) => (escape === '\\\n' ? '' : escape));
  return onOneLine.replace(COMMENT_SLASH_OR_ESCAPE, escapeIfSlash);
}

/** Escapes every slash inside the literal of a regular expression, apart from the two that enclose it. */
function protectRegularExpression(literal: string): string {
  const closingSlash = literal.lastIndexOf('/');
  const pattern = literal.slice(1, closingSlash).replace(SLASH_OR_ESCAPE, escapeIfSlash);
  const flags = literal.slice(closingSlash + 1);
  return `/${pattern}/${flags}`;
}

/**
 * Returns a script that does the same, with its strings and regular expressions written so that HtmlService leaves
 * them alone. It throws if unsafe text remains elsewhere, such as a real comment.
 */
export function protectFromHtmlService(script: string): string {
  let result = '';
  let copiedUpTo = 0;
  for (const { type, start, end } of tokenizer(script, { ecmaVersion: 2019 })) {
    if (type !== tokTypes.string && type !== tokTypes.regexp) continue;
    const protect = type === tokTypes.string ? protectString : protectRegularExpression;
    result += script.slice(copiedUpTo, start) + protect(script.slice(start, end));
    copiedUpTo = end;
  }
  result += script.slice(copiedUpTo);
  const unsafeText = UNSAFE_TEXT.exec(result);
  if (unsafeText) throw new Error(`HtmlService may damage this part of the page's script: ${unsafeText[0]}`);
  return result;
}
