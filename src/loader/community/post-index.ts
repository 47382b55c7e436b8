import type { Community } from '../../model/community.ts';
import type { Post } from '../../model/post.ts';
import type { Thread } from '../../model/thread.ts';
import type { ParsedThread } from '../documents/parsed-thread.ts';
import { quote, whole, type Place, type Report } from '../report.ts';
import { isWebUrl } from '../schemas/addresses.ts';
import type { Path } from '../yaml/path.ts';
import { Claims } from './claims.ts';
import type { BuiltThread } from './thread-cache.ts';

/** Indexes threads and posts by id, and checks what only the whole site can tell. */
export function indexPosts(
  built: readonly BuiltThread[],
  report: Report,
): Pick<Community, 'threads' | 'posts'> {
  const threads = new Map<string, Thread>();
  const posts = new Map<string, Post>();
  const ids = new Claims('id', report, ['search']);
  const commentIds = new Claims('comment id', report);

  for (const { thread, parsed } of built) {
    const admit = (post: Post): boolean => {
      if (!ids.claim(post.id, () => placeIn(parsed, post, ['id']))) return false;
      posts.set(post.id, post);
      post.comments.forEach(({ replies }, threadIndex) => {
        replies.forEach(({ id }, index) => {
          commentIds.claim(id, () =>
            placeIn(parsed, post, ['comments', threadIndex, 'replies', index, 'id']),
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

  for (const { thread, parsed } of built) {
    for (const post of [thread.opener, ...thread.answers]) {
      post.closed?.originals.forEach((original, index) => {
        if (posts.has(original) || isWebUrl(original)) return;
        report.warn(
          placeIn(parsed, post, ['closed', 'originals', index]),
          `No published post has the id ${quote(original)}. Write the original's id or its URL.`,
        );
      });
    }
  }
  return { threads, posts };
}

function placeIn({ opener, answers }: ParsedThread, post: Post, path: Path): Place {
  const parsedFile = [opener, ...answers].find(({ file }) => file === post.file);
  return parsedFile?.matter.at(...path) ?? whole(post.file);
}
