import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { visibleWayTo } from '../../folder/real-path.ts';
import { limits } from '../../limits.ts';
import { decodeText } from '../../text/decode.ts';

/**
 * All that a site's `folders` may reach: its git repository, or without one the site itself.
 * Paths here are from its top, with `/` as separator; the top itself is `.`.
 */
export class Repository {
  readonly top: string;
  /** The site's folder. */
  readonly site: string;

  constructor(siteDir: string) {
    const site = realAsFarAsExists(resolve(siteDir));
    let top = site;
    while (!existsSync(join(top, '.git')) && dirname(top) !== top) top = dirname(top);
    this.top = existsSync(join(top, '.git')) ? top : site;
    this.site = relative(this.top, site).split(sep).join('/') || '.';
  }

  /** Where a path really is, after all links. Null where it is missing, outside or hidden. */
  real(path: string): string | null {
    const file = join(this.top, path);
    const way = existsSync(file) ? visibleWayTo(file, this.top) : null;
    return way && (way.join('/') || '.');
  }

  /** The same path from the site's folder, as the model has it. */
  fromSite(path: string): string {
    return this.site === '.' ? path : posix.relative(`/${this.site}`, `/${path}`) || '.';
  }

  has(path: string): boolean {
    return existsSync(join(this.top, path));
  }

  /** The text of a file; empty where there is none, or a link leads elsewhere. */
  text(path: string): string {
    const file = join(this.top, path);
    try {
      const stats = statSync(file);
      const isWithin = realpathSync.native(file).startsWith(join(this.top, sep));
      const isReadable = isWithin && stats.isFile() && stats.size <= limits.markdownBytes;
      return isReadable ? decodeText(readFileSync(file)).text : '';
    } catch {
      return '';
    }
  }
}

function realAsFarAsExists(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return join(realAsFarAsExists(dirname(path)), relative(dirname(path), path));
}

/** The part of `path` below `folder`: empty for the folder itself, and null for what lies outside. */
export function below(folder: string, path: string): string | null {
  if (path === folder) return '';
  if (folder === '.') return path;
  return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : null;
}

/** A folder and those above it, up to the top. */
export function upFrom(folder: string): string[] {
  return folder === '.' ? ['.'] : [folder, ...upFrom(posix.dirname(folder))];
}
