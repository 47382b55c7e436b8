export type { Card } from './format/cards.ts';
export { cardOf, type Reading } from './indexing/cards.ts';
export { isCompact } from './indexing/file-sizes.ts';
export { indexShard, type IndexedShard, type ShardInput } from './indexing/index-shard.ts';
export {
  finishIndex,
  joinShards,
  type JoinOptions,
  putFactTables,
} from './indexing/join-shards.ts';
export { pagedKinds } from './indexing/join-words.ts';
export { pagefindVersion } from './indexing/pagefind-program.ts';
export { shardsOf } from './indexing/shards.ts';
export { writeSearchIndex, type IndexOptions } from './indexing/write-index.ts';
export { searchWords } from './words.ts';
export { linkCountsOf } from './likeness/link-counts.ts';
