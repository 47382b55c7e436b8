import { manifestPath } from '../format/manifest.ts';
import type { PagefindModule, IndexSource } from './source.ts';

let imports = 0;

/** Reads the site that is served at `base`. */
export function hostSource(base: string): IndexSource {
  return {
    async read(path) {
      const response = await fetch(base + path, {
        cache: path === manifestPath ? 'no-cache' : 'default',
      });
      if (!response.ok) throw new Error(`The host answered ${response.status}.`);
      return new Uint8Array(await response.arrayBuffer());
    },
    // A browser remembers an import by its URL, even one that failed.
    importPagefind: (path) =>
      import(/* @vite-ignore */ `${base}${path}?copy=${imports++}`) as Promise<PagefindModule>,
  };
}
