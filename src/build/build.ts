import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cacheFolder, removeOldCache } from './cache/cache-folder.ts';
import { DamagedStore } from './cache/database.ts';
import { Store } from './cache/store.ts';
import { collectGarbageSooner } from './heap.ts';
import { lock } from './lock.ts';
import { beside } from './output/beside.ts';
import { settle } from './output/commit.ts';
import type { BuildRequest, BuildSummary } from './request.ts';
import { scratchFolder } from './scratch.ts';
import { type OpenedShare, openShares } from './shares/opened-shares.ts';
import { damagedShare } from './shares/share-error.ts';
import { runSteps } from './steps.ts';
import { Workers } from './workers/workers.ts';
import { shareFileName } from './shares/share-file.ts';

const storeName = 'store.sqlite';

async function buildWith(
  file: string,
  request: BuildRequest,
  shares: readonly OpenedShare[],
): Promise<BuildSummary> {
  const store = Store.open(file);
  const workers = new Workers(request.workers);
  const ending = new AbortController();
  try {
    store.fallBackOn(shares.map((share) => share.store));
    return await runSteps(request, { store, workers, shares, signal: ending.signal });
  } finally {
    ending.abort();
    await workers.stop();
    store.close();
  }
}

/** All that a merge knows is in its shares, so it leaves the site's own cache alone. */
async function merge(request: BuildRequest, folders: readonly string[]): Promise<BuildSummary> {
  try {
    return await buildWith(join(scratchFolder(), storeName), request, openShares(folders));
  } catch (error) {
    const folder =
      error instanceof DamagedStore &&
      folders.find((each) => join(each, '.') === dirname(error.file));
    throw folder ? damagedShare(folder, `${shareFileName} cannot be read`) : error;
  }
}

async function build(request: BuildRequest, cacheDir: string): Promise<BuildSummary> {
  const file = join(cacheDir, storeName);
  removeOldCache(cacheDir);
  try {
    return await buildWith(file, request, []);
  } catch (error) {
    if (!(error instanceof DamagedStore)) throw error;
    Store.remove(file);
    return buildWith(file, request, []);
  }
}

/** Builds a site that is no Astro project. Until all is done, the last output stays as it is. */
export async function buildSite(request: BuildRequest): Promise<BuildSummary> {
  const { siteDir, outDir, shareFolders } = request;
  const cacheDir = cacheFolder(siteDir);
  mkdirSync(dirname(outDir), { recursive: true });
  for (const file of [join(cacheDir, 'lock'), beside(outDir, 'lock')]) {
    await lock(file, () => {
      request.onWait(file);
    });
  }
  settle(outDir);
  collectGarbageSooner();
  return shareFolders ? merge(request, shareFolders) : build(request, cacheDir);
}
