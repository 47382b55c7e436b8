import type { Entry } from '../folder/site-folder.ts';
import type { Report } from '../report.ts';
import type { ParsedThread } from './parsed-thread.ts';

/** The files of one thread, or one note: found, but not read yet. */
export interface ThreadSource {
  /** Unique in the site. */
  readonly key: string;
  /** Its files, and the folders that hold the rest of them. */
  readonly entries: readonly Entry[];
  /** The folder in which git is asked about them: `content`, or one of the site's `folders`. */
  readonly root: string;
  /** Beside the files and their encoding, all that decides how they are read. */
  readonly variant: string;
  /** Whether a note was not published while it lay at this path from the repository's top. */
  readonly isWithheldAt?: (path: string) => boolean;
  /** Gives one thread, but for drafts and faults. */
  readonly read: (report: Report) => ParsedThread[];
}
