import type { ContentWriter } from '../content-writer.ts';
import { threadId, threadKey } from '../entry.ts';

/** The `edited` key of a post. */
export interface Edited {
  readonly author?: string | undefined;
  readonly date?: string | undefined;
  readonly summary?: string | undefined;
}

/** What is kept of an edited post, so that its revisions are not fetched again until it changes. */
export interface StoredHistory {
  readonly version: number;
  readonly updated: string | undefined;
  readonly snapshots: number;
  readonly edited: Edited | undefined;
}

export interface TopicMemo {
  readonly category: number;
  readonly bumped?: string | undefined;
  /** Whether some of its posts were not to be had. */
  readonly isPartial?: true | undefined;
  readonly hasMath?: true | undefined;
  /** By the id of the post. */
  readonly histories?: Readonly<Record<number, StoredHistory>> | undefined;
}

export interface StoredTopic extends Partial<TopicMemo> {
  readonly stamp: string | undefined;
}

export function storedTopic(id: number, writer: ContentWriter): StoredTopic {
  const record = writer.recordOf(threadKey(id));
  return { ...(record?.memo as TopicMemo | undefined), stamp: record?.stamp };
}

export function storedTopics(writer: ContentWriter): Map<number, StoredTopic> {
  const ids = writer.keys().flatMap((key) => threadId(key) ?? []);
  return new Map(ids.map((id) => [id, storedTopic(id, writer)]));
}
