import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cacheFilesIn, cacheFolder, removeOldCache } from './cache/cache-folder.ts';
import { DamagedStore } from './cache/database.ts';
import { Store } from './cache/store.ts';
import { lock } from './lock.ts';
import { beside } from './output/beside.ts';
import { settle } from './output/commit.ts';
import { startChecking } from './output/last-output.ts';
import type { BuildRequest, BuildSummary } from './request.ts';
import { scratchFolder } from './scratch.ts';
import { type OpenedShare, openShares } from './shares/opened-shares.ts';
import { damagedShare, ShareError } from './shares/share-error.ts';
import { shareFileName } from './shares/share-file.ts';
import { Workers } from './workers/workers.ts';

async function buildWith(
  cacheDir: string,
  request: BuildRequest,
  shares: readonly OpenedShare[],
): Promise<BuildSummary> {
  const { posts, output: outputFile } = cacheFilesIn(cacheDir);
  const store = Store.open(posts);
  const workers = new Workers(request.workers);
  const ending = new AbortController();
  try {
    store.fallBackOn(shares.map((share) => share.store));
    const { outDir, share } = request;
    const lastOutput = startChecking({ outDir, file: outputFile, isShare: !!share }, workers);
    // Loaded only now, so that another core has work meanwhile.
    const { runSteps } = await import('./steps.ts');
    const { signal } = ending;
    return await runSteps(request, { store, outputFile, lastOutput, workers, shares, signal });
  } finally {
    ending.abort();
    await workers.stop();
    store.close();
  }
}

/** All that a merge knows is in its shares, so it leaves the site's own cache alone. */
async function merge(request: BuildRequest, folders: readonly string[]): Promise<BuildSummary> {
  try {
    return await buildWith(scratchFolder(), request, openShares(folders));
  } catch (error) {
    if (!(error instanceof DamagedStore)) throw error;
    const folder = folders.find((each) => join(each, shareFileName) === error.file);
    if (folder) throw damagedShare(folder, `${shareFileName} cannot be read`);
    // The merge had to make something again for which only a share's own cache has the parts.
    throw new ShareError(
      'The shares were built with other attachments, or another Pagefind, than this merge has. Build them again.',
    );
  }
}

async function build(request: BuildRequest, cacheDir: string): Promise<BuildSummary> {
  removeOldCache(cacheDir);
  try {
    return await buildWith(cacheDir, request, []);
  } catch (error) {
    if (!(error instanceof DamagedStore)) throw error;
    const { posts, output } = cacheFilesIn(cacheDir);
    for (const file of [posts, output]) Store.remove(file);
    return buildWith(cacheDir, request, []);
  }
}

/** Builds a site that is no Astro project. Until all is done, the last output stays as it is. */
export async function buildSite(request: BuildRequest): Promise<BuildSummary> {
  const { siteDir, outDir, shareFolders } = request;
  const cacheDir = cacheFolder(siteDir);
  mkdirSync(dirname(outDir), { recursive: true });
  for (const file of [cacheFilesIn(cacheDir).lock, beside(outDir, 'lock')]) {
    await lock(file, () => {
      request.onWait(file);
    });
  }
  settle(outDir);
  return shareFolders ? merge(request, shareFolders) : build(request, cacheDir);
}
