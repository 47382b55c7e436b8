import type { Problem } from '../../../model/problem.ts';
import { postsOf } from '../../../model/summary.ts';
import type { Thread } from '../../../model/thread.ts';
import type { Digest, ThreadSite } from '../../site.ts';

export async function digestOf(
  { renderer }: Pick<ThreadSite, 'renderer'>,
  thread: Thread,
): Promise<Digest> {
  const linked = new Set<string>();
  const problems: Problem[] = [];
  for (const post of postsOf(thread)) {
    const body = await renderer.document(post);
    for (const { linkedPosts } of [body, ...(await renderer.comments(post)).values()]) {
      for (const id of linkedPosts) linked.add(id);
    }
    for (const id of post.closed?.originals ?? []) linked.add(id);
    problems.push(...body.problems);
  }
  const { excerpt, excerptHtml } = await renderer.document(thread.opener);
  return { excerpt, excerptHtml, linkedPosts: [...linked], problems };
}
