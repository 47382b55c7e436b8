import type { AnswerOrder } from './post.ts';
import type { Dialect } from './document.ts';

export interface Category {
  readonly id: string;
  readonly name: string;
  readonly description: string | null;
  readonly license: string | null;
  readonly answerOrder?: AnswerOrder | undefined;
  /** Other ids that lead to it. */
  readonly aliases?: readonly string[] | undefined;
}

export interface Link {
  readonly name: string;
  /** An http, https or mailto URL, or a path from the site's root. */
  readonly url: string;
}

export type Forge = 'github' | 'gitlab' | 'forgejo';

export interface Repository {
  /** The repository's page, without a final slash. */
  readonly url: string;
  readonly forge: Forge;
  readonly branch: string;
  /** The site's folder within the repository; empty at its root. */
  readonly folder: string;
  /** What `content/` is called in that folder: empty where it is a repository of its own. */
  readonly contentName: string;
}

export interface ReactionType {
  readonly id: string;
  readonly name: string;
  readonly tone: 'good' | 'warning' | 'danger' | 'neutral';
}

export interface CloseReason {
  readonly id: string;
  readonly name: string;
  readonly description: string | null;
}

/** What stands on both sides of a formula within a line. */
export type MathDelimiter = '$' | '\\$';

/** What `site.yaml` says, with defaults filled in. */
export interface Settings {
  readonly title: string;
  readonly description: string | null;
  /** Markdown. */
  readonly welcome: string | null;
  /** Markdown, shown in the footer of every page. */
  readonly footer: string | null;
  /** A valid BCP 47 tag. */
  readonly language: string;
  /** That of the files which are not Unicode, by its WHATWG name. */
  readonly encoding?: string | undefined;
  /** Where the site is published; `--site-url` overrides it. */
  readonly url: string | null;
  /** Paths within `public/`. */
  readonly logo: string | null;
  readonly stylesheet: string | null;
  /** Never empty. */
  readonly categories: readonly Category[];
  readonly communities: readonly Link[];
  readonly featured: readonly Link[];
  readonly license: string | null;
  readonly repository: Repository | null;
  /** The page of the GitHub repository whose discussions the site follows. */
  readonly discussions?: string | undefined;
  readonly dialect: Dialect;
  readonly answerOrder?: AnswerOrder | undefined;
  /** Whether pages are shared or left out, so that the site has fewer files. */
  readonly compact?: boolean | undefined;
  readonly gitHistory: boolean;
  readonly math: boolean;
  /** Null where the site does not say. Imported text may then use either. */
  readonly mathDelimiter: MathDelimiter | null;
  /** The address of the site that this one was imported from. */
  readonly origin: string | null;
  /** Whether the origin's paths, such as `/questions/<id>/`, forward to their new pages. */
  readonly originRedirects: boolean;
  /** The site's own, beside the built-in ones. */
  readonly reactions: readonly ReactionType[];
  readonly closeReasons: readonly CloseReason[];
  /** Replacements for interface words, by key. */
  readonly words: Readonly<Record<string, string>>;
}

export const builtInReactions = ['works-for-me', 'outdated', 'dangerous'] as const;

export const builtInCloseReasons = [
  'duplicate',
  'off-topic',
  'unclear',
  'too-generic',
  'not-constructive',
] as const;
