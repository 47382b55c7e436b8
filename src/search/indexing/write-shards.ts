import type { PutFile } from '../../model/file.ts';
import type { Thread } from '../../model/thread.ts';
import type { Card } from '../format/cards.ts';
import { indexFormat, type Shard } from '../format/manifest.ts';
import { cardOf, putCards, type Reading, searchablesOf } from './cards.ts';
import { contentHash } from './content-hash.ts';
import { pagefindRuntime } from './pagefind-runtime.ts';
import { ShardCache } from './shard-cache.ts';
import { type IndexedShard, ShardIndexer } from './shard-indexer.ts';

export interface ShardOptions extends Reading {
  readonly language: string;
  readonly put: PutFile;
  readonly cacheDir?: string | undefined;
  /** Names the code that indexes, so that the cache never outlives it. */
  readonly codeVersion?: string | undefined;
}

export type ShardWords = Omit<IndexedShard, 'files'>;

/** Puts each shard's Pagefind index and cards. Only shards that the cache lacks are indexed. */
export async function writeShards(
  members: readonly (readonly Thread[])[],
  { language, put, cacheDir, codeVersion = '', ...reading }: ShardOptions,
): Promise<{ shards: Shard[]; texts: ShardWords[] }> {
  const cache = cacheDir === undefined ? null : new ShardCache(cacheDir);
  const runtime = await pagefindRuntime();
  const indexer = new ShardIndexer();
  const shards: Shard[] = [];
  const texts: ShardWords[] = [];
  try {
    for (const shard of members) {
      const cards: Card[] = [];
      for (const thread of shard) cards.push(await cardOf(thread, reading));
      const input = { language, threads: cards.map(searchablesOf) };
      const key = contentHash(JSON.stringify([indexFormat, runtime.folder, input]));
      const index = (): Promise<IndexedShard> => indexer.index(input);
      const { files, ...text } = await (cache?.get(contentHash(key + codeVersion), index) ??
        index());

      const folder = `pagefind/${key}/`;
      for (const [path, content] of files) put(folder + path, content);
      const startFiles = [...files.keys()].filter((path) => !path.includes('/')).sort();
      shards.push({
        folder,
        startFiles,
        posts: text.records.length,
        threads: cards.length,
        cards: putCards(put, shards.length, cards),
      });
      texts.push(text);
    }
  } finally {
    indexer.close();
  }
  await cache?.prune();
  return { shards, texts };
}
