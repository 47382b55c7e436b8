import { hash } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { CacheFile } from '../cache/cache-file.ts';
import { codeVersion } from '../code-version.ts';
import { ownWidgetsFingerprint } from '../../widgets/own/compile.ts';
import type { Bundle, BundleRequest } from './bundle.ts';
import { inUserCache, keepAsLatest } from './user-cache.ts';

/** Gives the bundle that any site's build made for the same request, or makes and keeps one. */
export async function storedBundle(
  { siteDir, base }: BundleRequest,
  make: () => Promise<Bundle>,
): Promise<Bundle> {
  const conditions = JSON.stringify([base, await ownWidgetsFingerprint(siteDir)]);
  const path = inUserCache('bundles', hash('sha1', codeVersion() + conditions));
  const file = new CacheFile(path, conditions);
  const stored = file.read();
  const bundle = stored ? (deserialize(stored) as Bundle) : await make();
  try {
    if (!stored) file.write(serialize(bundle));
    keepAsLatest(path);
  } catch {
    // The folder is read-only, or another build is at work in it. The next build bundles again.
  }
  return bundle;
}
