// The files of a site in memory that are no Astro pages.
import type { FileContent, PutFile } from '../../model/file.ts';
import { linkCountsOf, writeSearchIndex } from '../../search/index.ts';
import { pathOfFile } from '../../site/files/site-file.ts';
import type { WholeSite } from '../../site/site.ts';
import { allFiles } from '../../site/whole-site.ts';
import { awaitedLater } from '../awaited-later.ts';
import { codeVersion } from '../code-version.ts';
import { letOthersRun } from '../pacing.ts';
import { readingBy } from '../rendering/search-reading.ts';
import type { OpenedSite } from './site-opener.ts';

/** All but the search index. Call it last: rendering the pages finds the media. */
export async function putOtherFiles({ site, media }: OpenedSite, put: PutFile): Promise<void> {
  for (const { url, content } of [...allFiles(site), ...media.files(site.routes)]) {
    put(pathOfFile({ url }, site.routes.base), await content());
    await letOthersRun();
  }
}

export type IndexFiles = ReadonlyMap<string, FileContent>;

/** The search index by path. It is made beside other work. */
export function indexInMemory(
  { community, routes, renderer, digests }: WholeSite,
  cacheDir: string,
): Promise<IndexFiles> {
  const files = new Map<string, FileContent>();
  const reading = readingBy(renderer);
  const whole = writeSearchIndex({
    ...reading,
    community,
    routes,
    links: linkCountsOf({ community, digests }),
    cacheDir,
    codeVersion: codeVersion(),
    put(path, content) {
      // As bytes, they do not count towards the heap's limit.
      files.set(path, typeof content === 'string' ? Buffer.from(content) : content);
    },
    async textOf(post) {
      await letOthersRun();
      return reading.textOf(post);
    },
  }).then(() => files);
  return awaitedLater(whole);
}
