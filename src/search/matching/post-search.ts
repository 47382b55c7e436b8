import type { Post } from '../../model/post.ts';
import { Routes } from '../../model/routes.ts';
import { scoreOf } from '../../model/votes.ts';
import type { Card, CardPost, Titled } from '../format/cards.ts';
import type { SaySearch } from '../qualifiers/qualifier.ts';
import { mostTyped } from '../query/pasted.ts';
import { type Filter, leavesOf, ranksFirst, type Term } from '../query/query.ts';
import type { SiteIndex } from '../reading/site-index.ts';
import { IndexUnavailable } from '../reading/source.ts';
import { ThreadPosts } from '../reading/thread-posts.ts';
import { evaluate, type Test } from './evaluate.ts';
import { excerptOf, marked, postQuoting } from './excerpt.ts';
import type { MarkedText } from './marked-text.ts';
import { distinct, type Notice, unknownWordNotices } from './notices.ts';
import { TextScanner } from './occurrences.ts';
import type { Selection } from './orders.ts';
import type { Request } from './request.ts';
import { sortPosts } from './sort.ts';
import type { FoundTerm, TermFinder } from './term-finder.ts';
import { threadsTitled } from './titled.ts';
import { withWordsApart } from './words-apart.ts';

export interface Result
  extends
    Pick<Post, 'id' | 'thread' | 'type' | 'tags' | 'votes' | 'created' | 'language'>,
    Pick<Titled, 'formulas'> {
  readonly url: string;
  readonly score: number;
  readonly title: MarkedText;
  /** An answer shows under its question's title. */
  readonly titleLanguage: Post['language'];
  readonly excerpt: MarkedText;
}

export interface Outcome {
  /** All matches, whatever the limit. */
  readonly total: number;
  readonly results: readonly Result[];
  readonly notices: readonly Notice[];
}

export interface Searching {
  readonly index: SiteIndex;
  readonly finder: TermFinder;
  readonly say: SaySearch;
}

/** Shows posts with the terms marked, each where it was sought. */
function presenter(
  terms: readonly FoundTerm[],
  routes: Routes,
): (card: Card, post: CardPost) => Result {
  const scanner = (...fields: (string | null)[]): TextScanner =>
    new TextScanner(terms.filter(({ term }) => fields.includes(term.field)));
  const [inTitle, inBody, inComments] = [scanner(null, 'title'), scanner(null), scanner('comment')];
  return ({ id: thread, title, formulas, tags, language: titleLanguage }, post) => {
    const { id, type, votes, created, language, comments } = post;
    const comment = comments.find((comment) => inComments.scan(comment.text).length > 0);
    return {
      id,
      thread,
      type,
      tags,
      votes,
      created,
      formulas,
      language,
      titleLanguage,
      url: routes.post({ id, thread }),
      score: scoreOf(votes),
      title: marked(title, type === 'answer' ? [] : inTitle.scan(title)),
      excerpt: comment
        ? excerptOf(comment, postQuoting(inComments))
        : excerptOf(post, postQuoting(inBody)),
    };
  };
}

async function resultsOf(
  posts: readonly number[],
  terms: readonly FoundTerm[],
  index: SiteIndex,
): Promise<Result[]> {
  const threads = await ThreadPosts.of(index);
  const present = presenter(terms, new Routes(index.manifest.base));
  return Promise.all(
    posts.map(async (number) => {
      const thread = threads.threadOf(number);
      const card = await index.record('posts', thread);
      const post = card.posts[number - threads.openerOf(thread)];
      if (!post) throw new IndexUnavailable(`post number ${number} is missing`);
      return present(card, post);
    }),
  );
}

async function postsTitled(text: string, index: SiteIndex): Promise<Set<number>> {
  const [threads, posts] = await Promise.all([threadsTitled(text, index), ThreadPosts.of(index)]);
  return new Set(threads.map((thread) => posts.openerOf(thread)));
}

/** The posts that each hold all of a query by themselves. */
export async function searchPosts(
  { text, query: typed, signed, filters, notices }: Request,
  { order, offset, limit }: Selection,
  { index, finder, say }: Searching,
): Promise<Outcome> {
  const query = await withWordsApart(typed, finder);
  const uses = leavesOf(query).flatMap(({ leaf, wanted }) =>
    leaf.kind === 'term' ? { term: leaf, wanted } : [],
  );
  const [found, asWritten, titled] = await Promise.all([
    finder.find(uses.map(({ term }) => term)),
    finder.find(signed),
    uses.length > 0 && order === 'relevance' ? postsTitled(text, index) : new Set<number>(),
  ]);
  const holds =
    ({ counts }: FoundTerm): Test =>
    (post) =>
      counts[post] !== 0;
  const tests = new Map<Term | Filter, Test>([
    ...filters,
    ...[...found, ...asWritten].map((hits) => [hits.term, holds(hits)] as const),
  ]);
  const { posts, partial } = evaluate(query, tests, index.postCount);

  const wanted = found.filter((_, place) => uses[place]?.wanted);
  const unknown = wanted
    .filter(({ holders }) => holders === 0)
    .flatMap(({ term, patterns: [own] }) => term.words.filter((_, place) => !own?.[place]?.size));
  const terms = [...wanted, ...asWritten.filter(({ holders }) => holders > 0)];
  const first = asWritten.filter(({ term }) => ranksFirst(term)).map(holds);
  const [sorted, unknownWords] = await Promise.all([
    sortPosts(posts, order, index, { terms, first, titled }),
    unknownWordNotices(text, unknown, uses.length > mostTyped ? null : finder.dictionary, say),
  ]);
  return {
    total: posts.length,
    results: await resultsOf(sorted.slice(offset, offset + limit), terms, index),
    notices: distinct([
      ...notices,
      ...unknownWords,
      ...(partial ? [{ text: say('search.notice.partial') }] : []),
    ]),
  };
}
