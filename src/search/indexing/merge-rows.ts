import { keyEnd, RowReader } from './rows.ts';

/** Strings sort by UTF-16, which puts U+E000 to U+FFFF after the characters of four bytes. */
function rank(byte: number): number {
  return byte === 0xee || byte === 0xef ? byte + 0x10 : byte;
}

function compareKeys(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number): number {
  for (let step = 0; ; step++) {
    const one = a[aStart + step] ?? keyEnd;
    const other = b[bStart + step] ?? keyEnd;
    if (one !== other) return rank(one) - rank(other);
    if (one === keyEnd) return 0;
  }
}

function isBefore(a: RowReader, b: RowReader): boolean {
  return (compareKeys(a.bytes, a.start, b.bytes, b.start) || a.shard - b.shard) < 0;
}

/** Puts a reader in the place of a heap's first, and restores the heap's order. */
function sink(heap: RowReader[], reader: RowReader): void {
  let place = 0;
  for (let child = 1; child < heap.length; child = 2 * place + 1) {
    let least = heap[child];
    const right = child + 1 < heap.length ? heap[child + 1] : undefined;
    if (least && right && isBefore(right, least)) {
      least = right;
      child += 1;
    }
    if (!least || !isBefore(least, reader)) break;
    heap[place] = least;
    place = child;
  }
  heap[place] = reader;
}

/** Visits the rows of all shards, by key and then by shard. `isFirst` marks the first of each key. */
export function mergeRows(
  shards: readonly Uint8Array[],
  visit: (row: RowReader, isFirst: boolean) => void,
): void {
  const heap = shards
    .map((rows, shard) => new RowReader(rows, shard))
    .filter((reader) => reader.next())
    .sort((a, b) => (isBefore(a, b) ? -1 : 1));
  let last: Uint8Array | undefined;
  let lastStart = 0;
  for (let row = heap[0]; row; row = heap[0]) {
    visit(row, !last || compareKeys(last, lastStart, row.bytes, row.start) !== 0);
    last = row.bytes;
    lastStart = row.start;
    const next = row.next() ? row : heap.pop();
    if (next && heap.length > 0) sink(heap, next);
  }
}
