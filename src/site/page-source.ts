import type { AstroGlobal, GetStaticPathsItem, GetStaticPathsOptions } from 'astro';
import type { Frame } from './data/frame.ts';
import type { Page } from './page.ts';
import { keyIn, paramsOf } from './route-params.ts';
import type { Contents } from './route-table.ts';

export type FramedPage<Content> = Page<Content> & { readonly frame: Frame };

/** Where routes get their data. `pattern` is a route's pattern as Astro knows it. */
export interface PageSource {
  slugs(pattern: string): Promise<string[]>;
  load(pattern: string, slug: string): Promise<FramedPage<unknown>>;
  /** Given only where the site cannot change, and no replaced component can look at the URL. */
  readonly markup?: KnownMarkup | undefined;
  /** Given only where pages share a request. */
  readonly assets?: PageAssets;
}

export interface KnownMarkup {
  get(key: string): string | undefined;
  set(key: string, html: string): void;
}

/** Astro adds styles and scripts once to a request, which is not enough where pages share one. */
export interface PageAssets {
  /** The links to the route's style sheets. */
  readonly styles: string;
  /** The names of the scripts that the page has so far. */
  readonly scripts: Set<string>;
}

// Vite bundles the routes apart from the integration, so the two share no module state. A global
// hands over the live site, where a virtual module would have to serialise all of its posts.
const slot: unique symbol = Symbol.for('responsa.pages');
const shared = globalThis as { [slot]?: PageSource };

export function providePages(source: PageSource): void {
  shared[slot] = source;
}

function source(): PageSource {
  if (shared[slot]) return shared[slot];
  throw new Error("Responsa's pages must be prerendered in the process that runs Astro.");
}

export async function getStaticPaths({
  routePattern,
}: GetStaticPathsOptions): Promise<GetStaticPathsItem[]> {
  return (await source().slugs(routePattern)).map((slug) => ({
    params: paramsOf(routePattern, slug),
  }));
}

export function loadPage<View extends keyof Contents>({
  routePattern,
  params,
}: Pick<AstroGlobal, 'routePattern' | 'params'>): Promise<FramedPage<Contents[View]>> {
  return source().load(routePattern, keyIn(params)) as Promise<FramedPage<Contents[View]>>;
}

/** Synchronous once the markup is known, which keeps Astro's renderer on its fast path. */
export function sharedMarkup(key: string, render: () => Promise<string>): string | Promise<string> {
  const { markup } = source();
  return (
    markup?.get(key) ??
    render().then((html) => {
      // Copied, since Astro's string is a tree of small pieces, which each page would walk again.
      markup?.set(key, Buffer.from(html).toString());
      return html;
    })
  );
}

export function routeStyles(): string {
  return source().assets?.styles ?? '';
}

/** A script's tag where the page first asks for it, and nothing after that. */
export function pageScript(name: string, render: () => Promise<string>): string | Promise<string> {
  const scripts = source().assets?.scripts;
  if (!scripts) return render();
  if (scripts.has(name)) return '';
  scripts.add(name);
  return sharedMarkup(`script ${name}`, render);
}
