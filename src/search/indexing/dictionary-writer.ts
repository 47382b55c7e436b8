import type { DictionaryEntry, WordLists } from '../format/manifest.ts';
import { commentMark, withoutCommentMark } from '../format/marks.ts';
import type { CountedWord } from './shard-text.ts';

interface Entry {
  readonly byShard: number[];
  readonly forms: string[];
  lists?: WordLists;
}

const entriesPerPage = 400;

/** Gathers the words of all shards into one sorted dictionary. */
export class DictionaryWriter {
  readonly #entries = new Map<string, Entry>();

  add({ form, stems, occurrences }: CountedWord, shard: number): void {
    const { byShard } = this.#entry(form);
    while (byShard.length < shard) byShard.push(0);
    byShard[shard] = (byShard[shard] ?? 0) + occurrences;
    for (const stem of stems) {
      const { forms } = this.#entry(stem);
      if (!forms.includes(form)) forms.push(form);
    }
  }

  /** The stems whose forms together occur at least so often, each with its forms. */
  stemsOccurring(least: number): Map<string, readonly string[]> {
    const total = (forms: readonly string[]): number =>
      forms.flatMap((form) => this.#entry(form).byShard).reduce((sum, count) => sum + count, 0);
    return new Map(
      [...this.#entries]
        .filter(([, { forms }]) => total(forms) >= least)
        .map(([stem, { forms }]) => [stem, forms]),
    );
  }

  setPostList(stem: string, path: string): void {
    const entry = this.#entry(stem);
    entry.lists = { ...entry.lists, posts: path };
  }

  setPositionList(form: string, shard: number, hash: string): void {
    const entry = this.#entry(form);
    entry.lists = { ...entry.lists, positions: { ...entry.lists?.positions, [shard]: hash } };
  }

  /** In posts and comments alike. */
  formsOf(stem: string): string[] {
    const forms = [stem, commentMark + stem].flatMap((key) => this.#entries.get(key)?.forms ?? []);
    return [...new Set(forms.map(withoutCommentMark))].sort();
  }

  *pages(): Generator<DictionaryEntry[]> {
    const keys = [...this.#entries.keys()].sort();
    for (let start = 0; start < keys.length; start += entriesPerPage) {
      yield keys.slice(start, start + entriesPerPage).map((key): DictionaryEntry => {
        const { byShard, forms, lists } = this.#entry(key);
        forms.sort();
        return lists ? [key, byShard, forms, lists] : [key, byShard, forms];
      });
    }
  }

  #entry(key: string): Entry {
    let entry = this.#entries.get(key);
    if (!entry) this.#entries.set(key, (entry = { byShard: [], forms: [] }));
    return entry;
  }
}
