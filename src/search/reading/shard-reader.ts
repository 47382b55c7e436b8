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

/** Finds where words occur in one shard: in a frequent form's list, and else by asking Pagefind. */
export class ShardReader {
  readonly #shard: PlacedShard;
  readonly #index: SiteIndex;
  readonly #starter: PagefindStarter;
  readonly #answers = new Map<string, Promise<Positions>>();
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
    if (prefix !== undefined && indexed.length > 1) {
      answers.push(this.#find(tokenPrefix(prefix), indexed));
    } else {
      for (const form of indexed) answers.push(this.#find(tokenOf(form.form), [form]));
    }
    return sorted(await Promise.all(answers));
  }

  #find(term: string, forms: readonly Form[]): Promise<Positions> {
    const positions = this.#answers.get(term) ?? this.#ask(term, forms);
    this.#answers.set(term, positions);
    return positions;
  }

  async #ask(term: string, forms: readonly Form[]): Promise<Positions> {
    const pagefind = await (this.#started ??= this.#starter.start(this.#shard));
    // For a prefix, Pagefind by itself loads only some of the chunks that hold it.
    if (forms.length > 1) await pagefind.preload(forms.map(({ form }) => tokenOf(form)).join(' '));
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
