import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { type AstroIntegration, build } from 'astro';
import { setUpAstro } from '../../integration/astro-setup.ts';
import { filesIn } from '../../integration/folders.ts';
import { enterAstroProject } from '../astro-config.ts';
import { type Bundle, type BundleRequest, entryName } from './bundle.ts';

/** Makes the routes a server that renders any page, and so needs no page's data to be built. */
function adapter(siteDir: string): AstroIntegration {
  return {
    name: 'responsa',
    hooks: {
      'astro:config:setup'(hook) {
        setUpAstro(hook, siteDir, {}, { prerender: false });
        // The bundle outlives this project and its link to `node_modules`.
        hook.updateConfig({ vite: { resolve: { noExternal: true } } });
      },
      'astro:config:done'({ setAdapter }) {
        setAdapter({
          name: 'responsa',
          // eslint-disable-next-line @typescript-eslint/no-deprecated -- Only the value 'explicit' is.
          entrypointResolution: 'auto',
          serverEntrypoint: new URL(`./server-entry${extname(import.meta.url)}`, import.meta.url),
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
    adapter: adapter(request.siteDir),
  });
  return {
    server: contentsOf(join(config.outDir, 'server')),
    assets: contentsOf(join(config.outDir, 'client')),
  };
}
