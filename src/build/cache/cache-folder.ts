import { existsSync, lstatSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../scratch.ts';

/** `<site>/.responsa`, or a folder for this run alone where that must not or cannot be written. */
export function cacheFolder(siteDir: string): string {
  const folder = join(siteDir, '.responsa');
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
  for (const name of ['bodies', 'output', 'search-shards'])
    rmSync(join(folder, name), { recursive: true, force: true });
}
