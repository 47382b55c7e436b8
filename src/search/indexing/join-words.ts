import type { PutFile } from '../../model/file.ts';
import type { Paged, Pages } from '../format/manifest.ts';
import { putPostLists } from './common-stems.ts';
import { putPages } from './entry-pages.ts';
import { fileSizes } from './file-sizes.ts';
import type { ShardWords } from './shard-summary.ts';

export interface JoinedShards {
  readonly shards: readonly ShardWords[];
  /** As it was for the shards. */
  readonly compact?: boolean | undefined;
}

/** Each can be joined by itself. The slowest comes first. */
export const pagedKinds: readonly Paged[] = ['words', 'threads', 'stems'];

/** Near spellings are sought within so many pages, so this does not depend on `compact`. */
const entriesPerWordPage = 400;

/** Only a query of very many words reads these pages, and it must get by with a few dozen. */
function stemPageBytes(allBytes: number): number {
  return Math.max(50_000, 50 * Math.sqrt(allBytes));
}

/** Puts the pages of one kind, which are made from all shards' rows. */
export function joinWords(put: PutFile, kind: Paged, { shards, compact }: JoinedShards): Pages {
  const sizes = fileSizes(compact);
  const rowsOf = (name: keyof ShardWords['rows']): Uint8Array[] =>
    shards.map(({ rows }) => rows[name]);
  const putBySize = (rows: Uint8Array[], pageBytes: (allBytes: number) => number): Pages => {
    const bytes = pageBytes(rows.reduce((sum, { length }) => sum + length, 0));
    return putPages(put, kind, rows, { entries: Infinity, bytes });
  };
  if (kind === 'threads') return putBySize(rowsOf('threads'), sizes.threadPage);
  if (kind === 'stems') return putBySize(rowsOf('posts'), stemPageBytes);

  const postCount = shards.reduce((sum, shard) => sum + shard.postCount, 0);
  const listPlaces = putPostLists(put, rowsOf('posts'), { postCount, size: sizes.postLists });
  const limits = { entries: entriesPerWordPage, bytes: Infinity };
  return putPages(put, kind, [...rowsOf('words'), listPlaces], limits);
}
