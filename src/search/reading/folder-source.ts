import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { pagefindRuntime } from '../indexing/pagefind-runtime.ts';
import { IndexUnavailable, type PagefindModule, type IndexSource } from './source.ts';

let imports = 0;

/** Reads a built site from disk. The installed Pagefind's script runs, never the folder's. */
export function folderSource(folder: string): IndexSource {
  return {
    // One file at a time: a high limit on results would otherwise open thousands at once.
    read: (path) => Promise.resolve(path).then((file) => readFileSync(join(folder, file))),
    gunzip: gunzipSync,
    async importPagefind(path) {
      const runtime = await pagefindRuntime();
      if (!path.startsWith(runtime.folder)) {
        throw new IndexUnavailable('it was built with another version of Pagefind');
      }
      const url = `data:text/javascript;base64,${runtime.script.toString('base64')}#${imports++}`;
      return (await import(/* @vite-ignore */ url)) as PagefindModule;
    },
  };
}
