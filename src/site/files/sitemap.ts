import { x } from 'xastscript';
import type { Instant } from '../../model/instant.ts';
import { threadGroupsOf } from '../data/lists/thread-groups.ts';
import { pageNumbers, pageOf } from '../data/parts/paging.ts';
import { contributionsOf } from '../data/users/contributions.ts';
import { absoluteUrl, type Site } from '../site.ts';
import type { SiteFile } from './site-file.ts';
import { xmlDocument } from './xml.ts';

interface Entry {
  readonly url: string;
  readonly changed?: Instant | null;
}

// The protocol's limit.
const mostUrls = 50_000;

function entriesOf(site: Site): Entry[] {
  const { community, routes } = site;
  const authors = [...community.users.keys()].filter(
    (id) => contributionsOf(site, id).posts.length > 0,
  );
  const pages = [
    [routes.base, routes.tag(), routes.user(), routes.help()],
    community.settings.categories.map(({ id }) => routes.category(id)),
    [...community.tags.keys()].map((name) => routes.tag(name)),
    [...new Set([...community.help.keys(), 'search'])].map((slug) => routes.help(slug)),
    routes.compact ? [] : authors.map((id) => routes.user(id)),
  ];
  return [
    ...pages.flat().map((url) => ({ url })),
    ...threadGroupsOf(site).all.map(({ thread, active }) => ({
      url: routes.thread(thread.id),
      changed: active,
    })),
  ];
}

function listing(site: Site, list: string, item: string, entries: readonly Entry[]): string {
  const items = entries.map(({ url, changed }) =>
    x(item, [x('loc', absoluteUrl(site, url)), changed ? x('lastmod', changed) : null]),
  );
  return xmlDocument(x(list, { xmlns: 'http://www.sitemaps.org/schemas/sitemap/0.9' }, items));
}

/** `sitemap.xml`, which is an index of parts on a large site. It needs the site's address. */
export function sitemaps(site: Site): SiteFile[] {
  if (!site.host) return [];
  const url = site.routes.at('sitemap.xml');
  const entries = entriesOf(site);
  if (entries.length <= mostUrls) {
    return [{ url, content: () => listing(site, 'urlset', 'url', entries) }];
  }
  const parts = pageNumbers(entries.length, mostUrls).map((number) => ({
    url: site.routes.at(`sitemap-${number}.xml`),
    content: () => listing(site, 'urlset', 'url', pageOf(entries, number, mostUrls)),
  }));
  return [{ url, content: () => listing(site, 'sitemapindex', 'sitemap', parts) }, ...parts];
}

/** Crawlers may fetch everything: one that is kept from a page cannot see its `noindex`. */
export function robots(site: Site): SiteFile {
  const sitemap = site.host
    ? `\nSitemap: ${absoluteUrl(site, site.routes.at('sitemap.xml'))}\n`
    : '';
  return {
    url: site.routes.at('robots.txt'),
    content: () => `User-agent: *\nAllow: /\n${sitemap}`,
  };
}
