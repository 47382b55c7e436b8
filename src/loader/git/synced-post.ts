import type { ParsedFile } from '../documents/parsed-file.ts';
import type { ParsedThread } from '../documents/parsed-thread.ts';
import type { PostMatter } from '../schemas/post.ts';

/**
 * Whether a post is a copy of one in GitHub Discussions. Its commits are no revisions: they would
 * credit each sync as an edit, and bring back text that was deleted there.
 */
function isSyncedPost({ matter }: ParsedFile<PostMatter>): boolean {
  const { dialect, source } = matter.data;
  return dialect === 'github' && /\/discussions\/\d/.test(source?.url ?? '');
}

/** The posts of a thread whose commits count. */
export function unsyncedPosts({ opener, answers }: ParsedThread): ParsedFile[] {
  return [opener, ...answers].filter((post) => !isSyncedPost(post));
}
