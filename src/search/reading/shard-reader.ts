import { positionsPath, postEndsPath } from '../format/manifest.ts';
import { readSteps } from '../format/numbers.ts';
import { tokenOf, tokenPrefix } from '../format/token.ts';
import type { Form } from './dictionary.ts';
import type { PagefindStarter } from './pagefind-starter.ts';
import type { PlacedShard, SiteIndex } from './site-index.ts';
import { IndexUnavailable, type PagefindInstance } from './source.ts';

export interface SoughtWord {
  readonly forms: readonly Form[];
  /** Given where `forms` are all that start with it, so that Pagefind is asked only once. */
  readonly prefix?: string | undefined;
}

/** Positions within a shard, in rising order. */
export type Positions = Int32Array;

/** Pagefind compares a token with every word that it has loaded, so it must not load far ahead. */
const mostAtOnce = 12;

/** Finds where words occur in one shard: in a frequent form's list, and else by asking Pagefind. */
export class ShardReader {
  readonly #shard: PlacedShard;
  readonly #index: SiteIndex;
  readonly #starter: PagefindStarter;
  readonly #answers = new Map<string, Promise<Positions>>();
  readonly #asked: Promise<Positions>[] = [];
  #started: Promise<PagefindInstance> | undefined;
  #postEnds: Promise<number[]> | undefined;

  constructor(shard: PlacedShard, index: SiteIndex, starter: PagefindStarter) {
    this.#shard = shard;
    this.#index = index;
    this.#starter = starter;
  }

  /** Known from the dictionary, without a download. */
  occurrencesOf(forms: readonly Form[]): number {
    return forms.reduce(
      (sum, { byShard }) => sum + (byShard.get(this.#shard.number)?.occurrences ?? 0),
      0,
    );
  }

  postEnds(): Promise<number[]> {
    const path = postEndsPath(this.#shard.version);
    return (this.#postEnds ??= this.#index.list(path, 'ends').then(readSteps));
  }

  async read({ forms, prefix }: SoughtWord): Promise<Positions> {
    const { number, version } = this.#shard;
    const indexed: Form[] = [];
    const answers: Promise<ArrayLike<number>>[] = [];
    for (const form of forms.filter(({ byShard }) => byShard.has(number))) {
      const file = form.byShard.get(number)?.file;
      if (file === undefined) indexed.push(form);
      else answers.push(this.#index.list(positionsPath(version, file), form.form).then(readSteps));
    }
    if (indexed.length > 0) answers.push(this.#find(indexed, prefix));
    return sorted(await Promise.all(answers));
  }

  #find(forms: readonly Form[], prefix: string | undefined): Promise<Positions> {
    const tokens = forms.map(({ form }) => tokenOf(form)).join(' ');
    let positions = this.#answers.get(tokens);
    if (!positions) {
      const ask = (): Promise<Positions> => this.#ask(tokens, forms, prefix);
      positions = this.#asked.at(-mostAtOnce)?.then(ask, ask) ?? ask();
      this.#asked.push(positions);
      this.#answers.set(tokens, positions);
    }
    return positions;
  }

  /** The shard's one record holds all the tokens, so Pagefind answers with the positions of all. */
  async #ask(tokens: string, forms: readonly Form[], prefix?: string): Promise<Positions> {
    const pagefind = await (this.#started ??= this.#starter.start(this.#shard));
    const term = prefix !== undefined && forms.length > 1 ? tokenPrefix(prefix) : tokens;
    // For a prefix, Pagefind by itself loads only some of the chunks that hold it.
    if (term !== tokens) await pagefind.preload(tokens);
    const positions = Int32Array.from((await pagefind.search(term)).results[0]?.words ?? []);
    // Pagefind answers a failed download with fewer results, so they are counted against the dictionary.
    if (positions.length !== this.occurrencesOf(forms)) {
      throw new IndexUnavailable('a part of pagefind/ is missing or damaged');
    }
    return positions;
  }
}

function sorted(lists: readonly ArrayLike<number>[]): Positions {
  const all = new Int32Array(lists.reduce((sum, { length }) => sum + length, 0));
  let end = 0;
  for (const list of lists) {
    all.set(list, end);
    end += list.length;
  }
  return all.sort();
}
