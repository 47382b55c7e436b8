// What a thread asked of the rest of the site while it was rendered. While the answers stay the
// same, so does the result.
import type { Reference } from '../../markdown/links/target.ts';
import type { Lookups, ThreadSite } from '../../site/site.ts';
import { hashOf } from '../cache/encodings.ts';

export type Question =
  | readonly [kind: 'user', id: string]
  | readonly [kind: 'post', id: string]
  | readonly [kind: 'link', post: string, reference: Reference];

/** The same lookups, which tell `note` of each use. A thread's own posts are no question. */
export function notingLookups(
  { settings, users, posts }: Lookups,
  thread: string,
  note: (question: Question) => void,
): Lookups {
  return {
    settings,
    users: {
      get(id) {
        note(['user', id]);
        return users.get(id);
      },
    },
    posts: {
      get(id) {
        const post = posts.get(id);
        if (post?.thread !== thread) note(['post', id]);
        return post;
      },
    },
  };
}

function answerTo(question: Question, { community, renderer }: ThreadSite): unknown {
  if (question[0] === 'user') return community.users.get(question[1]);
  const post = community.posts.get(question[1]);
  if (!post) return null;
  // A title may use the macros of its own thread, which no summary holds.
  return question[0] === 'post'
    ? [post, renderer.title(post)]
    : renderer.linkTarget(question[2], post);
}

export function hashOfAnswers(questions: readonly Question[], site: ThreadSite): string {
  return hashOf(questions.map((question) => answerTo(question, site)));
}
