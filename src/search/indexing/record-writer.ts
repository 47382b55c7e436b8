import type { Layout } from '../format/manifest.ts';
import { gluedWords, signedWords, symbols } from '../text/extra-words.ts';
import { spellingOf } from '../text/fold.ts';
import { partsOf, splitBlocks, writtenWords } from '../text/split-words.ts';

/** The text that a post is found by. */
export interface Searchable {
  readonly title: string;
  readonly tags: readonly string[];
  readonly body: string;
  readonly comments: readonly string[];
}

export interface PostRecord {
  readonly layout: Layout;
  readonly commentsStart: number;
  /** The word at each position, by its place in the writer's `words`. */
  readonly text: Int32Array;
}

/** Stands in a record's `text` between blocks, so that no phrase runs on. */
export const noWord = -1;

interface Kind {
  readonly inComment: boolean;
  readonly glued: boolean;
}

export interface KnownWord extends Kind {
  readonly number: number;
  readonly spelling: string;
  readonly parts: readonly string[];
  occurrences: number;
}

type Meet = (written: string) => KnownWord;

/** Turns posts into runs of numbered words, and counts the words that it meets. */
export class RecordWriter {
  readonly words: KnownWord[] = [];
  readonly #addPostBlock = this.#blockAdder(false);
  readonly #addCommentBlock = this.#blockAdder(true);

  write({ title, tags, body, comments }: Searchable): PostRecord {
    const text: number[] = [];
    this.#addPostBlock(title, text);
    const tagsStart = text.length;
    for (const tag of tags) this.#addPostBlock(tag, text);
    const bodyStart = text.length;
    for (const block of splitBlocks(body)) this.#addPostBlock(block, text);
    const commentsStart = text.length;
    for (const block of comments.flatMap(splitBlocks)) this.#addCommentBlock(block, text);
    const bodyLength = Math.round(
      1.5 ** Math.round(Math.log(commentsStart - bodyStart) / Math.log(1.5)),
    );
    const layout = { tagsStart, bodyStart, bodyLength };
    return { layout, commentsStart, text: new Int32Array(text) };
  }

  /** Extra words and the parts of identifiers come after the block, where they break no phrase. */
  #blockAdder(inComment: boolean): (block: string, text: number[]) => void {
    const meet = this.#meeter({ inComment, glued: false });
    const meetGlued = this.#meeter({ inComment, glued: true });
    return (block, text) => {
      const addRun = (words: readonly KnownWord[]): void => {
        for (const { number } of words) text.push(number);
        if (words.length > 0) text.push(noWord);
      };
      const words = writtenWords(block).map(meet);
      addRun(words);
      for (const { parts } of words) if (parts.length > 0) addRun(parts.map(meet));
      const extras = gluedWords(block).map(({ written }) => meetGlued(written));
      for (const { written } of signedWords(block).concat(symbols(block)))
        extras.push(meet(written));
      addRun(extras);
    };
  }

  #meeter({ inComment, glued }: Kind): Meet {
    const known = new Map<string, KnownWord>();
    return (written) => {
      let word = known.get(written);
      if (!word) {
        const [spelling, parts] = [spellingOf(written), partsOf(written)];
        word = { number: this.words.length, spelling, parts, occurrences: 0, inComment, glued };
        known.set(written, word);
        this.words.push(word);
      }
      word.occurrences += 1;
      return word;
    };
  }
}
