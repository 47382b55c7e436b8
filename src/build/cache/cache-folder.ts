import { existsSync, lstatSync, mkdirSync, rmSync, type Stats, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../scratch.ts';

export interface CacheFiles {
  readonly lock: string;
  /** Two stores, so that the output can be checked on another thread while the posts are read. */
  readonly posts: string;
  readonly output: string;
}

export function cacheFilesIn(folder: string): CacheFiles {
  const [posts, output] = [join(folder, 'posts.sqlite'), join(folder, 'output.sqlite')];
  return { lock: join(folder, 'lock'), posts, output };
}

const folderName = '.responsa';

/** Null where no build has left one. It changes nothing. */
export function existingCache(siteDir: string): CacheFiles | null {
  const folder = join(siteDir, folderName);
  const files = cacheFilesIn(folder);
  const look = (path: string): Stats | undefined => lstatSync(path, { throwIfNoEntry: false });
  return look(folder)?.isDirectory() && look(files.posts)?.isFile() ? files : null;
}

/** `<site>/.responsa`, or a folder for this run alone where that must not or cannot be written. */
export function cacheFolder(siteDir: string): string {
  const folder = join(siteDir, folderName);
  const found = lstatSync(folder, { throwIfNoEntry: false });
  if (found?.isSymbolicLink() || !existsSync(join(siteDir, 'content'))) return scratchFolder();
  try {
    if (found?.isFile()) rmSync(folder);
    mkdirSync(folder, { recursive: true });
    const ignoreFile = join(folder, '.gitignore');
    rmSync(ignoreFile, { recursive: true, force: true });
    writeFileSync(ignoreFile, '*\n');
    return folder;
  } catch {
    return scratchFolder();
  }
}

/** Version 0.1 kept its cache in these, and they may hold text that has since been removed. */
export function removeOldCache(folder: string): void {
  for (const name of ['bodies', 'output', 'search-shards']) {
    rmSync(join(folder, name), { recursive: true, force: true });
  }
}
