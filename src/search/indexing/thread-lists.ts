import { withoutCommentMark } from '../format/marks.ts';
import { type ThreadList, ThreadListWriter } from '../format/thread-list.ts';
import { occurrenceWeight, type Part, presenceOf } from '../likeness/presence.ts';
import { titleKey } from '../likeness/title-key.ts';
import { isUnspaced } from '../text/split-words.ts';
import { noWord, type PostRecord, type Searchable } from './record-writer.ts';
import type { ShardText } from './shard-text.ts';

/** A key's list so far, and what the key weighs in the thread that is being read. */
interface Tally {
  readonly writer: ThreadListWriter;
  weight: number;
  inTitle: boolean;
}

class ThreadCounter {
  readonly tallies = new Map<string, Tally>();
  readonly #talliesOfWord: readonly Tally[][];
  /** By word, its character if it is of a script without spaces. */
  readonly #unspaced: readonly (string | undefined)[];
  #touched: Tally[] = [];

  constructor(words: ShardText['words']) {
    this.#talliesOfWord = words.map(({ stems }) =>
      stems.map((stem) => this.#tally(withoutCommentMark(stem))),
    );
    this.#unspaced = words
      .map(({ form }) => withoutCommentMark(form))
      .map((form) => (isUnspaced(form) ? form : undefined));
  }

  /** Two unspaced characters in a row are a key too, since one alone says little. */
  addWords(text: Int32Array, weight: number, inTitle = false): void {
    let previous: string | undefined;
    for (const word of text) {
      const character = word === noWord ? undefined : this.#unspaced[word];
      if (previous && character) this.#add(this.#tally(previous + character), weight, inTitle);
      previous = character;
      if (word === noWord) continue;
      for (const tally of this.#talliesOfWord[word] ?? []) this.#add(tally, weight, inTitle);
    }
  }

  addTitle(title: string): void {
    this.#add(this.#tally(titleKey(title)), occurrenceWeight('title'), true);
  }

  endThread(thread: number): void {
    for (const tally of this.#touched) {
      tally.writer.add(thread, presenceOf(tally.weight, tally.inTitle));
      tally.weight = 0;
      tally.inTitle = false;
    }
    this.#touched = [];
  }

  #add(tally: Tally, weight: number, inTitle: boolean): void {
    if (tally.weight === 0) this.#touched.push(tally);
    tally.weight += weight;
    tally.inTitle ||= inTitle;
  }

  #tally(key: string): Tally {
    let tally = this.tallies.get(key);
    if (!tally) {
      tally = { writer: new ThreadListWriter(), weight: 0, inTitle: false };
      this.tallies.set(key, tally);
    }
    return tally;
  }
}

function partsOf(records: readonly PostRecord[]): [Part, Int32Array[]][] {
  const bodies = records.map(({ text, layout, commentsStart }) =>
    text.subarray(layout.bodyStart, commentsStart),
  );
  return [
    ['title', records.map(({ text, layout }) => text.subarray(0, layout.tagsStart))],
    ['tags', records.map(({ text, layout }) => text.subarray(layout.tagsStart, layout.bodyStart))],
    ['opener', bodies.slice(0, 1)],
    ['answers', bodies.slice(1)],
    ['comments', records.map(({ text, commentsStart }) => text.subarray(commentsStart))],
  ];
}

/** For each stem and each whole title, the threads that hold it. `text` is that of their posts. */
export function threadListsOf(
  threads: readonly (readonly Searchable[])[],
  { words, records }: ShardText,
): Map<string, ThreadList> {
  const counter = new ThreadCounter(words);
  let next = 0;
  for (const [thread, posts] of threads.entries()) {
    for (const [part, texts] of partsOf(records.slice(next, (next += posts.length)))) {
      const length = texts.reduce((sum, text) => sum + text.length, 0);
      const weight = occurrenceWeight(part, length);
      for (const text of texts) counter.addWords(text, weight, part === 'title');
    }
    counter.addTitle(posts[0]?.title ?? '');
    counter.endThread(thread);
  }
  return new Map(Array.from(counter.tallies, ([key, { writer }]) => [key, writer.list]));
}
