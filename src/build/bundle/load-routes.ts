import { transcode } from 'node:buffer';
import { LRUCache } from 'lru-cache';
import { type FramedPage, providePages } from '../../site/page-source.ts';
import { type OpenRoute, openRoute } from './open-route.ts';

/** Renders one page at a time. `pattern` is that of the route table. */
export type RenderPage = (pattern: string, page: FramedPage<unknown>) => Promise<Uint8Array>;

/** Each row of a list is a piece of shared markup, and a large site has more than fit in memory. */
const mostSharedCharacters = 40_000_000;

let room = Buffer.alloc(0);

/** The bytes of `Buffer.from`, in half its time where a text goes beyond Latin-1, as a title's dash does. */
function utf8Of(text: string): Buffer {
  if (room.length < 2 * text.length) room = Buffer.allocUnsafeSlow(4 * text.length);
  const length = room.write(text.toWellFormed(), 'utf16le');
  return transcode(room.subarray(0, length), 'utf16le', 'utf8');
}

export async function loadRoutes(entry: string): Promise<RenderPage> {
  const { app } = (await import(entry)) as typeof import('./server-entry.ts');

  let current: FramedPage<unknown>;
  const markup = new LRUCache<string, string>({
    maxSize: mostSharedCharacters,
    sizeCalculation: (html) => html.length + 1,
  });
  const assets = { styles: '', scripts: new Set<string>() };
  providePages({
    slugs: () => Promise.resolve([]),
    load: () => Promise.resolve(current),
    markup,
    assets,
  });

  const routes = new Map<string, OpenRoute>();
  return async (pattern, page) => {
    current = page;
    // Or a route that opens would take the last one's styles for its own.
    assets.styles = '';
    assets.scripts.clear();
    const route = routes.get(pattern) ?? (await openRoute(app, pattern));
    routes.set(pattern, route);
    assets.styles = route.styles;
    assets.scripts.clear();
    return utf8Of(`<!DOCTYPE html>${await route.render()}`);
  };
}
