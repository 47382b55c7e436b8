import { type PositionList, PositionWriter } from '../format/position-list.ts';
import { noWord } from './record-writer.ts';
import type { ShardText } from './shard-text.ts';

/** A list for each form that was withheld from Pagefind. */
export function positionListsOf({ words, records }: ShardText): Map<string, PositionList> {
  const writers = new Map(
    words.filter(({ withheld }) => withheld).map(({ form }) => [form, new PositionWriter()]),
  );
  const writerOfWord = words.map(({ form }) => writers.get(form));
  for (const [post, { text }] of records.entries()) {
    text.forEach((word, position) => {
      if (word !== noWord) writerOfWord[word]?.add(post, position);
    });
  }
  return new Map(Array.from(writers, ([form, { list }]) => [form, list]));
}
