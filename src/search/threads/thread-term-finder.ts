import { isInTitle, occurrenceWeight, presenceOf } from '../likeness/presence.ts';
import { type Language, type SoughtWord, soughtWordsOf } from '../likeness/sought-words.ts';
import type { Test } from '../matching/evaluate.ts';
import type { Pattern } from '../matching/occurrences.ts';
import type { FoundTerm, TermFinder } from '../matching/term-finder.ts';
import type { Term } from '../query/query.ts';
import { remember } from '../reading/remember.ts';
import type { SiteIndex } from '../reading/site-index.ts';
import { type ListedWord, listedWord, ThreadLists } from '../reading/thread-lists.ts';
import { ThreadPosts } from '../reading/thread-posts.ts';
import { formOf } from '../text/fold.ts';
import { isUnspaced } from '../text/split-words.ts';

export interface ThreadTerm {
  readonly term: Term;
  readonly holds: Test;
  /** Whether a thread has enough of it to be a result. */
  readonly finds: Test;
  /** What it adds to a thread's likeness. */
  readonly words: readonly ListedWord[];
  /** The ways in which it is marked in a text. */
  readonly patterns: readonly Pattern[];
}

/** The commonest words that start with a prefix stand for it in the ranking. */
const mostCompletions = 12;
/** In pages of the dictionary. A prefix that covers more says too little to be worth them. */
const widestPrefix = 2;

/** Where in each thread it occurs is not known, so every occurrence weighs as one in an answer. */
function wordOfCounts(counts: Uint8ClampedArray): ListedWord {
  const weight = occurrenceWeight('answers');
  const presences = Uint8Array.from(counts, (count) => count && presenceOf(count * weight, false));
  return listedWord(presences, new Set());
}

/** Finds the threads that hold a term. It keeps what it has read, so make one for each query. */
export class ThreadTermFinder {
  readonly #index: SiteIndex;
  readonly #finder: TermFinder;
  readonly #language: Language;
  readonly #lists: ThreadLists;
  readonly #word: (keys: string) => Promise<ListedWord>;

  constructor(index: SiteIndex, finder: TermFinder, language: Language) {
    this.#index = index;
    this.#finder = finder;
    this.#language = language;
    this.#lists = new ThreadLists(index);
    this.#word = remember((keys) => this.#lists.word(keys.split(' ')));
  }

  /** The same keys give the same object, so that a word that is typed twice can count once. */
  word(keys: readonly string[]): Promise<ListedWord> {
    return this.#word([...new Set(keys)].join(' '));
  }

  /** The pages of the thread lists that `listed` reads. */
  pagesOf(term: Term): number[] {
    const keys = soughtWordsOf(term, this.#language).flatMap((word) => word.keys);
    return keys.map((key) => this.#lists.pageOf(key));
  }

  /** By the thread lists alone: exact for one word, and for a sequence near enough to rank by. */
  async listed(term: Term): Promise<ThreadTerm> {
    const sought = soughtWordsOf(term, this.#language);
    const words = await Promise.all(sought.map(({ keys }) => this.word(keys)));
    const essential = words.filter((_, place) => sought[place]?.essential);
    const isPresent = term.field === 'title' ? isInTitle : Boolean;
    const asTyped = term.words.map(
      ({ written }) => new Set(this.#finder.languages.formsOf(written)),
    );
    const whole = (_: unknown, place: number): boolean => !sought[place]?.fragment;
    const finding = words.filter(whole);
    const holds: Test = (thread) =>
      essential.every(({ presenceIn }) => isPresent(presenceIn(thread)));
    const patternOf = ({ forms }: ListedWord, { characters }: SoughtWord): Pattern =>
      characters?.map((character) => new Set([character])) ?? [forms];
    return {
      term,
      words,
      holds,
      finds: (thread) =>
        finding.some(({ presenceIn }) => presenceIn(thread) > 0) ||
        (essential.length > 0 && holds(thread)),
      patterns: term.quoted
        ? [asTyped]
        : [
            asTyped,
            ...words.flatMap((word, place) =>
              sought[place] && whole(word, place) ? [patternOf(word, sought[place])] : [],
            ),
          ],
    };
  }

  /** As `listed`, with the last word standing also for those that start with it. */
  async incomplete(term: Term): Promise<ThreadTerm> {
    const prefix = formOf(term.words.at(-1)?.written ?? '');
    // The characters typed so far already find every word that starts with them.
    if (isUnspaced(prefix)) return this.listed(term);
    const [whole, forms] = await Promise.all([
      this.listed(term),
      this.#finder.dictionary.startingWith(prefix, widestPrefix),
    ]);
    const commonest = forms.sort((a, b) => b.occurrences - a.occurrences).map(({ form }) => form);
    const started = await this.#anyOf([prefix, ...commonest]);
    return {
      ...whole,
      words: [...whole.words, started],
      holds: (thread) => whole.holds(thread) || started.presenceIn(thread) > 0,
      finds: (thread) => whole.finds(thread) || started.presenceIn(thread) > 0,
    };
  }

  /** Reads positions where the thread lists cannot tell. */
  async exact(term: Term): Promise<ThreadTerm> {
    const [first, ...more] = term.words;
    const isListed = more.length === 0 && (first?.match === 'stem' || first?.match === 'literal');
    if (isListed && term.field !== 'comment') return this.listed(term);

    const [{ words, finds }, found, posts] = await Promise.all([
      this.listed(term),
      this.inPosts(term),
      ThreadPosts.of(this.#index),
    ]);
    const counts = new Uint8ClampedArray(this.#index.threadCount);
    for (const hits of found) {
      hits.counts.forEach((count, post) => {
        const thread = posts.threadOf(post);
        counts[thread] = (counts[thread] ?? 0) + count;
      });
    }
    const patterns = found.flatMap((hits) => hits.patterns);
    const started =
      first?.match === 'prefix' ? [await this.#anyOf([...(patterns[0]?.[0] ?? [])])] : [];
    // A phrase ranks by its words alone, so the order is the same whichever way it was checked.
    const own = term.quoted && words.length > 0 ? [] : [wordOfCounts(counts)];
    return {
      term,
      patterns,
      words: [...words, ...started, ...own],
      holds: (thread) => counts[thread] !== 0,
      finds: (thread) => counts[thread] !== 0 || finds(thread),
    };
  }

  /** The posts that hold a term, and those whose comments do. */
  inPosts(term: Term): Promise<FoundTerm[]> {
    const ways: Term[] = term.field ? [term] : [term, { ...term, field: 'comment' }];
    return this.#finder.find(ways);
  }

  #anyOf(forms: readonly string[]): Promise<ListedWord> {
    return this.word(
      forms.slice(0, mostCompletions).flatMap((form) => this.#language.stemsOf(form)),
    );
  }
}
