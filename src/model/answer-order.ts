import { compareInstants } from './instant.ts';
import type { Post } from './post.ts';

export const repliesPerPage = 100;

const byNumber = new Intl.Collator('en', { numeric: true });

/** A conversation's replies, oldest first. Those after the first page know which they are on. */
export function inTimeOrder(replies: readonly Post[]): Post[] {
  return replies
    .toSorted((a, b) => compareInstants(a.created, b.created) || byNumber.compare(a.id, b.id))
    .map((reply, index) =>
      index < repliesPerPage ? reply : { ...reply, page: Math.floor(index / repliesPerPage) + 1 },
    );
}
