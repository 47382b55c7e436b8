import { discussionUrl } from '../../model/discussions.ts';
import type { Directory } from '../links/directory.ts';
import { postTarget } from '../links/site-links.ts';
import type { Place, Target } from '../links/target.ts';

/** A relative address in a discussion means what it does on GitHub, and never a file of the site. */
export function asOnGitHub(url: string, place: Place, { community }: Directory): string {
  const opener = place.dialect === 'github' && community.posts.get(place.thread ?? '');
  const home = opener && discussionUrl(opener, community.settings);
  const isRelative = url !== '' && !URL.canParse(url) && !/^#(?!discussioncomment-)/.test(url);
  return home && isRelative ? (URL.parse(url, home)?.href ?? '') : url;
}

/** The page that the site has for the address of a discussion, or of a comment on one. */
export function toDiscussion(url: URL, directory: Directory): Target | undefined {
  const { community, routes } = directory;
  const { posts, settings } = community;
  if (settings.discussions === undefined) return undefined;
  const path = `${url.origin}${url.pathname}`.toLowerCase();
  const [, repository, number = ''] = /^(.*)\/(?:discussions|issues)\/(\d+)\/?$/.exec(path) ?? [];
  const opener = repository === settings.discussions.toLowerCase() && posts.get(number);
  if (!opener || discussionUrl(opener, settings) === null) return undefined;

  const id = /^#discussioncomment-(\d+)$/.exec(url.hash)?.[1];
  const post = id === undefined ? opener : posts.get(`${number}-${id}`);
  if (post) return postTarget(post, routes.post(post));
  const parent = directory.postOfComment(id ?? '');
  return parent && postTarget(parent, routes.comment(parent, id ?? ''));
}
