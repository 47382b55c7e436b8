import type { Post } from '../../model/post.ts';
import { Routes } from '../../model/routes.ts';
import { scoreOf } from '../../model/votes.ts';
import type { Card, CardPost, Titled } from '../format/cards.ts';
import type { SaySearch } from '../qualifiers/qualifier.ts';
import { mostTyped } from '../query/pasted.ts';
import { leavesOf, ranksFirst } from '../query/query.ts';
import type { SiteIndex } from '../reading/site-index.ts';
import { postWithCard, ThreadPosts } from '../reading/thread-posts.ts';
import { evaluate } from './evaluate.ts';
import { excerptOf, marked, postQuoting } from './excerpt.ts';
import { holdsOf } from './hits.ts';
import type { MarkedText } from './marked-text.ts';
import { distinct, type Notice, unknownWordNotices } from './notices.ts';
import { TextScanner } from './occurrences.ts';
import type { Selection } from './orders.ts';
import { matchingOf } from './post-matching.ts';
import type { Request } from './request.ts';
import { sortPosts } from './sort.ts';
import { type BoundedTerm, StemTermFinder, type Use } from './stem-term-finder.ts';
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
      const { card, post } = await postWithCard(number, threads, index);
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
  const isLong = uses.length > mostTyped;
  const stems = isLong && new StemTermFinder(index, finder);
  const find = (all: readonly Use[]): Promise<BoundedTerm[]> =>
    stems ? stems.find(all) : finder.find(all.map(({ term }) => term));
  const [found, asWritten, titled] = await Promise.all([
    find(uses),
    find(signed.map((term) => ({ term, wanted: true }))),
    uses.length > 0 && order === 'relevance' ? postsTitled(text, index) : new Set<number>(),
  ]);
  const matching = matchingOf([...found, ...asWritten], filters, { index, finder });
  const { posts, partial } = await evaluate(query, matching);

  const wanted = found.filter((_, place) => uses[place]?.wanted);
  const unknown = wanted
    .filter(({ holders }) => holders === 0)
    .flatMap(({ term, patterns: [own] }) => term.words.filter((_, place) => !own?.[place]?.size));
  const terms = [...wanted, ...asWritten.filter(({ holders }) => holders > 0)];
  const first = asWritten.filter(({ term }) => ranksFirst(term)).map(holdsOf);
  const [sorted, unknownWords] = await Promise.all([
    sortPosts(posts, order, index, { terms, first, titled }),
    unknownWordNotices(text, unknown, isLong ? null : finder.dictionary, say),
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
