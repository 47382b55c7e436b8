import type { Rendered, Renderer } from '../markdown/renderer.ts';
import type { Community } from '../model/community.ts';
import type { Comment } from '../model/post.ts';
import type { Routes } from '../model/routes.ts';
import type { Wording } from '../model/words.ts';
import type { SiteSay } from './words.ts';

/** What other pages need to know of a post's rendered text. */
export interface Digest extends Pick<Rendered, 'excerpt' | 'excerptHtml' | 'linkedPosts'> {
  /** The comments that had to be rendered to find their links, and all that are blocks. */
  readonly commentHtml: ReadonlyMap<Comment, string>;
}

/** Gives what `compute` gave for the same inputs, also in an earlier build. Both are plain JSON. */
export type Remember = <Result>(inputs: unknown, compute: () => Result) => Result;

/** A community at an address, ready to be laid out. It never changes: an edit makes a new one. */
export interface Site {
  readonly community: Community;
  readonly routes: Routes;
  /** Scheme and host of the published site, where they are known. */
  readonly host: string | null;
  /** Where `public/` is served. It is above `routes.base` in a project that gives a prefix. */
  readonly publicBase: string;
  readonly renderer: Renderer;
  /** By post id. */
  readonly digests: ReadonlyMap<string, Digest>;
  readonly remember: Remember;
  readonly wording: Wording;
  readonly say: SiteSay;
}

/** Computes something from a whole site on first use, so that no page loops over all posts. */
export function oncePerSite<T extends object>(compute: (site: Site) => T): (site: Site) => T {
  const results = new WeakMap<Site, T>();
  return (site) => {
    const result = results.get(site) ?? compute(site);
    results.set(site, result);
    return result;
  };
}

/** A full URL where the host is known, else the path as it is. */
export function absoluteUrl({ host }: Site, path: string): string {
  return (host ?? '') + path;
}
