import { followRules, type Rule, withBase } from './redirects.ts';

/** Paths of the Discourse forum that a community came from. The first that matches counts. */
export const oldForumPaths: readonly Rule[] = [
  ['latest', ''],
  ['top', ''],
  ['categories', ''],
  ['latest.rss', 'feed.xml'],
  ['search', 'posts/search/'],
  ['t/:slug/:id/1', 'posts/:id/'],
  ['t/:slug/:id/last', 'posts/:id/'],
  ['t/:slug/:id/:number', 'posts/:id-:number/'],
  ['t/:slug/:id', 'posts/:id/'],
  ['t/:id', 'posts/:id/'],
  // A category's number is one of its aliases, and its slug is its id.
  ['c/:parent/:slug/:category/l/:list', 'categories/:category/'],
  ['c/:slug/:category/l/:list', 'categories/:category/'],
  ['c/:category/l/:list', 'categories/:category/'],
  ['c/:parent/:slug/:category', 'categories/:category/'],
  ['c/:slug/:category', 'categories/:category/'],
  ['c/:category', 'categories/:category/'],
  ['tag/:tag/l/:list', 'tags/:tag/'],
  ['tag/:tag/:id', 'tags/:tag/'],
  ['tag/:tag', 'tags/:tag/'],
  ['u/:user/:tab/:part', 'users/:user/'],
  ['u/:user/:tab', 'users/:user/'],
  ['u/:user', 'users/:user/'],
  ['u', 'users/'],
];

/** Where a forum's path leads now. This can tell a number from a slug, which a host's rules cannot. */
export function forumPathNow(path: string, base: string): string | null {
  const below = path.slice(base.length);
  // A reply that is not published, such as a deleted one, leaves its topic.
  const topic = /^posts\/(\d+)-\d+\/?$/.exec(below)?.[1];
  if (topic !== undefined) return `${base}posts/${topic}/`;
  const withSlug = base + below.replace(/^t\/(?=\d+\/\d+\/?$)/, 't/-/');
  return path.startsWith(base) ? followRules(withBase(oldForumPaths, base), withSlug) : null;
}
