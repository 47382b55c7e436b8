import type { Instant } from './instant.ts';
import type { Note } from './note.ts';
import type { UserId } from './user.ts';

export type Dialect = 'commonmark' | 'stackexchange' | 'discourse' | 'github';

export interface Revision {
  /** Counts from 1. */
  readonly number: number;
  readonly author: UserId | null;
  /** Those who made it together with `author`. */
  readonly coAuthors: readonly UserId[];
  readonly date: Instant | null;
  readonly summary: string | null;
  /** An answer's revisions carry its question's current title and tags. */
  readonly title: string;
  readonly tags: readonly string[];
  /** A tag's. */
  readonly excerpt: string | null;
  /** A question's or article's: an id, or the name of one that the site no longer has. */
  readonly category: string | null;
  /** Markdown with `\n` line ends and no blank lines at either end. */
  readonly body: string;
  /** The loader empties a hidden revision's texts and summary, so nothing can leak. */
  readonly hidden: boolean;
  /** The earlier revision that this one restores. */
  readonly rollbackTo: number | null;
  /** Only the layout of the source changed, so it does not count as an edit. */
  readonly formatting: boolean;
  /** The id of its commit, unless that shows hidden text. */
  readonly commit: string | null;
}

/** A Markdown file with a history: a post, a tag's wiki or a help page. */
export interface Document {
  /** Relative to the site, with `/` as separator: `content/posts/leap-years/question.md`. */
  readonly file: string;
  /** The line of the file on which `body` starts. */
  readonly bodyLine: number;
  readonly title: string;
  readonly body: string;
  readonly dialect: Dialect;
  /** A BCP 47 tag: its own, or for an answer its question's. Absent means the site's. */
  readonly language?: string | undefined;
  /** The titles that the post's first home showed in place of bare URLs. */
  readonly linkTitles: Readonly<Record<string, string>>;
  /** Only a post from one of the site's `folders` has this. */
  readonly note?: Note;
  /** Where addresses that only the post's first home understood lead, such as `upload://…`. */
  readonly linkTargets?: Readonly<Record<string, string>> | undefined;
  /** Oldest first. Never empty: the last is the current text. */
  readonly revisions: readonly Revision[];
}

/** Whether a revision counts as an edit: it is neither the first, nor mere formatting. */
export function isEdit({ number, formatting }: Pick<Revision, 'number' | 'formatting'>): boolean {
  return number > 1 && !formatting;
}

export function lastEdit({ revisions }: Document): Revision | null {
  return revisions.findLast(isEdit) ?? null;
}
