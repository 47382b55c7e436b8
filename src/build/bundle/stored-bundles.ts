import { hash } from 'node:crypto';
import { readdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import envPaths from 'env-paths';
import { CacheFile } from '../cache/cache-file.ts';
import { codeVersion } from '../code-version.ts';
import { ownWidgetsFingerprint } from '../../widgets/own/compile.ts';
import type { Bundle, BundleRequest } from './bundle.ts';

const mostKept = 20;

/** Among the user's own caches, since a bundle is code that runs, and a site may be a stranger's. */
function bundleFolder(): string {
  const { RESPONSA_CACHE_DIR: given } = process.env;
  return resolve(given?.length ? given : envPaths('responsa', { suffix: '' }).cache, 'bundles');
}

function removeLeastUsed(folder: string): void {
  const files = readdirSync(folder)
    .map((name) => join(folder, name))
    .map((file) => ({ file, used: statSync(file).mtimeMs }))
    .sort((a, b) => b.used - a.used);
  for (const { file } of files.slice(mostKept)) rmSync(file, { force: true });
}

/** Gives the bundle that any site's build made for the same request, or makes and keeps one. */
export async function storedBundle(
  { siteDir, base }: BundleRequest,
  make: () => Promise<Bundle>,
): Promise<Bundle> {
  const conditions = JSON.stringify([base, await ownWidgetsFingerprint(siteDir)]);
  const folder = bundleFolder();
  const path = join(folder, hash('sha1', codeVersion() + conditions));
  const file = new CacheFile(path, conditions);
  const stored = file.read();
  const bundle = stored ? (deserialize(stored) as Bundle) : await make();
  try {
    if (stored) utimesSync(path, new Date(), new Date());
    else {
      file.write(serialize(bundle));
      removeLeastUsed(folder);
    }
  } catch {
    // The folder is read-only, or another build is at work in it. The next build bundles again.
  }
  return bundle;
}
