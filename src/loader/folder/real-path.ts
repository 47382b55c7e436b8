import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}

/** Follows symbolic links as far as the path exists. */
export function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

/**
 * The names that lead from a folder to where a path really is, after all links. Null where that is
 * outside the folder, or hidden: names such as `.git` and `.env` hold what is not for publishing.
 */
export function visibleWayTo(path: string, folder: string): string[] | null {
  const way = relative(realpathSync.native(folder), realpathSync.native(path));
  const names = way.split(sep);
  return isAbsolute(way) || names.some((name) => name.startsWith('.')) ? null : names;
}
