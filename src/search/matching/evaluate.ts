import type { Filter, Query, Term } from '../query/query.ts';

/** Whether a post or a thread, given by its number, passes. */
export type Test = (post: number) => boolean;

export type LeafTests = ReadonlyMap<Term | Filter, Test>;

export interface Matches {
  readonly posts: number[];
  /** No post holds all the words, and these hold some. */
  readonly partial: boolean;
}

export function testOf(query: Query, leaves: LeafTests): Test {
  if (query.kind === 'term' || query.kind === 'filter') return leaves.get(query) ?? (() => false);
  if (query.kind === 'not') {
    const test = testOf(query.part, leaves);
    const isSpared = query.unless && testOf(query.unless, leaves);
    return (post) => !test(post) || isSpared?.(post) === true;
  }
  const tests = query.parts.map((part) => testOf(part, leaves));
  return query.kind === 'all'
    ? (post) => tests.every((test) => test(post))
    : (post) => tests.some((test) => test(post));
}

/** Phrases, `+words`, exclusions, groups and qualifiers all stay; only plain words become optional. */
function loosen(parts: readonly Query[]): Query {
  const optional = parts.filter((part) => part.kind === 'term' && !part.required);
  const kept = parts.filter((part) => !optional.includes(part));
  const holdsSomeWords = kept.some((part) => part.kind === 'term');
  return {
    kind: 'all',
    parts: holdsSomeWords ? kept : [...kept, { kind: 'any', parts: optional }],
  };
}

/** The numbers of the posts that pass a test, in order. */
export function passing(test: Test, postCount: number): number[] {
  const posts = [];
  for (let post = 0; post < postCount; post++) if (test(post)) posts.push(post);
  return posts;
}

/** Gives the posts that satisfy a query, or some arrangement of its leaves. */
export type Matching = (query: Query) => Promise<number[]>;

export async function evaluate(query: Query, matching: Matching): Promise<Matches> {
  const posts = await matching(query);
  if (posts.length > 0 || query.kind !== 'all') return { posts, partial: false };
  // Where it is a qualifier that leaves nothing, nothing is the right answer.
  const terms = query.parts.filter((part) => part.kind === 'term');
  if ((await matching({ kind: 'all', parts: terms })).length > 0) return { posts, partial: false };
  const some = await matching(loosen(query.parts));
  return { posts: some, partial: some.length > 0 };
}
