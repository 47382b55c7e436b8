import type { Votes } from '../../../model/votes.ts';
import { tidyBody } from '../../entry.ts';
import { likesOf, type Post, type Topic } from '../api/topic.ts';
import { markdownFromCooked } from './from-cooked.ts';

export function postId(topic: Topic, number: number): number | string {
  return number === 1 ? topic.id : `${topic.id}-${number}`;
}

/** Where posts are voted on, the forum gives only the sum. Elsewhere a like is a vote up. */
export function votesOf(post: Post): Votes {
  const sum = post.post_voting_vote_count || likesOf(post);
  return { up: Math.max(sum, 0), down: Math.max(-sum, 0) };
}

export function commentsOf({ comments }: Post): object[] | undefined {
  const replies = comments.map(({ post_voting_vote_count: votes = 0, ...comment }) => ({
    id: comment.id,
    author: comment.username,
    date: comment.created_at,
    upvotes: votes > 0 ? votes : undefined,
    body: tidyBody(comment.raw ?? markdownFromCooked(comment.cooked ?? '')),
  }));
  return replies.length > 0 ? [{ replies }] : undefined;
}

export function sourceOf(topic: Topic, { post_number }: Post, origin: string | undefined): object {
  if (origin === undefined) return { name: 'Discourse' };
  const slug = /^[\w%-]+$/.test(topic.slug ?? '') ? topic.slug : undefined;
  const url = `${origin}/t/${slug ?? '-'}/${topic.id}${post_number === 1 ? '' : `/${post_number}`}`;
  return { name: new URL(origin).host, url };
}
