import type { Due } from '../sync/fetch-threads.ts';
import type { SavedReplies } from '../sync/saved-replies.ts';
import type { About } from './api/listing.ts';
import type { Revision } from './api/revision.ts';
import type { Post, Topic } from './api/topic.ts';
import type { Categories } from './categories.ts';
import type { StoredTopic } from './stored.ts';

/** What a pass over the listings leaves for the next. */
export interface Bookmark {
  /** When the topic at the top was last bumped. */
  readonly newest?: string | undefined;
  /** Categories that `/latest` leaves out. */
  readonly muted?: readonly number[] | undefined;
}

export interface Listing {
  /** Those that may be new, changed or gone. */
  readonly topics: readonly Due[];
  /** The category of each topic that is listed and wanted. */
  readonly categoryIds: readonly number[];
  readonly bookmark: Bookmark;
}

/** A forum's data, from the forum itself or from a folder. */
export interface Forum {
  /** The forum's address, without a final slash. */
  readonly origin: string | undefined;
  readonly about: About;
  readonly categories: Categories;
  /** Without a bookmark it lists every topic. */
  list(stored: ReadonlyMap<number, StoredTopic>, since: Bookmark | undefined): Promise<Listing>;
  /** With all of its posts. Null if the forum no longer shows it. */
  topic(due: Due, saved: SavedReplies): Promise<Topic | null>;
  /** When a topic that `list` saw was last bumped. */
  readonly bumpedAt?: (id: number) => string | undefined;
  /** A post's public edits, oldest first. Absent where there is no way to ask for them. */
  readonly revisions?: (post: Post, saved: SavedReplies) => Promise<Revision[]>;
  close(): Promise<void>;
}
