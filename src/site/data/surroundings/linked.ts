import type { PostSummary } from '../../../model/summary.ts';
import { oncePerSite, type Site } from '../../site.ts';
import { orders } from '../parts/orders.ts';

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
  for (const thread of community.threads.keys()) {
    for (const id of digests.get(thread)?.linkedPosts ?? []) {
      const target = community.posts.get(id)?.thread;
      if (target === undefined || target === thread) continue;
      add(linked, thread, target);
      add(community.folders.length > 0 ? backlinks : linked, target, thread);
    }
  }
  return { linked, backlinks };
});

function bestOf(
  { community }: Site,
  ids: Iterable<string> | undefined,
  most: number,
): PostSummary[] {
  return [...(ids ?? [])]
    .flatMap((id) => community.posts.get(id) ?? [])
    .sort(orders.score)
    .slice(0, most);
}

/** The threads that this one links to and, but for backlinks, those that link to it; the best first. */
export function linkedThreads(site: Site, thread: string): PostSummary[] {
  return bestOf(site, linksOf(site).linked.get(thread), mostShown);
}

export function backlinksTo(site: Site, thread: string): PostSummary[] {
  return bestOf(site, linksOf(site).backlinks.get(thread), mostBacklinks);
}
