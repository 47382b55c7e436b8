import type { Field } from '../history/version.ts';
import type { Rendered } from '../markdown/rendered.ts';
import type { Renderer } from '../markdown/renderer.ts';
import type { Community } from '../model/community.ts';
import { onceFor } from '../model/once-for.ts';
import type { Problem } from '../model/problem.ts';
import type { Routes } from '../model/routes.ts';
import type { Settings } from '../model/settings.ts';
import type { CommunitySummary, PostSummary, WholeThread } from '../model/summary.ts';
import type { User } from '../model/user.ts';
import type { Wording } from '../model/words.ts';
import type { SiteSay } from './words.ts';

/** Gives what `compute` gave for the same inputs, also in an earlier build. Both are plain JSON. */
export type Remember = <Result>(inputs: unknown, compute: () => Result) => Result;

/** What other pages need to know of a thread's rendered text. The excerpts are its opener's. */
export interface Digest extends Pick<Rendered, 'excerpt' | 'excerptHtml' | 'linkedPosts'> {
  readonly problems: readonly Problem[];
}

/** What a site's posts make use of. Pages leave out what none does. */
export interface SiteFeatures {
  readonly hasQuestions: boolean;
  /** A question counts even without any, as its answers are ranked by them. */
  readonly hasVotes: boolean;
}

/** What the list of edits shows of one. */
export interface EditChanges {
  readonly wordsAdded: string;
  readonly wordsRemoved: string;
  readonly fields: readonly { readonly name: Field; readonly html: string }[];
  readonly passage: { readonly html: string; readonly moved: boolean } | null;
}

/** Single users and posts can be asked for, but not listed, so a build can note what was asked. */
export interface Lookups {
  readonly settings: Settings;
  readonly users: Pick<ReadonlyMap<string, User>, 'get'>;
  readonly posts: Pick<ReadonlyMap<string, PostSummary>, 'get'>;
}

/** All that a thread's own pages may know of the site. */
export interface ThreadSite {
  readonly community: Lookups;
  readonly features: SiteFeatures;
  readonly routes: Routes;
  /** Scheme and host of the published site, where they are known. */
  readonly host: string | null;
  /** Where `public/` is served. It is above `routes.base` in a project that gives a prefix. */
  readonly publicBase: string;
  readonly renderer: Renderer;
  readonly remember: Remember;
  readonly wording: Wording;
  readonly say: SiteSay;
}

/** What summaries leave out. A build fetches it from its store, a thread at a time. */
export interface Texts {
  readonly whole: WholeThread;
  html(post: PostSummary): string | Promise<string>;
  changes(post: PostSummary, revision: number): EditChanges | null;
  /** Passes on what many pages show, so that a build can look at each part only once. */
  shared<Part extends object>(parts: readonly Part[]): readonly Part[];
}

/** A community at an address, ready to be laid out. It never changes: an edit makes a new one. */
export interface Site extends ThreadSite {
  readonly community: CommunitySummary;
  /** By thread id. */
  readonly digests: ReadonlyMap<string, Digest>;
  readonly texts: Texts;
}

/** A site with all its texts in memory, as `dev`, `check` and an Astro project have it. */
export interface WholeSite extends Site {
  readonly community: Community;
}

/** Computes something from a whole site on first use, so that no page loops over all posts. */
export function oncePerSite<T extends object, Given extends Site = Site>(
  compute: (site: Given) => T,
): (site: Given) => T {
  return onceFor(compute);
}

/** A full URL where the host is known, else the path as it is. */
export function absoluteUrl({ host }: Pick<Site, 'host'>, path: string): string {
  return (host ?? '') + path;
}
