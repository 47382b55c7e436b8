import { join } from 'node:path';
import { Store } from '../../src/build/cache/store.ts';
import { hashOfContent, readContent } from '../../src/build/reading/read-content.ts';
import { wholeThreadsIn } from '../../src/build/reading/whole-threads.ts';
import { Workers } from '../../src/build/workers/workers.ts';
import { listSite } from '../../src/loader/documents/site-listing.ts';
import { SiteFolder } from '../../src/loader/folder/site-folder.ts';
import { inFileOrder, Report } from '../../src/loader/report.ts';
import { temporaryFolder } from '../support/sites.ts';

/** The first step of a build. `read` counts the threads that it could not take from the cache. */
export async function readAsBuild(site: string, cacheDir = temporaryFolder()) {
  const store = Store.open(join(cacheDir, 'store.sqlite'));
  try {
    const [disk, report] = [new SiteFolder(site), new Report()];
    const progress: [number, number][] = [];
    const parts = { disk, listing: listSite(disk, report), store, workers: new Workers(1) };
    const content = await readContent(
      { ...parts, progress: (...figures) => void progress.push(figures) },
      report,
    );
    store.commit();
    const whole = wholeThreadsIn(store, content);
    return {
      community: content.community,
      threads: [...content.community.threads.keys()].map(whole),
      problems: inFileOrder(report.problems),
      hash: hashOfContent(content),
      progress,
      read: progress.at(-1)?.[0] ?? 0,
    };
  } finally {
    store.close();
  }
}
