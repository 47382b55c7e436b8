import { likeness } from '../likeness/likeness.ts';
import type { Order } from '../matching/orders.ts';
import { sortPosts } from '../matching/sort.ts';
import { ranksFirst } from '../query/query.ts';
import type { SiteIndex } from '../reading/site-index.ts';
import type { ListedWord } from '../reading/thread-lists.ts';
import { ThreadPosts } from '../reading/thread-posts.ts';
import type { Matches } from './match-threads.ts';
import type { ThreadTerm } from './thread-term-finder.ts';

export interface Ranked {
  readonly thread: number;
  /** A higher tier comes first, whatever the likeness. */
  readonly tier: number;
  /** 0 throughout where the order is another. */
  readonly likeness: number;
}

/**
 * Among so many threads, a stop word that few hold is a topic, as on a site about a language. Among
 * fewer it may be rare by chance, and counts for little.
 */
const manyThreads = 100;
const stopWordImportance = 0.3;
/** Even there it counts for this share only: those of a site's second language are all rather rare. */
const stopWordShare = 0.5;

export function byRank(a: Ranked, b: Ranked): number {
  return b.tier - a.tier || b.likeness - a.likeness;
}

function wordsOf(terms: readonly ThreadTerm[]): ListedWord[] {
  return [...new Set(terms.flatMap(({ words }) => words))].filter(({ holders }) => holders > 0);
}

function wordsHeld({ loose }: Matches, thread: number): number {
  return loose.reduce((count, { holds }) => count + Number(holds(thread)), 0);
}

/** First the thread whose title was typed; then those with `-rf` or `.NET` and half of the words. */
function tierOf(matches: Matches, thread: number): number {
  if (matches.isTitleOf(thread)) return 2;
  const asWritten = matches.signed.some(({ term, holds }) => ranksFirst(term) && holds(thread));
  return Number(asWritten && 2 * wordsHeld(matches, thread) >= matches.loose.length);
}

/** Newest first, a thread with one word in ten would bury the rest. So only the fullest are kept. */
async function inOrder(matches: Matches, order: Order, index: SiteIndex): Promise<Ranked[]> {
  const posts = await ThreadPosts.of(index);
  const held = matches.threads.map((thread) => wordsHeld(matches, thread));
  const most = held.reduce((a, b) => Math.max(a, b), 0);
  const openers = matches.threads
    .filter((_, place) => held[place] === most)
    .map((thread) => posts.openerOf(thread));
  const sorted = await sortPosts(openers, order, index, {
    terms: [],
    first: [],
    titled: new Set(),
  });
  return sorted.map((opener) => ({ thread: posts.threadOf(opener), tier: 0, likeness: 0 }));
}

export async function rankThreads(
  matches: Matches,
  order: Order,
  index: SiteIndex,
): Promise<Ranked[]> {
  const { threads, loose, strict, signed, helping } = matches;
  const terms = [...loose, ...strict, ...signed];
  if (order !== 'relevance' || terms.length === 0) return inOrder(matches, order, index);
  const share = index.threadCount < manyThreads ? 0 : stopWordShare;
  const stopWords = wordsOf(helping).map((word) => ({
    ...word,
    importance: Math.max(share * word.importance, Math.min(word.importance, stopWordImportance)),
  }));
  const words = [...wordsOf(terms), ...stopWords];
  const standings = await index.table('standing');
  return threads
    .map((thread) => ({
      thread,
      tier: tierOf(matches, thread),
      likeness: likeness(words, thread, standings[thread] ?? 0),
    }))
    .sort(byRank);
}
