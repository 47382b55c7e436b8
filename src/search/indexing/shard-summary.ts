import { deserialize, serialize } from 'node:v8';
import type { Shard } from '../format/manifest.ts';
import type { ThreadList } from '../format/thread-list.ts';
import type { ShardText } from './shard-text.ts';

/** All that the join needs of one shard. */
export interface ShardSummary extends ShardText {
  readonly shard: Shard;
  readonly runtime: string;
  readonly threadLists: ReadonlyMap<string, ThreadList>;
}

export function writeSummary(summary: ShardSummary): Uint8Array {
  return serialize(summary);
}

export function readSummary(bytes: Uint8Array): ShardSummary {
  return deserialize(bytes) as ShardSummary;
}
