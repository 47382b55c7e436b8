import type { Term } from '../query/query.ts';
import { formsOf, PagedFiles } from '../reading/paged-files.ts';
import { remember } from '../reading/remember.ts';
import type { SiteIndex } from '../reading/site-index.ts';
import { spellingOf } from '../text/fold.ts';
import type { Test } from './evaluate.ts';
import { type Hits, hitsOfList, holdsOf, joinHits } from './hits.ts';
import type { FoundTerm, TermFinder } from './term-finder.ts';

export interface Use {
  readonly term: Term;
  /** Posts are wanted to have it, rather than to lack it. */
  readonly wanted: boolean;
}

export interface BoundedTerm extends FoundTerm {
  /** Given where the hits are only an estimate to rank by. */
  readonly bounds?: { readonly surely: Test; readonly possibly: Test };
}

interface Word extends Hits {
  readonly forms: ReadonlySet<string>;
}

/** The posts that hold all of some words, anywhere. */
function together(words: readonly Hits[], postCount: number): Hits {
  const [rarest, ...others] = words.toSorted((a, b) => a.holders - b.holders);
  const counts = new Uint8ClampedArray(postCount);
  let holders = 0;
  for (let post = 0; rarest && holders < rarest.holders && post < postCount; post++) {
    if (!rarest.counts[post] || !others.every((other) => other.counts[post])) continue;
    counts[post] = 1;
    holders += 1;
  }
  return { holders, counts, starts: new Map() };
}

/**
 * Finds the terms of a long query, for which `TermFinder` would fetch many hundreds of files. It
 * keeps what it has read, so make one for each query.
 */
export class StemTermFinder {
  readonly #index: SiteIndex;
  readonly #finder: TermFinder;
  readonly #word: (spelling: string) => Promise<Word>;

  constructor(index: SiteIndex, finder: TermFinder) {
    const files = new PagedFiles(index, 'stems');
    this.#index = index;
    this.#finder = finder;
    this.#word = remember(async (spelling) => {
      const keys = (await finder.languages.stemmer())(spelling);
      const entries = await Promise.all(keys.map((key) => files.entry(key)));
      return {
        ...joinHits(entries.map((entry) => hitsOfList(entry?.[1] ?? '', index))),
        forms: new Set(entries.flatMap((entry) => (entry ? formsOf(entry) : []))),
      };
    });
  }

  async find(uses: readonly Use[]): Promise<BoundedTerm[]> {
    const found = uses.map(async ({ term, wanted }) => {
      const isPlain =
        !term.quoted && !term.field && term.words.every(({ match }) => match !== 'prefix');
      if (isPlain && term.words.length === 1) return this.#single(term);
      return isPlain && wanted ? this.#sequence(term) : this.#finder.find([term]);
    });
    return (await Promise.all(found)).flat();
  }

  #words(written: readonly string[]): Promise<Word[]> {
    return Promise.all(written.map((own) => this.#word(spellingOf(own))));
  }

  async #single(term: Term): Promise<BoundedTerm> {
    const ways = await this.#words([...term.words.map(({ written }) => written), ...term.glued]);
    return { ...joinHits(ways), term, patterns: ways.map(({ forms }) => [forms]) };
  }

  /** The lists have `main.js` as one word, but cannot tell `main js` from the two words apart. */
  async #sequence(term: Term): Promise<BoundedTerm> {
    const [words, glued, pairs] = await Promise.all([
      this.#words(term.words.map(({ written }) => written)),
      this.#words(term.glued),
      this.#words(term.pairs),
    ]);
    const asTyped = term.words.map(({ written }, place) => {
      const forms = this.#finder.languages.formsOf(written);
      return new Set(forms.filter((form) => words[place]?.forms.has(form)));
    });
    const canOccur = asTyped.every(({ size }) => size > 0);
    const likely = canOccur ? (pairs.length > 0 ? pairs : words) : [];
    const [asOne, apart] = [glued.map(holdsOf), words.map(holdsOf)];
    const surely: Test = (post) => asOne.some((holds) => holds(post));
    return {
      ...joinHits([...glued, together(likely, this.#index.postCount)]),
      term,
      patterns: [asTyped, ...glued.map(({ forms }) => [forms])],
      bounds: {
        surely,
        possibly: (post) => surely(post) || (canOccur && apart.every((holds) => holds(post))),
      },
    };
  }
}
