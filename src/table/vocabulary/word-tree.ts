// Stores the words of the vocabulary in a prefix tree (a trie), so that a label is searched for all of them at once.
import { splitWordList } from './simplify-text';

/** A list of words with commas between them, and the tag that a match with any of them returns. */
export interface WordList<Tag> {
  readonly words: string;
  readonly tag: Tag;
}

export interface Word<Tag> {
  /** The word without the marks at its start and its end. */
  readonly spelling: string;
  readonly tag: Tag;
  /** It was written as `*price`, and so also matches the end of "unitprice". */
  readonly mayEndLongerWord: boolean;
  /** It was written as `price*`, and so also matches the start of "pricelist". */
  readonly mayStartLongerWord: boolean;
  /** It was written as `tag?`, because another language has the same word with another meaning. */
  readonly isShared: boolean;
}

interface Branches<Tag> {
  /** The node for each character that can come next. */
  readonly children: Partial<Record<string, WordNode<Tag>>>;
  /** The words that have no further character. */
  readonly completeWords: Word<Tag>[];
}

/** A node holds all the words whose first `depth` characters are the same. */
export interface WordNode<Tag> {
  readonly words: Word<Tag>[];
  readonly depth: number;
  branches?: Branches<Tag>;
}

/** Reads one entry of a list, such as `*price` or `tag?`. The fields of `Word` explain the marks. */
function parseWord<Tag>(written: string, tag: Tag): Word<Tag> {
  const mayEndLongerWord = written.startsWith('*');
  const mayStartLongerWord = written.endsWith('*');
  const isShared = written.endsWith('?');
  const start = mayEndLongerWord ? 1 : 0;
  const end = mayStartLongerWord || isShared ? written.length - 1 : written.length;
  return { spelling: written.slice(start, end), tag, mayEndLongerWord, mayStartLongerWord, isShared };
}

/** Returns the root, which holds all the words. `getBranches` builds the nodes below it when they are needed. */
export function buildWordTree<Tag>(lists: readonly WordList<Tag>[]): WordNode<Tag> {
  const words = lists.flatMap((list) => splitWordList(list.words).map((written) => parseWord(written, list.tag)));
  return { words, depth: 0 };
}

/**
 * Sorts the words of a node by their next character, and stores the result in the node for later calls. This is done on
 * first use, because most nodes are never visited.
 */
export function getBranches<Tag>(node: WordNode<Tag>): Branches<Tag> {
  if (node.branches) return node.branches;
  const branches: Branches<Tag> = { children: {}, completeWords: [] };
  for (const word of node.words) {
    const character = word.spelling[node.depth];
    if (character === undefined) {
      branches.completeWords.push(word);
      continue;
    }
    const child = branches.children[character] ?? { words: [], depth: node.depth + 1 };
    child.words.push(word);
    branches.children[character] = child;
  }
  node.branches = branches;
  return branches;
}
