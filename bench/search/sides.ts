import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { close, createIndex } from 'pagefind';
import { build } from 'rolldown';
import { putInto } from '../../src/build/folders.ts';
import { titleHtml } from '../../src/markdown/index.ts';
import type { Post } from '../../src/model/post.ts';
import { Routes } from '../../src/model/routes.ts';
import { SearchEngine } from '../../src/search/engine.ts';
import { linkCountsOf, writeSearchIndex } from '../../src/search/index.ts';
import { folderSource } from '../../src/search/reading/folder-source.ts';
import { SiteIndex } from '../../src/search/reading/site-index.ts';
import type { Corpus } from './corpus.ts';
import type { Indexer } from './linked-questions.ts';

/** One visit to a search page, starting with nothing downloaded. */
export interface Visit {
  /** The ids of the first threads, fetched as a page would to show them. */
  search(query: string, limit: number): Promise<string[]>;
  /** Gzipped bytes so far, scripts included. */
  transferred(): number;
}

export type StartVisit = () => Promise<Visit>;

/** Indexes a corpus into a folder, and returns a way to visit it. */
export type Side = (corpus: Corpus, folder: string) => Promise<StartVisit>;

export function indexerOf(side: Side, newFolder: () => string): Indexer {
  return async (corpus) => {
    const visit = await (await side(corpus, newFolder()))();
    return (title) => visit.search(title, 10);
  };
}

function gzippedSize(files: readonly Uint8Array[]): number {
  return files.reduce((sum, file) => sum + Math.min(file.length, gzipSync(file).length), 0);
}

/** The search page's script with the English stemmer, bundled as a build would. */
async function pageScripts(): Promise<Buffer[]> {
  const { output } = await build({
    input: fileURLToPath(new URL('../../src/site/search/page/main.ts', import.meta.url)),
    external: /^@orama/,
    write: false,
    output: { minify: true },
  });
  return output.flatMap((file) => (file.type === 'chunk' ? [Buffer.from(file.code)] : []));
}

const scripts = await pageScripts();

export const responsa: Side = async ({ community, bodies, digests }, outDir) => {
  const textOf = (post: Post): Promise<string> => Promise.resolve(bodies.get(post)?.text ?? '');
  const links = linkCountsOf({ community, digests });
  await writeSearchIndex({ community, textOf, links, routes: new Routes(), put: putInto(outDir) });
  return async () => {
    const source = folderSource(outDir);
    const files: Uint8Array[] = [...scripts];
    const read: typeof source.read = async (path) => {
      const file = await source.read(path);
      files.push(file);
      return file;
    };
    const importPagefind: typeof source.importPagefind = async (path) => {
      await read(path);
      return source.importPagefind(path);
    };
    const engine = new SearchEngine(await SiteIndex.open({ read, importPagefind }));
    return {
      search: async (query, limit) =>
        (await engine.threads(query, { limit })).threads.map(({ id }) => id),
      transferred: () => gzippedSize(files),
    };
  };
};

interface PlainModule {
  options(options: { basePath: string }): Promise<void>;
  search(query: string): Promise<{ results: { data(): Promise<{ raw_url: string }> }[] }>;
}

let visits = 0;

/** Pagefind with its default settings, on one bare page per thread. */
export const plainPagefind: Side = async ({ community, bodies }, outputPath) => {
  const { index } = await createIndex();
  if (!index) throw new Error('Pagefind did not start.');
  const added = [];
  for (const { id, opener, answers } of community.threads.values()) {
    const posts = [opener, ...answers].map((post) => bodies.get(post)?.html ?? '').join('');
    const content = `<html lang="en"><body><h1>${titleHtml(opener.title)}</h1>${posts}</body></html>`;
    added.push(index.addHTMLFile({ url: id, content }));
  }
  await Promise.all(added);
  await index.writeFiles({ outputPath });
  await close();
  return async () => {
    const script = join(outputPath, 'pagefind.js');
    const files = [readFileSync(script)];
    // Both sides read their files in the same way, so neither waits on the thread pool.
    globalThis.fetch = (url) => {
      const file = readFileSync(join(outputPath, (url as string).replace(/\?.*/, '')));
      files.push(file);
      return Promise.resolve(new Response(file));
    };
    const pagefind = (await import(`${pathToFileURL(script).href}?${visits++}`)) as PlainModule;
    await pagefind.options({ basePath: '/' });
    return {
      async search(query, limit) {
        const shown = (await pagefind.search(query)).results.slice(0, limit);
        return Promise.all(shown.map(async (result) => (await result.data()).raw_url));
      },
      transferred: () => gzippedSize(files),
    };
  };
};
