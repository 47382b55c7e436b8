import { z } from 'zod';
import { SourceFailure } from '../../source-failure.ts';
import type { SavedReplies } from '../../sync/saved-replies.ts';
import type { ForumApi } from '../api/forum-api.ts';
import { type Revision, revision } from '../api/revision.ts';
import {
  comment,
  isListed,
  isShown,
  missingPosts,
  morePosts,
  type Post,
  type Topic,
  topic,
} from '../api/topic.ts';

const postsPerRequest = 20;

/** Discourse shows the last 99 edits of a post, and fails when it is asked for an older one. */
const editsShown = 99;

/** This only ends a chain that a faulty server would not. */
const mostRevisions = 1000;

const moreComments = z.object({ comments: z.array(comment) });

/** A post comes with its first five comments. */
async function addComments(post: Post, api: ForumApi, saved: SavedReplies): Promise<void> {
  while (post.comments.length < (post.comments_count ?? 0)) {
    const last = post.comments.at(-1)?.id ?? 0;
    const path = `/post_voting/comments?post_id=${post.id}&last_comment_id=${last}`;
    const reply = await saved.remember(path, () => api.find(path, moreComments));
    const later = reply?.comments.filter(({ id }) => id > last) ?? [];
    if (later.length === 0) return;
    post.comments.push(...later);
  }
}

/** A topic with all its posts and comments, or null if it is not shown or not `isTaken`. */
export async function fetchTopic(
  id: number,
  isTaken: (topic: Topic) => Promise<boolean>,
  api: ForumApi,
  saved: SavedReplies,
): Promise<Topic | null> {
  const found = await saved.remember('topic', async () => {
    const reply = await api.find(`/t/${id}.json?include_raw=true`, topic);
    // A merged topic may redirect to the one that has its posts now.
    return reply?.id === id && isListed(reply) && (await isTaken(reply)) ? reply : null;
  });
  if (!found) return null;

  const { posts } = found.post_stream;
  const missing = missingPosts(found);
  for (let start = 0; start < missing.length; start += postsPerRequest) {
    const ids = missing.slice(start, start + postsPerRequest);
    const query = ids.map((each) => `post_ids[]=${each}`).join('&');
    const path = `/t/${id}/posts.json?${query}&include_raw=true`;
    const reply = await saved.remember(path, () => api.get(path, morePosts));
    const asked = reply.post_stream.posts.filter((post) => ids.includes(post.id));
    if (asked.length === 0 && ids.length === postsPerRequest) {
      // One post may go at any time. Twenty are a fault, and writing the rest would take them down.
      saved.clear();
      throw new SourceFailure(`${api.address}/t/${id} does not give all its posts.`, 'thread');
    }
    posts.push(...asked);
  }
  for (const post of posts.filter(isShown)) await addComments(post, api, saved);
  return found;
}

/** A post's public edits, oldest first. None, where its history is not public. */
export async function fetchRevisions(
  post: Post,
  api: ForumApi,
  saved: SavedReplies,
): Promise<Revision[]> {
  const ask = async (number: number | 'latest'): Promise<Revision | null> => {
    const path = `/posts/${post.id}/revisions/${number}.json`;
    const found = await saved.remember(path, () => api.find(path, revision));
    return found && number !== 'latest' ? { ...found, number } : found;
  };
  // The first edit is number 2. Where that and the next are hidden, the latest names the first.
  const askForFirst = async (): Promise<Revision | null> => {
    const early = post.version > editsShown + 1 ? null : ((await ask(2)) ?? (await ask(3)));
    const first = early ? undefined : (await ask('latest'))?.first;
    return first === undefined ? early : ask(first);
  };

  const revisions: Revision[] = [];
  for (let edit = await askForFirst(); edit;) {
    revisions.push(edit);
    const { next = 0, number = 0 } = edit;
    edit = next > number && revisions.length < mostRevisions ? await ask(next) : null;
  }
  return revisions;
}
