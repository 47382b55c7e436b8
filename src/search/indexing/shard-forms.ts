import { commentMark } from '../format/marks.ts';
import { countsOf, Groups, type Lists } from './integers.ts';
import { addForm, type Key, Keys } from './keys.ts';
import { noWord, type ShardText } from './shard-text.ts';

/** A shard's text as the dictionary knows it, where the words of comments are other words. */
export interface ShardForms {
  /** Forms and stems, sorted. Their numbers run from 0. */
  readonly keys: readonly Key[];
  /** The key of the form at each position. */
  readonly text: Int32Array;
  /** By key, how often it occurs as a form. */
  readonly occurrences: Int32Array;
  /** By the key of a form, those of its stems. */
  readonly stems: Lists;
}

export function shardFormsOf({ words, text: wordText, threads }: ShardText): ShardForms {
  const keys = new Keys();
  const stems = new Groups();
  const text = wordText.slice();
  const keyOf = (word: number, mark: string): number => {
    const { form = '', stems: own = [] } = words[word] ?? {};
    const { name, number } = keys.of(mark + form);
    for (const stem of own) {
      const key = stem === form ? keys.all[number] : keys.of(mark + stem);
      if (key && addForm(key, name)) stems.add(number, key.number);
    }
    return number;
  };
  const translate = (start: number, end: number, known: Int32Array, mark: string): void => {
    for (let position = start; position < end; position++) {
      const word = text[position] ?? noWord;
      if (word === noWord) continue;
      if (known[word] === noWord) known[word] = keyOf(word, mark);
      text[position] = known[word] ?? noWord;
    }
  };
  const inPosts = new Int32Array(words.length).fill(noWord);
  const inComments = inPosts.slice();
  for (const { start, commentsStart, end } of threads.flatMap(({ posts }) => posts)) {
    translate(start, commentsStart, inPosts, '');
    translate(commentsStart, end, inComments, commentMark);
  }
  const { length } = keys.all;
  return {
    keys: keys.sorted(),
    text,
    occurrences: countsOf(text, length),
    stems: stems.byKey(length),
  };
}
