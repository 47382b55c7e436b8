import { positionsPath } from '../format/manifest.ts';
import { type PositionList, readPositions } from '../format/position-list.ts';
import { tokenOf, tokenPrefix } from '../format/token.ts';
import type { Form } from './dictionary.ts';
import type { PagefindStarter, StartedShard } from './pagefind-starter.ts';
import { type Postings, rising, union } from './postings.ts';
import type { PlacedShard, SiteIndex } from './site-index.ts';
import { IndexUnavailable } from './source.ts';

export interface SoughtWord {
  readonly forms: readonly Form[];
  /** Given where `forms` are all that start with it, so that Pagefind is asked only once. */
  readonly prefix?: string | undefined;
}

/** Finds where words occur in one shard: in a frequent form's list, and else by asking Pagefind. */
export class ShardReader {
  readonly #shard: PlacedShard;
  readonly #index: SiteIndex;
  readonly #starter: PagefindStarter;
  readonly #answers = new Map<string, Promise<Postings>>();
  #started: Promise<StartedShard> | undefined;

  constructor(shard: PlacedShard, index: SiteIndex, starter: PagefindStarter) {
    this.#shard = shard;
    this.#index = index;
    this.#starter = starter;
  }

  /** Known from the dictionary, without a download. */
  occurrencesOf(forms: readonly Form[]): number {
    return forms.reduce((sum, { byShard }) => sum + (byShard[this.#shard.number] ?? 0), 0);
  }

  /** The answer may leave out the posts that are not `wanted`. */
  async read({ forms, prefix }: SoughtWord, wanted: (post: number) => boolean): Promise<Postings> {
    const { number, firstPost } = this.#shard;
    const present = forms.filter(({ byShard }) => byShard[number]);
    const lists = present.flatMap(({ positionLists }) => positionLists[number] ?? []);
    const indexed = present.filter(({ positionLists }) => !positionLists[number]);
    const answers =
      prefix !== undefined && indexed.length > 1
        ? [this.#find(tokenPrefix(prefix), indexed)]
        : indexed.map((form) => this.#find(tokenOf(form.form), [form]));
    const listed = lists.map(async (hash) => {
      const list = (await this.#index.json(positionsPath(number, hash))) as PositionList;
      return readPositions(list, firstPost, wanted);
    });
    return union(await Promise.all([...listed, ...answers]));
  }

  #find(term: string, forms: readonly Form[]): Promise<Postings> {
    const postings = this.#answers.get(term) ?? this.#ask(term, forms);
    this.#answers.set(term, postings);
    return postings;
  }

  async #ask(term: string, forms: readonly Form[]): Promise<Postings> {
    const { pagefind, places } = await (this.#started ??= this.#starter.start(this.#shard));
    // For a prefix, Pagefind by itself loads only some of the chunks that hold it.
    if (forms.length > 1) await pagefind.preload(forms.map(({ form }) => tokenOf(form)).join(' '));
    const postings = new Map<number, number[]>();
    let missing = this.occurrencesOf(forms);
    for (const { id, words } of (await pagefind.search(term)).results) {
      const place = places.get(id);
      if (place === undefined) continue;
      postings.set(this.#shard.firstPost + place, rising(words));
      missing -= words.length;
    }
    // Pagefind answers a failed download with fewer results, so they are counted against the dictionary.
    if (missing !== 0) throw new IndexUnavailable('a part of pagefind/ is missing or damaged');
    return postings;
  }
}
