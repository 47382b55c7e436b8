import type { Post } from '../model/post.ts';
import { type PostSummary, type SummarisedCommunity, wholeThreads } from '../model/summary.ts';
import type { Thread } from '../model/thread.ts';
import type { Searchable } from '../search/indexing/shard-text.ts';
import { threadsLike } from '../search/threads-like.ts';

const shown = 5;
/** Of the new question's words. With fewer, there is nothing worth stopping its writer for. */
const leastShare = 1 / 3;

/** The Markdown as it is: its words are nearly those that a reader sees, and nothing is rendered. */
function read({ opener, answers }: Thread): Searchable[] {
  return [opener, ...answers].map((post) => ({
    ...(post === opener ? { title: post.title, tags: post.tags } : { title: '', tags: [] }),
    body: post.body,
    comments: post.comments.flatMap(({ replies }) => replies.map(({ body }) => body)),
  }));
}

/** The questions whose threads are most like a new one. */
export async function similarQuestions(
  { title, tags }: Pick<Post, 'title' | 'tags'>,
  summarised: SummarisedCommunity,
): Promise<PostSummary[]> {
  const { posts, settings } = summarised.community;
  const comparing = { language: settings.language, read };
  return (await threadsLike([title, ...tags].join(' '), wholeThreads(summarised), comparing))
    .flatMap(({ id, share }) => (share >= leastShare && posts.get(id)) || [])
    .filter(({ type }) => type === 'question')
    .slice(0, shown);
}
