import { postsOf } from '../../model/summary.ts';
import type { Thread } from '../../model/thread.ts';
import { cardOf } from '../../search/index.ts';
import type { OwnThreadContent } from '../../site/data/thread/thread.ts';
import { editChanges } from '../../site/edits/edit-changes.ts';
import { threadFiles } from '../../site/files/index.ts';
import { pathOfFile } from '../../site/files/site-file.ts';
import type { Pages } from '../../site/page.ts';
import { fileOf } from '../../site/route-params.ts';
import { threadRoutes } from '../../site/route-table.ts';
import type { ThreadSite } from '../../site/site.ts';
import type { PlacedPage, ThreadParts } from './rendered-thread.ts';
import { readingBy } from './search-reading.ts';

async function loadAll<Content>(
  pattern: string,
  pages: Pages<Content>,
): Promise<PlacedPage<Content>[]> {
  const placed: PlacedPage<Content>[] = [];
  for (const [slug, load] of pages) {
    placed.push({ pattern, path: fileOf(pattern, slug), page: await load() });
  }
  return placed;
}

function editsOf(site: ThreadSite, thread: Thread): ThreadParts['edits'] {
  return postsOf(thread).flatMap((post) =>
    post.revisions.flatMap(({ number }) => {
      const changes = editChanges(site, post, number);
      return changes ? [[post.id, number, changes] as const] : [];
    }),
  );
}

/** All that the site shows of a thread's texts. */
export async function partsOf(site: ThreadSite, thread: Thread): Promise<ThreadParts> {
  const pages: PlacedPage<OwnThreadContent>[] = [];
  const histories: PlacedPage[] = [];
  for (const route of threadRoutes) {
    if (route.view === 'thread') {
      pages.push(...(await loadAll(route.pattern, route.pagesOf(site, thread))));
    } else histories.push(...(await loadAll(route.pattern, route.pagesOf(site, thread))));
  }
  const files = threadFiles(site, thread).map(
    (file) => [pathOfFile(file, site.routes.base), file.content()] as const,
  );
  return {
    pages,
    others: { pages: histories, files },
    card: await cardOf(thread, readingBy(site.renderer)),
    edits: editsOf(site, thread),
  };
}
