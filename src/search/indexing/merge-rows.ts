import { keyEnd, rankOf, RowReader } from './rows.ts';

function compareKeys(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number): number {
  for (let step = 0; ; step++) {
    const one = a[aStart + step] ?? keyEnd;
    const other = b[bStart + step] ?? keyEnd;
    if (one !== other) return rankOf(one) - rankOf(other);
    if (one === keyEnd) return 0;
  }
}

function compare(a: RowReader, b: RowReader): number {
  if (a.head !== b.head) return a.head < b.head ? -1 : 1;
  return compareKeys(a.bytes, a.start, b.bytes, b.start);
}

/** Adds a reader to a list that falls by key, where those with one key share a place. */
function insert(waiting: RowReader[][], reader: RowReader): void {
  let low = 0;
  for (let high = waiting.length; low < high;) {
    const middle = (low + high) >>> 1;
    const group = waiting[middle] ?? [];
    const order = compare(group[0] ?? reader, reader);
    if (order === 0) {
      let place = group.push(reader) - 1;
      for (; place > 0 && (group[place - 1]?.shard ?? 0) > reader.shard; place--) {
        group[place] = group[place - 1] ?? reader;
      }
      group[place] = reader;
      return;
    }
    if (order > 0) low = middle + 1;
    else high = middle;
  }
  const own = [reader];
  for (let place = waiting.push(own) - 1; place > low; place--) {
    waiting[place] = waiting[place - 1] ?? own;
  }
  waiting[low] = own;
}

/**
 * Visits each key in rising order, with its rows in the order of their shards. Shards share most of
 * their keys, so few distinct ones wait at a time, and a sorted list is quicker than a heap.
 */
export function mergeRows(
  shards: readonly Uint8Array[],
  visit: (rows: readonly RowReader[], first: RowReader) => void,
): void {
  const waiting: RowReader[][] = [];
  let rows: RowReader[] | undefined = shards.map((bytes, shard) => new RowReader(bytes, shard));
  while (rows) {
    for (const row of rows) if (row.next()) insert(waiting, row);
    rows = waiting.pop();
    if (rows?.[0]) visit(rows, rows[0]);
  }
}
