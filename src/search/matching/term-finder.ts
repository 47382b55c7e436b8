import { commentMark, withoutCommentMark } from '../format/marks.ts';
import type { QueryWord, Term } from '../query/query.ts';
import { Dictionary, type Family } from '../reading/dictionary.ts';
import { narrow } from '../reading/postings.ts';
import { SequenceFinder } from '../reading/sequence-finder.ts';
import type { SiteIndex } from '../reading/site-index.ts';
import { spellingOf } from '../text/fold.ts';
import { hitsOfList, hitsOfPostings, type Hits, joinHits } from './hits.ts';
import { SiteLanguages } from './languages.ts';
import type { Pattern } from './occurrences.ts';

export interface FoundTerm extends Hits {
  readonly term: Term;
  /** The ways in which the site has it. The first is that of the term's own words. */
  readonly patterns: readonly Pattern[];
}

type Sought = Pick<QueryWord, 'written' | 'match'>;

interface FoundWord extends Family {
  readonly prefix?: string | undefined;
}

/** Finds the posts, and the places in them, where a term occurs. */
export class TermFinder {
  readonly dictionary: Dictionary;
  readonly languages: SiteLanguages;
  readonly #index: SiteIndex;
  readonly #sequences: SequenceFinder;

  constructor(index: SiteIndex) {
    this.#index = index;
    this.dictionary = new Dictionary(index);
    this.languages = new SiteLanguages(index.manifest);
    this.#sequences = new SequenceFinder(index);
  }

  /** A word that a pasted text repeats is found once. */
  find(terms: readonly Term[]): Promise<FoundTerm[]> {
    const found = new Map<string, Promise<FoundTerm>>();
    return Promise.all(
      terms.map(async (term) => {
        const words = term.words.map(({ written, match }) => [written.toLowerCase(), match]);
        const key = JSON.stringify([words, term.glued, term.field]);
        const hits = found.get(key) ?? this.#find(term);
        found.set(key, hits);
        return { ...(await hits), term };
      }),
    );
  }

  async #find(term: Term): Promise<FoundTerm> {
    const mark = term.field === 'comment' ? commentMark : '';
    const glued = term.glued.map((written): Sought[] => [{ written, match: 'stem' }]);
    const ways = await Promise.all(
      [term.words, ...glued].map((words) =>
        Promise.all(words.map((word) => this.#findWord(word, mark))),
      ),
    );
    const anywhere = joinHits(await Promise.all(ways.map((words) => this.#hitsOf(words))));
    return {
      term,
      patterns: ways.map((words) =>
        words.map(({ forms }) => new Set(forms.map(({ form }) => withoutCommentMark(form)))),
      ),
      ...(term.field === 'title' ? await this.#inTitles(anywhere) : anywhere),
    };
  }

  async #findWord({ written, match }: Sought, mark: string): Promise<FoundWord> {
    const { dictionary, languages } = this;
    if (match === 'stem') {
      const stems = (await languages.stemmer())(spellingOf(written));
      return dictionary.withStems(stems.map((stem) => mark + stem));
    }
    const typed = languages.formsOf(written).map((form) => mark + form);
    const found = await Promise.all(
      typed.map((form) =>
        match === 'prefix' ? dictionary.startingWith(form) : dictionary.exactly(form),
      ),
    );
    // `Brü*` is sought as `bru` and as `brue`, of which the first covers the second.
    const forms = [...new Map(found.flat().map((own) => [own.form, own])).values()];
    const covering = typed.find((_, place) => found[place]?.length === forms.length);
    return { forms, prefix: match === 'prefix' ? covering : undefined };
  }

  async #hitsOf(words: readonly FoundWord[]): Promise<Hits> {
    const { postCount } = this.#index;
    // A sequence needs the positions in bodies, which a stem's list lacks.
    const postList = words.length === 1 ? words[0]?.postList : undefined;
    if (postList) return hitsOfList(await postList(), this.#index);
    return hitsOfPostings(await this.#sequences.find(words), postCount);
  }

  async #inTitles({ starts }: Hits): Promise<Hits> {
    const titleEnds = await this.#index.table('tagsStart');
    const inTitles = narrow(starts, (positions, post) =>
      positions.filter((position) => position < (titleEnds[post] ?? 0)),
    );
    return hitsOfPostings(inTitles, this.#index.postCount);
  }
}
