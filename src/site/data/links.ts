import type { Post } from '../../model/post.ts';
import type { Link } from '../../model/settings.ts';
import { netVotes } from '../../model/votes.ts';
import type { Site } from '../site.ts';
import { featuresOf } from './features.ts';

export interface PostLink {
  readonly titleHtml: string;
  readonly url: string;
  /** Net votes. */
  readonly votes: number;
  readonly showsVotes: boolean;
}

export function postLink(site: Site, post: Post): PostLink {
  const { routes, renderer } = site;
  return {
    titleHtml: renderer.title(post).html,
    url: routes.post(post),
    votes: netVotes(post.votes),
    showsVotes: featuresOf(site).hasVotes,
  };
}

export function tagLinks({ routes }: Site, names: readonly string[]): Link[] {
  return names.map((name) => ({ name, url: routes.tag(name) }));
}

/** Puts the base before each path in a list from `site.yaml`. */
export function settingsLinks({ routes }: Site, links: readonly Link[]): Link[] {
  return links.map(({ name, url }) => ({
    name,
    url: /^\/(?!\/)/.test(url) ? routes.at(url) : url,
  }));
}
