// Indexes one shard of the search index.
import type { Card } from '../../search/format/cards.ts';
import {
  type IndexedShard,
  indexShard,
  type ShardInput,
} from '../../search/indexing/index-shard.ts';
import type { ShardWords } from '../../search/indexing/shard-summary.ts';
import { type Packed, unpack } from '../cache/packed.ts';
import type { DoJob } from '../workers/work.ts';

export type IndexSetup = Omit<ShardInput, 'number' | 'cards'>;

export interface IndexJob {
  readonly number: number;
  readonly key: string;
  readonly cards: readonly Packed<Card>[];
}

export const { url } = import.meta;

/** `words` are told before the rest, and are no part of the result, whose summary has them. */
export type IndexResult = IndexedShard & { readonly words?: ShardWords };

export function start(setup: IndexSetup): DoJob<IndexJob, IndexResult> {
  return ({ number, cards }, tell) =>
    indexShard({ ...setup, number, cards: cards.map(unpack) }, (words) => {
      tell({ words });
    });
}
