// Every page and file of a site whose threads are all at hand. A build goes thread by thread.
import type { Thread } from '../model/thread.ts';
import { sidebarOf } from './data/lists/sidebar.ts';
import { surroundingsOf } from './data/surroundings/surroundings.ts';
import { withSurroundings } from './data/surroundings/with-surroundings.ts';
import { editsFeed } from './edits/feed.ts';
import { feeds } from './files/feeds.ts';
import { siteFiles, threadFiles } from './files/index.ts';
import type { SiteFile } from './files/site-file.ts';
import type { LoadPage, Pages } from './page.ts';
import type { Route } from './route-table.ts';
import type { Site } from './site.ts';

function wholeThreads({ community, texts }: Site): Thread[] {
  return [...community.threads.keys()].flatMap((id) => texts.whole(id) ?? []);
}

export function allPagesOf(route: Route, site: Site): Pages<unknown> {
  if ('pages' in route) return route.pages(site);
  const pages = new Map<string, LoadPage<unknown>>();
  for (const [id, summary] of site.community.threads) {
    const thread = site.texts.whole(id);
    if (!thread) continue;
    if (route.view !== 'thread') {
      for (const [slug, load] of route.pagesOf(site, thread)) pages.set(slug, load);
      continue;
    }
    for (const [slug, load] of route.pagesOf(site, thread)) {
      pages.set(slug, async () =>
        withSurroundings(await load(), await surroundingsOf(site, summary), sidebarOf(site)),
      );
    }
  }
  return pages;
}

export function allFiles(site: Site): SiteFile[] {
  return [
    ...feeds(site),
    editsFeed(site),
    ...siteFiles(site),
    ...wholeThreads(site).flatMap((thread) => threadFiles(site, thread)),
  ];
}
