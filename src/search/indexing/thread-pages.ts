import type { ThreadEntry, ThreadList } from '../format/thread-list.ts';

/** In characters. Pages grow with the root of the whole, and so does the manifest's list of them. */
function pageSize(total: number): number {
  return Math.max(5000, 3.5 * Math.sqrt(total));
}

/** Joins the shards' lists, and cuts them into sorted pages. A long list is a page by itself. */
export function threadPages(
  shards: readonly ReadonlyMap<string, ThreadList>[],
  formsOf: (stem: string) => readonly string[],
): ThreadEntry[][] {
  const byKey = new Map<string, ThreadList[]>();
  for (const [shard, lists] of shards.entries()) {
    for (const [key, list] of lists) {
      const byShard = byKey.get(key) ?? [];
      byShard[shard] = list;
      byKey.set(key, byShard);
    }
  }
  const entries = [...byKey.keys()].sort().map((key): ThreadEntry => {
    const forms = formsOf(key);
    const isOnlyForm = forms.length === 1 && forms[0] === key;
    return [key, byKey.get(key)?.join(',') ?? '', ...(isOnlyForm ? [] : forms)];
  });

  const sizeOf = (entry: ThreadEntry): number => entry.reduce((sum, text) => sum + text.length, 0);
  const size = pageSize(entries.reduce((sum, entry) => sum + sizeOf(entry), 0));
  const pages: ThreadEntry[][] = [];
  let room = 0;
  for (const entry of entries) {
    if (sizeOf(entry) > room) {
      pages.push([]);
      room = size;
    }
    pages.at(-1)?.push(entry);
    room -= sizeOf(entry);
  }
  return pages;
}
