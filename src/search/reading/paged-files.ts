import { type Entry, pagePath, type Paged, type Pages } from '../format/manifest.ts';
import type { SiteIndex } from './site-index.ts';

export function formsOf([key, , ...forms]: Entry): string[] {
  return forms.map((form) => form || key);
}

/** Entries that are sorted by their keys, and cut into files. */
export class PagedFiles {
  readonly #index: SiteIndex;
  readonly #folder: Paged;
  readonly #pages: Pages;

  constructor(index: SiteIndex, folder: Paged) {
    this.#index = index;
    this.#folder = folder;
    this.#pages = index.manifest.pages[folder];
  }

  async entry(key: string): Promise<Entry | undefined> {
    return (await this.#page(this.pageOf(key))).find((entry) => entry[0] === key);
  }

  /** The page on which a key is, or would be. */
  pageOf(key: string): number {
    return Math.max(
      0,
      this.#pages.firstKeys.findLastIndex((first) => first <= key),
    );
  }

  async entries(firstPage: number, lastPage: number): Promise<Entry[]> {
    const hashes = this.#pages.hashes.slice(firstPage, lastPage + 1);
    return (await Promise.all(hashes.map((_, step) => this.#page(firstPage + step)))).flat();
  }

  async #page(number: number): Promise<Entry[]> {
    const hash = this.#pages.hashes[number];
    return hash ? ((await this.#index.json(pagePath(this.#folder, number, hash))) as Entry[]) : [];
  }
}
