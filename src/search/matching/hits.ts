import { type PostList, readPostList } from '../format/post-list.ts';
import { type Postings, union } from '../reading/postings.ts';
import type { SiteIndex } from '../reading/site-index.ts';
import type { Test } from './evaluate.ts';

/** Where a term occurs. */
export interface Hits {
  /** The number of posts that hold it. */
  readonly holders: number;
  /** How often each post holds it, up to 255. */
  readonly counts: Uint8ClampedArray;
  /** The positions at which it starts; for a common word, only those in titles and tags. */
  readonly starts: Postings;
}

export function holdsOf({ counts }: Hits): Test {
  return (post) => counts[post] !== 0;
}

export function hitsOfPostings(starts: Postings, postCount: number): Hits {
  const counts = new Uint8ClampedArray(postCount);
  for (const [post, { length }] of starts) counts[post] = length;
  return { holders: starts.size, counts, starts };
}

export function hitsOfList(list: PostList, { postCount, shards }: SiteIndex): Hits {
  const counts = new Uint8ClampedArray(postCount);
  const starts = new Map<number, readonly number[]>();
  let holders = 0;
  readPostList(list, shards, (post, count, own) => {
    holders += 1;
    counts[post] = count;
    if (own.length > 0) starts.set(post, own);
  });
  return { holders, counts, starts };
}

/** Where any of several ways to write a term occurs. There is at least one. */
export function joinHits(ways: readonly Hits[]): Hits {
  return ways.reduce((one, other) => {
    if (other.holders === 0) return one;
    if (one.holders === 0) return other;
    const counts = one.counts.map((count, post) => Math.max(count, other.counts[post] ?? 0));
    const holders = counts.reduce((sum, count) => sum + Math.sign(count), 0);
    // Where a post has it both ways, as `Wi` and as `WiFi`, both are the same occurrence.
    const added = new Map([...other.starts].filter(([post]) => one.counts[post] === 0));
    return { holders, counts, starts: union([one.starts, added]) };
  });
}
