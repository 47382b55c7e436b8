import { postsOf, type PostSummary } from '../../model/summary.ts';
import type { ParsedThread } from '../documents/parsed-thread.ts';
import { quote, whole, type Place, type Report } from '../report.ts';
import { isWebUrl } from '../schemas/addresses.ts';
import type { Path } from '../yaml/path.ts';
import { Claims } from './claims.ts';

/** A whole thread, or its summary. */
interface ThreadOf<Post> {
  readonly id: string;
  readonly opener: Post;
  readonly answers: readonly Post[];
}

export interface FoundThread<Post> {
  readonly thread: ThreadOf<Post>;
  /** Called only to find the line of a fault. */
  readonly parse: () => readonly ParsedThread[];
}

export interface PostIndex<Post> {
  readonly threads: ReadonlyMap<string, ThreadOf<Post>>;
  readonly posts: ReadonlyMap<string, Post>;
}

/** Indexes threads and posts by id, and checks what only the whole site can tell. */
export function indexPosts<Post extends PostSummary>(
  found: readonly FoundThread<Post>[],
  report: Report,
): PostIndex<Post> {
  const threads = new Map<string, ThreadOf<Post>>();
  const posts = new Map<string, Post>();
  const ids = new Claims('id', report, ['search']);
  const commentIds = new Claims('comment id', report);

  for (const { thread, parse } of found) {
    const admit = (post: Post): boolean => {
      if (!ids.claim(post.id, () => placeIn(parse(), post, ['id']))) return false;
      posts.set(post.id, post);
      post.comments.forEach(({ replies }, threadIndex) => {
        replies.forEach(({ id }, index) => {
          commentIds.claim(id, () =>
            placeIn(parse(), post, ['comments', threadIndex, 'replies', index, 'id']),
          );
        });
      });
      return true;
    };
    if (!admit(thread.opener)) continue;
    const answers = thread.answers.filter(admit);
    threads.set(
      thread.id,
      answers.length === thread.answers.length ? thread : { ...thread, answers },
    );
  }

  for (const { thread, parse } of found) {
    for (const post of postsOf(thread)) {
      post.closed?.originals.forEach((original, index) => {
        if (posts.has(original) || isWebUrl(original)) return;
        report.warn(
          placeIn(parse(), post, ['closed', 'originals', index]),
          `No published post has the id ${quote(original)}. Write the original's id or its URL.`,
        );
      });
    }
  }
  return { threads, posts };
}

function placeIn(parsed: readonly ParsedThread[], post: PostSummary, path: Path): Place {
  const parsedFile = parsed.flatMap(postsOf).find(({ file }) => file === post.file);
  return parsedFile?.matter.at(...path) ?? whole(post.file);
}
