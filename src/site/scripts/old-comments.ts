import { type CommentList, commentListPath, commentOfPath } from '../../model/old-comment-paths.ts';
import { base } from './storage.ts';

/** Where the comment is now that the origin's short link names, if the path is one. */
export async function commentNow(path: string): Promise<string | null> {
  const id = commentOfPath(path.slice(base.length));
  const listPath = id && commentListPath(id);
  if (!listPath) return null;
  try {
    const page = ((await (await fetch(base + listPath)).json()) as CommentList)[id];
    return page === undefined ? null : `${base}posts/${page}#comment-${id}`;
  } catch {
    // There is no such list.
    return null;
  }
}
