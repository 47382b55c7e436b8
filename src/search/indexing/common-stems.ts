import type { PutFile } from '../../model/file.ts';
import { shardSeparator } from '../format/by-shard.ts';
import { listsPath } from '../format/manifest.ts';
import { listMark } from '../format/marks.ts';
import { ByteWriter } from './byte-writer.ts';
import { contentHash } from './content-hash.ts';
import { mergeRows } from './merge-rows.ts';
import { type RowReader, RowWriter, textIn } from './rows.ts';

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

/** Where the digits at the start of a row's text end. */
function digitsEnd({ bytes, keyEnd }: RowReader): number {
  let place = keyEnd + 1;
  while ((bytes[place] ?? 0) >= zero && (bytes[place] ?? 0) <= nine) place += 1;
  return place;
}

function occurrencesIn(row: RowReader): number {
  let count = 0;
  for (let place = row.keyEnd + 1, end = digitsEnd(row); place < end; place++) {
    count = count * 10 + (row.bytes[place] ?? 0) - zero;
  }
  return count;
}

/** Joins the shards' rows of post lists, and visits the stems that occur at least so often. */
function visitCommon(
  shards: readonly Uint8Array[],
  least: number,
  visit: (common: CommonStem) => void,
): void {
  const list = new ByteWriter();
  mergeRows(shards, (rows, first) => {
    let occurrences = 0;
    for (const row of rows) occurrences += occurrencesIn(row);
    if (occurrences < least) return;
    let lastShard = 0;
    for (const row of rows) {
      list.text(shardSeparator(lastShard, row.shard));
      list.copy(row.bytes, digitsEnd(row), row.textEnd);
      lastShard = row.shard;
    }
    const stem = textIn(first.bytes, first.start, first.keyEnd);
    visit({ stem, occurrences, list: list.take().toString() });
  });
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
      rows.startRow(stem);
      rows.form(`${listMark}${hash}${listMark}${occurrences}`);
      rows.endRow();
    }
    [waiting, room] = [[], size];
  };
  visitCommon(shards, commonFrom(postCount), (common) => {
    if (common.list.length > room) endFile();
    waiting.push(common);
    room -= common.list.length;
  });
  endFile();
  return rows.take();
}
