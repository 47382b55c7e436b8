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
    const page = this.pageOf(key);
    return (await this.entries(page, page)).find(([found]) => found === key);
  }

  /** The page on which a key is, or would be. */
  pageOf(key: string): number {
    return Math.max(
      0,
      this.#pages.firstKeys.findLastIndex((first) => first <= key),
    );
  }

  async entries(firstPage: number, lastPage: number): Promise<Entry[]> {
    const pages = this.#pages.hashes
      .slice(firstPage, lastPage + 1)
      .map((hash, step) => this.#index.json(pagePath(this.#folder, firstPage + step, hash)));
    return (await Promise.all(pages)).flatMap((page) => page as Entry[]);
  }
}
