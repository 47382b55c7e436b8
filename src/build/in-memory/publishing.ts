import type { FileContent, PutFile } from '../../model/file.ts';
import { writeSearchIndex } from '../../search/index.ts';
import { pathOfFile } from '../../site/files/site-file.ts';
import { allFiles } from '../../site/whole-site.ts';
import { codeVersion } from '../code-version.ts';
import { letOthersRun } from '../pacing.ts';
import type { Draft, Edition } from './site-opener.ts';

/** Puts all files that are no Astro pages. Call it last: rendering the pages finds the media. */
export async function putEditionFiles({ site, media }: Edition, put: PutFile): Promise<void> {
  for (const { url, content } of [...allFiles(site), ...media.files(site.routes)]) {
    put(pathOfFile({ url }, site.routes.base), await content());
    await letOthersRun();
  }
}

/** Starts Pagefind, which works on another core while pages render. */
export function startIndexing(site: Draft['site'], cacheDir: string, put: PutFile): Promise<void> {
  const { community, routes, renderer } = site;
  const indexing = writeSearchIndex({
    community,
    routes,
    put,
    cacheDir,
    codeVersion: codeVersion(),
    formulasOf: (titled) => renderer.title(titled).formulas,
    readableTextOf: async (post) => (await renderer.document(post)).readableText,
    async textOf(post) {
      await letOthersRun();
      return (await renderer.document(post)).text;
    },
  });
  // A failure is thrown where the index is awaited, not while other work is still going on.
  indexing.catch(() => undefined);
  return indexing;
}

export type IndexFiles = ReadonlyMap<string, FileContent>;

/** The search index by path, for callers that have no folder to put it in as yet. */
export function indexInMemory(site: Draft['site'], cacheDir: string): Promise<IndexFiles> {
  const files = new Map<string, FileContent>();
  const put: PutFile = (path, content) => {
    // As bytes, they do not count towards the heap's limit.
    files.set(path, typeof content === 'string' ? Buffer.from(content) : content);
  };
  const whole = startIndexing(site, cacheDir, put).then(() => files);
  whole.catch(() => undefined);
  return whole;
}
