import type { Post } from '../../model/post.ts';
import type { Thread } from '../../model/thread.ts';
import { oncePerSite, type Site } from '../site.ts';
import { orders } from './orders.ts';

// Thousands of threads may be closed as duplicates of one, or link to a vault's index.
const mostShown = 50;
const mostBacklinks = 500;

type Links = Map<string, Set<string>>;

function add(links: Links, from: string, to: string): void {
  links.set(from, (links.get(from) ?? new Set<string>()).add(to));
}

/** In a site with `folders`, what links to a thread has a list of its own. */
const linksOf = oncePerSite(({ community, digests }) => {
  const linked: Links = new Map();
  const backlinks: Links = new Map();
  for (const post of community.posts.values()) {
    const ids = digests.get(post.id)?.linkedPosts ?? [];
    for (const id of post.closed ? [...ids, ...post.closed.originals] : ids) {
      const target = community.posts.get(id)?.thread;
      if (target === undefined || target === post.thread) continue;
      add(linked, post.thread, target);
      add(community.folders.length > 0 ? backlinks : linked, target, post.thread);
    }
  }
  return { linked, backlinks };
});

function bestOf({ community }: Site, ids: Iterable<string> | undefined, most: number): Post[] {
  return [...(ids ?? [])]
    .flatMap((id) => community.posts.get(id) ?? [])
    .sort(orders.score)
    .slice(0, most);
}

/** The threads that this one links to and, but for backlinks, those that link to it; the best first. */
export function linkedThreads(site: Site, thread: Thread): Post[] {
  return bestOf(site, linksOf(site).linked.get(thread.id), mostShown);
}

export function backlinksTo(site: Site, thread: Thread): Post[] {
  return bestOf(site, linksOf(site).backlinks.get(thread.id), mostBacklinks);
}
