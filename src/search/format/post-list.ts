import { type ByShard, readByShard } from './by-shard.ts';
import { type CodeWriter, readNumbers, writeNumber } from './numbers.ts';

/**
 * The posts that hold any form of a stem. Pagefind can only name them along with every position in
 * every body, which for a common word, or for very many words, is most of what a search would cost.
 */
export type PostList = ByShard;

// A holder is its step from the one before, with a flag for a count above 1 and one for starts.
const [hasCount, hasStarts, flags] = [1, 2, 4];
const none: readonly number[] = [];

export function writeHolder(
  out: CodeWriter,
  step: number,
  count: number,
  starts: readonly number[],
): void {
  writeNumber(out, step * flags + (count > 1 ? hasCount : 0) + (starts.length > 0 ? hasStarts : 0));
  if (count > 1) writeNumber(out, count);
  if (starts.length === 0) return;
  writeNumber(out, starts.length);
  for (const start of starts) writeNumber(out, start);
}

/** `starts` are the positions in the post's title and tags. A shard's part may start with digits. */
export function readPostList(
  list: PostList,
  shards: readonly { readonly firstPost: number }[],
  visit: (post: number, count: number, starts: readonly number[]) => void,
): void {
  readByShard(list, (shard, text) => {
    const numbers = readNumbers(text.replace(/^\d+/, ''));
    let [place, post] = [0, shards[shard]?.firstPost ?? 0];
    const next = (): number => numbers[place++] ?? 0;
    while (place < numbers.length) {
      const head = next();
      post += Math.floor(head / flags);
      const count = head & hasCount ? next() : 1;
      visit(post, count, head & hasStarts ? Array.from({ length: next() }, next) : none);
    }
  });
}
