import { compareInstants } from './instant.ts';
import type { Act, Post } from './post.ts';

export interface Thread {
  readonly id: string;
  /** The question or article. */
  readonly opener: Post;
  readonly answers: readonly Post[];
}

export interface Activity extends Act {
  readonly kind: 'asked' | 'answered' | 'posted' | 'edited';
}

type Dated = Pick<Post, 'type' | 'author' | 'created' | 'edited'>;

const creation = { question: 'asked', answer: 'answered', article: 'posted' } as const;

export function postActivity(post: Dated): Activity {
  return post.edited && compareInstants(post.edited.date, post.created) >= 0
    ? { kind: 'edited', author: post.edited.author, date: post.edited.date }
    : { kind: creation[post.type], author: post.author, date: post.created };
}

/** The latest post or edit in a thread. As on Codidact, comments and votes do not count. */
export function threadActivity({
  opener,
  answers,
}: {
  readonly opener: Dated;
  readonly answers: readonly Dated[];
}): Activity {
  return answers
    .map(postActivity)
    .reduce(
      (latest, next) => (compareInstants(next.date, latest.date) > 0 ? next : latest),
      postActivity(opener),
    );
}
