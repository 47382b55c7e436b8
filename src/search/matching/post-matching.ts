import type { Filter, Term } from '../query/query.ts';
import type { SiteIndex } from '../reading/site-index.ts';
import { postWithCard, ThreadPosts } from '../reading/thread-posts.ts';
import { splitBlocks } from '../text/split-words.ts';
import { type LeafTests, type Matching, passing, type Test, testOf } from './evaluate.ts';
import { holdsOf } from './hits.ts';
import { TextScanner } from './occurrences.ts';
import type { BoundedTerm } from './stem-term-finder.ts';
import type { TermFinder } from './term-finder.ts';

interface Sources {
  readonly index: SiteIndex;
  readonly finder: TermFinder;
}

/** For each term, whether a post holds it, by the texts of these posts. */
async function readIn(
  posts: readonly number[],
  terms: readonly BoundedTerm[],
  index: SiteIndex,
): Promise<Test[]> {
  const threads = await ThreadPosts.of(index);
  const scanner = new TextScanner(terms);
  const holders = terms.map(() => new Set<number>());
  await Promise.all(
    posts.map(async (number) => {
      const { card, post } = await postWithCard(number, threads, index);
      const heading = post.type === 'answer' ? [] : [card.title, ...card.tags];
      for (const block of [...heading, ...splitBlocks(post.text)]) {
        for (const { term } of scanner.scan(block)) holders[term]?.add(number);
      }
    }),
  );
  return holders.map((own) => (post) => own.has(post));
}

/** Tests of the bounded terms that these posts may hold, which are exact at least for these. */
async function settle(
  posts: readonly number[],
  found: readonly BoundedTerm[],
  { index, finder }: Sources,
): Promise<LeafTests> {
  const open = found.filter(({ bounds }) => bounds && posts.some(bounds.possibly));
  // A text is one file. Positions are about one for each word and shard.
  const words = open.reduce((sum, { term }) => sum + term.words.length, 0);
  const tests =
    posts.length <= words * index.shards.length
      ? await readIn(posts, open, index)
      : (await finder.find(open.map(({ term }) => term))).map(holdsOf);
  return new Map(open.map(({ term }, place) => [term, tests[place] ?? (() => false)]));
}

/** Exact, though some terms are known only within bounds: the posts that those leave open are read. */
export function matchingOf(
  found: readonly BoundedTerm[],
  filters: ReadonlyMap<Filter, Test>,
  sources: Sources,
): Matching {
  const { postCount } = sources.index;
  const testsBy = (bound: 'surely' | 'possibly'): LeafTests =>
    new Map<Term | Filter, Test>([
      ...filters,
      ...found.map((own) => [own.term, own.bounds?.[bound] ?? holdsOf(own)] as const),
    ]);
  const [sure, possible] = [testsBy('surely'), testsBy('possibly')];
  return async (query) => {
    const most = passing(testOf(query, possible), postCount);
    if (!found.some(({ bounds }) => bounds)) return most;
    const isSure = testOf(query, sure);
    const open = new Set(most.filter((post) => !isSure(post)));
    if (open.size === 0) return most;
    const passes = testOf(query, new Map([...sure, ...(await settle([...open], found, sources))]));
    return most.filter((post) => !open.has(post) || passes(post));
  };
}
