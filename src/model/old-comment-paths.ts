/**
 * Stack Exchange's short link to a comment names no thread. A list for each 10,000 ids says where
 * they are, which takes far fewer files than a forward for each.
 */
export type CommentList = Partial<Record<string, string>>;

/** Below the base. Null for an id that Stack Exchange cannot have given. */
export function commentListPath(id: string): string | null {
  return /^\d+$/.test(id) ? `posts/comments/${id.slice(0, -4) || '0'}.json` : null;
}

/** The id in `posts/comments/<id>`. */
export function commentOfPath(below: string): string | undefined {
  return /^posts\/comments\/(\d+)(?:\/|$)/.exec(below)?.[1];
}
