import type { CodeWriter } from '../format/numbers.ts';
import { type ThreadList, writeListedThread } from '../format/thread-list.ts';
import { occurrenceWeight, type Part, presenceOf } from '../likeness/presence.ts';
import { titleKey } from '../likeness/title-key.ts';
import { isUnspaced } from '../text/split-words.ts';
import { ByteWriter } from './byte-writer.ts';
import { Groups, type Lists } from './integers.ts';
import { addForm, type Key, Keys } from './keys.ts';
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

function stemKeysOf(words: ShardText['words'], keys: Keys): Lists {
  const groups = new Groups(words.length);
  words.forEach(({ form, stems }, word) => {
    for (const stem of stems) {
      const key = keys.of(stem);
      addForm(key, form);
      groups.add(word, key.number);
    }
  });
  return groups.byKey(words.length);
}

/** Knows, for each stem and each whole title, the section of each occurrence. */
class ThreadCounter {
  readonly keys = new Keys();
  readonly #sections: Section[] = [];
  readonly #groups: Groups;
  readonly #sectionsOf: Lists;
  readonly #keysOfWord: Lists;
  /** By word, its character if it is of a script without spaces. */
  readonly #unspaced: readonly string[];

  constructor({ words, text, threads }: ShardText) {
    this.#groups = new Groups(text.length);
    this.#keysOfWord = stemKeysOf(words, this.keys);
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
    const { starts, values: sections } = this.#sectionsOf;
    const end = starts[number + 1] ?? 0;
    for (let place = starts[number] ?? 0, next = 0; place < end;) {
      const thread = this.#sections[sections[place] ?? 0]?.thread ?? 0;
      let weight = 0;
      let inTitle = false;
      for (; place < end; place++) {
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
      if (word !== noWord) this.#groups.addUnder(this.#keysOfWord, word, section);
    }
  }
}

/** A shard's part of the thread lists. */
export function threadListRowsOf(text: ShardText): Uint8Array {
  const counter = new ThreadCounter(text);
  const rows = new RowWriter();
  for (const key of counter.keys.sorted()) {
    rows.startRow(key.name);
    counter.writeList(rows, key);
    rows.formsOfStem(key.name, key.forms);
    rows.endRow();
  }
  return rows.take();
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
