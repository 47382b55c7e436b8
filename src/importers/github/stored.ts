import type { ContentWriter } from '../content-writer.ts';
import { threadId } from '../entry.ts';
import { hashOf } from '../sync/record.ts';
import type { Listed } from './api/shapes.ts';

/** What is kept of a discussion from one sync to the next. */
export interface ThreadMemo {
  readonly category: string;
  readonly updated: string;
  /** How many there are to fetch, replies and hidden ones included. */
  readonly posts: number;
  readonly pinned?: true | undefined;
}

export interface StoredThread extends Partial<ThreadMemo> {
  readonly stamp: string | undefined;
}

/** How the repository stood when a pass last came to its end. */
export interface Bookmark {
  readonly updated: string;
  readonly total: number;
  readonly highestNumber: number;
  /** The slugs of the categories that were taken. */
  readonly categories: readonly string[];
}

export interface RepositoryMemo {
  readonly bookmark?: Bookmark | undefined;
  /** The slugs of the site's categories, which keep the order that they were first given. */
  readonly order?: readonly string[];
}

const key = 'repository';

export function repositoryMemo(writer: ContentWriter): RepositoryMemo {
  return writer.recordOf(key)?.memo ?? {};
}

export function saveRepositoryMemo(memo: RepositoryMemo, writer: ContentWriter): void {
  writer.write({ key, folder: '', files: new Map(), memo });
}

export function storedThreads(writer: ContentWriter): Map<number, StoredThread> {
  const threads = new Map<number, StoredThread>();
  for (const each of writer.keys()) {
    const [number, record] = [threadId(each), writer.recordOf(each)];
    if (number === undefined) continue;
    threads.set(number, { ...(record?.memo as ThreadMemo | undefined), stamp: record?.stamp });
  }
  return threads;
}

/** A vote or a pin does not move `updatedAt`. */
export function stampOf(discussion: Listed, isPinned: boolean): string {
  const { updatedAt, upvoteCount, category, comments } = discussion;
  return hashOf([updatedAt, upvoteCount, category.slug, comments.totalCount, isPinned].join());
}
