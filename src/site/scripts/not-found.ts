import { pathNow } from '../../model/old-paths.ts';
import { wordsOfPath } from '../search/similar/path-words.ts';
import { showSimilarThreads } from '../search/similar/show.ts';
import { base } from './storage.ts';

// For hosts that read no `_redirects` file, and answer an old path with this page.
const dialect =
  document.querySelector<HTMLElement>('[data-forwards-origin]')?.dataset.forwardsOrigin;
const path = dialect ? pathNow(location.pathname, base, dialect) : null;
if (path === null) void showSimilarThreads(wordsOfPath(location.pathname, base));
else location.replace(path.includes('#') ? path : path + location.search + location.hash);
