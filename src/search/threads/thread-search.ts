import { Routes } from '../../model/routes.ts';
import type { Heading } from '../format/cards.ts';
import type { Notice } from '../matching/notices.ts';
import type { Order, Selection } from '../matching/orders.ts';
import type { Searching } from '../matching/post-search.ts';
import type { Request } from '../matching/request.ts';
import type { Term } from '../query/query.ts';
import { asTitle } from './as-title.ts';
import { type Matches, type MatchOptions, matchThreads } from './match-threads.ts';
import { type Checked, checkablePhrases, checkPhrases } from './phrase-check.ts';
import { planOf } from './plan.ts';
import { byRank, rankThreads } from './rank-threads.ts';
import { threadNotices } from './thread-notices.ts';
import { ThreadReader } from './thread-reader.ts';
import { type ThreadResult, threadResult } from './thread-result.ts';

export interface ThreadOutcome {
  /** All matches, whatever the limit. */
  readonly total: number;
  /** Not all threads with a phrase's words were read, so fewer than `total` may have the phrase. */
  readonly atMost: boolean;
  readonly threads: readonly ThreadResult[];
  readonly notices: readonly Notice[];
}

/** The best threads, whose texts a page fetches anyway, are ranked again by the nearness of words. */
const reread = 20;
/** The most that a thread gains by it. */
const nearnessGain = 1;

interface Wanted extends Omit<MatchOptions, 'unchecked'> {
  readonly order: Order;
  /** So many threads, from the best, must be certain. */
  readonly count: number;
}

async function findThreads(
  request: Request,
  { order, count, ...options }: Wanted,
  searching: Searching,
): Promise<Checked & { readonly matches: Matches }> {
  const { index, finder } = searching;
  const [stemsOf, stopWords] = await Promise.all([
    finder.languages.stemmer(),
    finder.languages.stopWordsFor(request.text),
  ]);
  const language = { stemsOf, stopWords };
  const plan = planOf(request.query, language);
  const find = async (unchecked: Term[]): Promise<Checked & { readonly matches: Matches }> => {
    const matches = await matchThreads(
      request,
      plan,
      { ...options, unchecked },
      { ...searching, language },
    );
    const ranked = await rankThreads(matches, order, index);
    if (unchecked.length === 0) return { matches, ranked, allRead: true };
    const checked = await checkPhrases(ranked, unchecked, count, searching);
    return checked ? { matches, ...checked } : find([]);
  };
  return find(order === 'relevance' ? checkablePhrases(plan, language) : []);
}

/** The threads that answer a query, each with its best passages. */
export async function searchThreads(
  typed: Request,
  { order, offset, limit }: Selection,
  searching: Searching,
): Promise<ThreadOutcome> {
  const { index } = searching;
  const request = await asTitle(typed, index);
  const end = offset + limit;
  const wanted = { order, count: Math.max(end, reread), incomplete: false, frugal: false };
  const { matches, ranked, allRead } = await findThreads(request, wanted, searching);
  const reader = new ThreadReader(matches);
  const start = offset < reread ? 0 : offset;
  const [read, notices] = await Promise.all([
    Promise.all(
      ranked.slice(start, wanted.count).map(async (own) => {
        const card = await index.record('posts', own.thread);
        const reading = reader.read(card);
        const likeness = own.likeness * (1 + nearnessGain * reading.nearness ** 2);
        return { ...own, likeness, card, reading };
      }),
    ),
    threadNotices(request, matches, ranked.length, searching),
  ]);
  if (start === 0) read.unshift(...read.splice(0, reread).sort(byRank));
  const presenting = {
    text: request.text,
    matches,
    reader,
    routes: new Routes(index.manifest.base),
  };
  return {
    total: ranked.length,
    atMost: !allRead,
    threads: read
      .slice(offset - start, end - start)
      .map(({ thread, card, reading }) => threadResult(thread, card, reading, presenting)),
    notices,
  };
}

/** The best few threads by their headings alone, which costs a fraction of their texts. */
export async function searchHeadings(
  request: Request,
  { count, incomplete }: Pick<Wanted, 'count' | 'incomplete'>,
  searching: Searching,
): Promise<Heading[]> {
  const { ranked } = await findThreads(
    await asTitle(request, searching.index),
    { order: 'relevance', count, incomplete, frugal: true },
    searching,
  );
  return Promise.all(
    ranked.slice(0, count).map(({ thread }) => searching.index.record('headings', thread)),
  );
}
