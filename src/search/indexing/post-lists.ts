import { writeHolder } from '../format/post-list.ts';
import { Groups } from './integers.ts';
import { RowWriter } from './rows.ts';
import type { ShardForms } from './shard-forms.ts';
import { noWord, type PostSpan } from './shard-text.ts';

/**
 * An occurrence is the number of its post. In a title or tags, it is followed by the complement of
 * its position in that post, which is negative.
 */
function addOccurrences(
  groups: Groups,
  { text, stems }: ShardForms,
  post: number,
  { start, bodyStart, end }: PostSpan,
): void {
  for (let position = start; position < end; position++) {
    const form = text[position] ?? noWord;
    if (form === noWord) continue;
    groups.addUnder(stems, form, post);
    if (position < bodyStart) groups.addUnder(stems, form, ~(position - start));
  }
}

const none: readonly number[] = [];

function writeRowText(out: RowWriter, values: Int32Array, start: number, end: number): void {
  let all = 0;
  for (let place = start; place < end; place++) if ((values[place] ?? 0) >= 0) all += 1;
  out.text(String(all));
  for (let place = start, last = 0; place < end;) {
    const post = values[place] ?? 0;
    let count = 0;
    let starts: number[] | undefined;
    for (; place < end; place++) {
      const value = values[place] ?? 0;
      if (value < 0) (starts ??= []).push(~value);
      else if (value === post) count += 1;
      else break;
    }
    writeHolder(out, post - last, count, starts ?? none);
    last = post;
  }
}

/**
 * A row for every stem: its occurrences in digits, by which the join tells the common ones, then
 * the shard's part of its `PostList`, and its forms.
 */
export function postListRowsOf(forms: ShardForms, posts: readonly PostSpan[]): Uint8Array {
  const groups = new Groups(forms.text.length);
  for (const [post, span] of posts.entries()) addOccurrences(groups, forms, post, span);
  const { starts, values } = groups.byKey(forms.keys.length);
  const rows = new RowWriter();
  for (const { name, number, forms: own } of forms.keys) {
    if (own.length === 0) continue;
    rows.startRow(name);
    writeRowText(rows, values, starts[number] ?? 0, starts[number + 1] ?? 0);
    rows.formsOfStem(name, own);
    rows.endRow();
  }
  return rows.take();
}
