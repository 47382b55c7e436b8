import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { putInto } from '../../integration/folders.ts';
import { type FramedPage, providePages } from '../../site/page-source.ts';
import { type Bundle, entryName } from './bundle.ts';

/** Renders one page at a time. `pattern` is that of the route table. */
export type RenderPage = (pattern: string, page: FramedPage<unknown>) => Promise<Uint8Array>;

/** Unpacks a bundle's modules into `folder`, and imports them. */
export async function loadRoutes(bundle: Bundle, folder: string): Promise<RenderPage> {
  const put = putInto(folder);
  for (const [path, content] of bundle.server) put(path, content);
  const entry = pathToFileURL(join(folder, entryName)).href;
  const { app } = (await import(entry)) as typeof import('./server-entry.ts');

  // A page depends on its data alone, so one request serves all pages of a route.
  const routes = new Map(
    app.manifest.routes.map(({ routeData }) => {
      const path = app.manifest.base + routeData.route.replace(/\[.*?\]/g, 'page').slice(1);
      const request = new Request(new URL(path, 'http://localhost'));
      return [routeData.route, () => app.render(request, { routeData })];
    }),
  );
  let current: FramedPage<unknown>;
  providePages({
    slugs: () => Promise.resolve([]),
    load: () => Promise.resolve(current),
    markup: new Map(),
  });

  return async (pattern, page) => {
    current = page;
    const response = await routes.get(pattern)?.();
    // Astro has logged the cause.
    if (!response || response.status >= 500) throw new Error(`A page of ${pattern} failed.`);
    return new Uint8Array(await response.arrayBuffer());
  };
}
