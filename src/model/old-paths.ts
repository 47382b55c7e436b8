import type { Dialect } from './document.ts';
import { forumPathNow, oldForumPathsForHosts } from './old-forum-paths.ts';
import { decodeSegment, followRules, type Rule, withBase } from './redirects.ts';
import { Routes } from './routes.ts';

/**
 * Paths of the Stack Exchange site that a community came from, and where each leads now. The first
 * that matches counts. `_redirects`, the 404 page and the manual's nginx rules all follow from it.
 * A forwarding page for each old path would add half as many files again.
 */
export const oldPaths: readonly Rule[] = [
  ['questions', ''],
  ['questions/ask', ''],
  ['unanswered', ''],
  ['feeds', 'feed.xml'],
  ['search', 'posts/search/'],
  ['questions/tagged/:tag', 'tags/:tag/'],
  ['unanswered/tagged/:tag', 'tags/:tag/unanswered/'],
  ['feeds/tag/:tag', 'tags/:tag/feed.xml'],
  ['tags/:tag/info', 'tags/:tag/'],
  ['questions/:id/:title/:answer', 'posts/:answer/'],
  ['questions/:id/:title', 'posts/:id/'],
  ['questions/:id', 'posts/:id/'],
  ['q/:id/:sharer', 'posts/:id/'],
  ['q/:id', 'posts/:id/'],
  ['a/:id/:sharer', 'posts/:id/'],
  ['a/:id', 'posts/:id/'],
  ['posts/:id/revisions', 'posts/:id/history/'],
  ['posts/:id/timeline', 'posts/:id/history/'],
  ['revisions/:id/:number', 'posts/:id/history/#:number'],
  ['users/:id/:name', 'users/:id/'],
  ['u/:id', 'users/:id/'],
];

/** The site's dialect tells what kind of site its origin was. */
export function originRules(base: string, dialect?: Dialect): Rule[] {
  return withBase(dialect === 'discourse' ? oldForumPathsForHosts : oldPaths, base);
}

/** A path below `tags/` with the tag as its folder is called: `c%23` is `c~sharp`. */
function withTagSlug(path: string, routes: Routes): string {
  if (!path.startsWith(routes.tag())) return path;
  const [tag = '', ...rest] = path.slice(routes.tag().length).split('/');
  const name = decodeSegment(tag).toLowerCase();
  // No old tag has a `~`, so this one is a slug already.
  return name === '' || name.includes('~') ? path : routes.tag(name) + rest.join('/');
}

/** Where a path that has no page leads now, if anywhere. */
export function pathNow(path: string, base: string, dialect?: string): string | null {
  const moved =
    dialect === 'discourse' ? forumPathNow(path, base) : followRules(originRules(base), path);
  const now = withTagSlug(moved ?? path, new Routes(base));
  return now === path ? null : now;
}
