import { pathMeant } from '../../model/old-forum-paths.ts';
import { pathNow } from '../../model/old-paths.ts';
import { wordsOfPath } from '../search/similar/path-words.ts';
import { showSimilarThreads } from '../search/similar/show.ts';
import { commentNow } from './old-comments.ts';
import { omittedAddressNow } from './omitted-paths.ts';
import { base } from './storage.ts';

// For hosts that read no `_redirects` file, and answer an old path with this page.
const dialect =
  document.querySelector<HTMLElement>('[data-forwards-origin]')?.dataset.forwardsOrigin;

async function addressNow(): Promise<string | null> {
  const omitted = await omittedAddressNow();
  if (omitted !== null || !dialect) return omitted;
  const { pathname, search, hash } = location;
  const meant = pathMeant(pathname, hash);
  if (meant !== null && meant !== pathname) return meant + search;
  const path = pathNow(pathname, base, dialect) ?? (await commentNow(pathname));
  return path === null || path.includes('#') ? path : path + search + hash;
}

void addressNow().then(async (address) => {
  if (address === null) await showSimilarThreads(wordsOfPath(location.pathname, base));
  else location.replace(address);
});
