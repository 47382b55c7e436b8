import { pagePath, type Paged, type Pages } from '../format/manifest.ts';
import type { SiteIndex } from './site-index.ts';

/** Entries that are sorted by their keys, and cut into files. */
export class PagedFiles<Folder extends keyof Paged> {
  readonly #index: SiteIndex;
  readonly #folder: Folder;
  readonly #pages: Pages;

  constructor(index: SiteIndex, folder: Folder) {
    this.#index = index;
    this.#folder = folder;
    this.#pages = index.manifest.pages[folder];
  }

  async entry(key: string): Promise<Paged[Folder] | undefined> {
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

  async entries(firstPage: number, lastPage: number): Promise<Paged[Folder][]> {
    const pages = this.#pages.hashes
      .slice(firstPage, lastPage + 1)
      .map((hash, step) => this.#index.json(pagePath(this.#folder, firstPage + step, hash)));
    return (await Promise.all(pages)).flatMap((page) => page as Paged[Folder][]);
  }
}
