import { hash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';

export const fetchedFolder = 'content/fetched-images';

/** A copy is named by the hash of its address, so no stranger chooses a path, and no list is kept. */
export function fetchedStem(url: string): string {
  const name = hash('sha256', url).slice(0, 24);
  return `${fetchedFolder}/${name.slice(0, 2)}/${name}`;
}

/** The copies of remote images that `fetch-images` has put into a site. Each folder is listed once. */
export class FetchedImages {
  readonly #siteDir: string;
  readonly #pathsByFolder = new Map<string, Map<string, string>>();
  #hasAny: boolean | undefined;

  constructor(siteDir: string) {
    this.#siteDir = siteDir;
  }

  get hasAny(): boolean {
    return (this.#hasAny ??= existsSync(join(this.#siteDir, fetchedFolder)));
  }

  /** The site-relative path of the copy of `url`, if there is one. */
  pathOf(url: string): string | undefined {
    if (!this.hasAny) return undefined;
    const stem = fetchedStem(url);
    const folder = posix.dirname(stem);
    const paths = this.#pathsByFolder.get(folder) ?? this.#list(folder);
    this.#pathsByFolder.set(folder, paths);
    return paths.get(stem);
  }

  #list(folder: string): Map<string, string> {
    const place = join(this.#siteDir, folder);
    const paths = (existsSync(place) ? readdirSync(place) : []).map((name) => `${folder}/${name}`);
    return new Map(paths.sort().map((path) => [path.replace(/\.\w+$/, ''), path]));
  }
}
