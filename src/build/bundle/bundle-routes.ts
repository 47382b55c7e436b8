import { readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type AstroIntegration, build, type InjectedRoute } from 'astro';
import { setUpAstro } from '../astro/setup.ts';
import { filesIn, putInto } from '../folders.ts';
import { enterAstroProject } from '../astro/scratch-project.ts';
import { type Bundle, type BundleRequest, entryName } from './bundle.ts';
import { packageFolder } from '../code-version.ts';

function sibling(name: string): string {
  return join(import.meta.dirname, name + extname(import.meta.url));
}

/**
 * Writes a page into `root` that holds the route in an open request. Astro leaves out a script that
 * it has already rendered in a request, but not within a template.
 */
function heldOpen(route: InjectedRoute, root: string): InjectedRoute {
  if (route.prerender) return route;
  // The route's style sheet is named after this file, if that is in a folder.
  const path = `held/${basename(String(route.entrypoint))}`;
  const source = [
    '---',
    `import OpenRequest from ${JSON.stringify(sibling('open-request'))};`,
    `import Route from ${JSON.stringify(route.entrypoint)};`,
    '---',
    '<template><OpenRequest route={Route} /></template>',
  ];
  putInto(root)(path, source.join('\n'));
  return { ...route, entrypoint: join(root, path) };
}

/** Makes the routes a server that renders any page, and so needs no page's data to be built. */
function adapter(siteDir: string, root: string): AstroIntegration {
  return {
    name: 'responsa',
    hooks: {
      'astro:config:setup'(hook) {
        const injectRoute = (route: InjectedRoute): void => {
          hook.injectRoute(heldOpen(route, root));
        };
        setUpAstro({ ...hook, injectRoute }, siteDir, {}, { prerender: false });
        // The bundle outlives this project and its link to `node_modules`.
        hook.updateConfig({ vite: { resolve: { noExternal: true } } });
        // Vite hashes modules' paths from here into the names of scripts, and those must not depend
        // on where Responsa is installed.
        hook.updateConfig({ vite: { build: { rolldownOptions: { cwd: packageFolder } } } });
      },
      'astro:config:done'({ setAdapter }) {
        setAdapter({
          name: 'responsa',
          // eslint-disable-next-line @typescript-eslint/no-deprecated -- Only the value 'explicit' is.
          entrypointResolution: 'auto',
          serverEntrypoint: pathToFileURL(sibling('server-entry')),
          supportedAstroFeatures: { serverOutput: 'stable' },
        });
      },
    },
  };
}

function contentsOf(folder: string): Map<string, Uint8Array> {
  const paths = filesIn(folder).sort();
  return new Map(paths.map((path) => [path, readFileSync(join(folder, path))]));
}

/** Runs Astro's build in `root`, an empty folder, which becomes the working folder. */
export async function bundleRoutes(request: BundleRequest, root: string): Promise<Bundle> {
  const config = enterAstroProject(root, request);
  await build({
    ...config,
    output: 'server',
    build: { ...config.build, serverEntry: entryName },
    image: { service: { entrypoint: 'astro/assets/services/noop' } },
    logLevel: 'error',
    adapter: adapter(request.siteDir, root),
  });
  return {
    server: contentsOf(join(config.outDir, 'server')),
    assets: contentsOf(join(config.outDir, 'client')),
  };
}
