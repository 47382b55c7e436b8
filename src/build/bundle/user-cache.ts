// Bundles are kept among the user's own caches: they are code that runs, and a site may be a stranger's.
import { readdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import envPaths from 'env-paths';

const mostKept = 20;

export function inUserCache(kind: 'bundles' | 'routes', name: string): string {
  const { RESPONSA_CACHE_DIR: given } = process.env;
  return resolve(given?.length ? given : envPaths('responsa', { suffix: '' }).cache, kind, name);
}

/** Marks a file or folder as the last used of its kind, and removes the least used. */
export function keepAsLatest(path: string): void {
  utimesSync(path, new Date(), new Date());
  const folder = dirname(path);
  const entries = readdirSync(folder)
    .map((name) => join(folder, name))
    .map((entry) => ({ entry, used: statSync(entry).mtimeMs }))
    .sort((a, b) => b.used - a.used);
  for (const { entry } of entries.slice(mostKept)) rmSync(entry, { recursive: true, force: true });
}
