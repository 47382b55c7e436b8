import { tidyBody } from '../../entry.ts';
import type { SayImport } from '../../words.ts';
import type { Comment, Discussion, Post } from '../api/shapes.ts';
import { nameOf } from './versions.ts';

const emoji: Readonly<Record<string, string>> = {
  THUMBS_UP: '👍',
  THUMBS_DOWN: '👎',
  LAUGH: '😄',
  HOORAY: '🎉',
  CONFUSED: '😕',
  HEART: '❤️',
  ROCKET: '🚀',
  EYES: '👀',
};

const lockReasons: Readonly<Record<string, 'offTopic' | 'tooHeated' | 'resolved' | 'spam'>> = {
  OFF_TOPIC: 'offTopic',
  TOO_HEATED: 'tooHeated',
  RESOLVED: 'resolved',
  SPAM: 'spam',
};

function reactionsOf({ reactionGroups }: Post): { type: string; count: number }[] {
  return (reactionGroups ?? []).flatMap(({ content, reactors: { totalCount: count } }) => {
    const type = emoji[content];
    return type !== undefined && count > 0 ? { type, count } : [];
  });
}

/** `OFF_TOPIC` is `off topic`. */
function inWords(constant: string | null): string | undefined {
  return constant?.toLowerCase().replaceAll('_', ' ');
}

/** Each post names its dialect, so that the site's own files keep theirs. */
export function postKeys(post: Post): object {
  const reactions = reactionsOf(post);
  return {
    votes: { up: post.upvoteCount, down: 0 },
    reactions: reactions.length > 0 ? reactions : undefined,
    dialect: 'github',
    source: { name: 'GitHub', url: post.url },
  };
}

export function discussionKeys(discussion: Discussion, isPinned: boolean, say: SayImport): object {
  const { category, closed, closedAt, stateReason, locked, activeLockReason, poll } = discussion;
  const lockReason = lockReasons[activeLockReason ?? ''];
  const note = lockReason ? say(`import.locked.${lockReason}`) : inWords(activeLockReason);
  return {
    category: category.slug,
    pinned: isPinned || undefined,
    closed: closed ? { reason: inWords(stateReason), date: closedAt ?? undefined } : undefined,
    locked: locked ? (note ? { note } : true) : undefined,
    poll: poll
      ? {
          question: poll.question,
          options: poll.options?.nodes.map(({ option, totalVoteCount }) => ({
            text: option,
            votes: totalVoteCount,
          })),
        }
      : undefined,
  };
}

/** GitHub has no button to upvote a reply, so its thumbs up count as votes. */
export function replyKeys(reply: Comment, say: SayImport): object {
  const thumbs = reactionsOf(reply).find(({ type }) => type === emoji.THUMBS_UP)?.count;
  return {
    id: reply.databaseId,
    author: nameOf(reply.author, say),
    date: reply.createdAt,
    upvotes: reply.upvoteCount || thumbs,
    body: tidyBody(reply.body),
  };
}
