import type { Layout, Shard } from '../format/manifest.ts';

export type Layouts = { readonly [Field in keyof Layout]: readonly number[] };

export interface ShardHeader {
  readonly shard: Shard;
  readonly runtime: string;
  /** Those that its posts state. */
  readonly languages: readonly string[];
  readonly layouts: Layouts;
}

/** All that the join needs of one shard. */
export interface ShardSummary extends ShardHeader {
  readonly rows: Readonly<Record<'words' | 'threads' | 'posts', Uint8Array>>;
}

/** All that the join of words needs of one shard. */
export interface ShardWords extends Pick<ShardSummary, 'rows'> {
  readonly postCount: number;
}

export function wordsOf({ rows, shard }: ShardSummary): ShardWords {
  return { rows, postCount: shard.posts };
}

/** In neither JSON nor rows. */
const separator = Buffer.of(0);

export function writeSummary({ rows, ...header }: ShardSummary): Uint8Array {
  const parts = [Buffer.from(JSON.stringify(header)), rows.words, rows.threads, rows.posts];
  return Buffer.concat(parts.flatMap((part) => [part, separator]));
}

/** The rows are views of `summary`, and cost no memory of their own. */
export function readSummary(summary: Uint8Array): ShardSummary {
  const bytes = Buffer.from(summary.buffer, summary.byteOffset, summary.length);
  let end = -1;
  const next = (): Buffer => {
    const start = end + 1;
    end = bytes.indexOf(separator, start);
    if (end === -1) throw new Error('The summary of a shard of the search index is cut short.');
    return bytes.subarray(start, end);
  };
  const header = JSON.parse(next().toString()) as ShardHeader;
  return { ...header, rows: { words: next(), threads: next(), posts: next() } };
}
