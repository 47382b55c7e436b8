import type { FileContent } from '../../model/file.ts';

/** A file of the site that is no Astro page. Such files are too many, and too plain, to be routes. */
export interface SiteFile {
  /** Its URL, as `Routes` writes it; one that ends in `/` is that folder's `index.html`. */
  readonly url: string;
  /** Changes whenever the content does, so that a build need not make that to find out. */
  readonly version?: string;
  readonly content: () => FileContent | Promise<FileContent>;
}

export interface TextFile extends SiteFile {
  readonly content: () => string;
}

/** The path below the site's base at which a file is written. */
export function pathOfFile({ url }: Pick<SiteFile, 'url'>, base: string): string {
  const path = decodeURIComponent(url.slice(base.length));
  return path.endsWith('/') ? `${path}index.html` : path;
}
