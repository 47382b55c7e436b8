// Commands that only look at a site leave its cache as it is, but take from it what still holds.
import { tryToLock } from '../lock.ts';
import { existingCache } from './cache-folder.ts';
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

/** The store outlasts `work`, but has the rows of the site's own only until then. */
export async function withTemporaryStore<Result>(
  siteDir: string,
  work: (store: Store) => Promise<Result>,
): Promise<Result> {
  const borrowed = borrowStore(siteDir);
  if (borrowed) {
    const store = Store.temporary();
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
  return work(Store.temporary());
}
