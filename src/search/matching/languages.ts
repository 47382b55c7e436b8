import type { Manifest } from '../format/manifest.ts';
import { fold, spellingOf } from '../text/fold.ts';
import { writtenWords } from '../text/split-words.ts';
import { loadStemmer, type StemsOf } from '../text/stemmers.ts';
import { loadStopWords } from '../text/stop-words.ts';
import { umlautSpellings } from '../text/umlauts.ts';

/** So many stop words show a query's language. One may be chance: French has "car" and "son". */
const leastStopWords = 2;

/** The languages of a site's posts. A query may be in any of them. */
export class SiteLanguages {
  readonly #site: string;
  readonly #others: readonly string[];
  readonly #stopWords: ReadonlySet<string>;
  readonly #hasGerman: boolean;
  #stemmer: Promise<StemsOf> | undefined;

  constructor({ wording: { language }, languages = [], stopWords }: Manifest) {
    this.#site = language;
    this.#others = languages;
    this.#stopWords = new Set(stopWords.split(' '));
    this.#hasGerman = [language, ...languages].some((code) => /^de\b/i.test(code));
  }

  /** Gives a word's stems in all the languages. */
  stemmer(): Promise<StemsOf> {
    return (this.#stemmer ??= Promise.all(
      [this.#site, ...this.#others].map((code) => loadStemmer(code, this.#site)),
    ).then((all) => (spelling) => [...new Set(all.flatMap((stemsOf) => stemsOf(spelling)))]));
  }

  /** The forms that count as a word itself, as in a phrase. */
  formsOf(written: string): string[] {
    const spelling = spellingOf(written);
    const others = this.#hasGerman ? umlautSpellings(spelling) : [];
    return [...new Set([spelling, ...others].map(fold))];
  }

  /** The site's, unless the query has more of another language's. */
  async stopWordsFor(query: string): Promise<ReadonlySet<string>> {
    const spellings = new Set(writtenWords(query).map(spellingOf));
    if (spellings.size <= leastStopWords) return this.#stopWords;
    const heldIn = (list: Iterable<string>): number =>
      [...list].filter((word) => spellings.has(word)).length;
    let best = {
      list: this.#stopWords,
      held: Math.max(leastStopWords - 1, heldIn(this.#stopWords)),
    };
    for (const words of await Promise.all(this.#others.map(loadStopWords))) {
      const list = new Set(words);
      if (heldIn(list) > best.held) best = { list, held: heldIn(list) };
    }
    return best.list;
  }
}
