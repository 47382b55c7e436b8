import type { Instant } from '../../model/instant.ts';
import type { ParsedFile } from '../documents/parsed-file.ts';
import type { Version } from '../documents/version.ts';

export interface Commit {
  readonly id: string;
  /** The name, after `.mailmap`. */
  readonly author: string | null;
  /** The names in its `Co-authored-by` lines. */
  readonly coAuthors: readonly string[];
  readonly date: Instant | null;
  readonly subject: string | null;
  /** Whether `.git-blame-ignore-revs` lists it. */
  readonly formatting: boolean;
}

export interface CommittedVersion {
  readonly version: Version;
  readonly commit: Commit;
}

/** What git knows of one Markdown file. */
export interface GitPast {
  /** The commit that first added it, under any name. */
  readonly first: Commit;
  /**
   * The commits that made a revision of it, oldest first. Where the file has snapshots,
   * these start with its state when the last of them was committed.
   */
  readonly versions: readonly CommittedVersion[];
}

export type GitPasts = (parsedFile: ParsedFile) => GitPast | null;

/** Where `content/` lies in its repository. */
export interface ContentPlace {
  /** The folder that holds it. */
  readonly folder: string;
  /** Its name there: empty where it is a repository of its own, or a submodule. */
  readonly contentName: string;
}

/** What git adds to a site's files. */
export interface GitFacts extends ContentPlace {
  readonly pastOf: GitPasts;
}
