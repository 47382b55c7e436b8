import type { Community } from '../../model/community.ts';
import type { PutFile } from '../../model/file.ts';
import type { Routes } from '../../model/routes.ts';
import type { ThreadSummary } from '../../model/summary.ts';
import { wordingFor } from '../../model/words.ts';
import {
  indexFormat,
  type Manifest,
  manifestPath,
  type Paged,
  type Pages,
} from '../format/manifest.ts';
import type { LinkCounts } from '../likeness/link-counts.ts';
import { loadStopWords } from '../text/stop-words.ts';
import { searchWords } from '../words.ts';
import { type JoinedShards, joinWords, pagedKinds } from './join-words.ts';
import { readSummary, type ShardHeader, wordsOf } from './shard-summary.ts';
import { type FactTables, factTablesOf, layoutTablesOf, putTables } from './tables.ts';

interface SiteOptions {
  readonly community: Pick<Community, 'settings' | 'tags' | 'users'>;
  readonly routes: Pick<Routes, 'base'>;
  /** The threads of each shard, in the order of its cards. */
  readonly members: readonly (readonly ThreadSummary[])[];
  readonly links?: LinkCounts | undefined;
  readonly put: PutFile;
}

export interface JoinOptions extends SiteOptions, Pick<JoinedShards, 'compact'> {
  /** Of each shard. */
  readonly summaries: readonly Uint8Array[];
}

export interface JoinedWords {
  readonly shards: readonly ShardHeader[];
  /** What `joinWords` gave for each kind. */
  readonly pages: ReadonlyMap<Paged, Pages>;
}

/** Gives the path of each. */
export function putFactTables({ community, members, links, put }: SiteOptions): FactTables {
  return putTables(put, factTablesOf(community, members.flat(), links));
}

/** Puts the rest of the index. The manifest comes last, when all is there. */
export async function finishIndex(
  { community: { settings }, routes, put }: Pick<SiteOptions, 'community' | 'routes' | 'put'>,
  facts: FactTables,
  { shards, pages }: JoinedWords,
): Promise<void> {
  const manifest: Manifest = {
    format: indexFormat,
    base: routes.base,
    wording: wordingFor(searchWords, settings),
    runtime: shards[0]?.runtime ?? '',
    shards: shards.map(({ shard }) => shard),
    tables: { ...facts, ...putTables(put, layoutTablesOf(shards.map(({ layouts }) => layouts))) },
    // In one order, whichever was joined first.
    pages: Object.fromEntries(
      pagedKinds.map((kind) => [kind, pages.get(kind)]),
    ) as Manifest['pages'],
    languages: [...new Set(shards.flatMap(({ languages }) => languages))].sort(),
    stopWords: (await loadStopWords(settings.language)).join(' '),
  };
  put(manifestPath, JSON.stringify(manifest));
}

/** Puts the files that need all shards. */
export function joinShards(options: JoinOptions): Promise<void> {
  const shards = options.summaries.map(readSummary);
  const words = { shards: shards.map(wordsOf), compact: options.compact };
  return finishIndex(options, putFactTables(options), {
    shards,
    pages: new Map(pagedKinds.map((kind) => [kind, joinWords(options.put, kind, words)])),
  });
}
