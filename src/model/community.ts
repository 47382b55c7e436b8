import type { Document } from './document.ts';
import type { NoteFolder } from './note.ts';
import type { Post } from './post.ts';
import type { Settings } from './settings.ts';
import type { Tag } from './tag.ts';
import type { Thread } from './thread.ts';
import type { User, UserId } from './user.ts';

export interface HelpPage extends Document {
  readonly slug: string;
  readonly section: 'help' | 'policy';
}

/**
 * All that a site publishes. Drafts and deleted posts are not in it, and every tag, category and
 * user that it names is. The order of each map depends on the content alone.
 */
export interface Community {
  readonly settings: Settings;
  readonly folders: readonly NoteFolder[];
  readonly threads: ReadonlyMap<string, Thread>;
  readonly posts: ReadonlyMap<string, Post>;
  readonly tags: ReadonlyMap<string, Tag>;
  readonly users: ReadonlyMap<UserId, User>;
  readonly help: ReadonlyMap<string, HelpPage>;
}
