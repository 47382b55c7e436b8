import { pathNow } from '../../model/old-paths.ts';
import { base } from './storage.ts';

// For hosts that read no `_redirects` file, and answer an old path with the 404 page.
const path = pathNow(location.pathname, base);
if (path !== null) {
  location.replace(path.includes('#') ? path : path + location.search + location.hash);
}
