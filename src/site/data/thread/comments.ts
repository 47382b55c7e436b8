import type { Post } from '../../../model/post.ts';
import type { ThreadSite } from '../../site.ts';
import { type ActView, actView } from '../parts/act.ts';

/** How many comments of an untitled thread are shown without a click. */
const shownComments = 5;

export interface CommentView extends ActView {
  readonly anchor: string;
  readonly url: string;
  readonly html: string;
  /** Whether the HTML is blocks, and not a line. */
  readonly block: boolean;
  readonly upvotes: number;
  /** Its place in its thread, from 1. */
  readonly position: number;
  /** Whether it takes a click to see. */
  readonly folded: boolean;
}

export interface CommentThreadView {
  readonly title: string;
  /** A titled thread is folded under its title. Of any other, the best comments are shown. */
  readonly titled: boolean;
  readonly comments: readonly CommentView[];
}

export async function commentThreads(site: ThreadSite, post: Post): Promise<CommentThreadView[]> {
  const rendered = await site.renderer.comments(post);
  return post.comments.map(({ title, replies }) => {
    // The sort is stable, so among equals the earliest win.
    const best = replies.toSorted((a, b) => b.upvotes - a.upvotes).slice(0, shownComments);
    return {
      title: title ?? site.say('comments.untitled'),
      titled: title !== null,
      comments: replies.map((reply, index) => ({
        ...actView(site, reply),
        anchor: `comment-${reply.id}`,
        url: site.routes.comment(post, reply.id),
        html: rendered.get(reply)?.html ?? '',
        block: reply.block ?? false,
        upvotes: reply.upvotes,
        position: index + 1,
        folded: title !== null || !best.includes(reply),
      })),
    };
  });
}
