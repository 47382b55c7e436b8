import { commentMark } from '../format/marks.ts';
import { type Key, Keys } from './keys.ts';
import { noWord, type ShardText } from './shard-text.ts';

/** A shard's text as the dictionary knows it, where the words of comments are other words. */
export interface ShardForms {
  /** Forms and stems. Their numbers run from 0. */
  readonly keys: readonly Key[];
  /** The key of the form at each position. */
  readonly text: Int32Array;
  /** By key, how often it occurs as a form. */
  readonly occurrences: Int32Array;
  /** By the key of a form, those of its stems. */
  readonly stems: readonly (readonly number[])[];
}

export function shardFormsOf({ words, text: wordText, threads }: ShardText): ShardForms {
  const keys = new Keys();
  const stems: number[][] = [];
  const text = wordText.slice();
  const keyOf = (word: number, mark: string): number => {
    const { form = '', stems: own = [] } = words[word] ?? {};
    const { name, number } = keys.of(mark + form);
    while (stems.length <= number) stems.push([]);
    for (const stem of own) {
      const key = keys.ofStem(mark + stem, name).number;
      if (!stems[number]?.includes(key)) stems[number]?.push(key);
    }
    return number;
  };
  const translator = (mark: string): ((start: number, end: number) => void) => {
    const known = new Int32Array(words.length).fill(noWord);
    return (start, end) => {
      for (let position = start; position < end; position++) {
        const word = text[position] ?? noWord;
        if (word === noWord) continue;
        if (known[word] === noWord) known[word] = keyOf(word, mark);
        text[position] = known[word] ?? noWord;
      }
    };
  };
  const [inPost, inComments] = [translator(''), translator(commentMark)];
  for (const { start, commentsStart, end } of threads.flatMap(({ posts }) => posts)) {
    inPost(start, commentsStart);
    inComments(commentsStart, end);
  }
  const occurrences = new Int32Array(keys.all.length);
  for (const key of text) if (key !== noWord) occurrences[key] = (occurrences[key] ?? 0) + 1;
  return { keys: keys.sorted(), text, occurrences, stems };
}
