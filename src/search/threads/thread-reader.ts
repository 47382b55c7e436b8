import type { Card, CardComment, CardPost } from '../format/cards.ts';
import { type Occurrence, TextScanner } from '../matching/occurrences.ts';
import type { Term } from '../query/query.ts';
import type { Matches } from './match-threads.ts';
import type { ThreadTerm } from './thread-term-finder.ts';

/** A post's body or one of its comments, and how much of the query it has. */
export interface ReadText {
  readonly post: CardPost;
  readonly comment: CardComment | null;
  readonly weight: number;
}

export interface ReadThread {
  readonly inTitle: readonly Occurrence[];
  /** For each post, in order, its best text. An opener counts its title and tags too. */
  readonly texts: readonly ReadText[];
  /** From 0 to 1: the share of the query's neighbouring terms that are neighbours in the thread. */
  readonly nearness: number;
}

/** What a comment weighs beside a body with the same words. */
const commentWeight = 0.8;
/** The characters that may stand between two neighbours, beyond those between them in the query. */
const leeway = 6;

const startOf = ({ words }: Term): number => words[0]?.start ?? 0;
const endOf = ({ words }: Term): number => words.at(-1)?.end ?? 0;

/** Finds a query's terms in the texts of threads. */
export class ThreadReader {
  readonly #scanner: TextScanner;
  readonly #terms: readonly ThreadTerm[];
  readonly #helping: ReadonlySet<ThreadTerm>;
  readonly #importances: readonly number[];

  constructor({ loose, strict, signed, helping }: Matches) {
    this.#terms = [...loose, ...strict, ...signed, ...helping].sort(
      (a, b) => startOf(a.term) - startOf(b.term),
    );
    this.#helping = new Set(helping);
    this.#importances = this.#terms.map(({ words }) =>
      Math.max(0, ...words.map(({ importance }) => importance)),
    );
    this.#scanner = new TextScanner(this.#terms);
  }

  read({ title, tags, posts }: Card): ReadThread {
    const followed = new Set<number>();
    const scan = (text: string, place: Term['field']): Occurrence[] => {
      const found = this.#scanner.scan(text);
      this.#noteNeighbours(found, followed);
      return this.#telling(found, place);
    };
    const inTitle = scan(title, 'title');
    const inHeading = [...inTitle, ...tags.flatMap((tag) => this.scan(tag, null))];
    const texts = posts.map((post) => {
      const inPost = [...(post.type === 'answer' ? [] : inHeading), ...scan(post.text, null)];
      let best: ReadText = { post, comment: null, weight: this.#weigh(inPost) };
      for (const comment of post.comments) {
        const weight = commentWeight * this.#weigh(scan(comment.text, 'comment'));
        if (weight > best.weight) best = { post, comment, weight };
      }
      return best;
    });
    return { inTitle, texts, nearness: followed.size / Math.max(1, this.#terms.length - 1) };
  }

  /** Only the terms that were sought in such a place, stop words aside. `null` stands for a body. */
  scan(text: string, place: Term['field']): Occurrence[] {
    return this.#telling(this.#scanner.scan(text), place);
  }

  importanceOf(term: number): number {
    return this.#importances[term] ?? 0;
  }

  #telling(found: readonly Occurrence[], place: Term['field']): Occurrence[] {
    return found.filter(({ term }) => {
      const own = this.#terms[term];
      return own && !this.#helping.has(own) && (own.term.field ?? place) === place;
    });
  }

  #weigh(found: readonly Occurrence[]): number {
    const terms = new Set(found.map(({ term }) => term));
    return [...terms].reduce((sum, term) => sum + this.importanceOf(term), 0);
  }

  #noteNeighbours(found: readonly Occurrence[], followed: Set<number>): void {
    const lastEnds = new Map<number, number>();
    for (const { term, start, end } of found) {
      const [before, own] = [this.#terms[term - 1]?.term, this.#terms[term]?.term];
      const gap = start - (lastEnds.get(term - 1) ?? -Infinity);
      if (before && own && gap <= startOf(own) - endOf(before) + leeway) followed.add(term);
      lastEnds.set(term, end);
    }
  }
}
