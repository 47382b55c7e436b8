/** Where Discourse stores a file, on its own host or on a CDN: by its SHA-1, below a count of levels. */
const stored = /\/(?:original|optimized)\/\dX\/(?:[\da-f]\/)*[\da-f]{40}[^/]*$/;

/** Below a forum's address. `secure-` ones need a login, and lead on to a signed address. */
const routes = /^\/(?:secure-(?:media-)?)?uploads\/[^/]+\/[^/]/;

/** The rest of an upload's address after that of the forum. Undefined for any other address. */
export function uploadBelow(forum: string, address: string): string | undefined {
  const root = URL.parse(forum);
  const url = URL.parse(address);
  if (!root || url?.host !== root.host) return undefined;
  const folder = root.pathname.replace(/\/$/, '');
  const path = url.pathname.slice(folder.length);
  // A server may decode these, and then serve another route.
  const isPlain = !/%(?:2f|5c)/i.test(path);
  return url.pathname.startsWith(folder) && routes.test(path) && isPlain
    ? path + url.search
    : undefined;
}

export function isUpload(address: string, forum: string | null): boolean {
  return (
    stored.test(URL.parse(address)?.pathname ?? '') ||
    (forum !== null && uploadBelow(forum, address) !== undefined)
  );
}
