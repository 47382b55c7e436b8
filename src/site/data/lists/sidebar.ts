import { firstInOrder } from '../../../model/first-in-order.ts';
import type { Link } from '../../../model/settings.ts';
import { oncePerSite } from '../../site.ts';
import { settingsLinks, tagLinks } from '../parts/links.ts';
import { orders } from '../parts/orders.ts';
import { threadGroupsOf } from './thread-groups.ts';

/** It shows no counts: one that changed with every post would make every page stale. */
export interface SidebarView {
  readonly featured: readonly Link[];
  readonly topThreads: readonly { readonly titleHtml: string; readonly url: string }[];
  readonly topTags: readonly Link[];
}

export const sidebarOf = oncePerSite((site): SidebarView => {
  const { all, byTag } = threadGroupsOf(site);
  const topTags = [...byTag]
    .filter(([, threads]) => threads.length > 0)
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, 12)
    .map(([name]) => name);
  const open = site.features.hasVotes ? all.filter(({ thread }) => !thread.opener.closed) : [];
  return {
    featured: settingsLinks(site, site.community.settings.featured),
    topThreads: firstInOrder(open, orders.score, 5).map(({ thread }) => ({
      titleHtml: site.renderer.title(thread.opener).html,
      url: site.routes.thread(thread.id),
    })),
    // By name, so that two tags changing places changes no page.
    topTags: tagLinks(site, topTags.sort()),
  };
});
