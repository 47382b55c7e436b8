import type { CommunitySummary } from '../../model/summary.ts';

/** By a thread's id, the number of other threads that link to it or are closed as its duplicates. */
export type LinkCounts = ReadonlyMap<string, number>;

export interface Linking {
  readonly community: Pick<CommunitySummary, 'threads' | 'posts'>;
  /** By thread id. */
  readonly digests: ReadonlyMap<string, { readonly linkedPosts: readonly string[] }>;
}

export function linkCountsOf({ community: { threads, posts }, digests }: Linking): LinkCounts {
  const counts = new Map<string, number>();
  for (const [thread, { linkedPosts }] of digests) {
    if (linkedPosts.length === 0 || !threads.has(thread)) continue;
    for (const target of new Set(linkedPosts.map((id) => posts.get(id)?.thread))) {
      if (target && target !== thread) counts.set(target, (counts.get(target) ?? 0) + 1);
    }
  }
  return counts;
}
