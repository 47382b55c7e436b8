import type { Community } from '../../model/community.ts';
import type { PutFile } from '../../model/file.ts';
import type { Routes } from '../../model/routes.ts';
import type { ThreadSummary } from '../../model/summary.ts';
import { wordingFor } from '../../model/words.ts';
import { indexFormat, type Manifest, manifestPath } from '../format/manifest.ts';
import type { LinkCounts } from '../likeness/link-counts.ts';
import { loadStopWords } from '../text/stop-words.ts';
import { searchWords } from '../words.ts';
import { putPostLists } from './common-stems.ts';
import { contentHash } from './content-hash.ts';
import { putPages } from './entry-pages.ts';
import { type FileSizes, fileSizes } from './file-sizes.ts';
import { readSummary, type ShardSummary } from './shard-summary.ts';
import { tablesOf } from './tables.ts';

export interface JoinOptions {
  readonly community: Pick<Community, 'settings' | 'tags' | 'users'>;
  readonly routes: Pick<Routes, 'base'>;
  /** The threads of each shard, in the order of its cards. */
  readonly members: readonly (readonly ThreadSummary[])[];
  /** Of each shard. */
  readonly summaries: readonly Uint8Array[];
  /** As it was for the shards. */
  readonly compact?: boolean | undefined;
  readonly links?: LinkCounts | undefined;
  readonly put: PutFile;
}

/** Near spellings are sought within so many pages, so this does not depend on `compact`. */
const entriesPerWordPage = 400;

function putTable(put: PutFile, name: string, table: unknown): string {
  const json = Buffer.from(JSON.stringify(table));
  const path = `search-data/tables/${name}-${contentHash(json, 8)}.json`;
  put(path, json);
  return path;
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
  const threadBytes = rowsOf('threads').reduce((sum, { length }) => sum + length, 0);
  return {
    words: putPages(put, 'words', [...rowsOf('words'), listPlaces], {
      entries: entriesPerWordPage,
      bytes: Infinity,
    }),
    threads: putPages(put, 'threads', rowsOf('threads'), {
      entries: Infinity,
      bytes: sizes.threadPage(threadBytes),
    }),
  };
}

/** Puts the files that need all shards. The manifest comes last, when all is there. */
export async function joinShards(options: JoinOptions): Promise<void> {
  const { community, routes, members, put } = options;
  const { settings } = community;
  const shards = options.summaries.map(readSummary);
  const layouts = shards.map((shard) => shard.layouts);
  const tables = Object.entries(tablesOf(community, members.flat(), layouts, options.links));
  const manifest: Manifest = {
    format: indexFormat,
    base: routes.base,
    wording: wordingFor(searchWords, settings),
    runtime: shards[0]?.runtime ?? '',
    shards: shards.map(({ shard }) => shard),
    tables: Object.fromEntries(
      tables.map(([name, make]) => [name, putTable(put, name, make())]),
    ) as Manifest['tables'],
    pages: putWords(put, shards, fileSizes(options.compact)),
    languages: [...new Set(shards.flatMap(({ languages }) => languages))].sort(),
    stopWords: (await loadStopWords(settings.language)).join(' '),
  };
  put(manifestPath, JSON.stringify(manifest));
}
