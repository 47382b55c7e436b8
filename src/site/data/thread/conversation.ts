import { repliesPerPage } from '../../../model/answer-order.ts';
import type { PostSummary } from '../../../model/summary.ts';
import type { Thread } from '../../../model/thread.ts';
import type { ThreadSite } from '../../site.ts';
import { pageNumbers, type Paging, pagingOf } from '../parts/paging.ts';

/** A link to a post by its author's name. */
export interface PostMention {
  readonly name: string;
  readonly url: string;
}

/** What one page of a thread in time order has beside its replies. */
export interface Conversation {
  /** Of all pages. */
  readonly replies: number;
  readonly paging: Paging | null;
  /** On the first page. */
  readonly accepted: (PostMention & { readonly excerpt: string }) | null;
}

export function mentionOf({ community, routes, say }: ThreadSite, post: PostSummary): PostMention {
  const user = post.author === null ? undefined : community.users.get(post.author);
  return { name: user?.name ?? say('user.unknown'), url: routes.post(post) };
}

export function pagesOfThread({ opener, answers }: Thread): number[] {
  return opener.answerOrder === 'time' ? pageNumbers(answers.length, repliesPerPage) : [1];
}

export async function conversationOf(
  site: ThreadSite,
  thread: Thread,
  page: number,
): Promise<Conversation | null> {
  if (thread.opener.answerOrder !== 'time') return null;
  const accepted = page === 1 ? thread.answers.find((answer) => answer.accepted) : undefined;
  const urlOf = (number: number): string => site.routes.thread(thread.id, number);
  return {
    replies: thread.answers.length,
    paging: pagingOf(page, pagesOfThread(thread).length, urlOf),
    accepted: accepted
      ? { ...mentionOf(site, accepted), excerpt: (await site.renderer.document(accepted)).excerpt }
      : null,
  };
}
