import { crc32 } from 'node:zlib';

/** An edit indexes one shard again, but each uncommon word costs a download from every shard. */
const defaultShardSize = 2500;

export interface Divisible<Member> {
  readonly threads: ReadonlyMap<string, Member>;
  readonly posts: { readonly size: number };
}

/**
 * Divides the threads by linear hashing of their ids. A change to a thread touches one shard, and
 * where it calls for one more shard, one other is split in two. `size` is the most posts that a
 * shard holds on average. There is at least one shard, and any may be empty.
 */
export function shardsOf<Member>(
  { threads, posts }: Divisible<Member>,
  size = defaultShardSize,
): Member[][] {
  const count = Math.max(1, Math.ceil(posts.size / size));
  const slots = 2 ** Math.ceil(Math.log2(count));
  const shards = Array.from({ length: count }, (): Member[] => []);
  for (const [id, thread] of threads) {
    const slot = crc32(id) % slots;
    shards[slot < count ? slot : slot - slots / 2]?.push(thread);
  }
  return shards;
}
