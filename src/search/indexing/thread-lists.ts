import type { CodeWriter } from '../format/numbers.ts';
import { type ThreadList, writeListedThread } from '../format/thread-list.ts';
import { occurrenceWeight, type Part, presenceOf } from '../likeness/presence.ts';
import { titleKey } from '../likeness/title-key.ts';
import { isUnspaced } from '../text/split-words.ts';
import { ByteWriter } from './byte-writer.ts';
import { Groups } from './integers.ts';
import { type Key, Keys } from './keys.ts';
import { RowWriter } from './rows.ts';
import { noWord, type PostSpan, type ShardText } from './shard-text.ts';

/** One part of one thread, and what a word weighs in it. */
interface Section {
  readonly thread: number;
  readonly weight: number;
  readonly isTitle: boolean;
}

type Range = readonly [start: number, end: number];

function partsOf(posts: readonly PostSpan[]): [Part, Range[]][] {
  const bodies = posts.map(({ bodyStart, commentsStart }): Range => [bodyStart, commentsStart]);
  return [
    ['title', posts.map(({ start, tagsStart }) => [start, tagsStart])],
    ['tags', posts.map(({ tagsStart, bodyStart }) => [tagsStart, bodyStart])],
    ['opener', bodies.slice(0, 1)],
    ['answers', bodies.slice(1)],
    ['comments', posts.map(({ commentsStart, end }) => [commentsStart, end])],
  ];
}

/** Knows, for each stem and each whole title, the section of each occurrence. */
class ThreadCounter {
  readonly keys = new Keys();
  readonly #sections: Section[] = [];
  readonly #groups = new Groups();
  readonly #sectionsOf: (key: number) => Int32Array;
  readonly #keysOfWord: readonly (readonly number[])[];
  /** By word, its character if it is of a script without spaces. */
  readonly #unspaced: readonly string[];

  constructor({ words, text, threads }: ShardText) {
    this.#keysOfWord = words.map(({ form, stems }) =>
      stems.map((stem) => this.keys.ofStem(stem, form).number),
    );
    this.#unspaced = words.map(({ form }) => (isUnspaced(form) ? form : ''));
    for (const [thread, { title, posts }] of threads.entries()) {
      for (const [part, ranges] of partsOf(posts)) {
        const length = ranges.reduce((sum, [start, end]) => sum + end - start, 0);
        const [weight, isTitle] = [occurrenceWeight(part, length), part === 'title'];
        const section = this.#sections.push({ thread, weight, isTitle }) - 1;
        for (const [start, end] of ranges) this.#addWords(text, start, end, section);
        if (isTitle) this.#groups.add(this.keys.of(titleKey(title)).number, section);
      }
    }
    this.#sectionsOf = this.#groups.byKey(this.keys.all.length);
  }

  writeList(out: CodeWriter, { number }: Key): void {
    const sections = this.#sectionsOf(number);
    for (let place = 0, next = 0; place < sections.length;) {
      const thread = this.#sections[sections[place] ?? 0]?.thread ?? 0;
      let [weight, inTitle] = [0, false];
      for (; place < sections.length; place++) {
        const section = this.#sections[sections[place] ?? 0];
        if (section?.thread !== thread) break;
        weight += section.weight;
        inTitle ||= section.isTitle;
      }
      writeListedThread(out, thread - next, presenceOf(weight, inTitle));
      next = thread + 1;
    }
  }

  /** Two unspaced characters in a row are a key too, since one alone says little. */
  #addWords(text: Int32Array, start: number, end: number, section: number): void {
    let previous = '';
    for (let position = start; position < end; position++) {
      const word = text[position] ?? noWord;
      const character = word === noWord ? '' : (this.#unspaced[word] ?? '');
      if (previous && character) {
        this.#groups.add(this.keys.of(previous + character).number, section);
      }
      previous = character;
      if (word === noWord) continue;
      for (const key of this.#keysOfWord[word] ?? []) this.#groups.add(key, section);
    }
  }
}

/** A shard's part of the thread lists. */
export function threadListRowsOf(text: ShardText): Uint8Array {
  const counter = new ThreadCounter(text);
  const rows = new RowWriter();
  for (const key of counter.keys.sorted()) {
    rows.add(key.name, (out) => {
      counter.writeList(out, key);
    });
    rows.addForms(key);
  }
  return rows.finish();
}

/** The same lists by their keys, for use in memory. */
export function threadListsOf(text: ShardText): Map<string, ThreadList> {
  const counter = new ThreadCounter(text);
  const out = new ByteWriter();
  return new Map(
    counter.keys.all.map((key) => {
      counter.writeList(out, key);
      return [key.name, out.take().toString()];
    }),
  );
}
