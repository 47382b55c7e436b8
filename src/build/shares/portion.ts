import { crc32 } from 'node:zlib';
import type { CommunitySummary, ThreadSummary } from '../../model/summary.ts';
import { shardsOf } from '../../search/index.ts';

/** One of the parts into which machines divide a build. `number` counts from 1. */
export interface Share {
  readonly number: number;
  readonly count: number;
}

/** What one build does of a site's work. */
export interface Portion {
  readonly isWhole: boolean;
  readonly threads: readonly ThreadSummary[];
  /** The threads of every shard of the search index. */
  readonly shards: readonly (readonly ThreadSummary[])[];
  /** The numbers of the shards that it indexes. */
  readonly indexed: readonly number[];
  readonly hasPage: (path: string) => boolean;
}

/** With fewer, whole shards would divide the work too unevenly. */
const fewestShardsPerShare = 2;

/**
 * Shards differ in size, so each goes to the share that has least. Sizes are rounded, so that a
 * new post seldom moves a shard away from the share that has it in its cache.
 */
function shardsFor({ number, count }: Share, shards: Portion['shards']): number[] {
  const most = shards.reduce((largest, { length }) => Math.max(largest, length), 1);
  const sizes = shards.map(({ length }, shard) => ({ shard, size: length > most * 0.75 ? 2 : 1 }));
  const loads = new Array<number>(count).fill(0);
  return sizes
    .sort((a, b) => b.size - a.size)
    .flatMap(({ shard, size }) => {
      const least = Math.min(...loads);
      const taker = loads.indexOf(least);
      loads[taker] = least + size;
      return taker === number - 1 ? [shard] : [];
    });
}

/** Without a share, all of it. */
export function portionOf(community: CommunitySummary, share?: Share): Portion {
  const shards = shardsOf(community);
  const all = [...community.threads.values()];
  if (!share) {
    return {
      isWhole: true,
      threads: all,
      shards,
      indexed: [...shards.keys()],
      hasPage: () => true,
    };
  }

  const isOwn = (name: string): boolean => crc32(name) % share.count === share.number - 1;
  const part = { isWhole: false, shards, hasPage: isOwn };
  if (shards.length < share.count * fewestShardsPerShare) {
    return { ...part, threads: all.filter(({ id }) => isOwn(id)), indexed: [] };
  }
  const indexed = shardsFor(share, shards);
  const own = new Set(indexed.flatMap((number) => shards[number] ?? []));
  return { ...part, threads: all.filter((thread) => own.has(thread)), indexed };
}
