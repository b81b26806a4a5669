// Brings a label to the simple form in which words are compared: "Année_de-Naissance" becomes "annee de naissance".
import { foldAccents } from '../../core';

const NOT_LETTER_OR_DIGIT = /[^\p{L}\d]+/gu;
/** A list of words also has wildcards (`*`, `?`, `#`, `_`), and commas between its words. */
const NOT_PART_OF_WORD_LIST = /[^\p{L}\d*?#_,]+/gu;

const foldCaseAndAccents = (text: string): string => foldAccents(text.normalize('NFKC').toLowerCase());

/** Returns the text in lower case and without accents, with one space in place of each run of punctuation. */
export function simplifyText(text: string): string {
  return foldCaseAndAccents(text).replace(NOT_LETTER_OR_DIGIT, ' ').trim();
}

/** Splits a list of words at its commas and simplifies each word, but keeps the wildcards. */
export function splitWordList(list: string): string[] {
  return foldCaseAndAccents(list).replace(NOT_PART_OF_WORD_LIST, ' ').trim().split(/ ?, ?/);
}
