import type { Instant } from '../../model/instant.ts';
import type { PostSummary, ThreadSummary } from '../../model/summary.ts';
import { postActivity, threadActivity } from '../../model/thread.ts';

function seconds(instant: Instant | null | undefined): number | null {
  return instant ? Math.floor(Date.parse(instant) / 1000) : null;
}

/**
 * What qualifiers and orders know of a post; `null` where a fact does not apply. Each fact is one
 * file with a value for every post, so a query downloads only the facts that it asks about.
 */
export const facts = {
  type: (post) => post.type,
  thread: (post) => post.thread,
  tags: (post) => post.tags,
  category: (post) => post.category,
  author: (post) => post.author,
  votes: ({ votes: { up, down } }) => ({ up, down }),
  revisions: (post) => post.revisions.length,
  created: (post) => seconds(post.created),
  edited: (post) => seconds(post.edited?.date),
  activity: (post, thread) =>
    seconds((post.type === 'answer' ? postActivity(post) : threadActivity(thread)).date),
  closed: (post) => post.closed !== null,
  imported: (post) => post.source !== null,
  answers: (post, { answers }) => (post.type === 'question' ? answers.length : null),
  hasAccepted: (post, { answers }) =>
    post.type === 'question' ? answers.some((answer) => answer.accepted) : null,
  accepted: (post) => (post.type === 'answer' ? post.accepted : null),
} satisfies Record<string, (post: PostSummary, thread: ThreadSummary) => unknown>;

/** Those by which a thread is judged as a whole, through its opener. */
export const threadFacts: readonly (keyof Facts)[] = [
  'thread',
  'tags',
  'category',
  'closed',
  'answers',
  'hasAccepted',
];

export type Facts = { [Name in keyof typeof facts]: ReturnType<(typeof facts)[Name]> };
