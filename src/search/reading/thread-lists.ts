import { readByShard } from '../format/by-shard.ts';
import { readThreadList } from '../format/thread-list.ts';
import { importanceOf, type WeighedWord } from '../likeness/likeness.ts';
import { type Presence, strengthOf } from '../likeness/presence.ts';
import { formsOf, PagedFiles } from './paged-files.ts';
import type { SiteIndex } from './site-index.ts';

export interface ListedWord extends WeighedWord {
  readonly holders: number;
  /** The forms in the site that it stands for. */
  readonly forms: ReadonlySet<string>;
}

/** `presences` has one for each thread of the site. */
export function listedWord(presences: Uint8Array, forms: ReadonlySet<string>): ListedWord {
  const usage = { holders: 0, strength: 0 };
  presences.forEach((presence) => {
    if (presence === 0) return;
    usage.holders += 1;
    usage.strength += strengthOf(presence);
  });
  return {
    holders: usage.holders,
    forms,
    importance: usage.holders > 0 ? importanceOf(usage, presences.length) : 0,
    presenceIn: (thread) => presences[thread] ?? 0,
  };
}

/** Says which threads hold a word, and how much each is about it. */
export class ThreadLists {
  readonly #index: SiteIndex;
  readonly #files: PagedFiles;

  constructor(index: SiteIndex) {
    this.#index = index;
    this.#files = new PagedFiles(index, 'threads');
  }

  pageOf(key: string): number {
    return this.#files.pageOf(key);
  }

  /** The word that any of these keys stands for. */
  async word(keys: readonly string[]): Promise<ListedWord> {
    const entries = await Promise.all(keys.map((key) => this.#files.entry(key)));
    const presences = new Uint8Array(this.#index.threadCount);
    const forms = new Set<string>();
    for (const entry of entries.filter((own) => own !== undefined)) {
      const [key, lists] = entry;
      for (const form of entry.length > 2 ? formsOf(entry) : [key]) forms.add(form);
      readByShard(lists, (shard, list) => {
        const first = this.#index.shards[shard]?.firstThread ?? 0;
        readThreadList(list, (place, presence: Presence) => {
          presences[first + place] = Math.max(presence, presences[first + place] ?? 0);
        });
      });
    }
    return listedWord(presences, forms);
  }
}
