import { importanceOf, likenessOf, usualStrength } from '../likeness/likeness.ts';
import { isInTitle, strengthOf } from '../likeness/presence.ts';
import { BestThreads } from './best-threads.ts';
import { type Heading, type HeadingWords, headingWordsOf } from './heading-words.ts';

/** No body is read, so that editing one changes no other thread's page. */
export interface RelatedSummary extends Heading {
  /** By `standingOf`. */
  readonly standing: number;
  readonly closed: boolean;
}

const shown = 5;
/** Only each word's best threads are compared, so the work for one does not grow with the site. */
const candidatesPerWord = 12;

/** So that one more thread seldom changes a word's importance, and with it other pages. */
const rounded = (count: number): number => 2 ** (31 - Math.clz32(count + 1)) - 1;

/** Finds the threads that are like each other. A thread is known by its place in the list given. */
export class RelatedThreads {
  readonly #threads: readonly RelatedSummary[];
  readonly #headings: HeadingWords;
  readonly #standings: Uint8Array;
  readonly #importances: Float64Array;
  readonly #candidates: BestThreads;
  readonly #best = new BestThreads(1, shown);
  #lookups = 0;
  /** By word and by thread, the last lookup that met it. Nothing then has to be cleared. */
  readonly #soughtIn: Int32Array;
  readonly #comparedIn: Int32Array;

  static async of(threads: readonly RelatedSummary[], language: string): Promise<RelatedThreads> {
    return new RelatedThreads(threads, await headingWordsOf(threads, language));
  }

  private constructor(threads: readonly RelatedSummary[], headings: HeadingWords) {
    const { starts, words, presences, count } = headings;
    this.#threads = threads;
    this.#headings = headings;
    this.#standings = new Uint8Array(threads.map(({ standing }) => standing));
    this.#candidates = new BestThreads(count, candidatesPerWord);
    this.#soughtIn = new Int32Array(count);
    this.#comparedIn = new Int32Array(threads.length);

    const holders = new Float64Array(count);
    let open = 0;
    threads.forEach(({ standing, closed }, thread) => {
      if (closed) return;
      open += 1;
      for (let place = starts[thread] ?? 0; place < (starts[thread + 1] ?? 0); place++) {
        const word = words[place] ?? 0;
        const presence = presences[place] ?? 0;
        const alone = likenessOf(strengthOf(presence), 1, Number(isInTitle(presence)), standing);
        holders[word] = (holders[word] ?? 0) + 1;
        this.#candidates.offer(word, thread, alone);
      }
    });
    this.#importances = holders
      .map(rounded)
      .map((n) => n && importanceOf({ holders: n, strength: n * usualStrength }, rounded(open)));
  }

  /** The open threads most like one, of those that share a tag or two words with it. */
  to(thread: number, without: readonly number[] = []): number[] {
    const { starts, words } = this.#headings;
    const start = starts[thread] ?? 0;
    const end = starts[thread + 1] ?? 0;
    const lookup = ++this.#lookups;
    let all = 0;
    for (let place = start; place < end; place++) {
      const word = words[place] ?? 0;
      this.#soughtIn[word] = lookup;
      all += this.#importances[word] ?? 0;
    }
    this.#comparedIn[thread] = lookup;
    for (const other of without) this.#comparedIn[other] = lookup;

    for (let place = start; place < end; place++) {
      const word = words[place] ?? 0;
      for (let rank = 0, other; (other = this.#candidates.at(word, rank)) >= 0; rank++) {
        if (this.#comparedIn[other] !== lookup) this.#compare(thread, other, all);
      }
    }
    return this.#best.take(0);
  }

  /** `all` is the importance of all the words sought. */
  #compare(thread: number, other: number, all: number): void {
    const { starts, words, presences } = this.#headings;
    this.#comparedIn[other] = this.#lookups;
    let shared = 0;
    let sum = 0;
    let held = 0;
    let inTitle = 0;
    for (let place = starts[other] ?? 0, end = starts[other + 1] ?? 0; place < end; place++) {
      const word = words[place] ?? 0;
      if (this.#soughtIn[word] !== this.#lookups) continue;
      const importance = this.#importances[word] ?? 0;
      const presence = presences[place] ?? 0;
      shared += 1;
      sum += importance * strengthOf(presence);
      held += importance;
      if (isInTitle(presence)) inTitle += importance;
    }
    const score = likenessOf(sum, held / all, inTitle / all, this.#standings[other] ?? 0);
    if (this.#best.admits(0, other, score) && (shared > 1 || this.#shareTag(thread, other))) {
      this.#best.offer(0, other, score);
    }
  }

  #shareTag(thread: number, other: number): boolean {
    const tags = this.#threads[thread]?.tags ?? [];
    return this.#threads[other]?.tags.some((tag) => tags.includes(tag)) ?? false;
  }
}
