import { crc32 } from 'node:zlib';
import type { Community } from '../../model/community.ts';
import type { Thread } from '../../model/thread.ts';

/** An edit indexes one shard again, but each uncommon word costs a download from every shard. */
export const defaultShardSize = 4000;

/** Divides the threads by a hash of their id, so that a change to a thread touches one shard. */
export function shardsOf({ threads, posts }: Community, shardSize: number): Thread[][] {
  const shards = Array.from({ length: Math.ceil(posts.size / shardSize) }, (): Thread[] => []);
  for (const thread of threads.values()) shards[crc32(thread.id) % shards.length]?.push(thread);
  return shards.filter((shard) => shard.length > 0);
}
