import type { Post } from '../../model/post.ts';
import type { Site } from '../site.ts';
import { type ActView, actView } from './act.ts';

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

export function commentThreads(site: Site, post: Post): CommentThreadView[] {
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
        html:
          site.digests.get(post.id)?.commentHtml.get(reply) ??
          site.renderer.comment(reply.body, post).html,
        block: reply.block ?? false,
        upvotes: reply.upvotes,
        position: index + 1,
        folded: title !== null || !best.includes(reply),
      })),
    };
  });
}
