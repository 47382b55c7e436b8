import type { ThreadSummary } from '../../../model/summary.ts';
import type { Tag } from '../../../model/tag.ts';
import { type Activity, threadActivity } from '../../../model/thread.ts';
import { oncePerSite } from '../../site.ts';
import type { Sortable } from '../parts/orders.ts';

export interface Listed extends Sortable {
  readonly thread: ThreadSummary;
  readonly activity: Activity;
}

/** Every thread, and the threads of each category and tag. */
export interface ThreadGroups {
  readonly all: readonly Listed[];
  readonly byCategory: ReadonlyMap<string, readonly Listed[]>;
  /** As in search, a tag has the threads of the tags below it too. */
  readonly byTag: ReadonlyMap<string, readonly Listed[]>;
}

function withAncestors(names: readonly string[], tags: ReadonlyMap<string, Tag>): Set<string> {
  const found = new Set(names);
  for (const name of found) {
    const parent = tags.get(name)?.parent;
    if (parent) found.add(parent);
  }
  return found;
}

export const threadGroupsOf = oncePerSite(({ community }): ThreadGroups => {
  const all = Array.from(community.threads.values(), (thread): Listed => {
    const activity = threadActivity(thread);
    const { votes, created } = thread.opener;
    return { thread, activity, votes, created, active: activity.date };
  });
  const byTag = new Map(Array.from(community.tags.keys(), (name) => [name, [] as Listed[]]));
  for (const listed of all) {
    for (const name of withAncestors(listed.thread.opener.tags, community.tags)) {
      byTag.get(name)?.push(listed);
    }
  }
  return { all, byTag, byCategory: Map.groupBy(all, ({ thread }) => thread.opener.category) };
});
