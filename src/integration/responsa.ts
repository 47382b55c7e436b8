import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration, AstroIntegrationLogger } from 'astro';
import { AstroError } from 'astro/errors';
import { printable } from '../model/printable.ts';
import { formatProblem, isError, type Problem } from '../model/problem.ts';
import { providePages } from '../site/page-source.ts';
import { setUpAstro } from '../build/astro/setup.ts';
import { serveInDev } from './dev/server.ts';
import { putInto } from '../build/folders.ts';
import type { ResponsaOptions } from '../build/options.ts';
import { type OpenedSite, SiteOpener, type OpenerSetup } from '../build/in-memory/site-opener.ts';
import { type IndexFiles, indexInMemory, putOtherFiles } from '../build/in-memory/other-files.ts';
import { SitePages } from './site-pages.ts';

function report(problems: readonly Problem[], logger: AstroIntegrationLogger): void {
  for (const warning of problems.filter((problem) => !isError(problem))) {
    logger.warn(printable(formatProblem(warning)));
  }
  const errors = problems.filter(isError);
  if (errors.length > 0) throw new AstroError(printable(errors.map(formatProblem).join('\n')));
}

/** Adds a Q&A site, made from the Markdown in `content/`, to an Astro project. */
export function responsa(options: ResponsaOptions = {}): AstroIntegration {
  const { prefix = '/' } = options;
  let siteDir: string;
  let setup: OpenerSetup & { readonly cacheDir: string };
  let build: { opener: SiteOpener; opened: OpenedSite; index: Promise<IndexFiles> };

  return {
    name: 'responsa',
    hooks: {
      'astro:config:setup'(hook) {
        const fromRoot = (path: string): string => resolve(fileURLToPath(hook.config.root), path);
        const widgets = Object.entries(options.widgets ?? {});
        siteDir = fromRoot(options.site ?? '.');
        options = {
          ...options,
          widgets: Object.fromEntries(widgets.map(([name, path]) => [name, fromRoot(path)])),
        };
        setUpAstro(hook, siteDir, options);
      },

      'astro:config:done'({ config }) {
        const cacheDir = fileURLToPath(new URL('responsa', config.cacheDir));
        setup = { ...options, siteDir, cacheDir, base: config.base, siteUrl: config.site };
      },

      'astro:server:setup'({ server, logger }) {
        // A build may run beside the dev server, so each has a cache of its own.
        serveInDev(server, { ...setup, cacheDir: join(setup.cacheDir, 'dev') }, logger);
      },

      async 'astro:build:start'({ logger }) {
        const opener = new SiteOpener(setup);
        const opened = await opener.open();
        report(opened.problems, logger);
        const hasSwaps = Object.keys(options.components ?? {}).length > 0;
        providePages(new SitePages(prefix, () => opened.site, hasSwaps ? undefined : new Map()));
        build = { opener, opened, index: indexInMemory(opened.site, setup.cacheDir) };
      },

      async 'astro:build:done'({ dir }) {
        const put = putInto(join(fileURLToPath(dir), prefix));
        await putOtherFiles(build.opened, put);
        for (const [path, content] of await build.index) put(path, content);
        build.opener.saveCache();
      },
    },
  };
}
