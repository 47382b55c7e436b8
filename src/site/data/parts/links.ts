import type { Link } from '../../../model/settings.ts';
import type { PostSummary } from '../../../model/summary.ts';
import { netVotes } from '../../../model/votes.ts';
import type { ThreadSite } from '../../site.ts';

export interface PostLink {
  readonly titleHtml: string;
  readonly url: string;
  /** Net votes. */
  readonly votes: number;
  readonly showsVotes: boolean;
}

export function postLink(site: ThreadSite, post: PostSummary): PostLink {
  const { routes, renderer } = site;
  return {
    titleHtml: renderer.title(post).html,
    url: routes.post(post),
    votes: netVotes(post.votes),
    showsVotes: site.features.hasVotes,
  };
}

export function tagLinks({ routes }: ThreadSite, names: readonly string[]): Link[] {
  return names.map((name) => ({ name, url: routes.tag(name) }));
}

/** Puts the base before each path in a list from `site.yaml`. */
export function settingsLinks({ routes }: ThreadSite, links: readonly Link[]): Link[] {
  return links.map(({ name, url }) => ({
    name,
    url: /^\/(?!\/)/.test(url) ? routes.at(url) : url,
  }));
}
