import type { PutFile } from '../../model/file.ts';
import { shardSeparator } from '../format/by-shard.ts';
import { listsPath } from '../format/manifest.ts';
import { listMark } from '../format/marks.ts';
import { ByteWriter } from './byte-writer.ts';
import { contentHash } from './content-hash.ts';
import { mergeRows } from './merge-rows.ts';
import { type RowReader, RowWriter } from './rows.ts';

interface CommonStem {
  readonly stem: string;
  readonly occurrences: number;
  readonly list: string;
}

const [zero, nine] = [48, 57];

/** The occurrences from which a stem is common. It grows with the site, so the lists stay few. */
export function commonFrom(postCount: number): number {
  return Math.max(300, postCount / 100);
}

/** Joins the shards' rows of post lists, and visits the stems that occur at least so often. */
function visitCommon(
  shards: readonly Uint8Array[],
  least: number,
  visit: (common: CommonStem) => void,
): void {
  const list = new ByteWriter();
  let first: RowReader | undefined;
  let [stemStart, stemEnd, occurrences, lastShard] = [0, 0, 0, 0];
  const endStem = (): void => {
    if (first && occurrences >= least) {
      visit({ stem: first.text(stemStart, stemEnd), occurrences, list: list.take().toString() });
    }
    list.length = occurrences = lastShard = 0;
  };
  mergeRows(shards, (row, isFirst) => {
    const { bytes, shard, start, keyEnd, end } = row;
    if (isFirst) {
      endStem();
      first = row;
      stemStart = start;
      stemEnd = keyEnd;
    }
    let count = 0;
    let place = keyEnd + 1;
    for (; (bytes[place] ?? Infinity) <= nine; place++) {
      count = count * 10 + (bytes[place] ?? 0) - zero;
    }
    occurrences += count;
    list.text(shardSeparator(lastShard, shard));
    list.copy(bytes, place, end);
    lastShard = shard;
  });
  endStem();
}

/**
 * Puts the `PostList` of each common stem; neighbours share a file of up to `size` bytes. Returns
 * rows for the dictionary that say where each is.
 */
export function putPostLists(
  put: PutFile,
  shards: readonly Uint8Array[],
  { postCount, size }: { readonly postCount: number; readonly size: number },
): Uint8Array {
  const rows = new RowWriter();
  let waiting: CommonStem[] = [];
  let room = size;
  const endFile = (): void => {
    if (waiting.length === 0) return;
    const json = JSON.stringify(Object.fromEntries(waiting.map(({ stem, list }) => [stem, list])));
    const hash = contentHash(json, 10);
    put(listsPath(hash), json);
    for (const { stem, occurrences } of waiting) {
      rows.addForms({ name: stem, forms: [`${listMark}${hash}${listMark}${occurrences}`] });
    }
    [waiting, room] = [[], size];
  };
  visitCommon(shards, commonFrom(postCount), (common) => {
    if (common.list.length > room) endFile();
    waiting.push(common);
    room -= common.list.length;
  });
  endFile();
  return rows.finish();
}
