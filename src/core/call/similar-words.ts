// Finds the options, such as "MJD" or "iso", that a misspelled word was probably meant to be.

const MAX_SUGGESTIONS = 3;
/** A known word that contains the typed word ranks below one that is one edit away, and above one that is two away. */
const DISTANCE_OF_CONTAINING_WORD = 1.5;

/**
 * Counts the edits that turn one word into another.
 * An edit adds, removes or replaces a letter, or swaps two neighbours.
 */
function countEdits(from: string, to: string): number {
  // `edits[row][column]` is the count for the first `row` letters of `from` and the first `column` letters of `to`.
  const edits = [Array.from({ length: to.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= from.length; row++) {
    edits[row] = [row];
    for (let column = 1; column <= to.length; column++) {
      const isSameLetter = from[row - 1] === to[column - 1];
      const isSwappedPair =
        row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      const byReplacing = edits[row - 1][column - 1] + (isSameLetter ? 0 : 1);
      const bySwapping = isSwappedPair ? edits[row - 2][column - 2] + 1 : Infinity;
      const byRemoving = edits[row - 1][column] + 1;
      const byAdding = edits[row][column - 1] + 1;
      edits[row][column] = Math.min(byReplacing, bySwapping, byRemoving, byAdding);
    }
  }
  return edits[from.length][to.length];
}

/** A longer word can have more typing mistakes and still be recognised. */
function chooseMaxEdits(word: string): number {
  if (word.length < 8) return 1;
  return word.length < 14 ? 2 : 3;
}

/**
 * Returns how far a known word is from the typed one, or Infinity if it is too far to be suggested.
 * Both are in lower case.
 */
function measureDistance(word: string, knownWord: string): number {
  const maxEdits = chooseMaxEdits(word);
  if (Math.abs(knownWord.length - word.length) <= maxEdits) {
    const edits = countEdits(word, knownWord);
    if (edits <= maxEdits) return edits;
  }
  const containsWord = word.length > 3 && knownWord.split(/[ _]/).includes(word);
  return containsWord ? DISTANCE_OF_CONTAINING_WORD : Infinity;
}

/**
 * Returns up to three known words that are closest to a lower-case word, or none if none is close: `mdj` gives `MJD`.
 */
export function findSimilarWords(word: string, knownWords: readonly string[]): string[] {
  const distances = knownWords.map((knownWord) => measureDistance(word, knownWord.toLowerCase()));
  const smallestDistance = Math.min(...distances);
  if (smallestDistance === Infinity) return [];
  return knownWords.filter((_, index) => distances[index] === smallestDistance).slice(0, MAX_SUGGESTIONS);
}
