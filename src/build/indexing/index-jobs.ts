// Indexes one shard of the search index.
import type { Card } from '../../search/format/cards.ts';
import {
  type IndexedShard,
  indexShard,
  type ShardInput,
} from '../../search/indexing/index-shard.ts';
import { type Packed, unpack } from '../cache/packed.ts';
import type { DoJob } from '../workers/work.ts';

export type IndexSetup = Omit<ShardInput, 'number' | 'cards'>;

export interface IndexJob {
  readonly number: number;
  readonly key: string;
  readonly cards: readonly Packed<Card>[];
}

export const { url } = import.meta;

export function start(setup: IndexSetup): DoJob<IndexJob, IndexedShard> {
  return ({ number, cards }) => indexShard({ ...setup, number, cards: cards.map(unpack) });
}
