import type { Community } from '../model/community.ts';
import type { Post } from '../model/post.ts';
import type { Thread } from '../model/thread.ts';
import type { Searchable } from '../search/indexing/shard-text.ts';
import { ThreadComparer } from '../search/thread-comparer.ts';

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
  { threads, settings: { language } }: Community,
): Promise<Post[]> {
  const comparer = await ThreadComparer.of([...threads.values()], { language, read });
  return [...comparer.mostLike([title, ...tags].join(' '))]
    .filter(({ thread, share }) => thread.opener.type === 'question' && share >= leastShare)
    .slice(0, shown)
    .map(({ thread }) => thread.opener);
}
