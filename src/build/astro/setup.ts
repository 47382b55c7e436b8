import { fileURLToPath } from 'node:url';
import type { HookParameters } from 'astro';
import { AstroError } from 'astro/errors';
import { routeTable } from '../../site/route-table.ts';
import { widgetSetup } from '../../site/widgets/setup.ts';
import { prefixed } from '../address.ts';
import { componentSwaps } from './component-swaps.ts';
import { distantComponents } from './distant-components.ts';
import type { ResponsaOptions } from '../options.ts';
import { styleFallbacks } from './style-fallbacks.ts';

/** Adds Responsa's routes to an Astro project, with what Vite needs to bundle them. */
export function setUpAstro(
  { config, injectRoute, updateConfig }: HookParameters<'astro:config:setup'>,
  siteDir: string,
  { prefix = '/', widgets = {}, components = {} }: ResponsaOptions,
  { prerender } = { prerender: true },
): void {
  if (config.build.format !== 'directory' || config.trailingSlash === 'never') {
    throw new AstroError(
      "Each of Responsa's pages is a folder with an index.html, and its links end in a slash.",
      "Leave out `build.format`, and set `trailingSlash` to 'ignore' or 'always'.",
    );
  }
  const widget = widgetSetup({ siteDir, extra: widgets });
  const ownsRoot = prefixed(prefix, '/') === '/';
  const pages = routeTable
    .filter(({ view }) => ownsRoot || view !== 'not-found')
    .map(({ pattern, view }) => ({
      pattern,
      prerender,
      entrypoint: fileURLToPath(new URL(`../../site/routes/${view}.astro`, import.meta.url)),
    }));
  for (const route of [...pages, ...widget.routes]) {
    injectRoute({ prerender: true, ...route, pattern: prefixed(prefix, route.pattern) });
  }
  updateConfig({
    vite: {
      plugins: [
        distantComponents(),
        styleFallbacks(),
        componentSwaps(components, fileURLToPath(config.root)),
        ...widget.vitePlugins,
      ],
      // The Content-Security-Policy lets no bundled script run inline.
      build: { assetsInlineLimit: (file: string) => (file.endsWith('.js') ? false : undefined) },
      // Browser code that is not an ES module. Vite finds none by itself within `node_modules`.
      optimizeDeps: {
        include: ['porter2', 'fastest-levenshtein'].map((name) => `responsa > ${name}`),
      },
      resolve: { noExternal: ['responsa'] },
    },
  });
}
