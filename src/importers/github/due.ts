import { compareText } from '../../loader/spelling.ts';
import type { Due } from '../sync/fetch-threads.ts';
import type { Listing } from './listing.ts';
import { stampOf, type StoredThread } from './stored.ts';

export interface Comparison {
  readonly listing: Listing;
  readonly stored: ReadonlyMap<number, StoredThread>;
  readonly pinned: ReadonlySet<number>;
  /** The slugs of the categories that are taken. */
  readonly taken: ReadonlySet<string>;
}

/** With no more than these, each of a fetch's four levels costs one point. */
const mostRecent = { threads: 25, posts: 75 };

/** The last active threads. No listing shows a vote on a comment, or a revision that was deleted. */
function recentThreads(stored: Comparison['stored']): number[] {
  const latestFirst = [...stored].sort(([, a], [, b]) =>
    compareText(b.updated ?? '', a.updated ?? ''),
  );
  const numbers: number[] = [];
  let room = mostRecent.posts;
  for (const [number, { posts = Infinity }] of latestFirst.slice(0, mostRecent.threads)) {
    if (posts > room) continue;
    numbers.push(number);
    room -= posts;
  }
  return numbers;
}

/** The discussions to fetch, by number. */
export function dueThreads(
  { listing, stored, pinned, taken }: Comparison,
  pass: 'first' | 'quick' | 'full',
): Due[] {
  const recent = new Set(pass === 'quick' ? recentThreads(stored) : []);
  const numbers = new Set([...listing.discussions.keys(), ...stored.keys()]);
  return [...numbers]
    .sort((a, b) => a - b)
    .flatMap((id): Due | [] => {
      const [listed, before] = [listing.discussions.get(id), stored.get(id)];
      if (listed && !taken.has(listed.category.slug)) return before ? { id } : [];
      const stamp = listed && stampOf(listed, pinned.has(id));
      if (recent.has(id)) return { id, stamp, isEdited: true };
      if (listed) return pass === 'full' || stamp !== before?.stamp ? { id, stamp } : [];
      const isSettled = before?.stamp !== undefined && pinned.has(id) === (before.pinned ?? false);
      return isSettled && !listing.isComplete ? [] : { id };
    });
}
