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
  ['t/:id/last', 'posts/:id/'],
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
  ['u', 'users/'],
  // By way of `u/<name>`, where a page forwards a name that the forum wrote in lower case.
  ['u/:user/:tab/:part', 'u/:user'],
  ['u/:user/:tab', 'u/:user'],
  ['u/:user', 'users/:user/'],
];

/**
 * A host's rules cannot tell `t/<slug>/<id>` from `t/<id>/<n>`. They take it for the first, which is
 * far more common, and pass the slug on in the fragment, for `pathMeant`.
 */
export const oldForumPathsForHosts = oldForumPaths.map(([from, to]): Rule => [
  from,
  from === 't/:slug/:id' ? `${to}#via-:slug` : to,
]);

/** The path that was meant where that rule has led. Null where it has not. */
export function pathMeant(path: string, fragment: string): string | null {
  const [, posts, id] = /^(.*\/posts\/)([^/]+)\/$/.exec(path) ?? [];
  if (id === undefined || !fragment.startsWith('#via-')) return null;
  const topic = /^#via-(\d+)$/.exec(fragment)?.[1];
  if (topic === undefined) return path;
  return `${posts ?? ''}${id === '1' ? topic : `${topic}-${id}`}/`;
}

/** Where a forum's path leads now. This can tell a number from a slug, which a host's rules cannot. */
export function forumPathNow(path: string, base: string): string | null {
  const below = path.slice(base.length);
  // A reply that is not published, such as a deleted one, leaves its topic.
  const topic = /^posts\/(\d+)-\d+\/?$/.exec(below)?.[1];
  if (topic !== undefined) return `${base}posts/${topic}/`;
  const withSlug = base + below.replace(/^t\/(?=\d+\/\d+\/?$)/, 't/-/');
  return path.startsWith(base) ? followRules(withBase(oldForumPaths, base), withSlug) : null;
}
