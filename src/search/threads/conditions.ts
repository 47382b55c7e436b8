import { threadFacts } from '../format/facts.ts';
import { type Test, testOf } from '../matching/evaluate.ts';
import type { Filter, Query, Term } from '../query/query.ts';
import type { SiteIndex } from '../reading/site-index.ts';
import { ThreadPosts } from '../reading/thread-posts.ts';
import type { ThreadTerm, ThreadTermFinder } from './thread-term-finder.ts';

export interface Conditions {
  readonly admits: Test;
  /** Whether a thread's post, given by its place there, passes the qualifiers. */
  readonly shows: (thread: number, place: number) => boolean;
}

interface Given {
  readonly strict: readonly Query[];
  /** All terms of the strict parts. */
  readonly found: readonly ThreadTerm[];
  readonly filters: ReadonlyMap<Filter, Test>;
  /** All terms that threads are wanted to have, strict or not. */
  readonly wanted: readonly Term[];
}

const isOfThread = ({ qualifier }: Filter): boolean => threadFacts.includes(qualifier.fact);

/**
 * Words are judged by the whole thread, and the likes of `tag:` by its opener. The likes of `user:`
 * must all hold for one post, which must also have one of the words.
 */
export async function conditionsOf(
  { strict, found, filters, wanted }: Given,
  index: SiteIndex,
  terms: ThreadTermFinder,
): Promise<Conditions> {
  const query: Query = { kind: 'all', parts: strict };
  if (filters.size === 0) {
    const admits = testOf(query, new Map(found.map(({ term, holds }) => [term, holds])));
    return { admits, shows: () => true };
  }

  const asksOfPosts = ![...filters.keys()].every(isOfThread);
  const [posts, hits] = await Promise.all([
    ThreadPosts.of(index),
    Promise.all(asksOfPosts ? wanted.map((term) => terms.inPosts(term)) : []),
  ]);
  const tests = new Map<Term | Filter, Test>();
  for (const { term, holds } of found) tests.set(term, (post) => holds(posts.threadOf(post)));
  for (const [filter, passes] of filters) {
    const ofOpener: Test = (post) => passes(posts.openerOf(posts.threadOf(post)));
    tests.set(filter, isOfThread(filter) ? ofOpener : passes);
  }
  const passes = testOf(query, tests);
  const counts = hits.flat().map((own) => own.counts);
  const hasWord: Test = (post) => counts.length === 0 || counts.some((own) => own[post] !== 0);
  return {
    admits: (thread) => posts.postsOf(thread).some((post) => passes(post) && hasWord(post)),
    shows: (thread, place) => passes(posts.openerOf(thread) + place),
  };
}
