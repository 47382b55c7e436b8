// Commands that only look at a site leave its cache as it is, but take from it what still holds.
import { tryToLock } from '../lock.ts';
import { scratchFolder } from '../scratch.ts';
import { cacheFilesIn, existingCache } from './cache-folder.ts';
import { DamagedStore } from './database.ts';
import { Store } from './store.ts';

interface Borrowed {
  readonly store: Store;
  readonly giveBack: () => void;
}

/** Null where the site has no store of this code, or a build is at work in it. */
function borrowStore(siteDir: string): Borrowed | null {
  let store: Store | undefined;
  let unlock: (() => void) | null = null;
  const giveBack = (): void => {
    store?.close();
    unlock?.();
  };
  try {
    const files = existingCache(siteDir);
    unlock = files && tryToLock(files.lock);
    store = files && unlock ? Store.openToRead(files.posts) : undefined;
    if (store?.isOfThisCode()) return { store, giveBack };
  } catch {
    // It is damaged, or not this user's. All that it could give can be had from the files.
  }
  giveBack();
  return null;
}

const openStores: Store[] = [];

function closeAll(): void {
  for (const store of openStores) store.close();
}

function newStore(): Store {
  const store = Store.open(cacheFilesIn(scratchFolder()).posts);
  // Before their folders go, since Windows cannot remove a file that is open.
  if (openStores.push(store) === 1) process.prependListener('exit', closeAll);
  return store;
}

/** The store lasts as long as the process, but has the rows of the site's own only during `work`. */
export async function withScratchStore<Result>(
  siteDir: string,
  work: (store: Store) => Promise<Result>,
): Promise<Result> {
  const borrowed = borrowStore(siteDir);
  if (borrowed) {
    const store = newStore();
    try {
      store.fallBackOn([borrowed.store]);
      return await work(store);
    } catch (error) {
      if (!(error instanceof DamagedStore)) throw error;
    } finally {
      store.fallBackOn([]);
      borrowed.giveBack();
    }
  }
  return work(newStore());
}
