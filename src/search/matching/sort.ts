import { scoreOf } from '../../model/votes.ts';
import type { SiteIndex } from '../reading/site-index.ts';
import type { Test } from './evaluate.ts';
import type { Order } from './orders.ts';
import { relevance } from './relevance.ts';
import type { FoundTerm } from './term-finder.ts';

/** The greater comes first. */
type Key = (post: number) => number;

async function keyOf(order: Order, index: SiteIndex): Promise<Key> {
  if (order === 'age' || order === 'activity') {
    const times = await index.table(order === 'age' ? 'created' : 'activity');
    return (post) => times[post] ?? Number.MIN_SAFE_INTEGER;
  }
  const votes = await index.table('votes');
  return (post) => scoreOf(votes[post] ?? { up: 0, down: 0 });
}

export interface Relevant {
  readonly terms: readonly FoundTerm[];
  /** By relevance, the posts that pass any of these come before all others. */
  readonly first: readonly Test[];
  /** And before those, the posts whose whole title was typed. */
  readonly titled: ReadonlySet<number>;
}

/** Sorts posts; those that tie go by score, and then stay in the order of the index. */
export async function sortPosts(
  posts: readonly number[],
  order: Order,
  index: SiteIndex,
  { terms, first, titled }: Relevant,
): Promise<number[]> {
  const [key, score] = await Promise.all([
    order === 'relevance' && terms.length > 0
      ? relevance(posts, index, terms)
      : keyOf(order, index),
    keyOf('score', index),
  ]);
  const tierOf: Key = (post) => {
    if (order !== 'relevance') return 0;
    return titled.has(post) ? 2 : Number(first.some((test) => test(post)));
  };
  return posts
    .map((post) => ({ post, tier: tierOf(post), key: key(post) }))
    .sort((a, b) => b.tier - a.tier || b.key - a.key || score(b.post) - score(a.post))
    .map(({ post }) => post);
}
