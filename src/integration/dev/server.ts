import { join, relative, sep } from 'node:path';
import type { AstroIntegrationLogger } from 'astro';
import type { ViteDevServer } from 'vite';
import { printable } from '../../model/printable.ts';
import { formatProblem, isError } from '../../model/problem.ts';
import { providePages } from '../../site/page-source.ts';
import { SiteOpener, type OpenerSetup } from '../../build/in-memory/site-opener.ts';
import { SitePages } from '../site-pages.ts';
import { LiveSite } from './live-site.ts';
import { devMiddleware } from './middleware.ts';

function reloadPages({ environments }: ViteDevServer): void {
  // Astro then forgets each route's list of pages.
  for (const { hot } of Object.values(environments)) hot.send('astro:content-changed', {});
  environments.client.hot.send({ type: 'full-reload' });
}

/** A folder of notes may be the whole site, where caches and output change all the time. */
function bearsOnNotes(path: string, folder: string): boolean {
  const way = relative(folder, path).split(sep);
  return !way.some((name) => /^(?:\.(?!gitignore$)|node_modules$)/.test(name));
}

/** Keeps Astro's dev server in step with a site's files. */
export function serveInDev(
  server: ViteDevServer,
  setup: OpenerSetup & { readonly cacheDir: string },
  logger: AstroIntegrationLogger,
): void {
  const folders = ['content', 'widgets'].map((name) => join(setup.siteDir, name));
  const widgetModules = new Set<string>();
  let noteFolders: string[] = [];
  let logged = new Set<string>();

  const live = new LiveSite(new SiteOpener(setup), (opened) => {
    const lines = new Map(opened.problems.map((problem) => [formatProblem(problem), problem]));
    for (const [line, problem] of lines) {
      if (!logged.has(line)) logger[isError(problem) ? 'error' : 'warn'](printable(line));
    }
    logged = new Set(lines.keys());
    for (const file of opened.widgetModules) widgetModules.add(file);
    noteFolders = opened.site.community.folders.map(({ path }) => join(setup.siteDir, path));
    server.watcher.add([...widgetModules, ...noteFolders]);
    reloadPages(server);
  });

  server.watcher.add(folders).on('all', (_event, path) => {
    const isOurs =
      folders.some((folder) => (path + sep).startsWith(folder + sep)) ||
      noteFolders.some((folder) => bearsOnNotes(path, folder)) ||
      widgetModules.has(path);
    if (isOurs) live.noteChange(path);
  });
  server.middlewares.use(devMiddleware(live, setup.cacheDir));
  providePages(new SitePages(setup.prefix ?? '/', async () => (await live.current).site));
}
