import { SeriesWriter, type PostList } from '../format/post-list.ts';
import { noWord } from './record-writer.ts';
import type { ShardText } from './shard-text.ts';

interface ListWriter {
  readonly counts: SeriesWriter;
  readonly starts: SeriesWriter;
}

/** The occurrences from which a stem is common. It grows with the site, so the lists stay few. */
export function commonFrom(postCount: number): number {
  return Math.max(300, postCount / 100);
}

/** Makes a list for each stem, given with its forms, in one pass over the whole site. */
export function postListsOf(
  stems: ReadonlyMap<string, readonly string[]>,
  shards: readonly ShardText[],
): Map<string, PostList> {
  const lists = new Map<string, PostList>();
  const writersOfForm = new Map<string, ListWriter[]>();
  for (const [stem, forms] of stems) {
    const writer = { counts: new SeriesWriter(), starts: new SeriesWriter() };
    lists.set(stem, { counts: writer.counts.series, starts: writer.starts.series });
    for (const form of forms) writersOfForm.set(form, [...(writersOfForm.get(form) ?? []), writer]);
  }

  let post = 0;
  for (const { words, records } of shards) {
    const writersOfWord = words.map(({ form }) => writersOfForm.get(form) ?? []);
    for (const { text, layout } of records) {
      text.forEach((word, position) => {
        if (word === noWord) return;
        for (const { counts, starts } of writersOfWord[word] ?? []) {
          counts.count(post);
          if (position < layout.bodyStart) starts.add(post, position);
        }
      });
      post += 1;
    }
  }
  return lists;
}
