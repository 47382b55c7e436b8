import { readByShard } from '../format/by-shard.ts';
import { type Entry, listsPath } from '../format/manifest.ts';
import { listMark } from '../format/marks.ts';
import { readNumbers } from '../format/numbers.ts';
import type { PostList } from '../format/post-list.ts';
import { formsOf, PagedFiles } from './paged-files.ts';
import type { SiteIndex } from './site-index.ts';

/** A form that occurs in the site. */
export interface Form {
  readonly form: string;
  readonly occurrences: number;
  readonly byShard: ReadonlyMap<number, FormInShard>;
}

export interface FormInShard {
  readonly occurrences: number;
  /** Where it is frequent, the number of the file with its positions. */
  readonly file?: number | undefined;
}

/** The forms of a word, and for a common word the way to fetch its list. */
export interface Family {
  readonly forms: readonly Form[];
  readonly postList?: (() => Promise<PostList>) | undefined;
}

/** Says which forms a word of a query stands for. Pagefind is only ever asked for those. */
export class Dictionary {
  readonly #index: SiteIndex;
  readonly #files: PagedFiles;

  constructor(index: SiteIndex) {
    this.#index = index;
    this.#files = new PagedFiles(index, 'words');
  }

  async exactly(form: string): Promise<Form[]> {
    const entry = await this.#files.entry(form);
    return formsIn(entry ? [entry] : []);
  }

  async withStems(stems: readonly string[]): Promise<Family> {
    const found = await Promise.all(stems.map((stem) => this.#files.entry(stem)));
    const entries = found.filter((entry) => entry !== undefined);
    const named = new Set(entries.flatMap(formsOf).filter((form) => !form.startsWith(listMark)));
    const forms = (await Promise.all([...named].sort().map((form) => this.exactly(form)))).flat();
    const all = forms.reduce((sum, { occurrences }) => sum + occurrences, 0);
    // A form can have other stems where it has other accents or another language. So a stem's list
    // serves only if it has every occurrence of every form.
    const list = entries.flatMap(listOf).find(({ occurrences }) => occurrences === all);
    return { forms, postList: list && (() => this.#index.list(listsPath(list.hash), list.stem)) };
  }

  /** None if they fill more than `mostPages`. */
  async startingWith(prefix: string, mostPages = Infinity): Promise<Form[]> {
    const [first, last] = [this.#files.pageOf(prefix), this.#files.pageOf(`${prefix}\uffff`)];
    const entries = last - first < mostPages ? await this.#files.entries(first, last) : [];
    return formsIn(entries.filter(([key]) => key.startsWith(prefix)));
  }

  /** The words of posts on so many pages around a form, or those with a mark, without it. */
  async around(form: string, pages: number, mark = ''): Promise<Form[]> {
    const first = Math.max(0, this.#files.pageOf(mark + form) - Math.floor(pages / 2));
    const entries = await this.#files.entries(first, first + pages - 1);
    return formsIn(entries.filter(([key]) => key.startsWith(mark)))
      .map((own) => ({ ...own, form: own.form.slice(mark.length) }))
      .filter((own) => /^[\p{L}\p{N}_]/u.test(own.form));
  }
}

interface ListPlace {
  readonly stem: string;
  readonly hash: string;
  readonly occurrences: number;
}

function listOf([stem, , ...forms]: Entry): ListPlace[] {
  const marked = forms.filter((form) => form.startsWith(listMark));
  return marked.map((form) => {
    const [, hash = '', occurrences] = form.split(listMark);
    return { stem, hash, occurrences: Number(occurrences) };
  });
}

function formsIn(entries: readonly Entry[]): Form[] {
  return entries
    .filter(([, texts]) => texts !== '')
    .map(([form, texts]) => {
      const byShard = new Map<number, FormInShard>();
      let all = 0;
      readByShard(texts, (shard, text) => {
        const [occurrences = 0, file] = readNumbers(text);
        byShard.set(shard, { occurrences, file });
        all += occurrences;
      });
      return { form, occurrences: all, byShard };
    });
}
