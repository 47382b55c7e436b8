import { framedPage } from '../site/framed-page.ts';
import type { FramedPage, PageSource } from '../site/page-source.ts';
import type { Pages } from '../site/page.ts';
import { type Route, routeTable } from '../site/route-table.ts';
import { oncePerSite, type Site } from '../site/site.ts';
import { allPagesOf } from '../site/whole-site.ts';
import { prefixed } from '../build/address.ts';

const pagesByRoute = oncePerSite(() => new Map<Route, Pages<unknown>>());

/** Serves the routes from whatever site is current. A route's pages are listed on first use. */
export class SitePages implements PageSource {
  readonly markup: PageSource['markup'];
  readonly #currentSite: () => Site | Promise<Site>;
  readonly #routes: ReadonlyMap<string, Route>;

  constructor(
    prefix: string,
    currentSite: () => Site | Promise<Site>,
    markup?: Map<string, string>,
  ) {
    this.markup = markup;
    this.#currentSite = currentSite;
    this.#routes = new Map(routeTable.map((route) => [prefixed(prefix, route.pattern), route]));
  }

  async slugs(pattern: string): Promise<string[]> {
    return [...this.#pages(await this.#currentSite(), pattern).keys()];
  }

  async load(pattern: string, slug: string): Promise<FramedPage<unknown>> {
    const site = await this.#currentSite();
    const load = this.#pages(site, pattern).get(slug);
    if (!load) throw new Error(`The route ${pattern} has no page "${slug}".`);
    return framedPage(site, load);
  }

  #pages(site: Site, pattern: string): Pages<unknown> {
    const route = this.#routes.get(pattern);
    if (!route) throw new Error(`${pattern} is not one of Responsa's routes.`);
    const pages = pagesByRoute(site).get(route) ?? allPagesOf(route, site);
    pagesByRoute(site).set(route, pages);
    return pages;
  }
}
