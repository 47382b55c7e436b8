import type { Thread } from '../../model/thread.ts';
import { newsOf } from '../data/lists/news.ts';
import { mathFiles } from '../math/files.ts';
import type { Site, ThreadSite } from '../site.ts';
import { answerPlaces } from './answer-places.ts';
import { commentLists } from './comment-lists.ts';
import { answerForwards, forwards } from './forwards.ts';
import { icon } from './icon.ts';
import { openSearch } from './open-search.ts';
import { originRedirects } from './redirects.ts';
import type { SiteFile, TextFile } from './site-file.ts';
import { robots, sitemaps } from './sitemap.ts';

/** The files that one thread has beside its pages. */
export function threadFiles(site: ThreadSite, thread: Thread): TextFile[] {
  return site.routes.compact ? [] : answerForwards(site, thread);
}

/** The files that are no one thread's, but for the feeds. */
export function* siteFiles(site: Site): Generator<SiteFile> {
  yield icon(site);
  yield {
    url: site.routes.at('new/keys.json'),
    content: () => JSON.stringify(newsOf(site).items.map(({ key }) => key)),
  };
  yield openSearch(site);
  yield robots(site);
  yield* mathFiles(site);
  yield* sitemaps(site);
  yield* originRedirects(site);
  yield* commentLists(site);
  yield* forwards(site);
  yield* answerPlaces(site);
}
