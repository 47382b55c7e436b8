/** How finely the index is cut. Larger files are fewer, but a search fetches more that it does not need. */
export interface FileSizes {
  /** Given the mean number of posts in a thread. */
  readonly threadsPerCardFile: (threadSize: number) => number;
  /** In positions. A word costs a chunk from each shard that holds it; Pagefind's own size is 20,000. */
  readonly pagefindChunk: number;
  /** The bytes up to which frequent forms share a file of positions. */
  readonly positions: number;
  /** The bytes up to which common stems share a file of lists. */
  readonly postLists: number;
  /** The bytes of a page of thread lists. Pages grow with the root of the whole, as does their number. */
  readonly threadPage: (allBytes: number) => number;
}

const usual: FileSizes = {
  threadsPerCardFile: () => 2,
  pagefindChunk: 1500,
  positions: 4000,
  postLists: 4000,
  threadPage: (allBytes) => Math.max(5000, 3 * Math.sqrt(allBytes)),
};

const large: FileSizes = {
  threadsPerCardFile: (threadSize) => Math.max(2, Math.round(13 / threadSize)),
  pagefindChunk: 10_000,
  positions: 64_000,
  postLists: 40_000,
  threadPage: (allBytes) => Math.max(5000, 12 * Math.sqrt(allBytes)),
};

export function fileSizes(compact = false): FileSizes {
  return compact ? large : usual;
}

/** The index of a site with one shard is far from any host's cap on files, so it keeps small ones. */
export function isCompact(
  { compact = false }: { readonly compact?: boolean | undefined },
  shards: readonly unknown[],
): boolean {
  return compact && shards.length > 1;
}
