import { newsOf } from '../data/news.ts';
import { editsFeed } from '../edits/feed.ts';
import { mathFiles } from '../math/files.ts';
import type { Site } from '../site.ts';
import { feeds } from './feeds.ts';
import { forwards } from './forwards.ts';
import { icon } from './icon.ts';
import { openSearch } from './open-search.ts';
import { originRedirects } from './redirects.ts';
import type { SiteFile } from './site-file.ts';
import { robots, sitemaps } from './sitemap.ts';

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
  yield* feeds(site);
  yield editsFeed(site);
  yield* originRedirects(site);
  yield* forwards(site);
}
