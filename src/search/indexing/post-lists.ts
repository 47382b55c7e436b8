import { writeHolder } from '../format/post-list.ts';
import type { ByteWriter } from './byte-writer.ts';
import { Groups } from './integers.ts';
import { RowWriter } from './rows.ts';
import type { ShardForms } from './shard-forms.ts';
import { noWord, type PostSpan } from './shard-text.ts';

function writeHolders(
  out: ByteWriter,
  positions: Int32Array,
  posts: readonly PostSpan[],
  postAt: Int32Array,
): void {
  let last = 0;
  for (let place = 0; place < positions.length;) {
    const post = postAt[positions[place] ?? 0] ?? 0;
    const { start = 0, bodyStart = 0, end = Infinity } = posts[post] ?? {};
    const first = place;
    const starts: number[] = [];
    for (; place < positions.length; place++) {
      const position = positions[place] ?? 0;
      if (position >= end) break;
      if (position < bodyStart) starts.push(position - start);
    }
    writeHolder(out, post - last, place - first, starts);
    last = post;
  }
}

/**
 * A row for every stem, since only the join can tell which are common. Each has the stem's
 * occurrences in digits, and then the shard's part of its `PostList`.
 */
export function postListRowsOf(
  { keys, text, stems }: ShardForms,
  posts: readonly PostSpan[],
): Uint8Array {
  const groups = new Groups();
  for (let position = 0; position < text.length; position++) {
    const key = text[position] ?? noWord;
    if (key !== noWord) for (const stem of stems[key] ?? []) groups.add(stem, position);
  }
  const positionsOf = groups.byKey(keys.length);
  const postAt = new Int32Array(text.length);
  for (const [post, { start, end }] of posts.entries()) postAt.fill(post, start, end);

  const rows = new RowWriter();
  for (const { name, number, forms } of keys) {
    if (forms.length === 0) continue;
    const positions = positionsOf(number);
    rows.add(name, (out) => {
      out.text(String(positions.length));
      writeHolders(out, positions, posts, postAt);
    });
  }
  return rows.finish();
}
