import type { Community } from '../../model/community.ts';
import type { PutFile } from '../../model/file.ts';
import type { Routes } from '../../model/routes.ts';
import type { Card } from '../format/cards.ts';
import type { LinkCounts } from '../likeness/link-counts.ts';
import { cardOf, type Reading } from './cards.ts';
import { isCompact } from './file-sizes.ts';
import { contentHash } from './content-hash.ts';
import { type IndexedShard, indexShard } from './index-shard.ts';
import { joinShards } from './join-shards.ts';
import { pagefindVersion } from './pagefind-program.ts';
import { ShardCache } from './shard-cache.ts';
import { shardsOf } from './shards.ts';

export interface IndexOptions extends Reading {
  readonly community: Community;
  readonly routes: Routes;
  readonly put: PutFile;
  readonly links?: LinkCounts;
  readonly cacheDir?: string | undefined;
  /** Names the code that indexes, so that the cache never outlives it. */
  readonly codeVersion?: string | undefined;
  /** The most posts that a shard holds on average. */
  readonly shardSize?: number;
}

/** Puts the folders `pagefind` and `search-data`. Only shards that the cache lacks are indexed. */
export async function writeSearchIndex(options: IndexOptions): Promise<void> {
  const { community, routes, put, links, cacheDir, codeVersion, shardSize } = options;
  const { language } = community.settings;
  const members = shardsOf(community, shardSize);
  const compact = isCompact(community.settings, members);
  const cache = cacheDir === undefined ? null : new ShardCache(cacheDir);
  const summaries: Uint8Array[] = [];
  for (const [number, threads] of members.entries()) {
    const cards: Card[] = [];
    for (const thread of threads) cards.push(await cardOf(thread, options));
    const input = { language, number, cards, compact };
    const index = (): Promise<IndexedShard> => indexShard(input);
    const { files, summary } = await (cache
      ? cache.get(contentHash(JSON.stringify([codeVersion, pagefindVersion(), input])), index)
      : index());
    for (const [path, content] of files) put(path, content);
    summaries.push(summary);
  }
  await cache?.prune();
  await joinShards({ community, routes, members, summaries, compact, links, put });
}
