import { speaker } from '../model/words.ts';
import type { Heading } from './format/cards.ts';
import type { Notice } from './matching/notices.ts';
import type { Selection, View } from './matching/orders.ts';
import { type Outcome, type Searching, searchPosts } from './matching/post-search.ts';
import { freeRequest, type Request, requestOf } from './matching/request.ts';
import { TermFinder } from './matching/term-finder.ts';
import type { SaySearch } from './qualifiers/qualifier.ts';
import { leavesOf } from './query/query.ts';
import type { SiteIndex } from './reading/site-index.ts';
import { searchHeadings, searchThreads, type ThreadOutcome } from './threads/thread-search.ts';
import { searchWords } from './words.ts';

export type { Outcome, Result } from './matching/post-search.ts';
export type { Passage, ThreadResult } from './threads/thread-result.ts';
export type { ThreadOutcome } from './threads/thread-search.ts';

export interface SearchOptions extends Partial<Selection> {
  /** The moment from which ages count, in milliseconds since the epoch. */
  readonly now?: number;
}

export interface LikenessOptions {
  readonly limit: number;
  /** Quotes, qualifiers and the like mean what they do in a query. */
  readonly syntax: boolean;
  /** The reader is still typing the last word. */
  readonly incomplete: boolean;
}

function selectionOf({
  order = 'relevance',
  offset = 0,
  limit = Infinity,
}: SearchOptions): Selection {
  return { order, offset, limit };
}

/**
 * Answers queries on a built site, in the browser and on the command line alike. Each method rejects
 * with `IndexUnavailable` rather than answer from a part of the index.
 */
export class SearchEngine {
  readonly say: SaySearch;
  readonly #searching: Searching;

  constructor(index: SiteIndex) {
    this.say = speaker(searchWords, index.manifest.wording);
    this.#searching = { index, finder: new TermFinder(index), say: this.say };
  }

  /** Threads, unless the query is of qualifiers alone. */
  async viewFor(typed: string): Promise<View> {
    const request = await this.#request(typed);
    const leaves = 'query' in request ? leavesOf(request.query) : [];
    return leaves.length > 0 && leaves.every(({ leaf }) => leaf.kind === 'filter')
      ? 'posts'
      : 'threads';
  }

  /** The posts that each hold all of a query. */
  async search(typed: string, options: SearchOptions = {}): Promise<Outcome> {
    const request = await this.#request(typed, options.now);
    if (!('query' in request)) return { total: 0, results: [], notices: [request] };
    return searchPosts(request, selectionOf(options), this.#searching);
  }

  /** The threads that answer a query, wherever in them its words are. */
  async threads(typed: string, options: SearchOptions = {}): Promise<ThreadOutcome> {
    const request = await this.#request(typed, options.now);
    if (!('query' in request)) return { total: 0, atMost: false, threads: [], notices: [request] };
    return searchThreads(request, selectionOf(options), this.#searching);
  }

  /** The headings of the few threads that are most like a text. */
  async mostLike(text: string, { limit, syntax, incomplete }: LikenessOptions): Promise<Heading[]> {
    const request = syntax ? await this.#request(text) : freeRequest(text);
    if (!request || !('query' in request)) return [];
    return searchHeadings(request, { count: limit, incomplete }, this.#searching);
  }

  #request(typed: string, now = Date.now()): Promise<Request | Notice> {
    return requestOf(typed, { index: this.#searching.index, say: this.say, now });
  }
}
