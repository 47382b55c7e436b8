import { movedFromForum } from '../discourse/links.ts';
import { type Address, addressesOf, canonicalHost } from '../stackexchange/addresses.ts';
import type { Directory } from './directory.ts';
import { postTarget } from './site-links.ts';
import { decode, type Target } from './target.ts';

function toAddress({ kind, id }: Address, directory: Directory): Target | undefined {
  const { community, routes } = directory;
  switch (kind) {
    case 'index':
      return { kind: 'page', url: routes.at(id) };
    case 'user':
    case 'tag': {
      const page = directory.page(`${kind}s`, decode(id));
      return page && { kind: 'page', url: page.url };
    }
    case 'comment': {
      const post = directory.postOfComment(id);
      return post && postTarget(post, routes.comment(post, id));
    }
    case 'post':
    case 'history': {
      const post = community.posts.get(id);
      return (
        post && postTarget(post, kind === 'post' ? routes.post(post) : routes.historyOrPost(post))
      );
    }
  }
}

export function isAtOrigin(url: URL, origin: URL | null): boolean {
  return origin !== null && canonicalHost(url.host) === canonicalHost(origin.host);
}

/** The page that now has what a URL showed on the site that the community was imported from. */
export function movedFromOrigin(url: URL, directory: Directory): Target | undefined {
  if (directory.community.settings.dialect === 'discourse') return movedFromForum(url, directory);
  const addresses = addressesOf(url);
  // With an origin, an absent answer or comment is still there. Without, its thread is next best.
  for (const address of directory.community.settings.origin ? addresses.slice(0, 1) : addresses) {
    const target = toAddress(address, directory);
    if (target) return target;
  }
  return undefined;
}
