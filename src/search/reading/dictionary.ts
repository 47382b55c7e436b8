import type { DictionaryEntry, WordLists } from '../format/manifest.ts';
import { PagedFiles } from './paged-files.ts';
import type { SiteIndex } from './site-index.ts';

/** A form that occurs in the site. */
export interface Form {
  readonly form: string;
  readonly occurrences: number;
  readonly byShard: readonly number[];
  readonly positionLists: NonNullable<WordLists['positions']>;
}

/** The forms of a word, and for a common word the path of its `PostList`. */
export interface Family {
  readonly forms: readonly Form[];
  readonly postList?: string | undefined;
}

/** Says which forms a word of a query stands for. Pagefind is only ever asked for those. */
export class Dictionary {
  readonly #files: PagedFiles<'words'>;

  constructor(index: SiteIndex) {
    this.#files = new PagedFiles(index, 'words');
  }

  async exactly(form: string): Promise<Form[]> {
    const entry = await this.#files.entry(form);
    return formsIn(entry ? [entry] : []);
  }

  async withStems(stems: readonly string[]): Promise<Family> {
    const found = await Promise.all(stems.map((stem) => this.#files.entry(stem)));
    const entries = found.filter((entry) => entry !== undefined);
    const forms = new Set(entries.flatMap(([, , own]) => own));
    // A word with two stems has a list only if one of them covers the other.
    const [, , , lists] = entries.find(([, , own]) => own.length === forms.size) ?? [];
    const counted = await Promise.all([...forms].map((form) => this.exactly(form)));
    return { forms: counted.flat(), postList: lists?.posts };
  }

  /** None if they fill more than `mostPages`. */
  async startingWith(prefix: string, mostPages = Infinity): Promise<Form[]> {
    const [first, last] = [this.#files.pageOf(prefix), this.#files.pageOf(`${prefix}\uffff`)];
    const entries = last - first < mostPages ? await this.#files.entries(first, last) : [];
    return formsIn(entries.filter(([key]) => key.startsWith(prefix)));
  }

  /** The words of posts on so many pages around a form. */
  async around(form: string, pages: number): Promise<Form[]> {
    const first = Math.max(0, this.#files.pageOf(form) - Math.floor(pages / 2));
    const entries = await this.#files.entries(first, first + pages - 1);
    return formsIn(entries.filter(([key]) => /^[\p{L}\p{N}_]/u.test(key)));
  }
}

function formsIn(entries: readonly DictionaryEntry[]): Form[] {
  return entries
    .filter(([, byShard]) => byShard.length > 0)
    .map(([form, byShard, , lists]) => ({
      form,
      occurrences: byShard.reduce((sum, count) => sum + count),
      byShard,
      positionLists: lists?.positions ?? {},
    }));
}
