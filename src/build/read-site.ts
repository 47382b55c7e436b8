// The first steps of a build, for commands that need a site's content but write no output.
import { listSite } from '../loader/documents/site-listing.ts';
import { SiteFolder } from '../loader/folder/site-folder.ts';
import { inFileOrder, Report } from '../loader/report.ts';
import { ContentError, isError, type Problem } from '../model/problem.ts';
import type { SummarisedCommunity } from '../model/summary.ts';
import { withTemporaryStore } from './cache/temporary-store.ts';
import type { Store } from './cache/store.ts';
import { type Content, readContent } from './reading/read-content.ts';
import { storedThreads } from './reading/source-reader.ts';
import { wholeThreadsIn } from './reading/whole-threads.ts';
import { Workers } from './workers/workers.ts';

export interface ReadSite extends SummarisedCommunity {
  /** By file and line. Where there are errors, the community has all that could be read in spite of them. */
  readonly problems: readonly Problem[];
}

export interface Reading {
  readonly content: Content;
  readonly problems: readonly Problem[];
  readonly store: Store;
  readonly workers: Workers;
}

/** Reads a site into a store of its own, and changes nothing in its folder. */
export function afterReading<Result>(
  siteDir: string,
  work: (reading: Reading) => Result | Promise<Result>,
): Promise<Result> {
  return withTemporaryStore(siteDir, async (store) => {
    const [disk, report, workers] = [new SiteFolder(siteDir), new Report(), new Workers()];
    try {
      const listing = listSite(disk, report);
      const content = await readContent({ disk, listing, store, workers }, report);
      return await work({ content, problems: inFileOrder(report.problems), store, workers });
    } finally {
      await workers.stop();
    }
  });
}

/** Faults in the content do not throw: they are the site's problems. */
export function readSite(siteDir: string): Promise<ReadSite> {
  return afterReading(siteDir, ({ content, problems, store }) => {
    store.table(storedThreads).takeOver(Array.from(content.stored.values(), ({ hash }) => hash));
    return { community: content.community, wholeThread: wholeThreadsIn(store, content), problems };
  });
}

/** Throws a `ContentError` on any error, so `problems` holds only warnings. */
export async function readSoundSite(siteDir: string): Promise<ReadSite> {
  const site = await readSite(siteDir);
  if (site.problems.some(isError)) throw new ContentError(site.problems);
  return site;
}
