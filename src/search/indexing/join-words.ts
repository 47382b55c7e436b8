import type { PutFile } from '../../model/file.ts';
import type { Layout, Manifest } from '../format/manifest.ts';
import { putPostLists } from './common-stems.ts';
import { putPages } from './entry-pages.ts';
import { type FileSizes, fileSizes } from './file-sizes.ts';
import { readSummary, type ShardSummary } from './shard-summary.ts';
import { layoutTablesOf, putTables } from './tables.ts';

/** The part of the manifest that comes from the shards. */
export interface JoinedWords extends Required<
  Pick<Manifest, 'runtime' | 'shards' | 'pages' | 'languages'>
> {
  readonly tables: Pick<Manifest['tables'], keyof Layout>;
}

/** Near spellings are sought within so many pages, so this does not depend on `compact`. */
const entriesPerWordPage = 400;

/** Only a query of very many words reads these pages, and it must get by with a few dozen. */
function stemPageBytes(allBytes: number): number {
  return Math.max(50_000, 50 * Math.sqrt(allBytes));
}

function putWords(
  put: PutFile,
  shards: readonly ShardSummary[],
  sizes: FileSizes,
): Manifest['pages'] {
  const rowsOf = (kind: keyof ShardSummary['rows']): Uint8Array[] =>
    shards.map(({ rows }) => rows[kind]);
  const postCount = shards.reduce((sum, { shard }) => sum + shard.posts, 0);
  const listPlaces = putPostLists(put, rowsOf('posts'), { postCount, size: sizes.postLists });
  const bytesOf = (kind: keyof ShardSummary['rows']): number =>
    rowsOf(kind).reduce((sum, { length }) => sum + length, 0);
  return {
    words: putPages(put, 'words', [...rowsOf('words'), listPlaces], {
      entries: entriesPerWordPage,
      bytes: Infinity,
    }),
    threads: putPages(put, 'threads', rowsOf('threads'), {
      entries: Infinity,
      bytes: sizes.threadPage(bytesOf('threads')),
    }),
    stems: putPages(put, 'stems', rowsOf('posts'), {
      entries: Infinity,
      bytes: stemPageBytes(bytesOf('posts')),
    }),
  };
}

/** Puts the files that are made from all shards' summaries. `compact` is as it was for the shards. */
export function joinWords(
  put: PutFile,
  summaries: readonly Uint8Array[],
  compact?: boolean,
): JoinedWords {
  const shards = summaries.map(readSummary);
  return {
    runtime: shards[0]?.runtime ?? '',
    shards: shards.map(({ shard }) => shard),
    tables: putTables(put, layoutTablesOf(shards.map(({ layouts }) => layouts))),
    pages: putWords(put, shards, fileSizes(compact)),
    languages: [...new Set(shards.flatMap(({ languages }) => languages))].sort(),
  };
}
