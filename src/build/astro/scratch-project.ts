import { realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { AstroInlineConfig } from 'astro';
import { dependencyFolder, packageFolder } from '../code-version.ts';

/**
 * An Astro project for a site that is none. Its root is a scratch folder, so Astro neither writes
 * into the site nor picks up a config, a `src/pages` or an `.env` that happens to be there.
 * This changes the working folder: Astro keeps its server bundle below it.
 */
export function enterAstroProject(
  root: string,
  { siteDir, base }: { readonly siteDir: string; readonly base: string },
): AstroInlineConfig & { readonly outDir: string } {
  const astro = dependencyFolder('astro');
  if (!astro) throw new Error('Astro is not installed. Install Responsa again.');
  const modules = dirname(realpathSync(astro));
  // A junction needs no privilege on Windows.
  symlinkSync(modules, join(root, 'node_modules'), 'junction');
  process.chdir(root);
  process.env.ASTRO_TELEMETRY_DISABLED = '1';
  process.env.ASTRO_DISABLE_UPDATE_CHECK = 'true';
  return {
    root,
    // Astro compares it with paths that it has decoded.
    base: decodeURI(base),
    configFile: false,
    outDir: join(root, 'dist'),
    cacheDir: join(root, 'cache'),
    devToolbar: { enabled: false },
    build: { inlineStylesheets: 'never' },
    vite: {
      cacheDir: join(root, 'vite'),
      server: { fs: { allow: [root, modules, packageFolder, join(siteDir, 'widgets')] } },
    },
  };
}
